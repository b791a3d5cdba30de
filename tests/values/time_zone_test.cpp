#include "io/source/time_zone.hpp"

#include <gtest/gtest.h>

#include <string>
#include <string_view>

#include "values/time.hpp"

namespace ifvs::io {
namespace {

std::string in_utc(const std::string& zone_name, std::string_view local) {
  const auto zone = TimeZone::find(zone_name);
  if (!zone) return "unknown";
  const auto [instant, change] = zone->to_instant(parse_time(local, DateOrder::ymd).amount);
  std::string text = format_time(instant, ValueKind::local_time);
  if (change == ClockChange::none) return text;
  return text + (change == ClockChange::repeated ? " repeated" : " skipped");
}

TEST(TimeZone, FollowsSummerTime) {
  EXPECT_EQ(in_utc("Europe/Berlin", "2024-01-05 10:30:00.25"), "2024-01-05 09:30:00.25");
  EXPECT_EQ(in_utc("Europe/Berlin", "2024-07-05 10:30"), "2024-07-05 08:30");
  EXPECT_EQ(in_utc("America/New_York", "2100-07-05 10:30"), "2100-07-05 14:30");
}

TEST(TimeZone, ReportsTimesThatAClockChangeRepeatsOrSkips) {
  EXPECT_EQ(in_utc("Europe/Berlin", "2024-10-27 02:30"), "2024-10-27 00:30 repeated");
  EXPECT_EQ(in_utc("Europe/Berlin", "2024-03-31 02:30"), "2024-03-31 01:30 skipped");
  EXPECT_EQ(in_utc("America/New_York", "1968-04-28 01:59:59.5"), "1968-04-28 06:59:59.5");
}

TEST(TimeZone, AnOffsetIsAheadOfUtcHoweverItIsWritten) {
  for (const char* name : {"+02:00", "+0200", "+2", "UTC+2", "GMT+2"}) {
    EXPECT_EQ(in_utc(name, "2024-07-05 10:30"), "2024-07-05 08:30") << name;
  }
  EXPECT_EQ(in_utc("utc", "2024-07-05 10:30"), "2024-07-05 10:30");
}

TEST(TimeZone, KnowsOnlyNamesAndOffsets) {
  for (const char* name : {"", "Mars/Olympus", "Europe", "+25:00", "Europe/../UTC", "/usr/share/zoneinfo/UTC", "PDT"}) {
    EXPECT_FALSE(TimeZone::find(name)) << name;
  }
}

}  // namespace
}  // namespace ifvs::io
