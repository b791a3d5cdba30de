// A spreadsheet holds a time as a number of days, its serial. Only the cell's format says that it is one.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ifvs::io {

// What a format shows.
struct NumberFormat {
  bool has_date = false;
  bool has_clock = false;
  bool has_seconds = false;
  bool is_elapsed = false;  // [h]:mm, whose hours pass 24
  int decimals = 0;         // of the seconds

  std::size_t least_digits = 0;  // of a format such as 000, for codes

  [[nodiscard]] bool is_time() const { return has_date || has_clock; }
};

// A cell's format has up to three sections for numbers, and the value chooses one: [<1]h:mm;yyyy-mm-dd.
class CellFormat {
 public:
  CellFormat() = default;
  explicit CellFormat(std::string_view code);

  // Of a format that workbooks name by number alone.
  [[nodiscard]] static CellFormat built_in(std::size_t number);

  // Nothing if the cell shows no date for a value of 0, and so is as good as empty.
  [[nodiscard]] std::optional<NumberFormat> for_value(double value) const;

 private:
  struct Section {
    NumberFormat format;
    bool shows_value = true;  // and not only a fixed text, or nothing
    std::string relation{};   // of its condition, such as "<="
    double limit = 0;

    [[nodiscard]] bool holds_for(double value) const;
  };

  std::vector<Section> sections_;
};

// A strict workbook writes a time in ISO 8601, perhaps as a duration, in place of its serial. The serial counts from
// 1900.
struct StrictTime {
  double serial;
  NumberFormat parts;  // that the text has
};

[[nodiscard]] std::optional<StrictTime> read_strict_time(std::string_view text);

struct ShownTime {
  enum class Hidden : std::uint8_t { nothing, seconds, time_of_day };

  std::string text;  // ISO 8601
  Hidden hidden = Hidden::nothing;
};

// Rounded as the format shows it, so that 45748.84027777778 is 20:10 exactly. Hidden seconds are dropped, but a hidden
// date or time of day is kept: without it, rows would fall together. Nothing if the calendar has no such day.
[[nodiscard]] std::optional<ShownTime> show_serial(double serial, NumberFormat format, bool from_1904);

}  // namespace ifvs::io
