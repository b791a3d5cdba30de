// Tables of cells and what a parser should make of them.
#pragma once

#include <gtest/gtest.h>

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

#include "values/time.hpp"
#include "values/value.hpp"

namespace ifvs::io {

// A parser with its decimal mark or date order chosen.
using Parser = Value (*)(std::string_view);

// The value as format_time shows it, which tells the kinds apart; "~" marks rounding and "!" a fault.
inline std::string show(const Value& value) {
  if (!value) return "!" + std::string(value.fault);
  return (value.rounded ? "~" : "") + format_time(value.amount, value.kind);
}

inline void expect_all(Parser parse, std::string_view expected, std::initializer_list<std::string_view> cells) {
  for (const std::string_view cell : cells) EXPECT_EQ(show(parse(cell)), expected) << cell;
}

inline void expect_each(Parser parse, std::initializer_list<std::pair<std::string_view, std::string_view>> readings) {
  for (const auto& [cell, expected] : readings) expect_all(parse, expected, {cell});
}

// Each is refused with a fault that holds these words.
inline void expect_faults(Parser parse, std::string_view words, std::initializer_list<std::string_view> cells) {
  for (const std::string_view cell : cells) {
    const Value value = parse(cell);
    EXPECT_TRUE(!value && value.fault.find(words) != std::string_view::npos) << cell << " gave " << show(value);
  }
}

}  // namespace ifvs::io
