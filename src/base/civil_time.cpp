#include "base/civil_time.hpp"

#include <cstddef>

namespace ifvs {
namespace {

std::string padded(Sum number, std::size_t width) {
  std::string text = to_string(number);
  if (number >= 0 && text.size() < width) text.insert(0, width - text.size(), '0');
  return text;
}

}  // namespace

std::optional<CivilTime> CivilTime::at(const Decimal& seconds) {
  constexpr Sum one_day = 86'400;
  constexpr Sum most_days = 10'000'000;  // within the years that std::chrono has
  const Sum whole = round_down(seconds).value_or(one_day * most_days);
  const Sum day = whole / one_day - (whole % one_day < 0 ? 1 : 0);
  if (day >= most_days || day <= -most_days) return std::nullopt;
  const std::optional<Decimal> into_day = subtract(seconds, {day * one_day, 0});
  return into_day ? std::optional(CivilTime{static_cast<int>(day), *into_day}) : std::nullopt;
}

std::string CivilTime::date_text() const {
  return padded(int{date().year()}, 4) + '-' + padded(unsigned{date().month()}, 2) + '-' +
         padded(unsigned{date().day()}, 2);
}

std::string CivilTime::clock_text(bool with_seconds) const {
  const Sum minutes = round_down(into_day).value_or(0) / 60;
  const Decimal seconds = subtract(into_day, {minutes * 60, 0}).value_or(Decimal{});
  std::string text = padded(minutes / 60, 2) + ':' + padded(minutes % 60, 2);
  if (seconds.mantissa == 0 && !with_seconds) return text;
  return text + (seconds < Decimal{10, 0} ? ":0" : ":") + to_string(seconds);
}

}  // namespace ifvs
