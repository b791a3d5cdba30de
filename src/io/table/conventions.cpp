#include "io/table/conventions.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "base/printable.hpp"
#include "io/table/cell.hpp"
#include "io/table/non_rows.hpp"
#include "values/duration.hpp"
#include "values/range.hpp"
#include "values/weekdays.hpp"

namespace ifvs::io {
namespace {

struct Witness {
  std::string_view place;
  std::string cell;

  [[nodiscard]] bool found() const { return !cell.empty(); }

  void record(std::string_view row, std::string_view content) {
    if (!found()) *this = {row, std::string(content)};
  }
};

// Calls visit(row, content) on the cells of these columns, until it returns false.
template <class Visit>
void for_each_cell(const Text& text, const Layout& layout, std::span<const std::size_t> columns, const Visit& visit) {
  std::string scratch;
  for (Scanner scanner(text.view(), layout.dialect, layout.body); !scanner.at_end();) {
    const Record record = scanner.next();
    if (record.fault != RecordFault::none) return;
    if (is_surely_comment(record)) continue;
    for (const std::size_t column : columns) {
      if (!visit(record.text, value_text(record.cell(column), scratch))) return;
    }
  }
}

struct MarkEvidence {
  std::optional<DecimalMark> proven;  // by a cell that is a number under one mark only
  Witness proof;
  Witness with_point;  // cells that are numbers under both
  Witness with_comma;
};

MarkEvidence survey_marks(const Text& text, const Layout& layout, std::span<const std::size_t> columns,
                          bool with_durations) {
  MarkEvidence evidence;
  for_each_cell(text, layout, columns, [&](std::string_view row, std::string_view cell) {
    if (cell.find_first_of(".,") == std::string_view::npos) return true;
    const auto read = [&](DecimalMark mark) {
      const Value amount = parse_amount(cell, mark);
      return amount || !with_durations ? amount : parse_duration(cell, mark);
    };
    const Value point = read(DecimalMark::point);
    const Value comma = read(DecimalMark::comma);
    if (static_cast<bool>(point) != static_cast<bool>(comma)) {
      evidence.proven = point ? DecimalMark::point : DecimalMark::comma;
      evidence.proof.record(row, cell);
    } else if (point && point.amount != comma.amount) {
      (cell.find(',') == std::string_view::npos ? evidence.with_point : evidence.with_comma).record(row, cell);
    }
    return !evidence.proven;
  });
  return evidence;
}

std::string_view searched(const Text& text) { return text.reaches_the_end() ? "the file" : "the part read so far"; }

std::optional<Range> dated_range(const Columns& columns, std::string_view cell) {
  if (columns.in_meeting_patterns) return find_meeting_pattern(cell).value_or(MeetingPattern{}).dates;
  return columns.is_range ? split_range(cell) : std::nullopt;
}

// What the dates come to under one order.
struct Reading {
  DateOrder order;
  bool fits = true;
  Sum first = max_total_weight;  // in seconds
  Sum last = -max_total_weight;

