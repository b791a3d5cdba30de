#include "report/text.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>

#include "base/decimal.hpp"

namespace ifvs::report {
namespace {

std::string with_commas(std::string digits) {
  for (std::size_t at = digits.size(); at > 3;) digits.insert(at -= 3, ",");
  return digits;
}

}  // namespace

std::string escape_markup(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    if (std::string_view("<>&\"'").find(c) == std::string_view::npos) {
      escaped += c;
    } else {
      escaped += "&#" + std::to_string(int{c}) + ";";
    }
  }
  return escaped;
}

std::string fill(std::string_view pattern,
                 std::initializer_list<std::pair<std::string_view, std::string_view>> values) {
  std::string text;
  for (std::size_t open = pattern.find("{{"); open != std::string_view::npos; open = pattern.find("{{")) {
    const std::size_t close = pattern.find("}}", open);
    text += pattern.substr(0, open);
    for (const auto& [name, value] : values) {
      if (name == pattern.substr(open + 2, close - open - 2)) text += value;
    }
    pattern.remove_prefix(close + 2);
  }
  return text += pattern;
}

std::string decimal(Sum units, int exponent, int places) {
  constexpr int most_zeros = 20;
  const Decimal value = normalized({units < 0 ? -units : units, exponent});
  const std::string sign = units < 0 ? "-" : "";
  const int point =
      static_cast<int>(to_string(value.mantissa).size()) + value.exponent;  // how many digits come before it
  if (value.exponent > most_zeros || point < -most_zeros) {
    return sign + to_string(Decimal{value.mantissa, value.exponent + 1 - point}) + "e" + std::to_string(point - 1);
  }
  const std::string text = to_string(value);
  const std::size_t whole = std::min(text.size(), text.find('.'));
  std::string fraction = text.substr(whole);
  if (std::ssize(fraction) <= places && places > 0)
    fraction = (fraction.empty() ? "." : fraction) +
               std::string(static_cast<std::size_t>(places + std::min(0, value.exponent)), '0');
  return sign + with_commas(text.substr(0, whole)) + fraction;
}

std::string counted(Sum count, std::string_view noun) {
  return decimal(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

std::string percent(Sum part, Sum whole) {
  if (part == 0) return "0%";
  if (part == whole) return "100%";
  const auto tenths = std::lround(1000 * static_cast<double>(part) / static_cast<double>(whole));
  if (tenths == 0) return "under 0.1%";
  return tenths == 1000 ? "over 99.9%" : decimal(tenths, -1) + "%";
}

}  // namespace ifvs::report
