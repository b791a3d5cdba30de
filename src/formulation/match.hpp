// Tests a column of the rows against a column of the resources, as in guests<=beds.
//
// Two numbers compare by value, and so do two times; anything else compares as text. An empty cell of a row asks for
// nothing, and passes. One of a resource offers nothing, and passes only !=.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/name_table.hpp"
#include "formulation/relation.hpp"
#include "values/value.hpp"

namespace ifvs {

// A column of text, with each distinct cell once. It is empty if there is no such column.
struct CodedColumn {
  NameTable cells{};
  std::vector<std::uint32_t> codes{};

  void push_back(std::string_view cell) { codes.push_back(cells.add(cell)); }
  [[nodiscard]] std::string_view operator[](std::size_t i) const { return cells[codes[i]]; }
};

// Numbers have a decimal point, and dates their year first.
struct Match {
  std::string text;  // as it was typed
  Relation relation = Relation::equal;
  CodedColumn of_rows{};
  CodedColumn of_lines{};  // of the table of resources
};

struct MatchedCell {
  explicit MatchedCell(std::string_view cell);

  std::string_view text;  // empty for such as NA
  Value value;            // a number or a time, if it is one
};

// Throws InvalidInput if it would have to put a number in order with a word, or the like.
[[nodiscard]] bool passes(const Match& match, const MatchedCell& row, const MatchedCell& resource);

}  // namespace ifvs
