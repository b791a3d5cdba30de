// The parts of a report: text, the ruler, and a drawing with its summaries.
#include <gmock/gmock.h>

#include <algorithm>
#include <limits>

#include "report/group_drawing.hpp"
#include "report/ruler.hpp"
#include "report/text.hpp"
#include "support/instances.hpp"

namespace ifvs::report {
namespace {

using testing::ElementsAre;

constexpr Coordinate lowest = std::numeric_limits<Coordinate>::min();
constexpr Coordinate highest = std::numeric_limits<Coordinate>::max();
constexpr Coordinate leap_day = 1'709'164'800;  // 2024-02-29, a Thursday

TEST(ReportText, DecimalsKeepEveryDigit) {
  EXPECT_EQ(decimal(0, -5), "0");
  EXPECT_EQ(decimal(-25, -3), "-0.025");
  EXPECT_EQ(decimal(123'450, -2, 2), "1,234.50");
  EXPECT_EQ(decimal(0, -2, 2), "0.00");
  EXPECT_EQ(decimal(12, 4), "120,000");
  EXPECT_EQ(decimal((Sum{1} << 64) + 1), "18,446,744,073,709,551,617");
  EXPECT_EQ(decimal(15, -301), "1.5e-300");
  EXPECT_EQ(decimal(10, 299), "1e300");
}

TEST(ReportText, PercentagesDoNotRoundToAllOrNothing) {
  EXPECT_EQ(percent(0, 0), "0%");
  EXPECT_EQ(percent(1, 3), "33.3%");
  EXPECT_EQ(percent(1, 5000), "under 0.1%");
  EXPECT_EQ(percent(4999, 5000), "over 99.9%");
}

TEST(ReportText, WhatCannotBeShownBecomesAMark) {
  EXPECT_EQ(displayable("Zoë 会議 🎉"), "Zoë 会議 🎉");
  EXPECT_EQ(displayable("a\tb\x1b"), "a b\uFFFD");
  EXPECT_EQ(displayable("caf\xE9 noir"), "caf\uFFFD noir");
  EXPECT_EQ(displayable("\xC0\xBC \xED\xA0\x80 \xEF\xBF\xBF \xE2\x82"), "\uFFFD \uFFFD \uFFFD \uFFFD\uFFFD");
  EXPECT_EQ(displayable("ééé", 2), "éé…");
}

TEST(ReportText, FillDoesNotLookInsideValues) {
  EXPECT_EQ(fill("{{a}}-{{b}}", {{"a", "{{b}}"}, {"b", "2"}}), "{{b}}-2");
}

std::string start_text(Coordinate start, const Axis& axis) {
  const std::vector<Interval> intervals{{.start = start, .end = start}};
  return make_ruler(intervals, axis).text(start);
}

std::vector<std::string> tick_labels(Coordinate first, Coordinate last, const Axis& axis) {
  const std::vector<Interval> intervals{{.start = first, .end = last}};
  const Ruler ruler = make_ruler(intervals, axis);
  std::vector<std::string> labels;
  for (const Tick& tick : make_ticks(ruler, ruler.place(first), ruler.place(last), 240)) {
    labels.push_back(tick.label + (tick.context.empty() ? "" : "|") + tick.context);
  }
  return labels;
}

TEST(Ruler, WritesCoordinatesExactlyAndNoLongerThanNeeded) {
  const Axis seconds{.kind = AxisKind::date_time};
  EXPECT_EQ(start_text(leap_day, seconds), "2024-02-29");
  EXPECT_EQ(start_text(leap_day + 60, seconds), "2024-02-29 00:01");
  EXPECT_EQ(start_text(-1, seconds), "1969-12-31 23:59:59");
  EXPECT_EQ(start_text(leap_day / 100, {.kind = AxisKind::date_time, .exponent = 2}), "2024-02-29");
  EXPECT_EQ(start_text((leap_day * 1'000'000'000) + 1, {.kind = AxisKind::date_time, .exponent = -9}),
            "2024-02-29 00:00:00.000000001");
  EXPECT_EQ(start_text(90'000, {.kind = AxisKind::time_of_day}), "01:00 +1 day");
  EXPECT_EQ(start_text(1999, {}), "1999");
  EXPECT_EQ(start_text(lowest, {}), "-9,223,372,036,854,775,808");
}

TEST(Ruler, TimesBeyondTheCalendarAreNumbers) {
  EXPECT_EQ(start_text(highest, {.kind = AxisKind::date_time}), "9,223,372,036,854,775,807");
}

TEST(Ruler, TicksFallOnRoundTimes) {
  const Axis axis{.kind = AxisKind::date_time};
  EXPECT_THAT(tick_labels(leap_day - 4000, leap_day + 7300, axis),
              ElementsAre("23:00|28 Feb 2024", "00:00|29 Feb 2024", "01:00", "02:00"));
  EXPECT_THAT(tick_labels(leap_day, leap_day + (21 * seconds_a_day), axis),
              ElementsAre("4 Mar|2024", "11 Mar", "18 Mar"));
  EXPECT_THAT(tick_labels(leap_day, leap_day + (330 * seconds_a_day), axis),
              ElementsAre("Apr|2024", "Jul", "Oct", "Jan|2025"));
  EXPECT_THAT(tick_labels(0, leap_day, axis), ElementsAre("1980", "2000", "2020"));
}

TEST(Ruler, TicksFallOnRoundNumbers) {
  EXPECT_THAT(tick_labels(-30, 120, {.exponent = -2}), ElementsAre("0", "0.5", "1"));
  EXPECT_THAT(tick_labels(lowest, highest, {}), ElementsAre("0"));
  const Axis ranks{.position = [](Coordinate rank) { return rank == 0 ? 0.1 : 0.8; }};
  EXPECT_THAT(tick_labels(0, 1, ranks), ElementsAre("0.2", "0.4", "0.6", "0.8"));
}

// Checks one group's steps and prices against counts made interval by interval.
void check_sheet(const test::Instance& instance, const Solution& solution, const GroupDrawing& drawing) {
  const auto covers = [&](std::size_t i, Coordinate point) {
    const Interval& interval = instance.intervals[i];
    return interval.group == drawing.part.group && interval.start <= point &&
           (point < interval.end || (point == interval.end && instance.options.ends == Ends::closed));
  };
  for (const Track* track : {&drawing.kept, &drawing.removed}) {
    for (const Bar& bar : track->bars) {
      const Coordinate point = instance.intervals[bar.interval].start;
      if (!covers(bar.interval, point)) continue;
      const auto over_point = [&](const Bar& other) { return covers(other.interval, point); };
      const auto step = std::ranges::find(drawing.steps, bar.from, &Step::at);
      ASSERT_NE(step, drawing.steps.end());
      EXPECT_EQ(step->after, std::ranges::count_if(drawing.kept.bars, over_point));
      EXPECT_EQ(step->before - step->after, std::ranges::count_if(drawing.removed.bars, over_point));
      EXPECT_EQ(std::ranges::count_if(track->bars, [&](const Bar& b) { return b.level == bar.level && over_point(b); }),
                1);

      Sum spanned = 0;
      for (const Price& price : solution.prices) {
        const Interval& priced = instance.intervals[price.interval];
        if (priced.group == drawing.part.group && covers(bar.interval, priced.start)) spanned += price.amount;
      }
      EXPECT_EQ(to_string(bar.price), to_string(spanned));
    }
  }
}

TEST(GroupDrawing, AgreesWithCountingAndItsSummaryKeepsThePeak) {
  const ReportLabels labels;
  for (std::uint64_t seed = 0; seed < 2000; ++seed) {
    const test::Instance instance = test::small_instance(seed, 14);
    SCOPED_TRACE(test::describe(instance));
    const Intervals intervals = instance.intervals;
    const Solution solution = solve(intervals, instance.options);
    const ReportData data = make_report_data(intervals, solution, instance.options, labels);
    Demand peak = 0;
    for (const GroupRows& part : data.parts) {
      const GroupDrawing drawing = draw_group(data, part);
      check_sheet(instance, solution, drawing);
      peak = std::max(peak, std::ranges::max(peaks(drawing, 3), {}, &Step::before).before);
    }
    ASSERT_EQ(peak, solution.peak_overlap);
  }
}

TEST(Scale, LeavesOutNightsBetweenShortTalks) {
  const std::vector<Interval> talks{{0, 600}, {600, 1000}, {90'000, 90'500}, {90'500, 91'000}};
  const Intervals intervals = talks;
  const Solution solution = solve(intervals);
  const Options options;
  const auto last_offset = [&](AxisKind kind) {
    ReportLabels labels;
    labels.axis.kind = kind;
    const ReportData data = make_report_data(intervals, solution, options, labels);
    return make_scale(data.ruler, data.intervals, data.order).offset(90'500);
  };
  EXPECT_EQ(last_offset(AxisKind::date_time), 1000U + 100U + 500U);
  EXPECT_EQ(last_offset(AxisKind::number), 90'500U);
}

TEST(GroupDrawing, ShadesShowHowFullEachStretchIs) {
  const Track track{.bars = {{.level = 0, .from = 0, .to = 25}, {.level = 1, .from = 40, .to = 40}}, .levels = 2};
  EXPECT_THAT(shade(track, 40, 4), ElementsAre("4420", "0001"));
}

TEST(GroupDrawing, PooledPricesAddUp) {
  const GroupDrawing drawing{.scale = {{{.last = 100}}}, .prices = {{0, 1}, {49, 2}, {100, 4}}};
  const std::vector<PricePoint> pooled = pool_prices(drawing, 2);
  ASSERT_EQ(pooled.size(), 2U);
  EXPECT_TRUE(pooled[0].at == 25 && pooled[0].price == 3 && pooled[1].at == 75 && pooled[1].price == 4);
}

}  // namespace
}  // namespace ifvs::report
