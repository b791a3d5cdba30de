// Caps or floors as they were given: their periods are still exact values, and their groups still names.
#pragma once

#include <cstddef>
#include <cstdint>
#include <ifvs/solve.hpp>
#include <limits>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "base/decimal.hpp"

namespace ifvs {

// Joins the cells of several group columns into one name.
inline constexpr char group_separator = '\x1F';

// A column of limits with one of these names bears on nothing. The last few might also head a column of groups.
inline constexpr std::string_view remark_words =
    "note notes comment comments remark remarks reason why description details purpose event source owner ticket name "
    "label title id";
inline constexpr std::string_view naming_words = remark_words.substr(remark_words.find("name"));

inline constexpr Decimal unlimited{std::numeric_limits<std::int64_t>::max(), 0};

// In units of 10^exponent, which must suit it. One that 64 bits cannot hold is as good as unlimited.
[[nodiscard]] std::int64_t limit_in_units(const Decimal& limit, int exponent);

struct Period {
  std::optional<Decimal> start{};
  std::optional<Decimal> end{};
  bool is_day = false;  // so it stops short of its end, the next midnight, even if ends are closed
};

struct LimitLine {
  Decimal count;                   // or `unlimited`
  std::vector<std::string> group;  // a name for each of the input's group columns, or empty for any; none if all are
  Period period;
};

// A line's number in a certificate is its index plus one.
class LimitLines {
 public:
  void add(LimitLine line);
  [[nodiscard]] const std::vector<LimitLine>& lines() const { return lines_; }
  [[nodiscard]] bool has_periods() const;

  // The lines that name this group of the input.
  [[nodiscard]] std::vector<std::size_t> match_group(std::string_view group);

  // Once every group has been matched: a line for each name that none has, as those are probably typing slips.
  [[nodiscard]] std::vector<std::size_t> unmatched() const;

  // The lines with nothing but their counts, and whether they have a group or a period. That is enough to describe the
  // question, though not to solve it.
  [[nodiscard]] std::vector<Limit> outline(int demand_exponent = 0) const;

 private:
  std::vector<LimitLine> lines_;
  std::map<std::vector<std::string>, std::vector<std::size_t>> by_group_;
  std::set<std::vector<bool>> named_columns_;  // each way that the lines fill the group columns
  std::vector<bool> matched_;
};

}  // namespace ifvs
