#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <charconv>
#include <ifvs/version.hpp>
#include <limits>
#include <utility>
#include <vector>

#include "base/ascii.hpp"
#include "base/printable.hpp"
#include "commands/arguments.hpp"
#include "commands/commands.hpp"
#include "io/limits/limits_file.hpp"
#include "io/output/output_file.hpp"
#include "io/source/errors.hpp"
#include "io/source/lazy_function.hpp"
#include "io/values/duration.hpp"
#include "terminal/manual.hpp"

namespace ifvs::cli {
namespace {

// The first word for each value is the one that help shows; any that follow it are other spellings.
template <class T, class Target>
CLI::Option* add_choice(CLI::App& app, const std::string& name, Target& target,
                        std::vector<std::pair<std::string, T>> choices, const std::string& help) {
  std::string shown;
  for (std::size_t i = 0; i < choices.size(); ++i) {
    if (i == 0 || choices[i].second != choices[i - 1].second) shown += (i == 0 ? "" : "|") + choices[i].first;
  }
  const auto take = [=, &target](const std::string& word) {
    const auto found = std::ranges::find(choices, to_lower(word), &std::pair<std::string, T>::first);
    if (found == choices.end()) throw io::BadInput(fmt::format("{} must be {}, not {}", name, shown, in_quotes(word)));
    target = found->second;
  };
  return app.add_option_function<std::string>(name, take, help)->type_name(shown);
}

[[noreturn]] void refuse_limit(const std::string& name, const std::string& word) {
  throw io::BadInput(fmt::format("{} must be a whole number from 0 to {}, not {}; beside --demand it may have decimals",
                                 name.substr(name.find("--")), to_string(io::unlimited), in_quotes(word)));
}

// In decimal only: the parsing library would read 010 as 8.
template <class Count, class Target>
CLI::Option* add_count(CLI::App& app, const std::string& name, Target& target, const std::string& help) {
  const auto take = [name, &target](const std::string& word) {
    Count count = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), count);
    if (error != std::errc() || end != word.data() + word.size() || word.starts_with('-')) {
      throw io::BadInput(fmt::format("{} must be a whole number from 0 to {}, not {}", name.substr(name.find("--")),
                                     std::numeric_limits<Count>::max(), in_quotes(word)));
    }
    target = count;
  };
  return app.add_option_function<std::string>(name, take, help)->type_name("N");
}

// Whether it may have a fraction is known only once all options are.
CLI::Option* add_limit(CLI::App& app, const std::string& name, std::optional<Decimal>& target,
                       const std::string& help) {
  const auto take = [name, &target](const std::string& word) {
    const bool is_plain = word.find_first_not_of("0123456789.") == std::string::npos;
    const io::Value limit = io::parse_number(word, io::DecimalMark::point);
    if (!is_plain || !limit || limit.rounded || limit.amount > io::unlimited) refuse_limit(name, word);
    target = limit.amount;
  };
  return app.add_option_function<std::string>(name, take, help);
}

// An empty value is likelier an unset shell variable than a wish for the default.
CLI::Option* add_text(CLI::App& app, const std::string& name, std::string& target, const std::string& type,
                      const std::string& help) {
  const auto take = [name, &target](const std::string& word) {
    if (word.empty()) throw io::BadInput(name + " needs a value");
    target = word;
  };
  return app.add_option_function<std::string>(name, take, help)->type_name(type);
}

void add_repeatable(CLI::App& app, const std::string& name, std::vector<std::string>& target, const std::string& type,
                    const std::string& help) {
  const auto take = [name, &target](const std::vector<std::string>& words) {
    if (std::ranges::count(words, "") > 0) throw io::BadInput(name + " needs a value");
    target = words;
  };
  app.add_option_function<std::vector<std::string>>(name, take, help + "; may be repeated")
      ->type_name(type)
      ->allow_extra_args(false);
}

