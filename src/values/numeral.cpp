#include "values/numeral.hpp"

#include <algorithm>
#include <cstdint>
#include <cstdlib>

namespace ifvs {
namespace {

constexpr int max_digits = 38;  // 10^38 < 2^127, so there is room to round up
constexpr int max_exponent = 1000;

// Keeps the leading significant digits of a numeral of any length.
class Significand {
 public:
  void append(std::string_view digits) {
    for (const char digit : digits) {
      if (kept_ < max_digits) {
        mantissa_ = mantissa_ * 10 + (digit - '0');
        if (mantissa_ != 0) ++kept_;
      } else {
        if (dropped_++ == 0 && digit >= '5') ++mantissa_;
        rounded_ = rounded_ || digit != '0';
      }
    }
  }

  [[nodiscard]] Value times_ten_to(std::int64_t exponent, bool normalize) const {
    if (mantissa_ == 0) return {};
    Decimal amount{.mantissa = mantissa_};
    if (normalize || dropped_ > 0) amount = normalized(amount);
    exponent += dropped_ + amount.exponent;
    if (std::abs(exponent) > max_exponent) return {.fault = "has an exponent beyond ±1000"};
    amount.exponent = static_cast<int>(exponent);
    return {.amount = amount, .rounded = rounded_};
  }

 private:
  Sum mantissa_ = 0;
  int kept_ = 0;
  std::int64_t dropped_ = 0;
  bool rounded_ = false;
};

// Empty unless a digit follows.
std::string_view take_group_separator(TextCursor& in, DecimalMark mark) {
  const TextCursor start = in;
  const bool found = in.take(mark == DecimalMark::point ? ',' : '.') || in.take_space() || in.take_any({"'", "’"});
  if (!found || !is_digit(in.peek())) in = start;
  return in.since(start);
}

// The groups after the first. False unless they run as in 1,234,567 or, the Indian way, 12,34,567.
bool take_groups(TextCursor& in, std::string_view first, std::string_view separator, Significand& significand) {
  bool western = first.size() <= 3;
  bool indian = first.size() <= 2 && separator == ",";
  for (bool last = false; !last;) {
    const std::string_view group = in.take_digits();
    significand.append(group);
    last = !is_digit(in.peek(separator.size())) || !in.take(separator);
    western = western && group.size() == 3;
    indian = indian && group.size() == (last ? 3 : 2);
  }
  return first.front() != '0' && (western || indian);
}

// Saturates far beyond what the digits of any cell could cancel.
std::optional<std::int64_t> take_exponent(TextCursor& in) {
  constexpr std::int64_t ceiling = std::int64_t{1} << 56;
  TextCursor ahead = in;
  if (!ahead.take('e') && !ahead.take('E')) return std::nullopt;
  const bool negative = !ahead.take('+') && ahead.take_minus();
  if (!is_digit(ahead.peek())) return std::nullopt;
  std::int64_t exponent = 0;
  for (const char digit : ahead.take_digits()) exponent = std::min(exponent * 10 + (digit - '0'), ceiling);
  in = ahead;
  return negative ? -exponent : exponent;
}

Value misgrouped(DecimalMark mark) {
  return {.fault = mark == DecimalMark::point ? "is not a number with a decimal point and groups of thousands"
                                              : "is not a number with a decimal comma and groups of thousands"};
}

}  // namespace

Value take_numeral(TextCursor& in, DecimalMark mark) {
  Significand significand;
  const std::string_view whole = in.take_digits();
  significand.append(whole);
  const std::string_view separator = whole.empty() ? std::string_view() : take_group_separator(in, mark);
  if (!separator.empty() && !take_groups(in, whole, separator, significand)) return misgrouped(mark);

  const bool has_mark = in.take(symbol_of(mark));
  const std::string_view fraction = in.take_digits();
  if (whole.empty() && fraction.empty()) return {.fault = not_a_number};
  significand.append(fraction);

  // Nothing writes thousands before an exponent: 1,234E+05 has a decimal comma.
  const auto exponent = take_exponent(in);
  if (exponent && !separator.empty()) return misgrouped(mark);
  return significand.times_ten_to(exponent.value_or(0) - std::ssize(fraction), has_mark || exponent.has_value());
}

}  // namespace ifvs
