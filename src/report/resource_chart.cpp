#include "report/resource_chart.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

#include "base/weekdays.hpp"
#include "model/limits.hpp"
#include "report/figure.hpp"
#include "report/text.hpp"

namespace ifvs::report {
namespace {

constexpr std::size_t most_chart_bars = 4000;
constexpr std::size_t most_chart_lines = 250;
constexpr std::size_t most_chart_panels = 7;
constexpr double name_size = 11;

// The intervals of one resource, or the removed ones, each on the lowest level that is free.
struct ChartLine {
  Resource resource;
  std::vector<std::pair<Index, std::size_t>> bars{};
  std::vector<Sum> busy_until{};  // by level
  std::vector<Index> moved_away{};
};

class ResourcePainter {
 public:
  ResourcePainter(Svg& svg, const AssignmentData& data, const Box& area, std::vector<Resource> shown)
      : svg_(svg),
        data_(data),
        shown_(std::move(shown)),
        counts_(make_schedule(
            {.max_overlap = data.resources.counts.empty() ? 1 : 0, .ends = data.ends, .caps = data.resources.counts})),
        left_(area.x) {
    double gutter = text_width("removed", name_size);
    for (const Resource resource : shown_)
      gutter = std::clamp(text_width(data.name(resource), name_size), gutter, 170.0);
    panel_ = {area.x + gutter + 10, area.y, area.width - gutter - 10, 0};
  }

  // Of one group, in the order of their starts. `scale` is that of all groups.
  void paint(std::span<const Index> members, const Scale& scale, const std::string& heading) {
    scale_ = &scale;
    if (!heading.empty()) svg_.text("heading", left_, (panel_.y += 30) - 10, heading);
    const std::vector<Tick> ticks = make_ticks(data_.ruler, scale, panel_.width);
    for (const ChartLine& line : make_lines(members)) {
      if (line.resource == no_resource && line.bars.empty()) continue;
      const auto levels = static_cast<double>(std::max<std::size_t>(line.busy_until.size(), 1));
      panel_.y += line.resource == no_resource ? 8 : 0;
      panel_.height = std::min(20 * levels, std::max(120.0, std::min(3 * levels, 300.0)));
      paint_ground(line.resource, ticks);
      for (const auto& [i, level] : line.bars) paint_bar(i, panel_.height / levels, static_cast<double>(level));
      Path former;
      for (const Index i : line.moved_away)
        former.move(start_x(i), panel_.bottom() + 1.5).line(std::max(end_x(i), start_x(i) + 2), panel_.bottom() + 1.5);
      svg_.path("former", former);
      panel_.y += panel_.height + 4;
    }
    panel_.y = draw_axis(svg_, ticks, scale, {panel_.x, panel_.y + 12, panel_.width, 0}, left_) + 6;
  }

  [[nodiscard]] double bottom() const { return panel_.y; }

  // The counts are drawn between these.
  Coordinate first = 0;
  Coordinate last = 0;

 private:
  [[nodiscard]] double x(Place place) const {
    return panel_.x + (panel_.width * static_cast<double>(scale_->offset(place)) / static_cast<double>(scale_->span()));
  }
  [[nodiscard]] double start_x(Index i) const { return x(data_.ruler.place(data_.intervals.start[i])); }
  [[nodiscard]] double end_x(Index i) const { return x(data_.ruler.place(data_.intervals.end[i])); }

  [[nodiscard]] std::vector<ChartLine> make_lines(std::span<const Index> members) const {
    std::vector<ChartLine> lines;
    lines.reserve(shown_.size() + 1);
    for (const Resource resource : shown_) lines.push_back({resource});
    lines.push_back({no_resource});
    const auto line_of = [&](Resource resource) {
      const auto line = std::ranges::lower_bound(lines, resource, {}, &ChartLine::resource);
      return line->resource == resource ? &*line : nullptr;
    };
    for (const Index i : members) {
      if (ChartLine* const former = data_.former[i] == no_resource ? nullptr : line_of(data_.former[i]))
        former->moved_away.push_back(i);
      ChartLine* const line = line_of(data_.answer.resource[i]);
      if (line == nullptr) continue;
      auto level = std::ranges::find_if(line->busy_until, [&](Sum until) { return until <= data_.intervals.start[i]; });
      if (level == line->busy_until.end()) level = line->busy_until.emplace(level);
      *level = point_after(data_.intervals.end[i], data_.ends);
      line->bars.emplace_back(i, level - line->busy_until.begin());
    }
    return lines;
  }

  void paint_ground(Resource resource, std::span<const Tick> ticks) {
    const std::string name = resource == no_resource ? "removed" : data_.name(resource);
    svg_.text("context end", panel_.x - 8, panel_.y + std::min(panel_.height / 2, 10.0) + 4,
              shorten(name, name_size, panel_.x - left_ - 8));
    svg_.path("panel", Path().box(panel_));
    Path grid;
    for (const Tick& tick : ticks) grid.move(x(tick.place), panel_.y).line(x(tick.place), panel_.bottom());
    svg_.path("grid", grid);
    Path closed;
    bool is_after_period = false;
    for (Sum from = first; resource != no_resource && from <= last;) {
      const auto [bound, next] = counts_.at(resource, from);
      const Sum past = next == nullptr ? Sum{last} + 1 : next->at;
      if (bound.value().count == 0) {
        // With closed ends, only the period's own ends are coordinates that the axis knows.
        const Sum begin = from - Sum{is_after_period && data_.ends == Ends::closed && from > first};
        const Sum end =
            past - Sum{data_.ends == Ends::closed && next != nullptr && next->anchor == Anchor::after_period};
        const double left = x(data_.ruler.place(static_cast<Coordinate>(begin)));
        const double right = x(data_.ruler.place(static_cast<Coordinate>(std::min<Sum>(end, last))));
        closed.box({left, panel_.y, std::max(right - left, past > last ? 0.0 : 2.0), panel_.height});
      }
      is_after_period = next != nullptr && next->anchor == Anchor::after_period;
      from = past;
    }
    svg_.path("closed", closed);
  }

