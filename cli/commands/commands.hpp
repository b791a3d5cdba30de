// One function for each command, each in a file of its own.
#pragma once

#include <stdexcept>

#include "commands/arguments.hpp"

namespace ifvs::cli {

// Ends the program with Exit::answer_is_no. The message says why, and is safe to print.
class AnswerIsNo : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

Exit run_assign(const Arguments& arguments);
Exit run_check(const Arguments& arguments);
Exit run_curve(const Arguments& arguments);
Exit run_enumerate(const Arguments& arguments);
Exit run_explain(const Arguments& arguments);
Exit run_inspect(const Arguments& arguments);
Exit run_report(const Arguments& arguments);
Exit run_recognize(const Arguments& arguments);
Exit run_solve(const Arguments& arguments);  // and cover
Exit run_trace(const Arguments& arguments);
Exit run_verify(const Arguments& arguments);

}  // namespace ifvs::cli
