// What the commands print for a person, and the parts that their results share.
#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <string>
#include <string_view>

#include "base/json_writer.hpp"
#include "commands/input.hpp"
#include "io/output/output_file.hpp"
#include "result/result.hpp"

namespace ifvs::cli {

inline constexpr std::size_t most_shown = 10;
inline constexpr std::size_t usual_limit = 20;  // of the lists that --limit lengthens

struct TableFacts {
  std::size_t rows = 0;
  std::size_t groups = 0;
  std::size_t skipped_rows = 0;
  std::size_t excluded_rows = 0;
  bool some_end_touches_a_start = false;
};

// What was read, and which columns and ends were used.
[[nodiscard]] std::string describe_table(const io::Table& table, const TableFacts& facts);
[[nodiscard]] std::string describe_input(const Input& input);

// The peak overlap, what to remove or for a cover to keep, and its weight. `listed` are those rows, and need hold no
// more than is shown.
[[nodiscard]] std::string describe_solution(const Result& result, const Arguments& arguments,
                                            const std::string& where_limits_bind, const io::Problem& problem,
                                            std::span<const std::size_t> listed);

// The verdict alone, where `what` is such as "3 rows".
[[nodiscard]] std::string describe_removal(std::string_view what, const Totals& totals, bool weighted);

// The line under a list of `count` that stops at most_shown, naming the option that writes it all.
[[nodiscard]] std::string describe_rest(std::size_t count, std::string_view option);

// The line under a list of `count` that --limit has cut short, if it has.
[[nodiscard]] std::string describe_unlisted(std::size_t count, std::size_t limit);

// Standard output, unless an output file has taken it.
[[nodiscard]] io::OutputFile summary_output(const io::Outputs& outputs);

[[nodiscard]] SearchFeatures features_of(const Arguments& arguments);

// It refers to the problem and the solution.
[[nodiscard]] Result result_of(const io::Problem& problem, const Solution& solution, const Arguments& arguments);

// To summary_output: the JSON result, or the summary unless --quiet.
void print_result(const Result& result, const std::function<std::string()>& summary, const Arguments& arguments,
                  const io::Outputs& outputs);
void print_result(const Input& input, const Solution& solution, const Arguments& arguments, const io::Outputs& outputs);

// What was read and how, and a blank line; nothing with --quiet.
[[nodiscard]] std::string preamble(const Input& input, const Arguments& arguments);

// Writes the keys that say how the file was understood, and closes the object.
void end_result(JsonWriter& json, const io::Problem& problem);

// Such as "each optimum removes 3 rows", without its first two words. A cover is told by what it keeps.
[[nodiscard]] std::string describe_outcome(const io::Problem& problem, const Arguments& arguments, Sum removed_weight);

[[nodiscard]] Sum total_weight(const io::Problem& problem);

// "3 rows" where every row weighs 1, and otherwise "a weight of 3".
[[nodiscard]] std::string amount_of(const io::Problem& problem, Sum weight);

}  // namespace ifvs::cli
