// One group's timeline, laid out for drawing, and its summaries for when there is too much to draw.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "report/report_data.hpp"
#include "report/scale.hpp"

namespace ifvs::report {

struct Bar {
  Index interval = 0;
  Index level = 0;  // from 0
  Offset from = 0;
  Offset to = 0;
  Sum price = 0;  // of all the points inside it
};

// Bars in start order. Those of one level do not overlap.
struct Track {
  std::vector<Bar> bars;
  Index levels = 0;
};

// The overlap from here to the next step. With closed ends, a step may have no length.
struct Step {
  Offset at = 0;
  Demand before = 0;
  Demand after = 0;
};

struct PricePoint {
  Offset at = 0;
  Sum price = 0;
};

// The cap or the floor over a part of the timeline.
struct LimitRun {
  Offset from = 0;
  Offset to = 0;
  std::int64_t count = 0;
};

struct GroupDrawing {
  GroupRows part{};
  Scale scale{};
  Track kept{};     // a level is a lane, if there are lanes
  Track removed{};  // packed as tightly
  std::vector<Step> steps{};
  std::vector<PricePoint> prices{};
  std::vector<LimitRun> limits{};
};

[[nodiscard]] GroupDrawing draw_group(const ReportData& data, const GroupRows& part);

// Which parts of a drawing are drawn exactly. The others are summarised.
struct Detail {
  bool kept = false;
  bool removed = false;
  bool steps = false;
  bool prices = false;
};

// As much as `most_bars` allows, and as the eye can tell apart.
[[nodiscard]] Detail choose_detail(const GroupDrawing& drawing, std::size_t most_bars);

// The summaries cut the span into `bins` equal bins.

// A string for each band of levels, and in it a digit for each bin: from '0', empty, to '4', the fullest.
[[nodiscard]] std::vector<std::string> shade(const Track& track, Offset span, std::size_t bins);

// The greatest overlap in each bin.
[[nodiscard]] std::vector<Step> peaks(const GroupDrawing& drawing, std::size_t bins);

// The sum of each bin's prices, at its middle.
[[nodiscard]] std::vector<PricePoint> pool_prices(const GroupDrawing& drawing, std::size_t bins);

}  // namespace ifvs::report
