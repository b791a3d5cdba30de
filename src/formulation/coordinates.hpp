// Decimal starts and ends as the 64-bit coordinates that the library takes, and back.
#pragma once

#include <cstdint>
#include <ifvs/intervals.hpp>
#include <span>
#include <string>
#include <vector>

#include "base/decimal_column.hpp"
#include "base/json_writer.hpp"
#include "values/value.hpp"

namespace ifvs {

// What a step of one coordinate is, where it matters which points there are: see apply_limits.hpp.
enum class Spacing : std::uint8_t {
  units,
  days,
  halves,  // an odd coordinate stands for all that lies between two units
};

struct Coordinates {
  std::vector<Coordinate> start;
  std::vector<Coordinate> end;

  // A coordinate counts units of 10^exponent. Where 64 bits are too few for that, it is an index into `ranked`: only
  // the order of coordinates matters to the answer.
  ValueKind kind = ValueKind::number;
  int exponent = 0;
  std::vector<Decimal> ranked;
  Spacing spacing = Spacing::units;

  [[nodiscard]] bool counts_units() const { return ranked.empty() && spacing == Spacing::units; }

  // With closed ends and limits that vary: how far one point is from the next, or 0 if something lies between any two.
  [[nodiscard]] std::int64_t step() const;

  // A number, or seconds.
  [[nodiscard]] Decimal value(Coordinate coordinate) const;

  // A number, a date or a time.
  [[nodiscard]] std::string text(Coordinate coordinate) const;
};

[[nodiscard]] Coordinates to_coordinates(DecimalColumn starts, DecimalColumn ends, ValueKind kind);

[[nodiscard]] Coordinates to_ranks(const DecimalColumn& starts, const DecimalColumn& ends, ValueKind kind);

// Gives the rows that never end, whose ends so far are their starts, one end that is later than every other
// coordinate. A real coordinate keeps the others narrow, and a picture in proportion.
void end_after_all(std::span<const std::size_t> endless, DecimalColumn& ends, ValueKind kind);

// A number, or a time as text.
void write_coordinate(JsonWriter& json, const Decimal& value, ValueKind kind);

}  // namespace ifvs
