#include "command_line/option_types.hpp"
#include "command_line/options.hpp"
#include "commands/commands.hpp"
#include "terminal/manual.hpp"
#include "values/duration.hpp"

namespace ifvs::cli {
namespace {

// What every command has: the file and how to read it. Options added later are listed with the question.
CLI::App& add_command(CLI::App& app, Arguments& arguments, const std::string& name, const std::string& help,
                      Exit (*run)(const Arguments&)) {
  CLI::App& command = *app.add_subcommand(name, help)->group("Commands");
  command.callback([&arguments, run] { arguments.command = run; });
  add_text(command, "FILE", arguments.file, "", "May be gzipped, or - for standard input")->required();
  command.get_help_ptr()->group(std::string(headings::running))->description("Print this help");
  list_under(command, headings::output);
  command.add_flag("--json", arguments.json, "Print the result as one line of JSON");
  command.add_flag("-q,--quiet", arguments.quiet, "Print no summary, notes or progress");
  list_under(command, headings::running);
  add_count<int>(command, "--threads", arguments.read.threads, "Default: one for each core");
  add_input_options(command, arguments.read);
  list_under(command, headings::question);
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
    Value seconds = parse_number(word, DecimalMark::point);
    if (!seconds && word.find(':') == std::string::npos) seconds = parse_duration(word, DecimalMark::point);
    if (!seconds || seconds.amount.mantissa < 0)
      throw io::BadInput("--time-limit must be a number of seconds, or a duration such as 5m, not " + in_quotes(word));
    arguments.time_limit = to_double(seconds.amount);
  };
  command
      .add_option_function<std::string>("--time-limit", take,
                                        "Take the best answer that a search finds in this time. Without it, a table "
                                        "gets its best after 30 s. A graph gets an answer only if it is proved in 30 s")
      ->type_name("SECONDS")
      ->group(std::string(headings::running));
}

// So that the reason is given, and not just that it is unknown.
void refuse_option(CLI::App& command, const std::string& name, const std::string& reason) {
  if (CLI::Option* const known = command.get_option_no_throw(name)) command.remove_option(known);
  const auto refuse = [=, command = command.get_name()](const std::string& /*word*/) {
    throw io::BadInput(fmt::format("{} cannot take {}{}", command, name.substr(name.find("--")), reason));
  };
  command.add_option_function<std::string>(name, refuse)->group("");
}

// The commands that work from the flow itself.
void refuse_search(CLI::App& command) {
  for (const char* const name : {"--demand", "--together", "--days"})
    refuse_option(command, name, ", which needs a search; solve, cover, assign, check, verify and report can");
}

// For the commands that look at an answer of either solve or cover.
void add_question(CLI::App& command, Arguments& arguments) {
  add_caps(command, arguments);
  add_floors(command, arguments, "Ask about a cover with this floor, in place of a cap");
  add_seed(command, arguments);
}

void add_output_files(CLI::App& command, Arguments& arguments, const std::string& place_column) {
  list_under(command, headings::output);
  add_text(command, "--removed", arguments.removed, "OUT",
           "The removed rows, as they are in the file; or a workbook, for a name in .xlsx");
  add_text(command, "--kept", arguments.kept, "OUT", "The kept rows");
  add_text(command, "--annotate", arguments.annotate, "OUT", "Every row, with ifvs_status and " + place_column);
  add_text(command, "--certificate", arguments.certificate, "OUT", "The result with its proof, for ifvs verify");
}

void add_answer_files(CLI::App& command, Arguments& arguments) {
  add_seed(command, arguments);
  add_time_limit(command, arguments);
  command.add_flag("--sorted", arguments.sorted, "Stream rows that are sorted by group and start, in little memory")
      ->group(std::string(headings::running));
  add_output_files(command, arguments, "ifvs_lane");
}

void add_resources(CLI::App& command, Arguments& arguments, std::string_view heading = headings::resources) {
  io::ColumnChoices& columns = arguments.read.columns;
  list_under(command, heading);
  add_text(command, "--resources", arguments.resources, "FILE",
           "A table of names, with any of count, start, end, date and columns to match");
  add_text(command, "--allowed", columns.allowed, "COL",
           "The resources that it may use, such as Garden;Loft:20, where 20 is a cost. An empty cell allows all");
  add_repeatable(command, "--match", columns.matches, "TEST",
                 "A column of the rows against one of the resources, such as guests<=beds");
  add_text(command, "--current", columns.current, "COL", "The resource that it has now. A pinned row stays there");
  add_text(command, "--move-cost", columns.move_cost, "EXPR",
           "What a move costs: a number, a column or arithmetic. Default: the fewest moves only break ties");
  command.add_flag("--fewest", arguments.fewest, "Keep every row, on the fewest resources");
}

void add_assign(CLI::App& app, Arguments& arguments) {
  CLI::App& assign = add_command(app, arguments, "assign",
                                 "Give each row a named room, gate or worker, at the least cost", run_assign);
  add_resources(assign, arguments, headings::question);
  add_time_limit(assign, arguments);
  add_output_files(assign, arguments, "ifvs_resource");
  for (const char* const name : {"--arcs", "--directed", "--undirected", "--multigraph", "--weights"})
    assign.remove_option(assign.get_option(name));
  assign.get_option("--group")->group("");
  for (const char* const name : {"-k,--max-overlap", "--caps"})
    refuse_option(assign, name, "; give each resource a count in --resources");
  assign.footer(
      "Examples:\n"
      "  ifvs assign stays.csv --resources rooms.csv --match 'guests<=beds' --annotate plan.csv\n"
      "  ifvs assign stays.csv --resources rooms.csv --current room --pin checked_in\n"
      "  ifvs assign tasks.csv --allowed who --fewest");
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

void add_check(CLI::App& app, Arguments& arguments) {
  CLI::App& check =
      add_command(app, arguments, "check", "List a table's overloads or a graph's cycles, without solving", run_check);
  add_caps(check, arguments);
  add_count<std::size_t>(check, "--limit", arguments.limit, "The most to list; JSON has all. Default: 10");
  check.footer(
      "The exit status is 1 if there are any. Examples:\n"
      "  ifvs check bookings.csv -k 1 --group room\n"
      "  ifvs check imports.csv --directed");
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
  CLI::App& explain = add_command(app, arguments, "explain",
                                  "Say why rows go, or show the cycle of each removal from a graph", run_explain);
  add_question(explain, arguments);
  add_count<std::size_t>(explain, "--row", arguments.row,
                         "What reversing this row's fate costs; data rows count from 1");
  add_count<std::size_t>(explain, "--limit", arguments.limit, "The most rows in each table; JSON has all. Default: 20");
  add_time_limit(explain, arguments);
  refuse_search(explain);
  explain.footer(
      "Examples:\n"
      "  ifvs explain bookings.csv -k 3 --weight price\n"
      "  ifvs explain bookings.csv -k 3 --weight price --row 7\n"
      "  ifvs explain imports.csv --arcs");
}

void add_inspect(CLI::App& app, Arguments& arguments) {
  CLI::App& inspect = add_command(app, arguments, "inspect", "Show how a file is read, without solving", run_inspect);
  add_count<std::size_t>(inspect, "--limit", arguments.limit, "How many of the first rows to show. Default: 5");
  add_resources(inspect, arguments);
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
  CLI::App& solve =
      add_command(app, arguments, "solve", "Find the cheapest intervals, vertices or arcs to remove", run_solve);
  add_caps(solve, arguments);
  add_choice<Method>(solve, "--method", arguments.method, {{"auto", Method::automatic}, {"saha-pal", Method::saha_pal}},
                     "The tuned solver, or the paper's own algorithms (k = 2)")
      ->group(std::string(headings::running));
  add_answer_files(solve, arguments);
  for (const char* const name : {"--resources", "--allowed", "--current"})
    refuse_option(solve, name, ", as its lanes have no names; ifvs assign can");
  solve.footer(
      "Examples:\n"
      "  ifvs solve bookings.csv -k 3 --weight price --annotate rooms.csv\n"
      "  ifvs solve talks.csv -k 1 --group room --gap 15m --removed clashes.csv\n"
      "  ifvs solve stays.csv --group type --caps rooms.csv --kept accepted.csv\n"
      "  ifvs solve jobs.csv -k 200 --demand nodes --weight 'nodes*hours' --time-limit 10\n"
      "  ifvs solve imports.csv --arcs --pin fixed --removed to_cut.csv");
}

void add_trace(CLI::App& app, Arguments& arguments) {
  CLI::App& trace = add_command(app, arguments, "trace", "Show Saha and Pal's algorithm step by step", run_trace);
  add_cap(trace, arguments, "2, the only cap that the paper solves");
  list_under(trace, headings::output);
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
  add_resources(verify, arguments);
  verify.footer(
      "Give the same columns, options and other files as to solve, cover or assign. Example:\n"
      "  ifvs solve jobs.csv -k 4 --weight hours --certificate proof.json\n"
      "  ifvs verify jobs.csv proof.json --weight hours");
}

void add_report(CLI::App& app, Arguments& arguments) {
  CLI::App& report = add_command(app, arguments, "report", "Draw the answer, as a page or a figure", run_report);
  add_question(report, arguments);
  add_time_limit(report, arguments);
  add_resources(report, arguments);
  list_under(report, headings::output);
  add_text(report, "-o,--output", arguments.output, "OUT",
           "A name ending in .html, .svg or, for a graph, .dot; - prints the page")
      ->required();
  add_text(report, "--title", arguments.title, "TEXT", "Default: the file's name");
  add_text(report, "--show-group", arguments.shown_group, "NAME",
           "Whose timeline to show. Default: the group that loses most");
  report.footer(
      "Examples:\n"
      "  ifvs report bookings.csv -k 3 --weight price -o bookings.html\n"
      "  ifvs report reads.bed.gz -k 30 --show-group chr7 -o depth.svg\n"
      "  ifvs report imports.csv --arcs -o cycles.html");
}

void add_recognize(CLI::App& app, Arguments& arguments) {
  CLI::App& recognize = add_command(app, arguments, "recognize",
                                    "Say whether a graph is an interval graph, with evidence", run_recognize);
  for (const char* for_tables :
       {"--ends",       "--gap",       "--start",      "--end",      "--duration",      "--date",  "--weight-by-length",
        "--group",      "--pin",       "--date-order", "--timezone", "--skip-bad-rows", "--where", "--fill-down",
        "--ignore",     "--open-ends", "--demand",     "--together", "--days",          "--arcs",  "--directed",
        "--multigraph", "--sheet",     "--from",       "--until",    "--include-free"}) {
    recognize.remove_option(recognize.get_option(for_tables));
  }
  list_under(recognize, headings::output);
  add_text(recognize, "-o,--model", arguments.model, "OUT", "Write the intervals as a CSV that solve reads");
  recognize.footer(
      "Examples:\n"
      "  ifvs recognize conflicts.edges --model intervals.csv\n"
      "  geng 7 | ifvs recognize - --json");
}

}  // namespace

void add_commands(CLI::App& app, Arguments& arguments) {
  add_solve(app, arguments);
  add_cover(app, arguments);
  add_assign(app, arguments);
  add_check(app, arguments);
  add_inspect(app, arguments);
  add_verify(app, arguments);
  add_trace(app, arguments);
  add_curve(app, arguments);
  add_explain(app, arguments);
  add_enumerate(app, arguments);
  add_report(app, arguments);
  add_recognize(app, arguments);
}

}  // namespace ifvs::cli
