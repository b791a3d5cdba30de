#include "io/table/table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <initializer_list>
#include <utility>

#include "base/printable.hpp"
#include "io/table/attributes.hpp"
#include "io/table/cell.hpp"
#include "values/duration.hpp"

namespace ifvs::io {
namespace {

std::optional<TimeZone> find_zone(const std::string& name) {
  if (name.empty()) return std::nullopt;
  if (auto zone = TimeZone::find(name)) return zone;
  throw BadInput(
      fmt::format("--timezone: {} is not known here; use a name such as Europe/Berlin (from the tzdata "
                  "package) or an offset such as +02:00",
                  in_quotes(name)));
}

// Dates with no time of day stay dates: a night is a calendar day, whatever the clocks do in it.
ValueKind coordinate_kind(const Columns& columns, bool has_zone) {
  return (has_zone || columns.start.zone) && columns.kind == ValueKind::local_time ? ValueKind::instant : columns.kind;
}

Ends default_ends(Format format, ValueKind kind) {
  return format == Format::bed || format == Format::swf || kind != ValueKind::number ? Ends::half_open : Ends::closed;
}

Decimal parse_gap(const ReadOptions& options, bool takes_seconds) {
  if (options.gap.empty()) return {};
  const auto refuse = [&](std::string_view fault) {
    throw BadInput(fmt::format("--gap: {} {}", in_quotes(options.gap), fault));
  };
  Value gap = parse_number(options.gap, DecimalMark::point);
  if (!gap) gap = parse_number(options.gap, DecimalMark::comma);
  if (!gap) {
    gap = parse_duration(options.gap, DecimalMark::point);
    if (!gap) refuse("is neither a number nor a duration such as 15m");
    if (!takes_seconds) {
      refuse("is a duration, but the file has plain numbers; give the gap as a number in their unit");
    }
  }
  if (gap.amount.mantissa < 0) refuse("is negative");
  return gap.amount;
}

std::string describe_endpoint(const Layout& layout, const Endpoint& endpoint) {
  const auto labels = [&](std::initializer_list<MaybeColumn> columns, std::string_view link) {
    std::string text;
    for (const MaybeColumn& column : columns) {
      if (column) text += (text.empty() ? "" : std::string(link)) + layout.label_of(*column);
    }
    return text;
  };
  std::string day = labels({endpoint.day.date, endpoint.day.year, endpoint.day.month, endpoint.day.day}, "-");
  if (endpoint.is_whole_day()) return day;
  return labels({endpoint.column, endpoint.minute, endpoint.second}, ":") +
         (endpoint.delay ? " + " + layout.label_of(*endpoint.delay) : "") + (day.empty() ? "" : " on " + day) +
         (endpoint.zone ? " in the zone " + layout.label_of(*endpoint.zone) : "");
}

std::string describe_formula(const Layout& layout, const Formula& formula) {
  const std::string unit = formula.unit_column ? layout.label_of(*formula.unit_column) : formula.unit_name;
  return (formula.is_one_column() ? layout.label_of(formula.operands.front().column) : printable(formula.text)) +
         (unit.empty() ? "" : " in " + unit);
}

}  // namespace

Table::Table(Text whole_or_window, Layout table_layout, Columns table_columns, ReadOptions read_options)
    : text(std::move(whole_or_window)),
      options(std::move(read_options)),
      layout(std::move(table_layout)),
      columns(std::move(table_columns)),
      filled_cells(text, layout, columns.filled_down),
      conventions(text, layout, columns, options),
      zone(find_zone(options.timezone)),
      kind(coordinate_kind(columns, zone.has_value())),
      gap(parse_gap(options,
                    kind != ValueKind::number || layout.format == Format::swf || layout.body >= text.view().size())),
      ends(options.ends.value_or(default_ends(layout.format, kind))) {
  if (options.weight_by_length && to_lower(options.open_ends) == "never") {
    throw BadInput("a row that never ends has no length to weigh; give --open-ends a time, such as that of the export");
  }
}

std::string Table::id(const Record& record) const {
  const std::string_view written = cell(record, columns.id.value_or(0));
  if (layout.format != Format::gff || !options.columns.id.empty()) return content(written);
  // Split at spaces, the attributes are all the cells that are left.
  const std::string attributes =
      content(record.wrapped ? written
                             : std::string_view(written.begin(), record.cells.size() > layout.width ? record.text.end()
                                                                                                    : written.end()));
  for (const std::string_view key : {"ID", "Name", "transcript_id", "gene_id"}) {
    if (const auto value = find_attribute(attributes, key)) return content(*value);
  }
  return "";
}

void Table::slide(std::size_t done, std::size_t more) {
  text.slide(done, more);
  layout.body -= std::min(layout.body, done);
  filled_cells.follow_window();
}

std::string describe_columns(const Table& table) {
  const Layout& layout = table.layout;
  const Columns& columns = table.columns;
  std::string text = "start " + describe_endpoint(layout, columns.start);
  if (columns.end) text += ", end " + describe_endpoint(layout, *columns.end);
  if (columns.duration) text += ", duration " + describe_formula(layout, *columns.duration);
  if (!columns.end && !columns.duration) text += ", end by END or the length of REF";
  if (columns.weight) text += ", weight " + describe_formula(layout, *columns.weight);
  if (table.options.weight_by_length)
    text += table.kind == ValueKind::number ? ", weight by length" : ", weight by length in seconds";
  if (!table.is_weighted()) text += ", each weighs 1";
  if (columns.demand) text += ", demand " + describe_formula(layout, *columns.demand);
  if (columns.together) text += ", together by " + layout.label_of(*columns.together);
  if (columns.days) text += ", days " + layout.label_of(*columns.days);
  if (columns.id) text += ", id " + layout.label_of(*columns.id);
  for (const std::size_t group : columns.groups) text += ", group " + layout.label_of(group);
  if (columns.pin) text += ", pin " + layout.label_of(*columns.pin);
  if (columns.allowed) text += ", allowed " + layout.label_of(*columns.allowed);
  for (const RowMatch& match : columns.matches) text += ", match " + printable(match.text);
  if (columns.current) text += ", current " + layout.label_of(*columns.current);
  if (columns.move_cost) text += ", move cost " + describe_formula(layout, *columns.move_cost);
  return text;
}

void note_touching_ends(const Table& table, Notes& notes) {
  notes.push_back(
      fmt::format("{}: some {} is another row's start, and with closed ends those two overlap; if "
                  "one may follow the other, add --ends half-open",
                  table.text.name(), table.columns.duration ? "start plus its duration" : "end"));
}

}  // namespace ifvs::io
