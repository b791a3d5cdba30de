// A start and an end in one cell: 8:30-9:30, 1-2 PM, 9am to noon, 2025-05-05 8:30 – 9:30, 2025-05-05/2025-05-09.
#pragma once

#include <optional>
#include <string_view>

namespace ifvs {

struct Range {
  std::string_view start;
  std::string_view end;
  bool certain = false;  // 9-10 and 2019-2020 could be other things
};

// Each half is a time, a date, or a number that could be a time of day.
[[nodiscard]] std::optional<Range> split_range(std::string_view cell);

// Is the cell surely a range? ISO 8601 reads 2025-05-05 09:00-11:00 as a time and an offset, so that is only if it ends
// later.
[[nodiscard]] bool is_certain_range(std::string_view cell);

}  // namespace ifvs
