#include <algorithm>
#include <cmath>
#include <optional>
#include <set>
#include <utility>

#include "report/figure.hpp"
#include "report/group_drawing.hpp"
#include "report/text.hpp"
#include "report/wording.hpp"

namespace ifvs::report {
namespace {

constexpr std::size_t most_figure_bars = 5000;
constexpr std::size_t figure_bins = 420;
constexpr double label_size = 11;

class Painter {
 public:
  Painter(Svg& svg, const ReportData& data, const GroupRows& part, const Box& area)
      : svg_(svg), data_(data), drawing_(draw_group(data, part)), detail_(choose_detail(drawing_, most_figure_bars)) {
    // With no zoom, more than these would only hide each other.
    detail_.steps = drawing_.steps.size() <= 5 * figure_bins;
    detail_.prices = drawing_.prices.size() <= figure_bins / 2;
    steps_ = detail_.steps ? drawing_.steps : peaks(drawing_, figure_bins);
    if (!detail_.prices) drawing_.prices = pool_prices(drawing_, figure_bins);
    for (const Step& step : steps_) peak_ = std::max(peak_, step.before);
    const Demand highest_overlap = peak_;
    for (const LimitRun& run : drawing_.limits) {  // a floor that is just out of reach should show
      if (data.options.is_cover() && run.count <= 2 * highest_overlap) peak_ = std::max(peak_, run.count);
    }

    const double gutter = std::max(text_width(data.load_text(peak_), label_size) + 12, 28.0);
    left_ = area.x;
    panel_ = {area.x + gutter, area.y, area.width - gutter, 0};
    if (part.end > part.begin) ticks_ = make_ticks(data.ruler, drawing_.scale, panel_.width);
  }

  double paint() {
    const Captions words = captions(data_, drawing_, detail_);
    track(words.kept, drawing_.kept, "kept", detail_.kept);
    if (data_.has_lanes()) lane_numbers();
    track(words.removed, drawing_.removed, "removed", detail_.removed);
    overlap(words.overlap);
    prices(words.prices);
    return axis();
  }

 private:
  [[nodiscard]] double x(Offset at) const {
    return panel_.x + (panel_.width * static_cast<double>(at) / static_cast<double>(drawing_.scale.span()));
  }
  [[nodiscard]] double x(const Tick& tick) const { return x(drawing_.scale.offset(tick.place)); }

  // Starts the next panel, under the last.
  void open_panel(const Caption& caption, double height) {
    svg_.caption(left_, panel_.bottom() + 26, caption.name, caption.detail);
    panel_.y = panel_.bottom() + (height > 0 ? 35 : 26);
    panel_.height = height;
    if (height == 0) return;
    Path ground;
    for (const Piece& piece : drawing_.scale.pieces) {
      ground.box({x(piece.at), panel_.y, x(piece.at + piece.length()) - x(piece.at), height});
    }
    svg_.path("panel", ground);
    Path grid;
    for (const Tick& tick : ticks_) grid.move(x(tick), panel_.y).line(x(tick), panel_.bottom());
    svg_.path("grid", grid);
  }

  void track(const Caption& caption, const Track& track, const std::string& style, bool detailed) {
    open_panel(caption, std::min(24.0 * track.levels, track.levels > 40 ? 200.0 : 168.0));
    if (track.bars.empty()) return;
    if (detailed) {
      bars(track, style);
    } else {
      shades(shade(track, drawing_.scale.span(), figure_bins), style);
    }
  }

  void bars(const Track& track, const std::string& style) {
    const double pitch = panel_.height / track.levels;
    const double gap = pitch < 3 ? 0 : std::min(pitch / 6, 4.0);
    Path plain;
    Path pinned;
    Svg labels;
    for (const Bar& bar : track.bars) {
      const double length = x(bar.to) - x(bar.from);
      const double inset = length > 3 ? 0.75 : 0;
      const Box box{x(bar.from) + inset, panel_.y + (bar.level * pitch) + (gap / 2),
                    std::max(length - (2 * inset), 1.0), pitch - gap};
      (data_.intervals.pinned[bar.interval] ? pinned : plain).box(box);
      if (pitch >= 15 && box.width >= 12) label(labels, "on-" + style, box, bar.interval);
    }
    svg_.path(pitch < 6 ? style + " thin" : style, plain);
    svg_.path(pitch < 6 ? "pinned thin" : "pinned", pinned);
    svg_.markup += labels.markup;
  }

  // The id and the weight, as far as they fit.
  void label(Svg& labels, const std::string& style, const Box& box, std::size_t interval) const {
    const double y = box.y + (box.height / 2) + 4;
    const std::string id = data_.id(interval);
    const double spare = box.width - 6 - text_width(id, label_size);
    if (spare >= 0 || box.width >= 48) labels.text(style, box.x + 4, y, shorten(id, label_size, box.width - 6));
    const std::string weight = data_.weight_text(data_.intervals.weight_of(interval));
    if (data_.weighted && spare > text_width(weight, label_size) + 6) {
      labels.text(style + " aside end", box.right() - 4, y, weight);
    }
  }