  [[nodiscard]] Sum span() const { return last - first; }
};

}  // namespace

DecimalMark Conventions::decimal_mark() {
  const std::lock_guard lock(mutex_);
  if (!mark_) mark_ = find_decimal_mark();
  return *mark_;
}

DateOrder Conventions::date_order() {
  const std::lock_guard lock(mutex_);
  if (!order_) order_ = find_date_order();
  return *order_;
}

ShortClock Conventions::short_clock(std::size_t column, bool shown) {
  const std::lock_guard lock(mutex_);
  const auto [decided, is_new] = short_clocks_.try_emplace(column, ShortClock::minutes_seconds);
  if (!is_new) return decided->second;
  Witness with_seconds;
  Witness without;
  for_each_cell(text_, layout_, {&column, 1}, [&](std::string_view row, std::string_view cell) {
    if (is_short_clock(cell)) without.record(row, cell);
    if (!with_seconds.found() && is_clock_with_seconds(cell)) with_seconds.record(row, cell);
    return !with_seconds.found() || !without.found();
  });
  if (!with_seconds.found() && !shown) decided->second = ShortClock::hours_minutes;
  if (with_seconds.found() && without.found()) {
    notes_.push_back(text_.located(
        without.place, fmt::format("{} is read as minutes and seconds, as {} also has {}; if it is hours and minutes, "
                                   "add (hh:mm) to the column's name",
                                   in_quotes(without.cell), layout_.label_of(column), in_quotes(with_seconds.cell))));
  }
  return decided->second;
}

std::vector<std::size_t> Conventions::compared_columns() const {
  std::vector<std::size_t> columns = columns_.with_values();
  for (const RowTest& test : columns_.tests) {
    if (test.compare != RowTest::Compare::text) columns.push_back(test.column);
  }
  return columns;
}

DecimalMark Conventions::find_decimal_mark() {
  const MarkEvidence used = survey_marks(text_, layout_, compared_columns(), columns_.duration.has_value());
  const Witness& doubtful = used.with_comma.found() ? used.with_comma : used.with_point;
  const auto read_as = [&](DecimalMark mark) {
    const Value amount = parse_amount(doubtful.cell, mark);
    return amount ? to_string(amount.amount) : to_string(parse_duration(doubtful.cell, mark).amount) + " seconds";
  };
  const auto assume = [&](DecimalMark mark) {
    const bool point = mark == DecimalMark::point;
    notes_.push_back(
        text_.located(doubtful.place, fmt::format("{} is read as {}; if that is wrong, use --decimal {}",
                                                  in_quotes(doubtful.cell), read_as(mark), point ? "comma" : "point")));
    return mark;
  };
  const char delimiter = layout_.dialect.delimiter;
  if (used.proven == DecimalMark::comma && used.with_point.found() && delimiter != ';') {
    return assume(DecimalMark::comma);
  }
  if (used.proven || !doubtful.found()) return used.proven.value_or(DecimalMark::point);

  // Where commas part the cells, they are not the decimal mark. Semicolons are used where they may be.
  const bool has_comma = used.with_comma.found();
  if (!has_comma && delimiter != ';' && delimiter != '\t') return DecimalMark::point;
  if (const auto mark = survey_marks(text_, layout_, columns_.with_numbers, false).proven) return assume(*mark);
  if (delimiter == ',' || (delimiter == '\t' && !has_comma)) return assume(DecimalMark::point);
  throw BadInput(
      text_.located(doubtful.place, fmt::format("{} could be {} or {}, and no other number in {} shows which; use "
                                                "--decimal point for the first or --decimal comma for the second",
                                                in_quotes(doubtful.cell), read_as(DecimalMark::point),
                                                read_as(DecimalMark::comma), searched(text_))));
}

DateOrder Conventions::find_date_order() {
  std::array<Reading, 3> readings{{{DateOrder::dmy}, {DateOrder::mdy}, {DateOrder::ymd}}};
  const auto& [dmy, mdy, ymd] = readings;
  Witness doubtful;
  const auto weigh = [&](std::string_view row, std::string_view cell) {
    if (!needs_date_order(cell)) return true;
    std::array<Value, 3> times;
    std::ranges::transform(readings, times.begin(), [&](const Reading& reading) {
      return reading.fits ? parse_time(cell, reading.order) : Value{.fault = "is ruled out"};
    });
    if (!times[0] && !times[1] && !times[2]) return true;  // a bad row, and no evidence
    if (times[0] && times[1] && times[0].amount != times[1].amount) doubtful.record(row, cell);
    for (std::size_t i = 0; i < readings.size(); ++i) {
      const Sum seconds = in_rounded_units(times[i].amount, 0).value_or(0);
      readings[i] = {readings[i].order, static_cast<bool>(times[i]), std::min(readings[i].first, seconds),
                     std::max(readings[i].last, seconds)};
    }
    return std::ranges::count_if(readings, &Reading::fits) > 1;
  };
  for_each_cell(text_, layout_, compared_columns(), [&](std::string_view row, std::string_view cell) {
    const std::optional<Range> range = dated_range(columns_, cell);
    return range ? weigh(row, range->start) && weigh(row, range->end) : weigh(row, cell);
  });

  if (dmy.fits && mdy.fits && doubtful.found()) {
    throw BadInput(
        text_.located(doubtful.place, fmt::format("{} could have the day or the month first, and no other date in {} "
                                                  "shows which; use --date-order dmy or --date-order mdy",
                                                  in_quotes(doubtful.cell), searched(text_))));
  }
  if (!dmy.fits) return mdy.fits ? DateOrder::mdy : DateOrder::ymd;
  return ymd.fits ? guess_place_of_year(ymd.span() < dmy.span()) : DateOrder::dmy;
}

// 24-03-15 fits both ways, but taking days for years scatters the dates over decades.
DateOrder Conventions::guess_place_of_year(bool year_first) {
  notes_.push_back(fmt::format("{}: dates are read with the {} first; if that is wrong, use --date-order {}",
                               text_.name(), year_first ? "year" : "day", year_first ? "dmy" : "ymd"));
  return year_first ? DateOrder::ymd : DateOrder::dmy;
}

}  // namespace ifvs::io
