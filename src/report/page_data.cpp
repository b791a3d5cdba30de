#include "report/page_data.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <span>

#include "base/json_writer.hpp"
#include "report/group_drawing.hpp"
#include "report/text.hpp"
#include "report/wording.hpp"

namespace ifvs::report {
namespace {

constexpr std::size_t bytes_for_drawings = 3'000'000;
constexpr std::size_t bytes_for_removals = 1'200'000;
constexpr std::size_t most_drawings = 1000;
constexpr std::size_t most_page_bars = 25'000;  // in all drawings together
constexpr std::size_t most_bins = 32'000;       // likewise

void write_caption(JsonWriter& json, const Caption& words) {
  json.begin_array().string(words.name).string(words.detail).end_array();
}

// Opens the list of one interval with its cells: row, id, start, end, weight.
JsonWriter& begin_interval(JsonWriter& json, const ReportData& data, std::size_t i) {
  const Intervals& intervals = data.intervals;
  json.begin_array()
      .number(data.labels.row(i))
      .string(data.labels.id ? data.id(i) : "")
      .string(data.ruler.text(intervals.start[i]));
  json.string(data.labels.end ? displayable(data.labels.end(i)) : data.ruler.text(intervals.end[i]));
  return json.string(data.weight_text(intervals.weight_of(i)));
}

void write_track(JsonWriter& json, const ReportData& data, const GroupDrawing& drawing, const Track& track,
                 bool detailed, std::size_t bins) {
  json.begin_object().key("levels").number(track.levels);
  json.key("bars").array(std::span(track.bars).first(detailed ? track.bars.size() : 0), [&](const Bar& bar) {
    begin_interval(json, data, bar.interval)
        .number(bar.from)
        .number(bar.to)
        .number(bar.level)
        .string(data.price_text(bar.price));
    json.number(int{data.intervals.pinned[bar.interval]});
    if (!data.has_lanes()) json.string(data.load_text(data.intervals.demand_of(bar.interval)));
    json.end_array();
  });
  json.key("shades").array(detailed ? std::vector<std::string>() : shade(track, drawing.scale.span(), bins),
                           [&](const std::string& band) { json.string(band); });
  json.end_object();
}

std::string drawing_json(const ReportData& data, const GroupDrawing& drawing, const Detail& detail, std::size_t bins) {
  JsonWriter json = JsonWriter::for_script();
  json.begin_object().key("name").string(data.group_name(drawing.part.group));
  json.key("count")
      .number(drawing.part.end - drawing.part.begin)
      .key("removedCount")
      .number(drawing.part.removed_count);
  json.key("pieces").array(drawing.scale.pieces, [&](const Piece& piece) {
    json.begin_array().string(to_string(piece.first)).number(piece.at).number(piece.length()).end_array();
  });
  json.key("span").number(drawing.scale.span()).key("bins").number(bins);
  const Captions words = captions(data, drawing, detail);
  json.key("captions")
      .array(std::array{words.kept, words.removed, words.overlap, words.prices},
             [&](const Caption& caption) { write_caption(json, caption); });
  write_track(json.key("kept"), data, drawing, drawing.kept, detail.kept, bins);
  write_track(json.key("removed"), data, drawing, drawing.removed, detail.removed, bins);
  json.key("steps").array(detail.steps ? drawing.steps : peaks(drawing, bins), [&](const Step& step) {
    json.begin_array().number(step.at).number(step.before).number(step.after).end_array();
  });
  json.key("limits").array(drawing.limits, [&](const LimitRun& run) {
    json.begin_array().number(run.from).number(run.to).number(run.count).end_array();
  });
  json.key("prices").array(detail.prices ? drawing.prices : pool_prices(drawing, bins), [&](const PricePoint& point) {
    json.begin_array().number(point.at).number({point.price, 0}).string(data.price_text(point.price)).end_array();
  });
  return json.end_object().take();
}

struct Listed {
  std::size_t index = 0;
  Scale scale;
};

// The groups that lose most, for as long as there is room.
std::map<Group, Listed> write_drawings(JsonWriter& json, const ReportData& data) {
  const std::size_t count = std::min(data.parts.size(), most_drawings);
  std::size_t bars_left = data.intervals.size <= most_page_bars || count == 1 ? most_page_bars : most_page_bars / 2;
  std::map<Group, Listed> listed;
  std::size_t room = bytes_for_drawings;
  json.begin_array();
  for (const GroupRows& part : std::span(data.parts).first(count)) {
    const GroupDrawing drawing = draw_group(data, part);
    const std::size_t share = most_bins * (part.end - part.begin) / std::max<std::size_t>(data.intervals.size, 1);
    const std::size_t bins = std::clamp<std::size_t>(share, 300, 4000);
    const Detail detail = choose_detail(drawing, std::max<std::size_t>(bars_left, 200));
    const std::size_t bars =
        (detail.kept ? drawing.kept.bars.size() : 0) + (detail.removed ? drawing.removed.bars.size() : 0);
    bars_left -= std::min(bars, bars_left);

    std::string text = drawing_json(data, drawing, detail, bins);
    // Long names can make the detail too large. It gives way before it would crowd out the groups to come.
    const std::size_t reserved = std::min((count - listed.size() - 1) * 4000, bytes_for_drawings / 4);
    if (text.size() + reserved > room) {
      std::string summary = drawing_json(data, drawing, Detail(), bins);
      if (summary.size() < text.size()) text = std::move(summary);
    }
    if (text.size() > room) break;
    room -= text.size();
    listed.emplace(part.group, Listed{listed.size(), drawing.scale});
    json.value_of(text);
  }
  json.end_array();
  return listed;
}

// A removal names its group's drawing by index or, if that is not listed, the group by name.
void write_removals(JsonWriter& json, const ReportData& data, const std::map<Group, Listed>& listed) {
  const Intervals& intervals = data.intervals;
  std::size_t size = 0;
  json.begin_array();
  for (const std::size_t i : heaviest_removals(data, most_page_bars)) {
    const auto drawing = listed.find(intervals.group[i]);
    const bool drawn = drawing != listed.end();
    const auto at = [&](Coordinate point) { return drawn ? drawing->second.scale.offset(data.ruler.place(point)) : 0; };
    JsonWriter removal = JsonWriter::for_script();
    begin_interval(removal, data, i).number(at(intervals.start[i])).number(at(intervals.end[i]));
    if (drawn) {
      removal.number(drawing->second.index);
    } else {
      removal.string(data.group_name(intervals.group[i]));
    }
    const std::string text = removal.end_array().take();
    size += text.size() + 1;
    if (size > bytes_for_removals) break;
    json.value_of(text);
  }
  json.end_array();
}

}  // namespace

std::string page_data(const ReportData& data) {
  constexpr std::array kinds{"number", "date_time", "time_of_day"};
  const Ruler& ruler = data.ruler;
  JsonWriter json = JsonWriter::for_script();
  json.begin_object().key("cap").number(std::min(data.cap, data.enough + 1));
  json.key("isCover").boolean(data.options.is_cover()).key("costAxis").string(cost_axis(data));
  json.key("hasLanes").boolean(data.has_lanes()).key("loadExponent").number(data.labels.demand_exponent);
  json.key("weightName")
      .string(data.weight_name())
      .key("weighted")
      .boolean(data.weighted)
      .key("hasIds")
      .boolean(data.labels.id != nullptr);
  json.key("groupCount").number(data.parts.size()).key("removedCount").number(data.solution.removed.size());
  json.key("ruler").begin_object().key("kind").string(kinds.at(static_cast<std::size_t>(ruler.kind)));
  json.key("exponent").number(ruler.exponent).key("grain").string(to_string(ruler.grain)).end_object();
  const std::map<Group, Listed> listed = write_drawings(json.key("drawings"), data);
  write_removals(json.key("removals"), data, listed);
  json.key("costs").array(data.costs, [&](const CurvePoint& point) {
    const Sum change = point.removed_weight - data.solution.removed_weight;
    json.begin_array()
        .number(point.max_overlap)
        .number({point.removed_weight, 0})
        .string(data.weight_text(point.removed_weight));
    json.string(data.weight_text(change < 0 ? -change : change)).end_array();
  });
  return json.end_object().take();
}

}  // namespace ifvs::report
