#include "findings.hpp"

#include <fmt/core.h>

#include "io/certificate/result.hpp"
#include "io/output/json_keys.hpp"
#include "summary.hpp"
#include "text_table.hpp"

namespace ifvs::cli {

std::string preamble(const Input& input, const Arguments& arguments) {
  if (arguments.quiet) return "";
  std::string text = describe_input(input);
  if (const auto& bound = input.problem.weights.error_bound) {
    text += fmt::format("Weights  not exact: they were rounded, and may be off by {} in all\n", to_string(*bound));
  }
  return text + '\n';
}

void end_result(io::JsonWriter& json, const io::Problem& problem) {
  json.key("ends").string(io::name_of(problem.ends));
  write_exactness(json, problem.weights.error_bound);
  write_omitted_rows(json, problem.skipped_rows, problem.excluded_count());
  json.end_object();
}

std::string amount_of(const io::Problem& problem, Sum weight) {
  return problem.weights.all_one() ? count_of(static_cast<std::size_t>(weight), "row")
                                   : "a weight of " + problem.weights.text(weight);
}

}  // namespace ifvs::cli
