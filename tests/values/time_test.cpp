#include "values/time.hpp"

#include <gtest/gtest.h>

#include <string>

#include "readings.hpp"

namespace ifvs::io {
namespace {

Value dmy(std::string_view cell) { return parse_time(cell, DateOrder::dmy); }
Value mdy(std::string_view cell) { return parse_time(cell, DateOrder::mdy); }
Value ymd(std::string_view cell) { return parse_time(cell, DateOrder::ymd); }

// For spellings that leave no doubt about the order.
void expect_in_either_order(std::string_view expected, std::initializer_list<std::string_view> cells) {
  expect_all(dmy, expected, cells);
  expect_all(mdy, expected, cells);
  for (const std::string_view cell : cells) EXPECT_FALSE(needs_date_order(cell)) << cell;
}

TEST(Time, CountsSecondsFrom1970) {
  EXPECT_EQ(to_string(dmy("1970-01-02").amount), "86400");
  EXPECT_EQ(to_string(dmy("2001-09-09T01:46:40Z").amount), "1000000000");
  EXPECT_EQ(to_string(dmy("1969-12-31 23:59:59.75").amount), "-0.25");
  EXPECT_EQ(to_string(dmy("0001-01-01").amount), "-62135596800");
  EXPECT_EQ(to_string(dmy("25:10:00").amount), "90600");
  EXPECT_EQ(dmy("2024-01-05 10:30:00.000000").amount.exponent, 0);
}

TEST(Time, ReadsDatesWithTheYearFirstOrANamedMonth) {
  expect_in_either_order("2024-01-05",
                         {"2024-01-05", "2024/1/5", "2024.01.05.", "2024. 1. 5.", "2024 01 05", "2024年1月5日",
                          "2024년 1월 5일", "2024-Jan-05", "2024-W01-5", "2024-01-05 (Fri)"});
  expect_in_either_order("2024-01-05",
                         {"05-Jan-24", "05JAN2024", "5 January 2024", "5. Jan. 2024", "5 Jan '24", "Jan 5 24",
                          "Jan. 5, 2024", "Jan-05-2024", "Friday, January 5th, 2024", "Fri the 5th of January 2024"});
  expect_in_either_order("2024-09-03", {"3 Sept 2024", "Tues. Sept. 3rd 2024"});
  expect_in_either_order("2021-01-03", {"2020-W53-7"});
}

TEST(Time, TheOrderTellsThreeNumbersApart) {
  for (const char* cell : {"1/2/2024", "01-02-24", "1.2.2024", "1. 2. 2024", "01 02 2024", "1/2-2024", "1/2 2024"}) {
    expect_all(dmy, "2024-02-01", {cell});
    expect_all(mdy, "2024-01-02", {cell});
    EXPECT_TRUE(needs_date_order(cell)) << cell;
  }
  expect_all(ymd, "2024-01-05", {"24/01/05", "24-1-5", "24-Jan-05", "5 Jan 2024", "5-Jan-24", "2024-01-05"});
  EXPECT_TRUE(needs_date_order("13/01/2024 10:30"));
  EXPECT_TRUE(needs_date_order("10:30 AM, 1/13/24"));
}

TEST(Time, ADateThatDoesNotFitTheOrderFails) {
  expect_faults(mdy, "month", {"13/01/2024", "2024-13-01", "2024-00-10", "0000-00-00 00:00:00"});
  expect_faults(dmy, "day that does not",
                {"30/02/2024", "2023-02-29", "1900-02-29", "31 April 2024", "0/1/24", "0000-01-01"});
  expect_faults(ymd, "begin with a year", {"01/02/2024"});
  expect_faults(dmy, "week", {"Fri 1/5/2024", "2024-W53-1", "2024-W01-8"});
  expect_all(dmy, "2000-02-29", {"29/02/2000"});
}

TEST(Time, TwoDigitYearsRunFrom1969To2068) { expect_each(dmy, {{"1/1/69", "1969-01-01"}, {"1/1/68", "2068-01-01"}}); }

TEST(Time, AMonthAloneNeedsAFullYear) {
  expect_in_either_order("2024-03-01",
                         {"2024-03", "2024/3", "03/2024", "March 2024", "Mar-2024", "2024 Mar", "2024年3月"});
  expect_faults(dmy, "", {"Mar-24", "03/24", "2024.03", "3.2024", "2024-03 10:30", "March 2024 10:30"});
}

TEST(Time, AnHourIsNeverTakenForAYear) {
  expect_faults(dmy, "lacks a year", {"5 Jan", "Jan 5 10:15:00", "5 Jan 10:15:00", "5-Jan 10:15", "Jan 5, 10 am"});
  expect_faults(dmy, "", {"5/1 10:15:00", "5.1. 10:15:00", "5 1 10:15:00", "5 Jan\u00A010:15:00", "5 Jan,10:15:00"});
}

TEST(Time, APlainNumberIsNeverATime) {
  expect_faults(dmy, "not a date",
                {"2024", "20240105", "20240105.5", "20240105103000", "1030", "10.30", "9", "1.234.567", "1,234,567",
                 "1,23,456", "1 234", "-5", "1e5", "45296.4375"});
}

TEST(Time, ReadsLocalTimesAsProgramsPrintThem) {
  expect_in_either_order("2024-01-05 22:30",
                         {"2024-01-05T22:30", "2024-01-05 22:30:00.000", "20240105T223000", "20240105T2230",
                          "20240105 22:30:00", "2024-01-05_22-30-00", "2024:01:05 22:30:00", "2024-01-05 22.30",
                          "2024-01-05-22.30.00.000000", "05-JAN-24 10.30.00.000000 PM", "Jan  5 2024 10:30PM",
                          "05JAN2024:22:30:00", "05JAN24:22:30:00", "Fri Jan  5 22:30:00 2024"});
  expect_in_either_order(
      "2024-01-05 22:30",
      {"January 5, 2024 at 10:30\u202FPM", "5 Jan 2024 - 22h30", "10:30 p.m. on Friday, 5 January 2024",
       "2024-01-05 Fri 22:30", "2024年1月5日 22時30分", "2024/1/5 下午10:30", "2024. 1. 5. 오후 10:30:00"});
  expect_all(
      mdy, "2024-01-05 22:30",
      {"1/5/2024 22:30", "1/5/24, 10:30:00 PM", "\u200E1/\u200E5/\u200E2024 \u200F\u200E10:30 PM", "22:30 01/05/2024"});
  expect_all(dmy, "2024-01-05 22:30", {"05.01.2024, 22:30 Uhr", "5. 1. 2024 22:30", "05.01.24 22.30.00"});
  expect_each(dmy, {{"2024-01-05T22", "2024-01-05 22:00"},
                    {"Jan 5 2024 noon", "2024-01-05 12:00"},
                    {"2024-01-05 9:5:3", "2024-01-05 09:05:03"},
                    {"Jan  5 2024 10:30:15:120AM", "2024-01-05 10:30:15.12"}});
}

TEST(Time, AnOffsetMakesAnInstant) {
  expect_in_either_order(
      "2024-01-05 10:30 UTC",
      {"2024-01-05T10:30Z", "2024-01-05t10:30:00z", "2024-01-05 12:30:00+02", "20240105T123000+0200",
       "2024-01-05 16:00:00.0000000 +05:30", "2024-01-04T23:30:00\u221211:00", "2024-01-05 11:23:28+00:53:28",
       "2024-01-05 10:30:00 UTC", "2024-01-05 12:30 GMT+2", "2024-01-05 05:30 EST", "2024-01-05 10:30 (UTC)",
       "2024-01-05 12:30 CEST", "05-JAN-24 11.30.00 AM +01:00"});
  expect_in_either_order(
      "2024-01-05 10:30 UTC",
      {"2024-01-05 10:30:00 +0000 UTC", "2024-01-05 04:30:00 -0600 CST", "2024-01-05 13:30:00 +0300 +03",
       "2024-01-05T11:30+01:00[Europe/Paris]", "Fri, 05 Jan 2024 10:30:00 GMT", "Friday, 05-Jan-24 10:30:00 GMT",
       "Fri Jan  5 02:30:00 PST 2024", "Fri Jan 5 11:30:00 2024 +0100", "Fri Jan 05 10:30:00 +0000 2024",
       "[05/Jan/2024:03:30:00 -0700]", "Fri Jan 05 2024 11:30:00 GMT+0100 (Central European Standard Time)"});
}

TEST(Time, RefusesAZoneWithoutOneKnownOffset) {
  expect_faults(dmy, "ambiguous", {"2024-01-05 10:30 CST", "2024-01-05 10:30 IST", "Fri Jul 5 10:30:00 BST 2024"});
  expect_faults(dmy, "without its offset", {"2024-01-05 10:30 Europe/Paris"});
  expect_faults(dmy, "impossible offset", {"2024-01-05T10:30+25:00", "2024-01-05T10:30+01:60"});
  expect_faults(dmy, "no date", {"10:30Z", "10:30:00+02"});
  expect_faults(dmy, "",
                {"2024-01-05 10:30 XYZ", "2024-01-05-05:00", "2024-01-05 10:30+01:00 PM", "0044-03-15 10:30+00 BC"});
}

TEST(Time, ARangeIsNotATimeWithAnOffset) {
  expect_faults(dmy, "range", {"10:00-11:00"});
  expect_all(dmy, "2024-01-05 21:00 UTC", {"2024-01-05 10:00-11:00", "20240105T1000-1100", "5/1/2024 10:00 -11:00"});
  expect_faults(dmy, "",
                {"5/1/2024 10:00-11:00", "2024-01-05 9:00-11:00", "2024-01-05 10:00 - 11:00", "2024-01-05 10-12",
                 "5 Jan 2024 9am-11", "2024-01-05 9h-11"});
}

TEST(Time, KeepsFractionsExactly) {
  const std::string digits = "12345678901234567890123456";
  expect_each(dmy, {{"2024-01-05T10:30:00,5", "2024-01-05 10:30:00.5"},
                    {"20240105T103000.000000001Z", "2024-01-05 10:30:00.000000001 UTC"},
                    {"9999-12-31 23:59:59." + digits + "000", "9999-12-31 23:59:59." + digits},
                    {"10:30:59." + std::string(40, '9'), "~10:31"}});
}

TEST(Time, TheEndOfADayAndALeapSecondRollOver) {
  expect_all(dmy, "2017-01-01 00:00", {"2016-12-31T24:00", "2016-12-31 24:00:00.0", "2016-12-31 23:59:60"});
  expect_faults(dmy, "past 24:00", {"2024-01-05 24:01", "2024-01-05 24:00:00.1", "2024-01-05 25:10:00"});
}

TEST(Time, ReadsTimesOfDay) {
  expect_in_either_order("09:30", {"9:30", "09:30:00", "9:30:00.0", "9h30", "9 h 30", "9:30am", "9.30 a.m.",
                                   "9:30 a. m.", "9:30a", "9.30.00 AM", "09:30 h"});
  expect_in_either_order("21:00", {"9pm", "9 P.M.", "21h", "21:00 PM"});
  expect_in_either_order("00:00", {"0:00", "12 AM", "12:00:00 am", "midnight", "12 midnight"});
  expect_in_either_order("12:00", {"12 PM", "Noon", "12:00 noon"});
  expect_each(dmy, {{"12:30 AM", "00:30"}, {"24:00", "00:00 +1d"}, {"25:10:00", "01:10 +1d"}, {"100:00", "04:00 +4d"}});
  expect_faults(dmy, "does not exist", {"10:60", "10:30:61", "13:00 AM", "25 pm", "3 noon", "2024-01-05 10:60"});
  expect_faults(dmy, "not a date", {"1:2", "10:", "10:300", "10:30.5", "1.50 h", "-1:30", "9 amp"});
}

TEST(Time, SaysWhatAWordStandsFor) {
  expect_faults(dmy, "missing", {"NaT", "Unknown", "None", "NULL"});
  expect_faults(dmy, "infinite", {"infinity", "-infinity"});
}

TEST(FormatTime, ShowsWhatDoesNotFitItsKind) {
  EXPECT_EQ(format_time({.mantissa = 90}, ValueKind::date), "1970-01-01 00:01:30");
  EXPECT_EQ(format_time({.mantissa = -60}, ValueKind::time_of_day), "23:59 -1d");
  EXPECT_EQ(format_time({.mantissa = 1, .exponent = 20}, ValueKind::instant), "100000000000000000000");
}

}  // namespace
}  // namespace ifvs::io
