// The man page and the shells' completions, made at build time from the parser's own options so that they never drift.
#pragma once

#include <string>
#include <vector>

namespace ifvs::cli {

struct OptionHelp {
  std::vector<std::string> names;  // such as -k and --max-overlap
  std::string value;               // such as OUT or closed|half-open; empty for a flag
  std::string text;

  bool operator==(const OptionHelp&) const = default;
};

struct CommandHelp {
  std::string name;
  std::string operands;  // such as FILE CERTIFICATE
  std::string text;
  std::string footer;
  std::vector<OptionHelp> options;
};

struct ProgramHelp {
  std::string text;
  std::vector<CommandHelp> commands;
};

[[nodiscard]] std::string man_page(const ProgramHelp& help);
[[nodiscard]] std::string bash_completion(const ProgramHelp& help);
[[nodiscard]] std::string zsh_completion(const ProgramHelp& help);

}  // namespace ifvs::cli