void add_column_options(CLI::App& app, io::ReadOptions& read) {
  app.option_defaults()->group("Columns, by name or by number from 1 (usual names are found unasked)");
  io::ColumnChoices& columns = read.columns;
  add_text(app, "--start", columns.start, "COL", "Where each interval starts");
  auto* const end = add_text(app, "--end", columns.end, "COL", "Where it ends");
  add_text(app, "--duration", columns.duration, "EXPR",
           "Its length, in place of the end: a column, or arithmetic with + - * ( )")
      ->excludes(end);
  add_text(app, "--date", columns.date, "COL", "The day, for times of day");
  auto* const weight = add_text(app, "--weight", columns.weight, "EXPR",
                                "What removing it costs: a column, or arithmetic such as rate*nights");
  auto* const unweighted = app.add_flag("--unweighted", read.unweighted, "Every interval weighs 1")->excludes(weight);
  app.add_flag("--weight-by-length", read.weight_by_length, "Every interval weighs its length")
      ->excludes(weight, unweighted);
  add_text(app, "--weights", read.weights_file, "FILE", "For a graph: lines of a vertex and its weight")
      ->excludes(weight, unweighted);
  add_text(app, "--demand", columns.demand, "EXPR", "How much of the cap it takes, such as seats or nodes. Default: 1");
  add_text(app, "--together", columns.together, "COL", "Rows with the same value are kept or removed as one");
  add_text(app, "--days", columns.days, "COL", "The weekdays on which it meets, such as MWF or Mon/Wed");
  add_text(app, "--id", columns.id, "COL", "What to call it");
  add_repeatable(app, "--group", columns.groups, "COL", "Its timeline, such as a room");
  add_text(app, "--pin", columns.pin, "COL", "Rows marked 1, true or yes must be kept");
  add_repeatable(app, "--where", columns.tests, "TEST",
                 "Take only rows that pass, such as status!=Canceled or price>=100");
  add_repeatable(app, "--fill-down", columns.filled_down, "COL", "An empty cell takes the value above it");
  add_repeatable(app, "--ignore", columns.ignored, "COL", "Make no guess from this column");
}

void add_reading_options(CLI::App& app, io::ReadOptions& read) {
  using io::DateOrder;
  using io::DecimalMark;
  app.option_defaults()->group("Reading (found from the file unless it is ambiguous)");
  app.add_option_function<std::string>(
         "--format", [&read](const std::string& word) { read.format = io::parse_format(word); },
         "csv is any delimited table; those from edges on are graphs")
      ->type_name(fmt::format("{}", fmt::join(io::format_names, "|")));
  add_text(app, "--sheet", read.sheet, "NAME", "A workbook's sheet, or a path in JSON such as days.*.talks");
  add_text(app, "--from", read.from, "WHEN", "For a calendar: take what starts at this time or later");
  add_text(app, "--until", read.until, "WHEN", "For a calendar: take what starts before this time");
  app.add_flag("--include-free", read.include_free, "For a calendar: take events that are marked as free time too");
  app.add_option_function<std::string>(
         "--delimiter", [&read](const std::string& word) { read.delimiter = io::parse_delimiter(word); },
         "One character, tab or space")
      ->type_name("CHAR");
  add_choice<DecimalMark>(app, "--decimal", read.decimal,
                          {{"point", DecimalMark::point},
                           {".", DecimalMark::point},
                           {"dot", DecimalMark::point},
                           {"comma", DecimalMark::comma},
                           {",", DecimalMark::comma}},
                          "The decimal mark");
  add_text(app, "--encoding", read.encoding, "NAME", "Such as utf-16 or cp1251");
  add_choice<DateOrder>(app, "--date-order", read.date_order,
                        {{"dmy", DateOrder::dmy}, {"mdy", DateOrder::mdy}, {"ymd", DateOrder::ymd}},
                        "For dates such as 01/02/2024");
  add_text(app, "--timezone", read.timezone, "ZONE",
           "Of times without an offset, such as Europe/Berlin; or a column of zones");
  add_text(app, "--open-ends", read.open_ends, "WHEN", "Where a row with no end ends: a time, a number, or never");
  auto* const directed = app.add_flag_callback(
      "--directed", [&read] { read.directed = true; }, "For a graph: lines are arcs, and only directed cycles count");
  app.add_flag_callback(
         "--undirected", [&read] { read.directed = false; }, "For a graph: ignore the directions that the file gives")
      ->excludes(directed);
  app.add_flag("--multigraph", read.multigraph, "For a graph: an edge listed twice is a cycle");
  app.add_flag("--skip-bad-rows", read.skip_bad_rows, "Leave out unreadable rows, and report them");
}

