// A file of caps or floors, as it was read: its periods are still exact values, and its groups still names.
#pragma once

#include <cstddef>
#include <cstdint>
#include <ifvs/solve.hpp>
#include <limits>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "io/source/errors.hpp"
#include "io/table/row_reader.hpp"

namespace ifvs::io {

inline constexpr Decimal unlimited{std::numeric_limits<std::int64_t>::max(), 0};

// In units of 10^exponent, which must suit it. One that 64 bits cannot hold is as good as unlimited.
[[nodiscard]] std::int64_t limit_in_units(const Decimal& limit, int exponent);

struct LimitLine {
  Decimal count;                   // or `unlimited`
  std::vector<std::string> group;  // a name for each of the input's group columns, or empty for any; none if all are
  Period period;
};

// A line's number in a certificate is its index plus one.
class LimitsFile {
 public:
  std::string name;  // printable
  bool are_floors = false;

  void add(LimitLine line);
  [[nodiscard]] const std::vector<LimitLine>& lines() const { return lines_; }

  // The lines that name this group of the input.
  [[nodiscard]] std::vector<std::size_t> match_group(std::string_view group);

  // Once every group has been matched: names the lines that none has, as they are probably typing slips.
  void note_unmatched(Notes& notes) const;

  // The lines with nothing but their counts, and whether they have a group or a period. That is enough to describe the
  // question, though not to solve it.
  [[nodiscard]] std::vector<Limit> outline(int demand_exponent = 0) const;

 private:
  std::vector<LimitLine> lines_;
  std::map<std::vector<std::string>, std::vector<std::size_t>> by_group_;
  std::set<std::vector<bool>> named_columns_;  // each way that the lines fill the group columns
  std::vector<bool> matched_;
};

}  // namespace ifvs::io
