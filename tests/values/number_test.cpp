#include "values/number.hpp"

#include <gtest/gtest.h>

#include <climits>
#include <string>

#include "base/decimal.hpp"
#include "readings.hpp"

namespace ifvs::io {
namespace {

constexpr Sum largest = ((Sum{1} << 126) - 1) * 2 + 1;

Value point(std::string_view cell) { return parse_number(cell, DecimalMark::point); }
Value comma(std::string_view cell) { return parse_number(cell, DecimalMark::comma); }
Value point_amount(std::string_view cell) { return parse_amount(cell, DecimalMark::point); }
Value comma_amount(std::string_view cell) { return parse_amount(cell, DecimalMark::comma); }

Decimal number(std::string_view cell) { return point(cell).amount; }
std::string text(const std::optional<Decimal>& value) { return value ? to_string(*value) : "nothing"; }
std::string text(const std::optional<Sum>& value) { return value ? ifvs::to_string(*value) : "nothing"; }

TEST(Decimal, ComparesByValueAcrossAnyExponents) {
  EXPECT_TRUE((Decimal{1200, 0} == Decimal{12, 2}));
  EXPECT_TRUE((Decimal{0, 900} == Decimal{0, -900}));
  const std::initializer_list<Decimal> ascending{
      {-1, INT_MAX}, {-largest - 1, 0}, {-1, 38},     {-15, -1}, {-1, INT_MIN}, {0, 7},
      {1, INT_MIN},  {3, -1},           {largest, 0}, {2, 38},   {1, INT_MAX}};
  for (const Decimal& a : ascending) {
    for (const Decimal& b : ascending) EXPECT_TRUE((a <=> b) == (&a <=> &b));
  }
}

TEST(Decimal, ArithmeticIsExactOrGivesNothing) {
  EXPECT_EQ(text(add(number("0.1"), number("0.2"))), "0.3");
  EXPECT_EQ(text(subtract(number("0.1"), number("25"))), "-24.9");
  EXPECT_EQ(text(multiply(number("-1.5"), {3600, 0})), "-5400");
  EXPECT_EQ(text(add(number("1e-300"), number("1"))), "nothing");
  EXPECT_EQ(text(add({largest, 0}, {1, 0})), "nothing");
  EXPECT_EQ(text(subtract({0, 0}, {-largest - 1, 0})), "nothing");
  EXPECT_EQ(text(multiply({largest, 0}, {2, 0})), "nothing");
}

TEST(Decimal, SpellingDoesNotMakeASumOverflow) {
  EXPECT_TRUE((add({0, -900}, {5, 900}) == Decimal{5, 900}));
  EXPECT_TRUE((add({1'000'000, -6}, {1, 35}) == number("100000000000000000000000000000000001")));
  EXPECT_EQ(text(subtract({2, 38}, {largest, 0})), "29858816539530768268312696284115894273");
}

TEST(Decimal, ConvertsToUnits) {
  EXPECT_EQ(text(in_units(number("1.25"), -3)), "1250");
  EXPECT_EQ(text(in_units(number("-1200"), 2)), "-12");
  EXPECT_EQ(text(in_units(number("1.25"), -1)), "nothing");
  EXPECT_EQ(text(in_units(number("2"), -38)), "nothing");
  EXPECT_EQ(text(in_units(number("0"), -900)), "0");
  EXPECT_EQ(text(in_rounded_units(number("1.25"), -1)), "13");
  EXPECT_EQ(text(in_rounded_units(number("-1.25"), -1)), "-13");
  EXPECT_EQ(text(in_rounded_units(number("1.249"), -1)), "12");
  EXPECT_EQ(text(in_rounded_units(number("1e-300"), 0)), "0");
  EXPECT_EQ(text(round_down(number("-0.001"))), "-1");
  EXPECT_EQ(text(round_down(number("2.999"))), "2");
}

TEST(Decimal, PrintsAsAJsonNumber) {
  EXPECT_EQ(to_string(Decimal{-25, -2}), "-0.25");
  EXPECT_EQ(to_string(Decimal{5, -4}), "0.0005");
  EXPECT_EQ(to_string(Decimal{12, 2}), "1200");
  EXPECT_EQ(to_string(Decimal{1500, -3}), "1.5");
  EXPECT_EQ(to_string(Decimal{0, 3}), "0");
}

TEST(Number, ReadsSignsFractionsAndExponents) {
  expect_all(point, "0.5", {"0.5", ".5", "+.5", "00.500", "5e-1", "5E\u22121", "0.05e+01"});
  expect_all(point, "-5", {"-5", "-5.", "\u22125", "-5.0", "-5.e0"});
  expect_all(point, "0", {"0", "-0", "0.000", "0e99999999999999999999"});
  expect_each(point, {{"1.5e+07", "15000000"},
                      {"-9223372036854775808", "-9223372036854775808"},
                      {"9999999999999999999", "9999999999999999999"},
                      {"18446744073709551616", "18446744073709551616"}});
  expect_each(comma, {{"0,5", "0.5"}, {",5", "0.5"}, {"1,234E+05", "123400"}});
  expect_faults(point, "not a number", {"+", "--5", "e5", "1e", "1e+", "1.2.3", "0x10", "5 apples", "$5", "5-", "1-2"});
}

TEST(Number, AWholeNumberWrittenWithAFractionIsWhole) {
  EXPECT_EQ(number("99825.0").exponent, 0);
  EXPECT_EQ(number("+99825.000000000000000000000").exponent, 0);
  EXPECT_EQ(number("1200").exponent, 0);
}

TEST(Number, ReadsProperGroupsOfThousands) {
  expect_all(point, "1234567.5",
             {"1,234,567.5", "1 234 567.5", "1\u00A0234\u00A0567.5", "1'234'567.5", "1’234’567.5", "12,34,567.5"});
  expect_all(comma, "1234567.5", {"1.234.567,5", "1 234 567,50", "1\u202F234\u202F567,5"});
  expect_each(point, {{"1,250", "1250"}, {"1.250", "1.25"}});
  expect_each(comma, {{"1,250", "1.25"}, {"1.250", "1250"}});
}

TEST(Number, ImproperGroupsFailSoThatTheOtherMarkCanBeChosen) {
  expect_faults(point, "decimal point",
                {"1,25", "0,250", "1234,567", "1,2345", "123,45,678", "01,234", "1,234E+05", "1 2"});
  expect_faults(comma, "decimal comma", {"1.25", "0.250", "1234.567", "1.5e+07", "1.23.456", "1.10.2024"});
  expect_faults(point, "", {"1.234,5", ",250", "1,", "1,,234", "1,234 567"});
}

TEST(Number, RoundsBeyond38Digits) {
  const std::string nines(38, '9');
  const std::string zeros(38, '0');
  expect_each(point, {{nines, nines},
                      {nines + "000", nines + "000"},
                      {"0." + zeros + nines, "0." + zeros + nines},
                      {nines + ".4", "~" + nines},
                      {nines + ".5", "~1" + zeros},
                      {"1." + zeros + "01", "~1"}});
}

TEST(Number, RefusesExponentsBeyondAThousand) {
  EXPECT_EQ(number("1e1000").exponent, 1000);
  EXPECT_EQ(number("100e-1002").exponent, -1000);
  const std::string zeros(100'000, '0');
  expect_all(point, "1", {"1" + zeros + "e-100000", "0." + zeros + "1e100001", "1e" + zeros});
  expect_faults(point, "exponent", {"1e1001", "10e1000", "1e-1001", "1e4294967296", "1e1" + zeros, "1" + zeros});
}

TEST(Number, SaysWhatAWordStandsFor) {
  for (const Parser parse : {point, comma, point_amount}) {
    expect_faults(parse, "missing", {"NaN", "-nan", "NA", "#N/A", "null", "NULL", "None", "\\N", "-", "."});
    expect_faults(parse, "infinite", {"inf", "-Inf", "+Infinity", "∞"});
    expect_faults(parse, "spreadsheet", {"#DIV/0!"});
    expect_faults(parse, "empty", {""});
  }
}

TEST(Amount, AllowsACurrencyOnEitherSide) {
  expect_all(point_amount, "1250.5",
             {"1250.5", "$1,250.50", "US$ 1,250.50", "£1250.5", "¥1,250.5", "₹1,250.50", "Rs.1,250.50", "1250.50EUR",
              "CHF 1'250.50", "$1,250.50 USD", "+$1250.5", "1250.5 usd"});
  expect_all(comma_amount, "1250.5", {"1.250,50\u00A0€", "R$ 1.250,50", "1 250,50 zł", "kr. 1.250,50", "1250,5 руб."});
  expect_all(point_amount, "0.5", {"$.50"});
}

TEST(Amount, ReadsAccountingForms) {
  expect_all(point_amount, "-5",
             {"-$5", "$-5", "- $ 5", "(5.00)", "($5.00)", "$ (5.00)", "(5) €", "5.00-", "\u22125 €"});
  expect_all(point_amount, "0", {"$ -", "$-", "-   €"});
  expect_all(comma_amount, "1200", {"1200,-", "1.200,-- €", "kr 1 200,–"});
  expect_all(point_amount, "12", {"Fr. 12.–", "12.-"});
  expect_faults(point_amount, "", {"1.200,-", "(5", "5)", "(-5)", "-$-5", "+5-", "$", "$$5", "$1,25"});
}

TEST(Amount, RefusesSuffixesThatChangeTheValue) {
  expect_faults(point_amount, "not a number",
                {"5k", "2M", "10%", "$5K", "5 k€", "5 M$", "€5m", "5 MIO", "5 Mkr", "50¢"});
}

}  // namespace
}  // namespace ifvs::io
