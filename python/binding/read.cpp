// The program's reader, if this build has its libraries.
#include "module.hpp"

#if IFVS_HAS_READER

#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include <memory>
#include <string>
#include <vector>

#include "arrays.hpp"
#include "base/printable.hpp"
#include "base/weekdays.hpp"
#include "gil.hpp"
#include "io/guess/open_table.hpp"
#include "io/limits/meetings.hpp"
#include "io/limits/read_resources.hpp"
#include "io/open_file.hpp"
#include "io/table/read_rows.hpp"
#include "values/time.hpp"

namespace ifvs::python {
namespace {

// `given` has every option; python/ifvs/_read.py has checked the choices.
io::ReadOptions to_read_options(const nb::dict& given) {
  io::ReadOptions options;
  io::ColumnChoices& columns = options.columns;
  const auto text = [&](const char* name) { return nb::cast<std::string>(given[name]); };
  for (const auto& [name, target] : {std::pair("start", &columns.start),
                                     {"end", &columns.end},
                                     {"duration", &columns.duration},
                                     {"date", &columns.date},
                                     {"weight", &columns.weight},
                                     {"demand", &columns.demand},
                                     {"together", &columns.together},
                                     {"days", &columns.days},
                                     {"id", &columns.id},
                                     {"pin", &columns.pin},
                                     {"allowed", &columns.allowed},
                                     {"current", &columns.current},
                                     {"move_cost", &columns.move_cost},
                                     {"encoding", &options.encoding},
                                     {"timezone", &options.timezone},
                                     {"gap", &options.gap},
                                     {"open_ends", &options.open_ends},
                                     {"sheet", &options.sheet},
                                     {"from_", &options.from},
                                     {"until", &options.until}}) {
    *target = text(name);
  }
  for (const auto& [name, target] : {std::pair("group", &columns.groups),
                                     {"fill_down", &columns.filled_down},
                                     {"ignore", &columns.ignored},
                                     {"match", &columns.matches},
                                     {"where", &columns.tests}}) {
    *target = nb::cast<std::vector<std::string>>(given[name]);
  }
  for (const auto& [name, target] : {std::pair("unweighted", &options.unweighted),
                                     {"weight_by_length", &options.weight_by_length},
                                     {"include_free", &options.include_free},
                                     {"skip_bad_rows", &options.skip_bad_rows}}) {
    *target = nb::cast<bool>(given[name]);
  }
  options.threads = nb::cast<int>(given["threads"]);
  if (!text("format").empty()) options.format = io::parse_format(text("format"));
  if (!text("delimiter").empty()) options.delimiter = io::parse_delimiter(text("delimiter"));
  if (!text("ends").empty()) options.ends = text("ends") == "closed" ? Ends::closed : Ends::half_open;
  if (!text("decimal").empty()) options.decimal = text("decimal") == "point" ? DecimalMark::point : DecimalMark::comma;
  for (const auto& [name, order] :
       {std::pair("dmy", DateOrder::dmy), {"mdy", DateOrder::mdy}, {"ymd", DateOrder::ymd}}) {
    if (text("date_order") == name) options.date_order = order;
  }
  return options;
}

template <class TextOf>
nb::list texts(std::size_t count, const TextOf& text_of) {
  nb::list list;
  for (std::size_t i = 0; i < count; ++i) list.append(as_utf8(text_of(i)));
  return list;
}

// Rows with dates and weekdays are given on their local clocks, and apart from the gap, which lengthens each meeting.
void to_timetable(const io::Table& table, io::Problem& problem) {
  Coordinates& times = problem.coordinates;
  if (table.options.weight_by_length || !table.options.open_ends.empty() || !times.counts_units())
    throw std::invalid_argument(
        "beside dates, read cannot take days with weight_by_length or open_ends; the program takes the first");
  const auto gap = static_cast<Coordinate>(in_units(problem.gap, times.exponent).value_or(0));  // 0 for no rows
  for (Coordinate& end : times.end) end -= gap;
  if (times.kind != ValueKind::instant || !table.zone || table.columns.start.zone) return;
  io::set_to_local_clocks(table, problem);
  times.kind = ValueKind::local_time;
}

// Numbers are counts of a unit, beside its exponent. What the file lacks is left out.
nb::dict to_columns(const io::Table& table, io::Problem problem) {
  const std::size_t count = problem.size();
  Coordinates& coordinates = problem.coordinates;
  std::vector<std::int64_t> rows(count);
  for (std::size_t i = 0; i < count; ++i) rows[i] = static_cast<std::int64_t>(problem.row_of(i));

  nb::dict read;
  if (table.columns.days && coordinates.kind != ValueKind::number && coordinates.kind != ValueKind::time_of_day) {
    to_timetable(table, problem);
    if (problem.gap.mantissa != 0) read["gap"] = to_string(problem.gap) + "s";
  }
  if (problem.never) read["never"] = *problem.never;
  read["omitted"] = problem.rows.omitted;
  read["row"] = to_array(std::move(rows));
  read["skipped"] = problem.rows.skipped;
  read["ends"] = std::string(name_of(problem.ends));
  read["kind"] = coordinates.kind;
  read["ranked"] = texts(coordinates.ranked.size(), [&](std::size_t i) { return to_string(coordinates.ranked[i]); });
  read["coordinates"] = nb::make_tuple(to_array(std::move(coordinates.start)), to_array(std::move(coordinates.end)),
                                       coordinates.exponent);
  if (Weights& weights = problem.weights; table.is_weighted()) {
    read["weight"] =
        nb::make_tuple(weights.wide.empty() ? to_array(std::move(weights.narrow)) : to_array(std::move(weights.wide)),
                       weights.exponent);
    if (weights.error_bound) read["error_bound"] = to_string(*weights.error_bound);
  }
  if (table.columns.demand) read["demand"] = nb::make_tuple(widened(problem.demands), problem.demand_exponent);
  if (!table.columns.groups.empty()) {
    read["group"] =
        nb::make_tuple(widened(problem.groups),
                       texts(problem.group_names.size(), [&](std::size_t code) { return problem.group_names[code]; }));
    read["group_columns"] = texts(table.columns.groups.size(),
                                  [&](std::size_t i) { return table.layout.name_of(table.columns.groups[i]); });
  }
  if (table.columns.pin) read["pin"] = widened(problem.pinned);
  if (table.columns.together) read["together"] = widened(problem.links);
  if (table.columns.days) read["days"] = texts(count, [&](std::size_t i) { return abbreviate(problem.days[i]); });
  if (problem.has_ids()) read["ids"] = texts(count, [&](std::size_t i) { return problem.id(i); });
  return read;
}

nb::list cells_of(const CodedColumn& column) {
  return texts(column.codes.size(), [&](std::size_t i) { return column[i]; });
}

// As a mapping of columns, with times as text. Python has whole days only for dates without a zone.
nb::dict to_table(const io::ResourcesFile& file, const io::Table& input) {
  const std::vector<LimitLine>& lines = file.lines();
  const auto is_day = [&](std::size_t i) { return lines[i].period.is_day && input.kind != ValueKind::instant; };
  const auto times = [&](std::optional<Decimal> Period::*end, bool of_days) {
    return texts(lines.size(), [&](std::size_t i) {
      const std::optional<Decimal>& at = lines[i].period.*end;
      return at && is_day(i) == of_days ? format_time(*at, of_days ? ValueKind::date : input.kind) : "";
    });
  };
  nb::dict table;
  table["resource"] = file.line_names();
  table["count"] = texts(lines.size(), [&](std::size_t i) { return to_string(lines[i].count); });
  table["start"] = times(&Period::start, false);
  table["end"] = times(&Period::end, false);
  table["date"] = times(&Period::start, true);
  for (std::size_t m = 0; m < file.matched.size(); ++m)
    table[input.columns.matches[m].comparison.right.c_str()] = cells_of(file.matched[m]);
  return table;
}

void add_places(const io::Table& table, const GivenPlaces& given, const nb::dict& read) {
  if (table.columns.allowed) {
    read["allowed"] =
        texts(given.rows, [&](std::size_t i) { return std::get<std::string>(given.allowed[given.allowed_codes[i]]); });
    read["decimal_comma"] = given.mark == DecimalMark::comma;
  }
  if (table.columns.current) read["current"] = cells_of(given.current);
  if (table.columns.move_cost)
    read["move_cost"] = texts(given.move_cost.size(), [&](std::size_t i) { return to_string(given.move_cost[i]); });
  nb::dict matched;
  for (std::size_t m = 0; m < given.matches.size(); ++m)
    matched[table.columns.matches[m].comparison.left.c_str()] = cells_of(given.matches[m].of_rows);
  read["matched"] = matched;
}

// The notes are appended even if the reading fails, as a wrong guess may be the cause.
nb::dict read_file(const nb::bytes& name, const nb::dict& given, nb::list heard) {
  const std::string path(name.c_str(), name.size());
  io::Notes notes;
  std::shared_ptr<const io::Table> table;
  std::exception_ptr failure;
  io::TableRows rows;
  GivenPlaces places;
  std::optional<io::ResourcesFile> resources;
  const auto resources_path = nb::cast<std::string>(given["resources"]);
  try {
    const io::ReadOptions options = to_read_options(given);
    const WithoutGil released;
    io::OpenFile file = io::open_file(path, options, std::nullopt, notes);
    if (io::is_graph(file.format))
      throw io::BadInput(file.text.name() + " is a graph; read it with networkx or igraph");
    table = io::open_table(std::move(file.text), file.format, options, notes);
    rows = io::read_rows(table, nullptr, notes);
    places = io::read_places(*table, rows);
    if (!resources_path.empty()) resources = io::read_resources(resources_path, *table, notes);
  } catch (const io::BadInput& error) {
    failure = std::make_exception_ptr(std::invalid_argument(error.what()));
  }
  for (const std::string& note : notes) heard.append(note);
  if (failure) std::rethrow_exception(failure);
  nb::dict read = to_columns(*table, std::move(rows.problem));
  add_places(*table, places, read);
  if (resources) read["resources"] = to_table(*resources, *table);
  return read;
}

}  // namespace

void bind_read(nb::module_& module) { module.def("read", read_file); }

}  // namespace ifvs::python

#else

void ifvs::python::bind_read(nanobind::module_& /*module*/) {}

#endif
