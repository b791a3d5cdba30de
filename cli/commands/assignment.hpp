// What assign, report and inspect share for named resources.
#pragma once

#include <ifvs/assign.hpp>
#include <string>

#include "commands/summary.hpp"

namespace ifvs::cli {

// With a progress bar. Throws AnswerIsNo.
[[nodiscard]] Assignment find_assignment(const Input& input, const Arguments& arguments);

// It refers to the input and the answer.
[[nodiscard]] Result result_of(const Input& input, const Assignment& answer, const Arguments& arguments);

void print_result(const Input& input, const Assignment& answer, const Arguments& arguments, const io::Outputs& outputs);

// How the resources were read: the first so many lines, and how many rows may use each resource.
[[nodiscard]] std::string describe_resources(const Input& input, std::size_t most);
void write_resources(JsonWriter& json, const Input& input);

}  // namespace ifvs::cli