  void paint_bar(Index i, double pitch, double level) {
    const Resource resource = data_.answer.resource[i];
    const bool is_moved = data_.former[i] != no_resource;
    std::string style = data_.intervals.pinned[i] ? "pinned" : "kept";
    if (is_moved || resource == no_resource) style = is_moved ? "moved" : "removed";
    const double length = end_x(i) - start_x(i);
    const double inset = length > 3 ? 0.75 : 0;
    const double gap = std::min(pitch / 6, 2.0);
    const Box box{start_x(i) + inset, panel_.y + (level * pitch) + (gap / 2), std::max(length - (2 * inset), 1.0),
                  pitch - gap};
    const std::string from = is_moved ? " from " + data_.name(data_.former[i]) : "";
    svg_.markup +=
        "<g><title>" +
        escape_markup(displayable(data_.id(i) + ", " + data_.period(i) + (is_moved ? ", moved" : "") + from, 200)) +
        "</title>";
    svg_.path(pitch < 6 || length < 4 ? style + " thin" : style, Path().box(box));
    svg_.markup += "</g>";
    const std::string label = text_width(data_.id(i) + ',' + from, name_size) <= box.width - 6 && is_moved
                                  ? data_.id(i) + ',' + from
                                  : data_.id(i);
    if (pitch >= 15 && (text_width(label, name_size) <= box.width - 6 || box.width >= 48))
      svg_.text(resource == no_resource ? "on-removed" : "on-kept", box.x + 4, box.y + (box.height / 2) + 4,
                shorten(label, name_size, box.width - 6));
  }

  Svg& svg_;
  const AssignmentData& data_;
  std::vector<Resource> shown_;
  Schedule<Sum> counts_;
  double left_;
  Box panel_;  // of the line in hand
  const Scale* scale_ = nullptr;
};

// All, if they are few; or else the first of those in use.
std::vector<Resource> choose_resources(const AssignmentData& data, std::vector<std::string>& notes) {
  const std::size_t count = std::max(data.resources.size, data.answer.resource_count);
  std::vector<bool> is_wanted(count, count <= most_chart_lines && !data.resources.fewest);
  for (const std::vector<Resource>* const column : {&data.answer.resource, &data.former}) {
    for (const Resource resource : *column) {
      if (resource != no_resource) is_wanted[resource] = true;
    }
  }
  std::vector<Resource> shown;
  for (Resource each = 0; each < count && shown.size() < most_chart_lines; ++each) {
    if (is_wanted[each]) shown.push_back(each);
  }
  if (shown.size() < count)
    notes.push_back(decimal(shown.size()) + " of the " + counted(count, "resource") + " are drawn, from those in use.");
  return shown;
}

}  // namespace

double draw_resources(Svg& svg, const AssignmentData& data, const Box& area, std::vector<std::string>& notes) {
  const Intervals& intervals = data.intervals;
  std::vector<Index> drawn(intervals.size);
  std::iota(drawn.begin(), drawn.end(), Index{0});
  std::ranges::sort(drawn, {}, [&](Index i) { return std::pair(intervals.start[i], i); });
  if (drawn.size() > most_chart_bars) {
    notes.push_back("Only the first " + counted(most_chart_bars, "interval") + " of " + decimal(drawn.size()) +
                    " are drawn, which start by " + data.ruler.text(intervals.start[drawn[most_chart_bars - 1]]) + '.');
    drawn.resize(most_chart_bars);
  }
  if (drawn.empty()) return area.y;
  const Scale scale = make_scale(data.ruler, intervals, drawn);
  ResourcePainter painter(svg, data, area, choose_resources(data, notes));
  painter.first = intervals.start[drawn.front()];
  painter.last = intervals.end[std::ranges::max(drawn, {}, [&](Index i) { return intervals.end[i]; })];

  std::ranges::sort(drawn, {}, [&](Index i) {  // weekdays come in their own order
    return std::tuple(std::ranges::find(weekday_names, data.labels.group(intervals.group[i])), intervals.group[i],
                      intervals.start[i], i);
  });
  const bool has_groups = intervals.group[drawn.front()] != intervals.group[drawn.back()];
  auto begin = drawn.begin();
  for (std::size_t panel = 0; begin != drawn.end() && panel < most_chart_panels; ++panel) {
    const Group group = intervals.group[*begin];
    const auto end = std::find_if(begin, drawn.end(), [&](Index i) { return intervals.group[i] != group; });
    painter.paint({begin, end}, scale, has_groups ? displayable(data.labels.group(group)) : "");
    begin = end;
  }
  if (begin != drawn.end()) notes.push_back("Only the first " + counted(most_chart_panels, "timeline") + " are drawn.");
  return painter.bottom();
}

}  // namespace ifvs::report
