#include "commands/trace.hpp"

#include <fmt/core.h>

#include "commands/commands.hpp"
#include "commands/input.hpp"
#include "commands/summary.hpp"

namespace ifvs::cli {
namespace {

std::string text_with_progress(const Trace& trace, const Arguments& arguments) {
  ProgressBar bar("Tracing", arguments.wants_progress());
  return trace_text(trace, bar.callback());
}

}  // namespace

Exit run_trace(const Arguments& arguments) {
  if (arguments.cap() != 2) {
    throw io::BadInput(fmt::format("Saha and Pal's method is for a maximum overlap of 2, not {}; ifvs solve takes any",
                                   arguments.cap()));
  }
  if (!arguments.read.columns.pin.empty()) {
    throw io::BadInput("the paper's algorithms have no pins to trace; leave out --pin, or use ifvs solve");
  }
  const Input input = read_input(arguments);
  const io::Problem& problem = input.problem;
  const Trace trace{.problem = problem, .graph = saha_pal::normalize(problem.intervals(), problem.ends)};

  io::OutputFile out("-");
  if (arguments.json) {
    write_trace_json(out, trace);
  } else if (arguments.dot) {
    write_trace_dot(out, trace);
  } else {
    const std::string text = text_with_progress(trace, arguments);
    out.write(arguments.quiet ? text : describe_input(input) + '\n' + text);
  }
  out.flush();
  return Exit::answered;
}

}  // namespace ifvs::cli
