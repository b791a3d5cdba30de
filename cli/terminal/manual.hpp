// A command's help, the man page and the shells' completions, made from the parser's own options so that they never
// drift.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ifvs::cli {

// That options are listed under.
namespace headings {
inline constexpr std::string_view question = "The question";
inline constexpr std::string_view output = "Output (- is standard output)";
inline constexpr std::string_view resources = "Named resources";
inline constexpr std::string_view graphs = "Graphs";
inline constexpr std::string_view columns = "Columns, by name or by number from 1 (usual names are found unasked)";
inline constexpr std::string_view reading = "Reading (found from the file unless it is ambiguous)";
inline constexpr std::string_view running = "Running";
}  // namespace headings

struct OptionHelp {
  std::vector<std::string> names;  // such as -k and --max-overlap
  std::string value;               // such as OUT or closed|half-open; empty for a flag
  std::string text;
  std::string heading;

  bool operator==(const OptionHelp&) const = default;
};

struct CommandHelp {
  std::string name;
  std::string operands;  // such as FILE CERTIFICATE
  std::string text;
  std::string footer;
  std::vector<OptionHelp> options;
  std::vector<OptionHelp> operand_help{};  // each has a value, and no names
};

struct ProgramHelp {
  std::string text;
  std::vector<CommandHelp> commands;
};

// In at most 100 columns.
[[nodiscard]] std::string help_text(const CommandHelp& command);

[[nodiscard]] std::string man_page(const ProgramHelp& help);
[[nodiscard]] std::string bash_completion(const ProgramHelp& help);
[[nodiscard]] std::string zsh_completion(const ProgramHelp& help);

}  // namespace ifvs::cli
