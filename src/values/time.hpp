// Dates and times as people and databases write them.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "values/value.hpp"

namespace ifvs {

// What parse_time() asks of a time zone. The zones themselves need the system's data: see io/source/time_zone.hpp.
class ZoneLetters {
 public:
  virtual ~ZoneLetters() = default;

  // Seconds ahead of UTC that these letters mean here, around that local time. Nothing if the zone does not use them.
  [[nodiscard]] virtual std::optional<int> offset_named(std::string_view letters,
                                                        const Decimal& local_seconds) const = 0;
};

enum class DateOrder : std::uint8_t { dmy, mdy, ymd };

// A date, a time of day, or both. `order` is used only for a date of three numbers whose first is not a four-digit
// year. Impossible dates are faults. A plain number is never a time. A zone settles the letters that it uses.
[[nodiscard]] Value parse_time(std::string_view cell, DateOrder order, const ZoneLetters* zone = nullptr);

// Could parse_time's result depend on the order? Quick to say no for a year in front.
[[nodiscard]] bool needs_date_order(std::string_view cell);

// For messages: "2024-01-05", "2024-01-05 10:30", "2024-01-05 10:30:15.25 UTC", "01:30 +1d".
[[nodiscard]] std::string format_time(const Decimal& seconds, ValueKind kind);

}  // namespace ifvs
