#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>

#include "terminal/manual.hpp"

namespace ifvs::cli {
namespace {

constexpr std::size_t help_width = 100;
constexpr std::size_t help_indent = 27;

std::string help_entry(const OptionHelp& option) {
  const bool has_both = !option.names.empty() && !option.value.empty();
  std::string line = fmt::format("  {}{}{}", fmt::join(option.names, ", "), has_both ? " " : "", option.value);
  std::string lines;
  for (std::string_view rest = option.text; !rest.empty(); line.clear()) {
    if (line.size() + 2 <= help_indent) {
      const std::size_t room = help_width - help_indent;
      const std::string_view part = rest.substr(0, rest.size() > room ? rest.rfind(' ', room) : room);
      line = fmt::format("{:{}}{}", line, help_indent, part);
      rest.remove_prefix(std::min(rest.size(), part.size() + 1));
    }
    lines += line + '\n';
  }
  return lines;
}

// The limit and the weight make the question, so they come first.
std::ptrdiff_t help_rank(const OptionHelp& option) {
  constexpr auto leading =
      std::to_array<std::string_view>({"--max-overlap", "--min-overlap", "--weight", "--caps", "--floors"});
  return std::ranges::find(leading, option.names.back()) - leading.begin();
}

}  // namespace

std::string help_text(const CommandHelp& command) {
  std::string text = fmt::format("{}\nUsage: ifvs {} [OPTIONS] {}\n\n", command.text, command.name, command.operands);
  for (const OptionHelp& operand : command.operand_help) text += help_entry(operand);
  std::multimap<std::ptrdiff_t, OptionHelp> ranked;
  for (const OptionHelp& option : command.options) ranked.emplace(help_rank(option), option);
  for (const std::string_view heading : {headings::question, headings::output, headings::graphs, headings::columns,
                                         headings::reading, headings::running}) {
    std::string entries;
    for (const auto& [rank, option] : ranked) entries += option.heading == heading ? help_entry(option) : "";
    if (!entries.empty()) text += fmt::format("\n{}:\n{}", heading, entries);
  }
  return text + '\n' + command.footer + '\n';
}

}  // namespace ifvs::cli
