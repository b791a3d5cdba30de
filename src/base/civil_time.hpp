// Seconds from 1970, as a calendar and a clock show them.
#pragma once

#include <chrono>
#include <optional>
#include <string>

#include "base/decimal.hpp"

namespace ifvs {

struct CivilTime {
  int day = 0;  // from 1970
  Decimal into_day;

  // Nothing if it lies beyond any calendar.
  [[nodiscard]] static std::optional<CivilTime> at(const Decimal& seconds);

  [[nodiscard]] std::chrono::year_month_day date() const { return std::chrono::sys_days(std::chrono::days(day)); }

  // "2024-01-05"
  [[nodiscard]] std::string date_text() const;

  // "10:30", or "10:30:15.25" if it has seconds or `with_seconds`.
  [[nodiscard]] std::string clock_text(bool with_seconds = false) const;
};

}  // namespace ifvs
