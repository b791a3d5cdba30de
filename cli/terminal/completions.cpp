#include <fmt/format.h>

#include <algorithm>

#include "terminal/manual.hpp"

namespace ifvs::cli {
namespace {

bool takes_path(const OptionHelp& option) { return option.value == "OUT" || option.value == "FILE"; }

// "closed half-open", or nothing where the value is free.
std::string choices(const OptionHelp& option) {
  std::string words = option.value.find('|') == std::string::npos ? "" : option.value;
  std::ranges::replace(words, '|', ' ');
  return words;
}

// For a description within single quotes, in a specification of zsh's _arguments.
std::string for_zsh(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    if (c == '[' || c == ']' || c == ':') escaped += '\\';
    escaped += c == '\'' ? std::string_view(R"('\'')") : std::string_view(&c, 1);
  }
  return escaped;
}

std::string zsh_value(const OptionHelp& option) {
  if (option.value.empty()) return "";
  if (takes_path(option)) return ":file:_files";
  return choices(option).empty() ? fmt::format(":{}: ", option.value) : fmt::format(":value:({})", choices(option));
}

}  // namespace

std::string bash_completion(const ProgramHelp& help) {
  std::string commands;
  std::string cases;
  for (const CommandHelp& command : help.commands) {
    commands += command.name + " ";
    std::string names;
    for (const OptionHelp& option : command.options) {
      names += fmt::format("{} ", fmt::join(option.names, " "));
      if (option.value.empty() || takes_path(option)) continue;
      for (const std::string& name : option.names) {
        cases += fmt::format("    {}:{}) words='{}'; compopt +o default 2>/dev/null ;;\n", command.name, name,
                             choices(option));
      }
    }
    cases += fmt::format("    {}:*) [[ $2 == -* ]] && words='{}' ;;\n", command.name, names);
  }
  return fmt::format(R"sh(# Where there are no words, bash completes file names.
_ifvs() {{
  local words=
  ((COMP_CWORD == 1)) && words='{}--help --version'
  ((COMP_CWORD > 1)) && case ${{COMP_WORDS[1]}}:$3 in
{}  esac
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$2")
}}
complete -o default -F _ifvs ifvs
)sh",
                     commands, cases);
}

std::string zsh_completion(const ProgramHelp& help) {
  std::string commands;
  std::string cases;
  for (const CommandHelp& command : help.commands) {
    commands += fmt::format("    '{}:{}'\n", command.name, for_zsh(command.text));
    cases += fmt::format("  {}) _arguments \\\n", command.name);
    for (const OptionHelp& option : command.options) {
      for (const std::string& name : option.names) {
        cases += fmt::format("    '{}{}[{}]{}' \\\n", name == "--group" ? "*" : "", name, for_zsh(option.text),
                             zsh_value(option));
      }
    }
    cases += "    '*:file:_files' ;;\n";
  }
  return fmt::format(R"sh(#compdef ifvs
if ((CURRENT == 2)); then
  local -a commands=(
{}  )
  _describe command commands
  return
fi
shift words
((CURRENT--))
case $words[1] in
{}esac
)sh",
                     commands, cases);
}

}  // namespace ifvs::cli
