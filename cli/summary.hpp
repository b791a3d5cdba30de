// What solve prints for a person.
#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <string>
#include <string_view>

#include "input.hpp"
#include "io/certificate/result.hpp"
#include "io/output/output_file.hpp"

namespace ifvs::cli {

inline constexpr std::size_t most_shown = 10;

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

// The peak overlap, what to remove, and its weight. `removed` need hold no more than is shown.
[[nodiscard]] std::string describe_solution(const io::Result& result, const io::Problem& problem,
                                            std::span<const std::size_t> removed);

// The verdict alone, where `what` is such as "3 rows".
[[nodiscard]] std::string describe_removal(std::string_view what, const io::Totals& totals);

// The line under a list of `count` that stops at most_shown, naming the option that writes it all.
[[nodiscard]] std::string describe_rest(std::size_t count, std::string_view option);

// Standard output, unless an output file has taken it.
[[nodiscard]] io::OutputFile summary_output(const io::Outputs& outputs);

// To summary_output: the JSON result, or the summary unless --quiet.
void print_result(const io::Result& result, const std::function<std::string()>& summary, const Arguments& arguments,
                  const io::Outputs& outputs);
void print_result(const Input& input, const Solution& solution, const Arguments& arguments, const io::Outputs& outputs);

}  // namespace ifvs::cli
