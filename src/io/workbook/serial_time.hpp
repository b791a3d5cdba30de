// A spreadsheet holds a time as a number of days, its serial. Only the cell's format says that it is one.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace ifvs::io {

// What a cell's format shows.
struct NumberFormat {
  bool has_date = false;
  bool has_clock = false;
  bool has_seconds = false;
  bool is_elapsed = false;  // [h]:mm, whose hours pass 24
  int decimals = 0;         // of the seconds

  std::size_t least_digits = 0;  // of a format such as 000, for codes

  [[nodiscard]] bool is_time() const { return has_date || has_clock; }
};

// Of a code such as yyyy-mm-dd hh:mm.
[[nodiscard]] NumberFormat number_format(std::string_view code);

// Of a format that workbooks name by number alone.
[[nodiscard]] NumberFormat built_in_format(std::size_t number);

struct ShownTime {
  enum class Hidden : std::uint8_t { nothing, seconds, time_of_day };

  std::string text;  // ISO 8601
  Hidden hidden = Hidden::nothing;
};

// Rounded as the format shows it, so that 45748.84027777778 is 20:10 exactly. Hidden seconds are dropped, but a hidden
// date or time of day is kept: without it, rows would fall together. Nothing if the calendar has no such day.
[[nodiscard]] std::optional<ShownTime> show_serial(double serial, NumberFormat format, bool from_1904);

}  // namespace ifvs::io
