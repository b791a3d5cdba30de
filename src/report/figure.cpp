#include "report/figure.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "report/assets.hpp"
#include "report/text.hpp"
#include "report/wording.hpp"

namespace ifvs {
namespace report {
namespace {

constexpr double border = 28;
constexpr double inner = 844;  // with the margins, the 900 pixels of assets/figure.svg

void rule(Svg& svg, double y) { svg.path("grid", Path().move(border, y).line(border + inner, y)); }

// Returns where the heading ends.
double draw_heading(Svg& svg, const ReportData& data) {
  svg.text("title", border, 44, shorten(title(data), 23, inner));
  svg.text("answer", border, 68, shorten(answer(data), 13, inner));
  const auto numbers = headlines(data);
  // A number is never cut short: where one is too long for a quarter of the width, all go one under another.
  const bool wide = std::ranges::any_of(numbers, [](const Headline& headline) {
    return std::max(text_width(headline.value, 27), text_width(headline.detail, 12)) > (inner / 4) - 10;
  });
  double x = border;
  double y = 102;
  for (const Headline& headline : numbers) {
    if (wide) {
      svg.caption(x, y, headline.name + ": " + headline.value, headline.detail);
      y += 20;
      continue;
    }
    svg.text("faint", x, y, shorten(headline.name, 12, (inner / 4) - 10));
    svg.text("value", x, y + 29, headline.value);
    svg.text("faint", x, y + 48, headline.detail);
    x += inner / 4;
  }
  return wide ? y - 4 : y + 66;
}

void draw_costs(Svg& svg, const ReportData& data, const Box& area) {
  const Caption caption = cost_caption(data);
  svg.caption(area.x, area.y, caption.name, caption.detail);
  const std::vector<CurvePoint>& costs = data.costs;
  const Box plot{area.x + 8, area.y + 26, area.width - 16, area.height - 44};
  const std::int64_t first = costs.front().max_overlap;
  const std::int64_t caps = std::max<std::int64_t>(costs.back().max_overlap - first, 1);
  const auto x = [&](std::int64_t cap) {
    return plot.x + (plot.width * static_cast<double>(cap - first) / static_cast<double>(caps));
  };
  const auto y = [&, most = static_cast<double>(std::max<Sum>(costs.front().removed_weight, 1))](Sum weight) {
    return plot.bottom() - (plot.height * static_cast<double>(weight) / most);
  };

  svg.path("grid", Path().move(plot.x, plot.bottom()).line(plot.right(), plot.bottom()));
  for (const Tick& tick : make_ticks(Ruler(), first, costs.back().max_overlap, 2 * plot.width)) {
    svg.text("tick middle", x(tick.place), plot.bottom() + 18, tick.label);
  }
  Path known;
  Path guessed;
  for (std::size_t i = 1; i < costs.size(); ++i) {
    (data.skips_to_cost(i) ? guessed : known)
        .move(x(costs[i - 1].max_overlap), y(costs[i - 1].removed_weight))
        .line(x(costs[i].max_overlap), y(costs[i].removed_weight));
  }
  svg.path("curve", known);
  svg.path("curve guessed", guessed);
  for (const CurvePoint& point : costs) {
    const double at = x(point.max_overlap);
    const bool chosen = point.max_overlap == std::min(data.cap, data.enough);
    const bool flip = at > plot.x + (plot.width * 0.6);
    const std::string weight = data.weight_text(point.removed_weight);
    if (chosen || caps <= 40) svg.dot(chosen ? "chosen" : "point", at, y(point.removed_weight), chosen ? 5 : 2.5);
    if (chosen) {
      svg.text(flip ? "context end" : "context", at + (flip ? 0 : 8), y(point.removed_weight) - 9,
               std::string(cost_axis(data)) + ' ' + decimal(point.max_overlap) + ": " + weight);
    } else if (point.max_overlap == first && y(data.solution.removed_weight) > plot.y + 16) {
      svg.text("tick", at + 8, plot.y - 3, weight);
    }
  }
}

void draw_removals(Svg& svg, const ReportData& data, const Box& area) {
  const std::vector<std::size_t> heaviest = heaviest_removals(data, 6);
  if (heaviest.empty()) return;
  const std::size_t all = data.solution.removed.size();
  const std::string which = (data.weighted ? "the heaviest " : "the first ") + decimal(heaviest.size());
  svg.caption(area.x, area.y, "Removals", heaviest.size() < all ? which + " of " + decimal(all) : "");
  const auto weight = [&](std::size_t i) { return data.weighted ? data.weight_text(data.intervals.weight_of(i)) : ""; };
  const std::string weight_heading = data.weighted ? shorten(data.weight_name(), 11, 90) : "";
  double weights = text_width(weight_heading, 11);
  for (const std::size_t i : heaviest) weights = std::max(weights, text_width(weight(i), 12));
  const double start_ends = area.right() - (data.weighted ? weights + 24 : 0);
  if (start_ends > area.x + 250) svg.text("tick end", start_ends, area.y, "start");
  svg.text("tick end", area.right(), area.y, weight_heading);

  double y = area.y + 10;
  for (const std::size_t i : heaviest) {
    svg.path("grid", Path().move(area.x, y).line(area.right(), y));
    const std::string start = shorten(data.ruler.text(data.intervals.start[i]), 12, start_ends - area.x - 60);
    std::string name = (data.labels.id ? "" : "row ") + data.id(i);
    if (data.parts.size() > 1) name += " · " + data.group_name(data.intervals.group[i]);
    svg.text("cell", area.x, y + 15, shorten(name, 12, start_ends - text_width(start, 12) - area.x - 8));
    svg.text("faint end", start_ends, y + 15, start);
    svg.text("cell end", area.right(), y + 15, weight(i));
    y += 22;
  }
}

// Returns where the notes end.
double draw_footnotes(Svg& svg, const ReportData& data, double y) {
  std::string line;
  for (const std::string& note : footnotes(data)) {
    if (!line.empty() && text_width(line + note, 11) > inner) {
      svg.text("tick", border, y, std::exchange(line, ""));
      y += 15;
    }
    line += (line.empty() ? "" : " ") + shorten(note, 11, inner);
  }
  svg.text("tick", border, y, line);
  return y;
}

}  // namespace

std::string draw_figure(const ReportData& data) {
  const GroupRows& part = data.parts.front();
  Svg svg;
  double y = draw_heading(svg, data);
  rule(svg, y);
  if (data.parts.size() > 1) {
    y += 28;
    svg.text("heading", border, y, "Timeline of " + shorten(data.group_name(part.group), 16, inner - 100));
  }
  y = draw_timeline(svg, data, part, {border, y, inner, 0}) + 14;
  rule(svg, y);
  constexpr double half = (inner - 44) / 2;
  if (!data.costs.empty()) draw_costs(svg, data, {border, y + 26, half, 140});
  draw_removals(svg, data, {data.costs.empty() ? border : border + inner - half, y + 26, half, 140});
  const auto height = std::lround(draw_footnotes(svg, data, y + 194) + 20);

  return fill(assets::figure, {{"height", std::to_string(height)},
                               {"title", escape_markup(title(data))},
                               {"answer", escape_markup(answer(data))},
                               {"style", assets::chart_style},
                               {"shapes", svg.markup}});
}

}  // namespace report

std::string svg_report(const Intervals& intervals, const Solution& solution, const Options& options,
                       const ReportLabels& labels, std::optional<Group> group) {
  return report::draw_figure(report::make_report_data(intervals, solution, options, labels, group));
}

}  // namespace ifvs