// What every command has: the file and how to read it. Options added later are listed under "Options".
CLI::App& add_command(CLI::App& app, Arguments& arguments, const std::string& name, const std::string& help,
                      Exit (*run)(const Arguments&)) {
  CLI::App& command = *app.add_subcommand(name, help)->group("Commands");
  command.callback([&arguments, run] { arguments.command = run; });
  add_text(command, "FILE", arguments.file, "", "May be gzipped, or - for standard input")->required();
  command.add_flag("--json", arguments.json, "Print the result as one line of JSON");
  command.add_flag("-q,--quiet", arguments.quiet, "Print no summary, notes or progress");
  add_count<int>(command, "--threads", arguments.read.threads, "Default: one for each core");
  add_choice<Ends>(
      command, "--ends", arguments.read.ends, {{"closed", Ends::closed}, {"half-open", Ends::half_open}},
      "Closed intervals overlap when they touch. Default: closed for numbers, half-open for BED and times");
  add_text(command, "--gap", arguments.read.gap, "G", "Lengthen every interval: a number, or a duration such as 15m");
  add_column_options(command, arguments.read);
  add_reading_options(command, arguments.read);
  command.option_defaults()->group("Options");
  return command;
}

void add_cap(CLI::App& command, Arguments& arguments, const std::string& default_cap = "2") {
  add_limit(command, "-k,--max-overlap", arguments.max_overlap,
            "The most intervals that may share a point. Default: " + default_cap)
      ->type_name("K");
}

void add_caps(CLI::App& command, Arguments& arguments, const std::string& default_cap = "2, or none beside --caps") {
  add_cap(command, arguments, default_cap);
  add_text(command, "--caps", arguments.caps, "FILE",
           "Caps by group and period: a column cap, and any of the group, start, end and date");
}

void add_floors(CLI::App& command, Arguments& arguments, const std::string& help) {
  auto* const floor = add_limit(command, "-m,--min-overlap", arguments.min_overlap, help)->type_name("M");
  auto* const floors =
      add_text(command, "--floors", arguments.floors, "FILE",
               "Floors by group and period: a column floor, and any of the group, start, end and date");
  for (const char* const name : {"--max-overlap", "--caps"}) {
    if (CLI::Option* const cap = command.get_option_no_throw(name)) cap->excludes(floor, floors);
  }
}

void add_seed(CLI::App& command, Arguments& arguments) {
  add_count<std::uint64_t>(command, "--seed", arguments.seed, "Break ties at random, the same way for the same N");
}

void add_time_limit(CLI::App& command, Arguments& arguments) {
  const auto take = [&arguments](const std::string& word) {
    io::Value seconds = io::parse_number(word, io::DecimalMark::point);
    if (!seconds && word.find(':') == std::string::npos) seconds = io::parse_duration(word, io::DecimalMark::point);
    if (!seconds || seconds.amount.mantissa < 0)
      throw io::BadInput("--time-limit must be a number of seconds, or a duration such as 5m, not " + in_quotes(word));
    arguments.time_limit = to_double(seconds.amount);
  };
  command
      .add_option_function<std::string>(
          "--time-limit", take,
          "Accept the best answer that a search finds in this time. Default: 30, and for a graph only a proved one")
      ->type_name("SECONDS");
}

// The commands that work from the flow itself.
void refuse_search(CLI::App& command) {
  for (const char* const name : {"--demand", "--together", "--days"}) {
    command.remove_option(command.get_option(name));
    const auto refuse = [name, command = command.get_name()](const std::string& /*word*/) {
      throw io::BadInput(
          fmt::format("{} cannot take {}, which needs a search; solve, cover, verify and report can", command, name));
    };
    command.add_option_function<std::string>(name, refuse)->group("");
  }
}

void check_combinations(const Arguments& arguments) {
  const io::ColumnChoices& columns = arguments.read.columns;
  for (const auto& [name, limit] :
       {std::pair("--max-overlap", arguments.max_overlap), std::pair("--min-overlap", arguments.min_overlap)}) {
    if (limit && columns.demand.empty() && !in_units(*limit, 0)) refuse_limit(name, to_string(*limit));
  }
  if (columns.need_search() && (arguments.sorted || arguments.method != Method::automatic)) {
    throw io::BadInput(
        fmt::format("{} cannot take --demand, --together or --days, which need a search of the whole file",
                    arguments.sorted ? "--sorted" : "--method saha-pal"));
  }
}

