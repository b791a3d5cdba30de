#include <fmt/format.h>

#include <algorithm>
#include <ifvs/version.hpp>

#include "terminal/manual.hpp"

namespace ifvs::cli {
namespace {

std::string roff(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    if (c == '-' || c == '\\') escaped += '\\';
    escaped += c == '\\' ? 'e' : c;
  }
  return escaped;
}

std::string entry(const OptionHelp& option) {
  return fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n", roff(fmt::format("{}", fmt::join(option.names, ", "))),
                     roff(option.value), roff(option.text));
}

// Most commands share the options for reading, which are therefore listed once.
bool is_common(const OptionHelp& option, const ProgramHelp& help) {
  const auto takes_it = [&](const CommandHelp& command) { return std::ranges::count(command.options, option) > 0; };
  return std::ranges::count_if(help.commands, takes_it) >= std::ssize(help.commands) - 1;
}

}  // namespace

std::string man_page(const ProgramHelp& help) {
  std::string page = fmt::format(".TH IFVS 1 \"\" \"ifvs {}\"\n.SH NAME\n", version());
  page += "ifvs \\- remove the cheapest intervals so that at most k overlap\n.SH SYNOPSIS\n";
  for (const CommandHelp& command : help.commands) {
    page += fmt::format("\\fBifvs {}\\fR [\\fIOPTIONS\\fR] \\fI{}\\fR\n.br\n", command.name, command.operands);
  }
  page += fmt::format("\\fBifvs \\-\\-version\\fR\n.SH DESCRIPTION\n{}\n.PP\n", roff(help.text));
  page += "\\fIFILE\\fR is a delimited table, a BED file or a graph. It may be gzipped, or \\- for standard input.\n";

  page += ".SH COMMANDS\n";
  for (const CommandHelp& command : help.commands) {
    page += fmt::format(".SS {}\n{}.\n", command.name, roff(command.text));
    for (const OptionHelp& option : command.options) page += is_common(option, help) ? "" : entry(option);
    page += fmt::format(".PP\n.nf\n{}\n.fi\n", roff(command.footer));
  }
  page += ".SH COMMON OPTIONS\n\\fICOL\\fR is a column's name, or its number from 1.\n";
  for (const OptionHelp& option : help.commands.front().options) page += is_common(option, help) ? entry(option) : "";

  return page +
         ".SH EXIT STATUS\n.TP\n0\nAnswered.\n.TP\n1\nThe answer is no.\n.TP\n2\nBad usage or bad input.\n"
         ".TP\n3\nThe system failed: a write, or memory.\n"
         ".SH ENVIRONMENT\n.TP\n.B IFVS_PORTABLE\nIf set, no vector instructions are used.\n"
         ".TP\n.B TMPDIR\nWhere \\fB\\-\\-sorted\\fR keeps its lists.\n"
         ".SH SEE ALSO\nThe manual in share/doc/ifvs under the same prefix.\n";
}

}  // namespace ifvs::cli
