#include "values/duration.hpp"

#include <gtest/gtest.h>

#include <string>

#include "readings.hpp"

namespace ifvs::io {
namespace {

Value with_point(std::string_view cell) { return parse_duration(cell, DecimalMark::point); }
Value with_comma(std::string_view cell) { return parse_duration(cell, DecimalMark::comma); }

TEST(Duration, AddsUpTermsWithUnits) {
  expect_all(with_point, "5400",
             {"90m", "90 min", "90 mins.", "1.5h", "1h30m", "1H 30M", "1h30", "1 hour and 30 minutes", "1 hr, 30 min",
              "5,400 s", "5.4e3s", "+90m", "@ 1 hour 30 mins"});
  expect_each(with_point, {{"2 weeks 1 day", "1296000"},
                           {"1s 2ms 3us 4ns", "1.002003004"},
                           {"250µs", "0.00025"},
                           {"0s", "0"},
                           {"0 years 0 mons 1 days 0 hours 0 mins 0.5 secs", "86400.5"}});
}

TEST(Duration, ReadsClocksAsProgramsPrintThem) {
  expect_all(with_point, "5400", {"1:30", "01:30:00", "0 days 01:30:00", "0-01:30"});
  expect_all(with_point, "93600",
             {"26:00", "1-02:00:00", "1 day 02:00:00", "1 day, 2:00:00", "1.02:00:00", "+01 02:00:00.000"});
  expect_all(with_comma, "1.5", {"00:00:01.500", "0:00:01,5"});
}

TEST(Duration, ReadsAShortClockAsItsColumnMeansIt) {
  expect_each(with_point, {{"12:34.5", "754.5"}, {"04:15.500", "255.5"}, {"30:00", "108000"}});
  const Parser as_slurm = [](std::string_view cell) {
    return parse_duration(cell, DecimalMark::point, ShortClock::minutes_seconds);
  };
  expect_each(as_slurm, {{"30:00", "1800"}, {"1:00:00", "3600"}, {"1-02:00", "93600"}});
}

TEST(Duration, ReadsIso8601WithEitherMark) {
  for (const Parser parse : {with_point, with_comma}) {
    expect_all(parse, "5400", {"PT1H30M", "PT1.5H", "PT1,5H", "PT1.500H", "P0Y0M0DT1H30M0S", "pt90m"});
    expect_each(parse, {{"P1W", "604800"}, {"P1DT0.25S", "86400.25"}});
  }
}

TEST(Duration, FailsUnderTheWrongMark) {
  expect_all(with_comma, "5400", {"1,5h"});
  expect_faults(with_point, "", {"1,5h"});
  expect_faults(with_comma, "", {"1.5h"});
}

TEST(Duration, RefusesWhatHasNoSingleLength) {
  expect_faults(with_point, "without a unit", {"90", "1.5", "1m 30", "1h 75", "1h .5", "1h5."});
  expect_faults(with_point, "no fixed length", {"1 month", "2y", "1 mon 3 days", "P1M", "P1Y"});
  expect_faults(with_point, "months or minutes", {"3M"});
  expect_faults(with_point, "negative", {"-15m", "-1 days +23:45:00", "-PT1H"});
  expect_faults(with_point, "more digits", {"1e30w 1e-30s"});
  expect_faults(with_point, "infinite", {"UNLIMITED"});
  expect_faults(with_point, "not a length",
                {"h", "P", "PT", "P1H", "P1DT", "1:60", "1:5", "30m 1h", "1h 1h", "1h 0:30", "1h and", "10-15",
                 "5 parsecs", "1:30 pm"});
}

}  // namespace
}  // namespace ifvs::io
