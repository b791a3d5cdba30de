#include <algorithm>
#include <cmath>
#include <numeric>

#include "report/group_drawing.hpp"

namespace ifvs::report {
namespace {

std::size_t bin_of(Offset at, Offset span, std::size_t bins) {
  return std::min(static_cast<std::size_t>(Sum{at} * bins / span), bins - 1);
}

// The first offset in a bin.
Offset bin_start(std::size_t bin, Offset span, std::size_t bins) {
  return static_cast<Offset>(((Sum{span} * bin) + bins - 1) / bins);
}

// For each band of levels, the share of each bin that bars cover.
std::vector<std::vector<double>> fullness(const Track& track, Offset span, std::size_t bins) {
  constexpr double least = 1e-5;  // of a bin, so that a point leaves a trace
  const std::size_t count = std::min<std::size_t>(track.levels, 16);
  const auto first_level = [&](std::size_t band) { return ((band * track.levels) + count - 1) / count; };
  const double scale = static_cast<double>(bins) / static_cast<double>(span);

  // At first the change from each bin to the next, so that a long bar costs no more than a short one.
  std::vector<std::vector<double>> bands(count, std::vector<double>(bins + 2));
  for (const Bar& bar : track.bars) {
    std::vector<double>& band = bands[bar.level * count / track.levels];
    const double from = std::min(static_cast<double>(bar.from) * scale, static_cast<double>(bins) - least);
    const double to = std::max(static_cast<double>(bar.to) * scale, from + least);
    for (const auto& [x, sign] : {std::pair(from, 1), std::pair(to, -1)}) {
      band[static_cast<std::size_t>(x)] += sign * (1 - (x - std::floor(x)));
      band[static_cast<std::size_t>(x) + 1] += sign * (x - std::floor(x));
    }
  }
  for (std::size_t b = 0; b < count; ++b) {
    const auto levels = static_cast<double>(first_level(b + 1) - first_level(b));
    bands[b].resize(bins);
    std::partial_sum(bands[b].begin(), bands[b].end(), bands[b].begin());
    for (double& full : bands[b]) full = full < least / 4 ? 0 : full / levels;
  }
  return bands;
}

}  // namespace

Detail choose_detail(const GroupDrawing& drawing, std::size_t most_bars) {
  constexpr Index most_levels = 500;
  const std::size_t kept = drawing.kept.bars.size();
  const std::size_t removed = drawing.removed.bars.size();
  const bool all = kept + removed <= most_bars;
  // Where only one track fits, it is the smaller: a few removals stay visible among a million kept.
  const auto fits = [&](const Track& track) {
    return track.levels <= most_levels && (all || track.bars.size() <= most_bars / 2);
  };
  return {fits(drawing.kept), fits(drawing.removed), all, all || drawing.prices.size() <= most_bars / 4};
}

std::vector<std::string> shade(const Track& track, Offset span, std::size_t bins) {
  const std::vector<std::vector<double>> bands = fullness(track, span, bins);
  double fullest = 0;
  for (const std::vector<double>& band : bands) fullest = std::max(fullest, std::ranges::max(band));

  std::vector<std::string> shades;
  for (const std::vector<double>& band : bands) {
    std::string& digits = shades.emplace_back();
    for (const double full : band) {
      digits += static_cast<char>('0' + (full == 0 ? 0 : std::max(std::lround(4 * full / fullest), 1L)));
    }
  }
  return shades;
}

std::vector<Step> peaks(const GroupDrawing& drawing, std::size_t bins) {
  const Offset span = drawing.scale.span();
  std::vector<Step> most(bins);
  for (std::size_t s = 0; s + 1 < drawing.steps.size(); ++s) {
    const Step& step = drawing.steps[s];
    const std::size_t first = bin_of(step.at, span, bins);
    const auto past = static_cast<std::size_t>(((Sum{drawing.steps[s + 1].at} * bins) + span - 1) / span);
    for (std::size_t bin = first; bin < std::max(past, first + 1); ++bin) {
      most[bin].before = std::max(most[bin].before, step.before);
      most[bin].after = std::max(most[bin].after, step.after);
    }
  }
  std::vector<Step> steps;
  for (std::size_t bin = 0; bin < bins; ++bin) {
    if (bin > 0 && most[bin].before == steps.back().before && most[bin].after == steps.back().after) continue;
    steps.push_back({bin_start(bin, span, bins), most[bin].before, most[bin].after});
  }
  steps.push_back({.at = span});
  return steps;
}

std::vector<PricePoint> pool_prices(const GroupDrawing& drawing, std::size_t bins) {
  const Offset span = drawing.scale.span();
  std::vector<PricePoint> pooled;
  for (const PricePoint& price : drawing.prices) {
    const Offset middle = bin_start((2 * bin_of(price.at, span, bins)) + 1, span, 2 * bins);
    if (pooled.empty() || pooled.back().at != middle) pooled.push_back({.at = middle});
    pooled.back().price += price.price;
  }
  return pooled;
}

}  // namespace ifvs::report
