// Turns local times into instants and back, by the system's zone data.
#pragma once

#include <cctz/time_zone.h>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "base/decimal.hpp"
#include "values/time.hpp"

namespace ifvs::io {

enum class ClockChange : std::uint8_t {
  none,
  repeated,  // the clocks went back over this time; it is read as the first of the two
  skipped,   // the clocks jumped over it; it is read by the offset before the jump
};

struct ZonedTime {
  Decimal instant;
  ClockChange change;
};

class TimeZone : public ZoneLetters {
 public:
  // A name such as Europe/Berlin or UTC, or an offset such as +02:00. Nothing if it is unknown.
  [[nodiscard]] static std::optional<TimeZone> find(const std::string& name);

  // The zone in a cell: what find() knows, an abbreviation such as CEST, or hours from UTC such as -5 or 5.5.
  // `home`, which may be null, settles the abbreviations that it uses today.
  [[nodiscard]] static std::optional<TimeZone> find_in_cell(const std::string& cell, const TimeZone* home);

  [[nodiscard]] std::optional<int> offset_named(std::string_view letters, const Decimal& local_seconds) const override;

  // Safe to call from several threads.
  [[nodiscard]] ZonedTime to_instant(const Decimal& local_seconds) const;
  [[nodiscard]] Decimal to_local(const Decimal& instant) const;

 private:
  cctz::time_zone zone_;
};

}  // namespace ifvs::io
