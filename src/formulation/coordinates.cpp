#include "formulation/coordinates.hpp"

#include <algorithm>
#include <utility>

#include "values/time.hpp"

namespace ifvs {

Coordinates to_ranks(const DecimalColumn& starts, const DecimalColumn& ends, ValueKind kind) {
  Coordinates coordinates;
  coordinates.kind = kind;
  struct Ranked {
    Sum mantissa;
    int exponent;
    Coordinate* rank;
  };
  coordinates.start.resize(starts.size());
  coordinates.end.resize(ends.size());
  std::vector<Ranked> endpoints;
  endpoints.reserve(2 * starts.size());
  int finest = 0;
  for (std::size_t i = 0; i < starts.size(); ++i) finest = std::min({finest, starts[i].exponent, ends[i].exponent});
  const auto add = [&](const Decimal& value, Coordinate& rank) {
    const std::optional<Sum> units = in_units(value, finest);  // values of one exponent compare quickly
    endpoints.push_back({units.value_or(value.mantissa), units ? finest : value.exponent, &rank});
  };
  for (std::size_t i = 0; i < starts.size(); ++i) {
    add(starts[i], coordinates.start[i]);
    add(ends[i], coordinates.end[i]);
  }

  std::ranges::sort(endpoints, [](const Ranked& a, const Ranked& b) {
    return Decimal{a.mantissa, a.exponent} < Decimal{b.mantissa, b.exponent};
  });
  std::vector<Decimal>& ranked = coordinates.ranked;
  for (const Ranked& endpoint : endpoints) {
    const Decimal value{endpoint.mantissa, endpoint.exponent};
    if (ranked.empty() || ranked.back() != value) ranked.push_back(value);
    *endpoint.rank = std::ssize(ranked) - 1;
  }
  return coordinates;
}

std::int64_t Coordinates::step() const {
  if (spacing == Spacing::halves) return 0;
  return spacing == Spacing::days ? static_cast<std::int64_t>(one_day.mantissa) : 1;
}

Decimal Coordinates::value(Coordinate coordinate) const {
  if (spacing == Spacing::days) return {coordinate * one_day.mantissa, 0};
  if (spacing == Spacing::halves) coordinate >>= 1;
  return ranked.empty() ? Decimal{coordinate, exponent} : ranked.at(static_cast<std::size_t>(coordinate));
}

std::string Coordinates::text(Coordinate coordinate) const { return format_time(value(coordinate), kind); }

Coordinates to_coordinates(DecimalColumn starts, DecimalColumn ends, ValueKind kind) {
  const int exponent = std::min(starts.exponent(), ends.exponent());
  if (!starts.is_narrow() || !ends.is_narrow() || !starts.refine(exponent) || !ends.refine(exponent))
    return to_ranks(starts, ends, kind);
  return {.start = std::move(starts).take_units(),
          .end = std::move(ends).take_units(),
          .kind = kind,
          .exponent = exponent,
          .ranked = {}};
}

void end_after_all(std::span<const std::size_t> endless, DecimalColumn& ends, ValueKind kind) {
  if (endless.empty()) return;
  Decimal last = ends[0];
  for (std::size_t i = 1; i < ends.size(); ++i) last = std::max(last, ends[i]);
  const Decimal step = kind == ValueKind::date ? one_day : Decimal{1, 0};
  const Decimal beyond = add(last, step).value_or(Decimal{1, std::max(0, last.exponent + 39)});
  for (const std::size_t i : endless) ends.set(i, beyond);
}

void write_coordinate(JsonWriter& json, const Decimal& value, ValueKind kind) {
  if (kind == ValueKind::number) {
    json.number(value);
  } else {
    json.string(format_time(value, kind));
  }
}

}  // namespace ifvs
