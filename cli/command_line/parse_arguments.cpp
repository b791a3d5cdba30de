#include <array>
#include <ifvs/version.hpp>

#include "command_line/option_types.hpp"
#include "command_line/options.hpp"
#include "commands/commands.hpp"
#include "io/output/output_file.hpp"
#include "io/source/lazy_function.hpp"
#include "terminal/manual.hpp"

namespace ifvs::cli {
namespace {

bool takes_cycles(const Arguments& arguments) {
  const std::array commands{run_solve, run_check, run_explain, run_report, run_verify, run_inspect};
  return std::ranges::count(commands, arguments.command) > 0 && arguments.has_one_cap() && arguments.cap() == 2;
}

void check_resources(const Arguments& arguments) {
  const io::ColumnChoices& columns = arguments.read.columns;
  if (!columns.matches.empty() && arguments.resources.empty())
    throw io::BadInput("--match needs --resources, a table with the column to match");
  if (!columns.move_cost.empty() && columns.current.empty())
    throw io::BadInput("--move-cost needs --current, the column of the resources that the rows have now");
  if (arguments.command != run_assign && !arguments.names_resources()) return;
  if (!columns.groups.empty()) {
    throw io::BadInput(
        "--group cannot go with named resources, as groups would share them. To keep a row to its own kind, use "
        "--allowed COL or --match 'COL=COL'");
  }
  if (!arguments.names_resources())
    throw io::BadInput(
        "assign needs resources: give --resources FILE, --allowed COL or --current COL, or --fewest for as many as it "
        "takes");
  if (arguments.max_overlap || !arguments.has_one_cap() || arguments.seed || !arguments.shown_group.empty())
    throw io::BadInput("named resources have counts, so they take no cap, floor, --seed or --show-group");
}

void check_combinations(const Arguments& arguments) {
  check_resources(arguments);
  if (arguments.read.arcs && (!takes_cycles(arguments) || arguments.method != Method::automatic)) {
    throw io::BadInput(
        "--arcs breaks cycles, so it is for solve, check, explain, report, verify and inspect, with no cap but 2 and "
        "no other --method");
  }
  if (arguments.read.arcs && !arguments.read.weights_file.empty())
    throw io::BadInput("--weights weighs vertices, and --arcs removes none; name a column of the arcs with --weight");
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

CommandHelp help_of_command(const CLI::App& command) {
  CommandHelp help{command.get_name(), "", command.get_description(), command.get_footer(), {}};
  for (const CLI::Option* const option : command.get_options()) {
    if (option->get_group().empty()) continue;  // it is there only to be refused
    OptionHelp described{.names = {}, .value = "", .text = option->get_description(), .heading = option->get_group()};
    if (option->get_positional()) {
      help.operands += (help.operands.empty() ? "" : " ") + option->get_name();
      described.value = option->get_name();
      help.operand_help.push_back(std::move(described));
      continue;
    }
    if (option->get_expected_max() > 0) described.value = option->get_type_name();
    for (const std::string& name : option->get_snames()) described.names.push_back("-" + name);
    for (const std::string& name : option->get_lnames()) described.names.push_back("--" + name);
    help.options.push_back(std::move(described));
  }
  return help;
}

ProgramHelp help_of(const CLI::App& app) {
  ProgramHelp help{.text = app.get_description(), .commands = {}};
  for (const CLI::App* const command : app.get_subcommands(nullptr)) help.commands.push_back(help_of_command(*command));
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
  add_commands(app, arguments);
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
    print(app.get_subcommands().empty() ? app.help() : help_text(help_of_command(*app.get_subcommands().front())));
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
  arguments.read.may_be_directed = takes_cycles(arguments);
  return arguments;
}

}  // namespace ifvs::cli