// For the commands that look at an answer of either solve or cover.
void add_question(CLI::App& command, Arguments& arguments) {
  add_caps(command, arguments);
  add_floors(command, arguments, "Ask about a cover with this floor, in place of a cap");
  add_seed(command, arguments);
}

void add_answer_files(CLI::App& command, Arguments& arguments) {
  add_seed(command, arguments);
  add_time_limit(command, arguments);
  command.add_flag("--sorted", arguments.sorted, "Stream rows that are sorted by group and start, in little memory");
  command.option_defaults()->group("Output files (- is standard output; rows may go to a .xlsx workbook)");
  add_text(command, "--removed", arguments.removed, "OUT", "The removed rows, as they are in the file");
  add_text(command, "--kept", arguments.kept, "OUT", "The kept rows");
  add_text(command, "--annotate", arguments.annotate, "OUT", "Every row, with ifvs_status and ifvs_lane");
  add_text(command, "--certificate", arguments.certificate, "OUT", "The result with its proof, for ifvs verify");
}

void add_cover(CLI::App& app, Arguments& arguments) {
  CLI::App& cover = add_command(app, arguments, "cover",
                                "Find the cheapest intervals to keep, so that enough overlap everywhere", run_solve);
  cover.preparse_callback([&arguments](std::size_t /*words*/) { arguments.cover = true; });
  add_floors(cover, arguments,
             "The fewest kept intervals over a point, if it has so many. Default: 1, or none beside --floors");
  add_answer_files(cover, arguments);
  cover.footer(
      "Examples:\n"
      "  ifvs cover offers.csv -m 1 --floors busy_hours.csv --kept rota.csv\n"
      "  ifvs cover reads.bed.gz -m 30 --seed 1 --sorted --kept thinned.bed");
}

void add_curve(CLI::App& app, Arguments& arguments) {
  CLI::App& curve = add_command(app, arguments, "curve", "Show what must be removed at every cap", run_curve);
  add_count<std::int64_t>(curve, "--up-to", arguments.up_to,
                          "The highest cap, or with --caps the most to add to each. Default: until nothing is removed")
      ->type_name("K");
  add_caps(curve, arguments, "none; it is for wherever no line of --caps applies");
  curve.get_option("--max-overlap")->needs("--caps");
  refuse_search(curve);
  curve.footer("Example:\n  ifvs curve bookings.csv --weight price --up-to 10");
}

void add_explain(CLI::App& app, Arguments& arguments) {
  CLI::App& explain =
      add_command(app, arguments, "explain", "Tell forced removals from ties, or price one row's fate", run_explain);
  add_question(explain, arguments);
  add_count<std::size_t>(explain, "--row", arguments.row,
                         "What reversing this row's fate costs; data rows count from 1");
  add_count<std::size_t>(explain, "--limit", arguments.limit, "The most rows in each table; JSON has all. Default: 20");
  refuse_search(explain);
  explain.footer(
      "Examples:\n"
      "  ifvs explain bookings.csv -k 3 --weight price\n"
      "  ifvs explain bookings.csv -k 3 --weight price --row 7");
}

void add_inspect(CLI::App& app, Arguments& arguments) {
  CLI::App& inspect = add_command(app, arguments, "inspect", "Show how a file is read, without solving", run_inspect);
  add_count<std::size_t>(inspect, "--limit", arguments.limit, "How many of the first rows to show. Default: 5");
  inspect.footer("Example:\n  ifvs inspect bookings.csv --weight 'rate*nights' --where status!=Canceled");
}

void add_enumerate(CLI::App& app, Arguments& arguments) {
  CLI::App& enumerate = add_command(app, arguments, "enumerate", "List the optimal answers, one a line", run_enumerate);
  add_question(enumerate, arguments);
  add_count<std::size_t>(enumerate, "--limit", arguments.limit, "The most answers to list. Default: 100");
  refuse_search(enumerate);
  enumerate.footer("Example:\n  ifvs enumerate talks.csv -k 1 --group room --limit 5");
}