  void shades(const std::vector<std::string>& bands, const std::string& style) {
    const double pitch = panel_.height / static_cast<double>(bands.size());
    const double width = panel_.width / figure_bins;
    for (const char digit : {'1', '2', '3', '4'}) {
      Path path;
      double y = panel_.y;
      for (const std::string& band : bands) {
        for (std::size_t from = band.find(digit); from < figure_bins;) {
          const std::size_t to = std::min(band.find_first_not_of(digit, from), figure_bins);
          path.box({panel_.x + (static_cast<double>(from) * width), y, static_cast<double>(to - from) * width, pitch});
          from = band.find(digit, to);
        }
        y += pitch;
      }
      svg_.path(style + " thin shade" + digit, path);
    }
  }

  void left_label(double y, Sum value) { svg_.text("tick end", panel_.x - 7, y + 4, data_.load_text(value)); }

  void lane_numbers() {
    const Index lanes = drawing_.kept.levels;
    if (lanes == 0) return;
    const double pitch = panel_.height / lanes;
    const Index stride = pitch >= 13 ? 1 : lanes - 1;
    for (std::uint64_t lane = 1; lane <= lanes; lane += stride) {
      left_label(panel_.y + std::clamp((static_cast<double>(lane) - 0.5) * pitch, 5.0, panel_.height - 5), lane);
    }
  }

  void overlap(const Caption& caption) {
    open_panel(caption, 84);
    const auto y = [&](Demand load) {
      return panel_.bottom() -
             ((panel_.height - 6) * static_cast<double>(load) / static_cast<double>(std::max<Demand>(peak_, 1)));
    };
    for (const auto& [style, count] : {std::pair("before", &Step::before), std::pair("after", &Step::after)}) {
      Path area;
      Demand last = 0;
      for (const Step& step : steps_) {
        if (step.*count == last) continue;
        (last == 0 ? area.move(x(step.at), y(0)) : area.line(x(step.at), y(last))).line(x(step.at), y(step.*count));
        last = step.*count;
      }
      svg_.path(style, area);
    }
    left_label(y(peak_), peak_);
    Path line;
    std::optional<Offset> drawn_to;
    std::set<std::int64_t, std::greater<>> counts;
    for (const auto& [from, to, count] : drawing_.limits) {
      if (count > peak_) continue;
      const double level = y(count);
      (drawn_to == from ? line.line(x(from), level) : line.move(x(from), level)).line(x(to), level);
      drawn_to = to;
      counts.insert(count);
    }
    svg_.path("cap", line);
    double labelled = y(peak_);
    for (const std::int64_t count : counts) {
      const double level = y(count);
      if (level - labelled > 11) left_label(labelled = level, count);
    }
    legend();
  }

  void legend() {
    double at = panel_.right() - 178;
    const double y = panel_.y - 9;
    for (const std::string_view name : {"before", "after", "cap"}) {
      svg_.path(name, name == "cap" ? Path().move(at, y - 4).line(at + 16, y - 4) : Path().box({at, y - 9, 16, 10}));
      svg_.text("tick", at + 21, y, name == "cap" && data_.options.is_cover() ? "floor" : name);
      at += text_width(name, label_size) + 38;
    }
  }

  void prices(const Caption& caption) {
    open_panel(caption, drawing_.prices.empty() ? 0 : 44);
    if (drawing_.prices.empty()) return;
    const Sum highest = std::ranges::max(drawing_.prices, {}, &PricePoint::price).price;
    svg_.text("tick end", panel_.right(), panel_.y - 9, "highest " + data_.price_text(highest));
    const double width = drawing_.prices.size() > 100 ? 1.5 : 3;
    Path stems;
    for (const PricePoint& price : drawing_.prices) {
      const double height = 1 + ((panel_.height - 5) * static_cast<double>(price.price) / static_cast<double>(highest));
      stems.box({x(price.at) - (width / 2), panel_.bottom() - height, width, height});
    }
    svg_.path("price", stems);
  }

  double axis() {
    const double y = panel_.bottom() + (panel_.height > 0 ? 16 : 22);
    return draw_axis(svg_, ticks_, drawing_.scale, {panel_.x, y, panel_.width, 0}, left_);
  }

  Svg& svg_;
  const ReportData& data_;
  GroupDrawing drawing_;
  Detail detail_;
  std::vector<Step> steps_;
  std::vector<Tick> ticks_;
  Demand peak_ = 0;
  double left_ = 0;
  Box panel_;
};

}  // namespace

double draw_axis(Svg& svg, std::span<const Tick> ticks, const Scale& scale, const Box& line, double left) {
  double taken = 0;
  double depth = 6;
  for (const Tick& tick : ticks) {
    const double half = std::max(text_width(tick.label, label_size), text_width(tick.context, label_size)) / 2;
    const double x =
        line.x + (line.width * static_cast<double>(scale.offset(tick.place)) / static_cast<double>(scale.span()));
    const double middle = std::clamp(x, left + half - 16, line.right() - half + 16);
    svg.text("tick middle", middle, line.y, tick.label);
    if (tick.context.empty()) continue;
    const bool crowded = middle - half < taken;  // as beside a narrow piece
    if (!crowded) taken = middle + half + 6;
    svg.text("context middle", middle, line.y + (crowded ? 27 : 14), tick.context);
    depth = std::max(depth, crowded ? 27.0 : 14.0);
  }
  return line.y + depth;
}

double draw_timeline(Svg& svg, const ReportData& data, const GroupRows& part, const Box& area) {
  return Painter(svg, data, part, area).paint();
}

}  // namespace ifvs::report
