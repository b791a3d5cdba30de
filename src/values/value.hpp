// What the parsers of cells have in common. They take trimmed UTF-8, and never throw on bad text.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "base/decimal.hpp"

namespace ifvs {

enum class ValueKind : std::uint8_t {
  number,       // also a duration, in seconds
  date,         // a day alone: seconds from 1970 to its midnight
  local_time,   // a day and a time with no offset: seconds from 1970, as if the clock were UTC's
  instant,      // a day and a time with an offset: seconds from 1970 UTC
  time_of_day,  // seconds from midnight
};

inline constexpr Decimal one_day{86'400, 0};

// The end of a row under --open-ends never: later than any number that a cell can hold.
inline constexpr Decimal never{1, 2000};

struct Value {
  Decimal amount{};
  ValueKind kind = ValueKind::number;
  bool rounded = false;  // it had more significant digits than 128 bits hold

  bool twelve_hour = false;  // a time that says AM or PM
  // Empty on success. Otherwise a constant phrase that can follow the quoted cell, such as "is not a number".
  std::string_view fault{};

  explicit operator bool() const { return fault.empty(); }
};

// Is it empty, or a word such as NA, Unknown or infinity that stands where there is no value?
[[nodiscard]] bool is_missing(std::string_view cell);

// A word such as "infinity" or "unlimited".
[[nodiscard]] bool is_infinite(std::string_view cell);

// Such as #N/A or #REF!, which a formula leaves where it fails.
[[nodiscard]] bool is_spreadsheet_error(std::string_view cell);

// Whether a cell pins its row, vertex or arc. Nothing if it is `no_pin_mark`.
[[nodiscard]] std::optional<bool> parse_pin(std::string_view cell);
inline constexpr std::string_view no_pin_mark =
    "is not a pin's mark: 1, true or yes to keep it; 0, false, no or nothing otherwise";

// The fault of a cell that a parser makes nothing of: what it stands for if it is a word such as NA, null or inf, and
// `otherwise` if not.
[[nodiscard]] Value unreadable(std::string_view cell, std::string_view otherwise);

}  // namespace ifvs