void add_solve(CLI::App& app, Arguments& arguments) {
  CLI::App& solve = add_command(app, arguments, "solve", "Find the cheapest intervals to remove", run_solve);
  add_caps(solve, arguments);
  add_choice<Method>(solve, "--method", arguments.method, {{"auto", Method::automatic}, {"saha-pal", Method::saha_pal}},
                     "The tuned solver, or the paper's own algorithms (k = 2)");
  add_answer_files(solve, arguments);
  solve.footer(
      "Examples:\n"
      "  ifvs solve bookings.csv -k 3 --weight price --annotate rooms.csv\n"
      "  ifvs solve talks.csv -k 1 --group room --gap 15m --removed clashes.csv\n"
      "  ifvs solve stays.csv --group type --caps rooms.csv --kept accepted.csv\n"
      "  ifvs solve jobs.csv -k 200 --demand nodes --weight 'nodes*hours' --time-limit 10");
}

void add_trace(CLI::App& app, Arguments& arguments) {
  CLI::App& trace = add_command(app, arguments, "trace", "Show Saha and Pal's algorithm step by step", run_trace);
  add_cap(trace, arguments, "2, the only cap that the paper solves");
  trace.add_flag("--dot", arguments.dot, "Print the network and its flow, for Graphviz")->excludes("--json");
  refuse_search(trace);
  trace.footer(
      "Shows MWFVS if there are weights, and SMFVS if not. Examples:\n"
      "  ifvs trace examples/figure1.csv\n"
      "  ifvs trace examples/figure6.csv --dot | dot -Tsvg > network.svg");
}

void add_verify(CLI::App& app, Arguments& arguments) {
  CLI::App& verify = add_command(app, arguments, "verify", "Check that an answer is feasible and optimal", run_verify);
  add_text(verify, "CERTIFICATE", arguments.certificate, "", "As ifvs solve --certificate writes it")->required();
  add_caps(verify, arguments, "the certificate's");
  add_floors(verify, arguments, "The floor of a cover. Default: the certificate's");
  verify.footer(
      "Give the same columns, reading options, --caps and --floors as to solve or cover. Example:\n"
      "  ifvs solve jobs.csv -k 4 --weight hours --certificate proof.json\n"
      "  ifvs verify jobs.csv proof.json --weight hours");
}

void add_report(CLI::App& app, Arguments& arguments) {
  CLI::App& report = add_command(app, arguments, "report", "Draw the answer, as a page or a figure", run_report);
  add_question(report, arguments);
  add_time_limit(report, arguments);
  add_text(report, "-o,--output", arguments.output, "OUT", "A name ending in .html or .svg; - prints the page")
      ->required();
  add_text(report, "--title", arguments.title, "TEXT", "Default: the file's name");
  add_text(report, "--show-group", arguments.shown_group, "NAME",
           "Whose timeline to show. Default: the group that loses most");
  report.footer(
      "Examples:\n"
      "  ifvs report bookings.csv -k 3 --weight price -o bookings.html\n"
      "  ifvs report reads.bed.gz -k 30 --show-group chr7 -o depth.svg");
}

void add_recognize(CLI::App& app, Arguments& arguments) {
  CLI::App& recognize = add_command(app, arguments, "recognize",
                                    "Say whether a graph is an interval graph, with evidence", run_recognize);
  for (const char* for_tables : {"--ends",
                                 "--gap",
                                 "--start",
                                 "--end",
                                 "--duration",
                                 "--date",
                                 "--weight-by-length",
                                 "--group",
                                 "--pin",
                                 "--date-order",
                                 "--timezone",
                                 "--skip-bad-rows",
                                 "--where",
                                 "--fill-down",
                                 "--ignore",
                                 "--open-ends",
                                 "--demand",
                                 "--together",
                                 "--days",
                                 "--directed",
                                 "--multigraph",
                                 "--sheet",
                                 "--from",
                                 "--until",
                                 "--include-free"}) {
    recognize.remove_option(recognize.get_option(for_tables));
  }
  add_text(recognize, "-o,--model", arguments.model, "OUT", "Write the intervals as a CSV that solve reads");
  recognize.footer(
      "Examples:\n"
      "  ifvs recognize conflicts.edges --model intervals.csv\n"
      "  geng 7 | ifvs recognize - --json");
}

