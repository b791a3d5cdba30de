#include "values/number.hpp"

#include <cstddef>
#include <optional>
#include <string_view>

#include "base/text_cursor.hpp"
#include "values/numeral.hpp"

namespace ifvs {
namespace {

// Currencies are listed, not matched by shape, because 5 k€ and 5 MIO look much like 5 R$ and 5 EUR.
constexpr std::string_view signs =
    "$ € £ ¥ ₹ ₩ ₽ ₺ ₪ ₫ ₴ ₦ ₱ ₡ ₲ ₵ ₸ ₼ ₾ ₭ ₮ ₨ ₿ ฿ ৳ ¤ ＄ ￡ "
    "￥ ￦ 円 元 원 zł Kč đ R RM S/ US$ U$S $US R$ A$ AU$ C$ CA$ $CA NZ$ HK$ S$ SG$ NT$ MX$ AR$ RD$ CN¥ "
    "JP¥ E£ euro euros dollar dollars";

// These may end in a full stop.
constexpr std::string_view abbreviations = "kr Dkr Nkr Skr Fr SFr Rs Rp Ft lei kn TL Ksh din руб грн лв";

// ISO 4217, and RMB.
constexpr std::string_view codes =
    "USD EUR GBP JPY CHF CNY RMB INR CAD AUD AED AFN ALL AMD ANG AOA ARS AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB "
    "BRL BSD BTN BWP BYN BZD CDF CLP COP CRC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB FJD FKP GEL GHS GIP GMD GNF GTQ "
    "GYD HKD HNL HRK HTG HUF IDR ILS IQD IRR ISK JMD JOD KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD "
    "MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG "
    "QAR RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SYP SZL THB TJS TMT TND TOP TRY TTD TWD TZS "
    "UAH UGX UYU UZS VES VND VUV WST XAF XCD XOF XPF YER ZAR ZMW";

bool at_end_of_name(TextCursor in) {
  return in.done() || is_digit(in.peek()) || in.take_any({".", ",", "(", ")", "+"}) || in.take_minus() ||
         in.take_spaces();
}

bool take_currency(TextCursor& in) {
  TextCursor ahead = in;
  while (!at_end_of_name(ahead)) ahead.take_bytes(1);
  const std::string_view name = ahead.since(in);
  if (name.empty()) return false;
  const bool is_code = name.size() == 3 && is_letter(name.back()) && is_one_of(name, codes);
  if (!is_code && !is_one_of(name, signs)) {
    if (!is_one_of(name, abbreviations)) return false;
    ahead.take('.');
  }
  in = ahead;
  return true;
}

// The fast path: -123.45, short enough for 64 bits.
std::optional<Decimal> parse_plain(std::string_view cell, DecimalMark mark) {
  const bool negative = cell.starts_with('-');
  if (negative) cell.remove_prefix(1);
  if (cell.empty() || cell.size() > 19 || !is_digit(cell.back())) return std::nullopt;

  std::uint64_t digits = 0;
  int exponent = 0;
  for (std::size_t i = 0; i < cell.size(); ++i) {
    if (is_digit(cell[i])) {
      digits = digits * 10 + static_cast<std::uint64_t>(cell[i] - '0');
    } else if (cell[i] == symbol_of(mark) && exponent == 0) {
      exponent = -static_cast<int>(cell.size() - 1 - i);
    } else {
      return std::nullopt;
    }
  }
  if (digits == 0) return Decimal{};
  if (exponent != 0) {
    for (; digits % 10 == 0; ++exponent) digits /= 10;
  }
  return Decimal{.mantissa = negative ? -Sum{digits} : Sum{digits}, .exponent = exponent};
}

// What stands on one side of an amount's digits, in any order and once each.
struct Affix {
  bool currency = false;
  bool bracket = false;
  bool minus = false;
  bool plus = false;
};

Affix take_affix(TextCursor& in, char bracket) {
  Affix affix;
  for (;;) {
    in.take_spaces();
    const bool has_sign = affix.minus || affix.plus;
    if (!affix.bracket && in.take(bracket)) {
      affix.bracket = true;
    } else if (!has_sign && in.take_minus()) {
      affix.minus = true;
    } else if (!has_sign && in.take('+')) {
      affix.plus = true;
    } else if (!affix.currency && take_currency(in)) {
      affix.currency = true;
    } else {
      return affix;
    }
  }
}

// Spreadsheets' accounting format shows zero as a dash beside the currency.
bool is_accounting_zero(const Affix& affix) { return affix.currency && affix.minus && !affix.bracket; }

// A dash may stand for no cents, as in 12,- or 12.–
Value take_price(TextCursor& in, DecimalMark mark) {
  const TextCursor start = in;
  const Value value = take_numeral(in, mark);
  if (in.since(start).ends_with(symbol_of(mark))) in.take_any({"--", "-", "–", "—"});
  return value;
}

// The result for a cell, given that of its numeral and whether the rest of the cell was in order.
Value conclude(std::string_view cell, Value numeral, bool well_formed, bool negative) {
  if (!numeral) return unreadable(cell, numeral.fault);
  if (!well_formed) return {.fault = not_a_number};
  if (negative) numeral.amount.mantissa = -numeral.amount.mantissa;
  return numeral;
}

}  // namespace

Value parse_number(std::string_view cell, DecimalMark mark) {
  if (const auto plain = parse_plain(cell, mark)) return {.amount = *plain};

  TextCursor in(cell);
  const bool negative = !in.take('+') && in.take_minus();
  const Value numeral = take_numeral(in, mark);
  return conclude(cell, numeral, in.done(), negative);
}

Value parse_amount(std::string_view cell, DecimalMark mark) {
  if (const auto plain = parse_plain(cell, mark)) return {.amount = *plain};

  TextCursor in(cell);
  const Affix before = take_affix(in, '(');
  if (in.done() && is_accounting_zero(before)) return {};
  const Value numeral = take_price(in, mark);
  const Affix after = take_affix(in, ')');

  const int minuses = static_cast<int>(before.minus) + static_cast<int>(after.minus) + static_cast<int>(before.bracket);
  const bool one_sign = minuses + static_cast<int>(before.plus) <= 1 && !after.plus;
  return conclude(cell, numeral, in.done() && one_sign && before.bracket == after.bracket, minuses == 1);
}

}  // namespace ifvs
