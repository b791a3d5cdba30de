// Text for people: aligned tables, and counts with their nouns.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/table/problem.hpp"

namespace ifvs::cli {

enum class Align : std::uint8_t { left, right };

struct TextColumn {
  std::string title;
  Align align = Align::left;
  std::vector<std::string> cells{};  // printable, and as many as in every other column
};

// Indented, with a line break after each line.
[[nodiscard]] std::string text_table(std::span<const TextColumn> columns);

// The row, id, group, start, end, weight, demand and days of these intervals' rows, as far as the problem has them.
[[nodiscard]] std::vector<TextColumn> interval_columns(const io::Problem& given,
                                                       std::span<const std::size_t> intervals);

// Those columns as a table, cut short with a count of the rest after `most` intervals.
[[nodiscard]] std::string interval_table(const io::Problem& problem, std::span<const std::size_t> intervals,
                                         std::size_t most);

// "1 row", "2 rows".
[[nodiscard]] std::string count_of(std::size_t count, std::string_view noun);

// A number, or for times such as "2 d 3 h".
[[nodiscard]] std::string describe_length(const Decimal& length, ValueKind kind);

}  // namespace ifvs::cli