ProgramHelp help_of(const CLI::App& app) {
  ProgramHelp help{.text = app.get_description(), .commands = {}};
  for (const CLI::App* const command : app.get_subcommands(nullptr)) {
    CommandHelp described{command->get_name(), "", command->get_description(), command->get_footer(), {}};
    for (const CLI::Option* const option : command->get_options()) {
      if (option->get_group().empty()) continue;  // it is there only to be refused
      if (option->get_positional()) {
        described.operands += (described.operands.empty() ? "" : " ") + option->get_name();
        continue;
      }
      const bool is_flag = option->get_expected_max() == 0;
      described.options.push_back({{}, is_flag ? "" : option->get_type_name(), option->get_description()});
      for (const std::string& name : option->get_snames()) described.options.back().names.push_back("-" + name);
      for (const std::string& name : option->get_lnames()) described.options.back().names.push_back("--" + name);
    }
    help.commands.push_back(std::move(described));
  }
  return help;
}

std::string describe_build() {
  std::string text = fmt::format("ifvs {} (vector path: {})\n", version(), vector_path());
  text += fmt::format("HiGHS: {}", highs_version().empty() ? "missing" : highs_version());
  for (const auto& [task, is_there] : io::optional_parts())
    text += fmt::format("\n{}: {}", task, is_there ? "yes" : "missing");
  return text;
}

void print(const std::string& text) {
  io::OutputFile out("-");
  out.write(text);
  out.flush();
}

}  // namespace

Arguments parse_arguments(int count, const char* const* words) {
  CLI::App app(
      "Removes the cheapest intervals so that at most k overlap anywhere: exactly, and with a proof.\n"
      "For k = 2 that is a minimum weight feedback vertex set, which it finds for any other graph too.",
      "ifvs");
  app.set_version_flag("--version", describe_build);
  app.require_subcommand(0, 1);
  app.get_formatter()->label("SUBCOMMAND", "COMMAND");
  app.get_formatter()->column_width(28);

  Arguments arguments;
  arguments.read.threads = 0;
  add_solve(app, arguments);
  add_cover(app, arguments);
  add_inspect(app, arguments);
  add_verify(app, arguments);
  add_trace(app, arguments);
  add_curve(app, arguments);
  add_explain(app, arguments);
  add_enumerate(app, arguments);
  add_report(app, arguments);
  add_recognize(app, arguments);
  app.footer(
      "Examples:\n"
      "  ifvs solve jobs.csv -k 4 --weight hours\n"
      "  ifvs solve --help\n\n"
      "Exit status: 0 answered, 1 the answer is no, 2 bad usage or input, 3 the system failed.");

  std::string (*generate)(const ProgramHelp&) = nullptr;
  add_choice<decltype(generate)>(app, "--generate", generate,
                                 {{"man", man_page}, {"bash", bash_completion}, {"zsh", zsh_completion}},
                                 "Print the man page, or a shell's completions");

  try {
    app.parse(count, words);
    if (generate != nullptr) {
      print(generate(help_of(app)));
      return {};
    }
    if (arguments.command == nullptr) throw io::BadInput("name a command.\n\n" + app.help());
  } catch (const CLI::CallForHelp&) {
    print(app.help());
    return {};
  } catch (const CLI::CallForVersion& version) {
    print(version.what() + std::string("\n"));
    return {};
  } catch (const CLI::ParseError& error) {
    const std::string command = app.get_subcommands().empty() ? "" : app.get_subcommands().front()->get_name() + " ";
    const std::string hint = command.empty() ? "Begin with a command, as in: ifvs solve FILE. " : "";
    throw io::BadInput(fmt::format("{}\n{}See: ifvs {}--help", printable(error.what()), hint, command));
  }
  check_combinations(arguments);
  const bool takes_arcs =
      arguments.command == run_solve || arguments.command == run_verify || arguments.command == run_inspect;
  arguments.read.may_be_directed = takes_arcs && arguments.cap() == 2;
  return arguments;
}

}  // namespace ifvs::cli
