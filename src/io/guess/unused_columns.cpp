// The rule that keeps a file from being misread in silence. A column that bears on time (a date, a time of day, a part
// of a date, a weekday, a zone, a unit) must be one of:
//
//   - used, or set aside with --ignore;
//   - about something else, as "submit_time" is;
//   - in agreement with what was read, as a weekday is beside its date.
//
// Otherwise the reading stops if the column shows it to be wrong, and gets a note if it may be right.
#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <set>
#include <string>

#include "base/text_cursor.hpp"
#include "io/guess/choose_columns.hpp"
#include "io/guess/time_columns.hpp"
#include "io/guess/trial.hpp"
#include "io/table/cell_reader.hpp"
#include "values/date.hpp"
#include "values/duration.hpp"
#include "values/weekdays.hpp"

namespace ifvs::io {
namespace {

enum class Bears : std::uint8_t {
  nothing,
  days,
  date_part,
  times_of_day,
  half_of_day,
  weekdays,
  meeting_patterns,
  recurrence,
  zones,
  units
};

struct Objection {
  enum class Force : std::uint8_t { note, stop };
  Force force;
  std::string problem;    // follows the column's name
  std::string way_out;    // an instruction, without a capital or a full stop
  Suggestions options{};  // which end it, if they work
};

constexpr Objection::Force note_only = Objection::Force::note;
constexpr Objection::Force must_stop = Objection::Force::stop;

// M, F and T are other things too, unless the name or a longer cell speaks for them.
bool holds_weekdays(const ColumnProfile& column) {
  if (column.time_name.part == TimePart::weekday && column.kind == ValueKind::number) return true;
  if (is_one_of(column.name, "monday tuesday wednesday thursday friday mon tue wed thu fri") && !column.has_dates())
    return true;  // a flag for each
  if (!column.most([](std::string_view cell) { return parse_weekdays(cell).has_value(); })) return false;
  return speaks_of(column.name, Topic::meeting_days) || std::ranges::any_of(column.cells, [](std::string_view cell) {
           return cell.size() >= 3 && parse_weekdays(cell);
         });
}

// 135 for Monday, Wednesday and Friday.
bool holds_weekday_digits(const ColumnProfile& column) {
  return speaks_of(column.name, Topic::meeting_days) &&
         column.most([](std::string_view cell) { return cell.size() > 1; }) && column.all([](std::string_view cell) {
           return cell.front() >= '1' && cell.back() <= '7' &&
                  std::ranges::adjacent_find(cell, std::greater_equal()) == cell.end();
         });
}

// Jan 5, 5 Jan, 1/5, or 20250105 under any name: too weak a sign, unless the times lack a day.
bool may_hold_days(const ColumnProfile& column) {
  return column.most([](std::string_view cell) {
    TextCursor in(cell);
    const bool month_first = take_month_name(in).has_value();
    in.take_spaces();
    if (!in.take_int(1, 2)) return compact_date(cell).has_value();
    if (month_first) return true;
    if (in.take('/')) return in.take_int(1, 2) && in.done();
    in.take_any({". ", " ", "-"});
    return take_month_name(in).has_value();
  });
}

// -5 or +1, under a name such as "offset" or "UTC".
bool holds_offsets_in_hours(const ColumnProfile& column) {
  const auto has_sign = [](std::string_view cell) { return cell.front() == '+' || cell.front() == '-'; };
  return (column.time_name.part == TimePart::zone || speaks_of(column.name, Topic::utc)) &&
         column.kind == ValueKind::number && std::ranges::any_of(column.cells, has_sign) &&
         column.all([&](std::string_view cell) {
           return TextCursor(cell.substr(has_sign(cell) ? 1 : 0)).take_int(1, 2).value_or(99) <= 14;
         });
}

bool holds_recurrence(const ColumnProfile& column) {
  return std::ranges::any_of(column.cells, [&](std::string_view cell) {
    return cell.starts_with("FREQ=") || cell.find("RRULE:") != std::string_view::npos ||
           (speaks_of(column.name, Topic::meeting_days) &&
            is_one_of(cell, "weekly biweekly fortnightly monthly yearly"));
  });
}

// `read` is the kind of the starts.
Bears what_it_bears(const ColumnProfile& column, ValueKind read) {
  if (column.cells.empty()) return Bears::nothing;
  const TimePart part = column.time_name.part;
  const bool is_number = column.kind == ValueKind::number;
  if (holds_weekdays(column) || (read != ValueKind::number && holds_weekday_digits(column))) return Bears::weekdays;
  if (std::ranges::any_of(column.cells, has_certain_meeting_pattern)) return Bears::meeting_patterns;
  if (holds_recurrence(column)) return Bears::recurrence;
  if (holds_zones(column) || holds_offsets_in_hours(column) ||
      (part == TimePart::zone && speaks_of(column.name, Topic::surely_zone)))
    return Bears::zones;
  if (column.all([](std::string_view cell) { return is_one_of(letters_and_digits(cell), "am pm"); }))
    return Bears::half_of_day;
  if (holds_units(column)) return Bears::units;
  if (holds_times_of_day(column) && (!is_number || part == TimePart::hour || !column.time_name.subject.empty()))
    return Bears::times_of_day;
  if (column.has_dates() || (holds_day_numbers(column) && speaks_of(column.name, Topic::days))) return Bears::days;
  if (read == ValueKind::time_of_day && may_hold_days(column)) return Bears::days;
  return part >= TimePart::date && part <= TimePart::day_of_year ? Bears::date_part : Bears::nothing;
}

class Accounting {
 public:
  Accounting(const ColumnPicker& picker, const Columns& columns) : picker_(picker), columns_(columns) {
    for (const Columns::Role& role : columns.roles()) {
      const bool is_endpoint = role.name == "start" || role.name == "end";
      for (const std::size_t column : role.columns) {
        if (is_endpoint) own_subjects_.insert(picker[column].time_name.subject);
        if (role.name != "where" && role.name != "group" && role.name != "together") used_.insert(column);
      }
    }
    own_subjects_.erase("");
    for (const RowTest& test : columns.tests) {
      if (test.relation == Relation::equal) set_apart_.insert(test.column);
    }
    set_apart_.insert(columns.groups.begin(), columns.groups.end());
    for (std::size_t column = 0; column < picker.width(); ++column) {
      if (!used_.contains(column) && picker[column].has_dates())
        other_subjects_.insert(picker[column].time_name.subject);
    }
  }

  void check() const {
    constexpr int most_notes = 3;
    int notes = 0;
    for (std::size_t column = 0; column < picker_.width(); ++column) {
      const std::optional<Objection> objection =
          used_.contains(column) ? std::nullopt : objection_to_leaving_out(column);
      if (!objection) continue;
      const std::string problem = picker_.layout.label_of(column) + ' ' + objection->problem;
      const std::string way_out =
          fmt::format("{}; if it does not matter, add {}", way_out_of(*objection), picker_.to_type("--ignore", column));
      if (objection->force == must_stop)
        picker_.refuse(problem, to_upper(way_out.substr(0, 1)) + way_out.substr(1) + '.');
      if (notes++ < most_notes) picker_.note(fmt::format("{}: {}", problem, way_out));
    }
  }

 private:
  [[nodiscard]] std::string way_out_of(const Objection& objection) const {
    if (objection.options.empty()) return objection.way_out;
    if (!works_with(picker_, objection.options))
      return "name the columns that are meant, with --start, --end and --date";
    return objection.way_out + ", add " + to_type(picker_, objection.options);
  }

  [[nodiscard]] bool has_own_subject(std::size_t column) const {
    return own_subjects_.contains(picker_[column].time_name.subject);
  }
  [[nodiscard]] bool has_other_subject(std::size_t column) const {
    return !picker_[column].time_name.subject.empty() && !has_own_subject(column);
  }
  [[nodiscard]] bool is_dated() const {
    return columns_.kind != ValueKind::number && columns_.kind != ValueKind::time_of_day;
  }

  // Such as "created_at", or "paid_time" beside "paid_date".
  [[nodiscard]] bool is_about_another_event(std::size_t column) const {
    const ColumnProfile& profile = picker_[column];
    const bool has_own_date = !profile.has_dates() && other_subjects_.contains(profile.time_name.subject);
    return has_other_subject(column) && (speaks_of(profile.name, Topic::other_event) || has_own_date);
  }

  // The first of a run of columns that are named for the days, however briefly: M, T, W, R, F.
  [[nodiscard]] bool is_weekday_flag(std::size_t column) const {
    const auto names_day = [&](std::size_t other, std::size_t day) {
      return !picker_[other].has_dates() && parse_weekdays(picker_[other].name).value_or(0).test(day);
    };
    return !picker_[column].cells.empty() && names_day(column, 0) && names_day(column + 1, 1) &&
           names_day(column + 2, 2);
  }

  [[nodiscard]] std::optional<Objection> objection_to_leaving_out(std::size_t column) const {
    const Bears bears = is_weekday_flag(column) ? Bears::weekdays : what_it_bears(picker_[column], columns_.kind);
    const bool may_be_the_only_day = bears == Bears::days && columns_.kind == ValueKind::time_of_day;
    if (bears == Bears::nothing || (is_about_another_event(column) && !may_be_the_only_day)) return std::nullopt;
    if (bears == Bears::weekdays) return columns_.days ? std::nullopt : about_weekdays(column);
    if (set_apart_.contains(column)) return std::nullopt;
    switch (bears) {
      case Bears::days:
      case Bears::date_part:
        return about_days(column, bears == Bears::days);
      case Bears::times_of_day:
        return about_times_of_day(column);
      case Bears::meeting_patterns:
        return about_meeting_patterns(column);
      case Bears::zones:
        return about_zones(column);
      case Bears::recurrence:
        return Objection{note_only, "says that rows repeat, but each is read once",
                         "give each repeat a row of its own"};
      case Bears::half_of_day:
        if (columns_.twelve_hour || columns_.kind == ValueKind::date || !are_twelve_hour_clocks()) return std::nullopt;
        return Objection{must_stop, "says AM or PM apart from the times",
                         "put each in one cell with its time, as in 9:30 PM"};
      default:
        if ((columns_.kind != ValueKind::number && !columns_.duration) || !picker_[column].varies())
          return std::nullopt;
        return Objection{must_stop, "gives the rows different units",
                         "give all rows in one unit, or take one with --where"};
    }
  }

  [[nodiscard]] bool are_twelve_hour_clocks() const {
    return picker_[columns_.start.column].all(
        [](std::string_view cell) { return TextCursor(cell).take_int(1, 2).value_or(99) <= 12; });
  }

  [[nodiscard]] std::optional<Objection> about_days(std::size_t column, bool whole) const {
    const ColumnProfile& days = picker_[column];
    const bool is_date = whole && (holds_days(days) || holds_day_numbers(days));
    const Suggestion apart{is_date ? "--date" : "--group", column};
    if (is_dated()) {  // a whole date needs nothing more, unless it is only a month
      if (whole || !has_own_subject(column) || days.time_name.part != TimePart::day || !starts_on_firsts() ||
          !days.varies())
        return std::nullopt;
      return Objection{must_stop, "holds days, but the starts are read as months",
                       "put each date in one cell, or in three: year, month and day"};
    }
    if (has_other_subject(column) && !whole) return std::nullopt;
    if (columns_.kind == ValueKind::time_of_day) {
      if (!days.varies() && picker_.rows.size() < sample_lines / 2) return std::nullopt;  // the whole file is in view
      const bool surely = days.varies() && days.time_name.part != TimePart::none &&
                          days.time_name.part != TimePart::year && !has_other_subject(column);
      return Objection{surely ? must_stop : note_only,
                       "is not used, so all times would be on one day",
                       "to set the days apart",
                       {apart}};
    }
    return about_days_beside_numbers(column, whole);
  }

  [[nodiscard]] std::optional<Objection> about_days_beside_numbers(std::size_t column, bool whole) const {
    const ColumnProfile& days = picker_[column];
    if (holds_unix_times(picker_[columns_.start.column]) ||
        (has_other_subject(column) && !picker_.choices.start.empty()))
      return std::nullopt;
    if (!whole && has_own_subject(column) && days.varies()) {
      return Objection{must_stop, "is a part of a date that is left out",
                       "put each date in one cell, or in three: year, month and day"};
    }
    if (!whole && !days.varies() && picker_.rows.size() < sample_lines / 2) return std::nullopt;
    const DayColumns day = day_at(picker_, column);
    if (day && day.finest() != column) return std::nullopt;  // one note for the three parts
    const std::string problem = "is not used, and starts and ends are read as plain numbers";
    if (day) return Objection{note_only, problem, "if they are times of day", {{"--date", column}}};
    if (whole) return Objection{note_only, problem, "if it holds the starts", {{"--start", column}}};
    return Objection{note_only, problem, "to set the days apart", {{"--group", column}}};
  }

  [[nodiscard]] bool starts_on_firsts() const {
    return std::ranges::all_of(picker_.rows, [&](const SampleLine& row) {
      const std::optional<Decimal> start = sample_time(row, columns_.start, DateOrder::dmy);
      return !start || format_time(*start, ValueKind::date).ends_with("-01");
    });
  }

  [[nodiscard]] std::optional<Objection> about_times_of_day(std::size_t column) const {
    const ColumnProfile& times = picker_[column];
    const bool has_whole_day = columns_.kind == ValueKind::date ||
                               (is_dated() && columns_.end && kind_of(picker_, *columns_.end) == ValueKind::date);
    const bool is_length =
        fit(times.name, Role::duration) != Fit::none || (has_other_subject(column) && times.kind == ValueKind::number);
    if (is_length) return std::nullopt;
    if (has_whole_day) {
      return Objection{note_only,
                       "is not used, so whole days are read",
                       "if it is the start's time of day",
                       {{"--date", columns_.start.column}, {"--start", column}}};
    }
    if (columns_.kind != ValueKind::number || holds_unix_times(picker_[columns_.start.column]) ||
        has_other_subject(column))
      return std::nullopt;
    return Objection{has_own_subject(column) ? must_stop : note_only,
                     "is not used, and starts and ends are read as plain numbers",
                     "if it holds the starts",
                     {{"--start", column}}};
  }

  [[nodiscard]] std::optional<Objection> about_zones(std::size_t column) const {
    const ColumnProfile& zones = picker_[column];
    const bool is_local = columns_.kind == ValueKind::local_time || columns_.kind == ValueKind::time_of_day;
    if (!is_local || columns_.start.zone || speaks_of(picker_[columns_.start.column].name, Topic::utc))
      return std::nullopt;
    const Objection::Force force = zones.varies() && !has_other_subject(column) ? must_stop : note_only;
    if (columns_.kind == ValueKind::time_of_day) {
      if (!zones.varies()) return std::nullopt;
      return Objection{force, "holds time zones, but the times have no date to apply them on",
                       "name the dates with --date"};
    }
    if (!holds_zones(zones)) {
      if (!zones.varies() && !picker_.options.timezone.empty()) return std::nullopt;
      return Objection{force, "holds time zones that are not known here",
                       "write them as Europe/Berlin or +02:00, or name one for all with --timezone"};
    }
    return Objection{
        force, "holds time zones, and is not used", "if the times are local to them", {{"--timezone", column}}};
  }

  // How many of the first rows pass a test on their start, end and weekdays; and how many could be tried.
  template <class Test>
  [[nodiscard]] std::pair<std::ptrdiff_t, std::ptrdiff_t> count_dated_rows(std::size_t column, const Test& test) const {
    std::pair<std::ptrdiff_t, std::ptrdiff_t> best;
    for (const DateOrder order : {DateOrder::dmy, DateOrder::mdy}) {
      std::pair<std::ptrdiff_t, std::ptrdiff_t> counts;
      for (const SampleLine& row : picker_.rows) {
        const std::optional<Decimal> start = sample_time(row, columns_.start, order);
        if (!start || column >= row.cells.size() || row.cells[column].empty()) continue;
        const Decimal end = (columns_.end ? sample_time(row, *columns_.end, order) : start).value_or(*start);
        counts = {counts.first + int{test(*start, end, parse_weekdays(row.cells[column]))}, counts.second + 1};
      }
      best = std::max(best, counts);
    }
    return best;
  }

  [[nodiscard]] std::optional<Objection> about_weekdays(std::size_t column) const {
    const ColumnProfile& weekdays = picker_[column];
    const bool are_names = weekdays.most([](std::string_view cell) { return parse_weekdays(cell).has_value(); });
    const bool several = !are_names ? weekdays.time_name.part != TimePart::weekday
                                    : std::ranges::any_of(weekdays.cells, [](std::string_view cell) {
                                        return parse_weekdays(cell).value_or(0).count() > 1;
                                      });
    if (!is_dated()) {
      if (columns_.kind == ValueKind::number && holds_unix_times(picker_[columns_.start.column])) return std::nullopt;
      if (several && (weekdays.varies() || !are_names)) return weekly(column);
      if (set_apart_.contains(column)) return std::nullopt;
      return Objection{weekdays.varies() ? must_stop : note_only,
                       "holds weekdays and is not used, so all times would be on one day",
                       "to set the days apart",
                       {{"--group", column}}};
    }
    return about_weekdays_beside_dates(column, are_names, several);
  }

  // A cell such as "Mon 9:00-10:00" may only repeat what other columns say.
  [[nodiscard]] std::optional<Objection> about_meeting_patterns(std::size_t column) const {
    const ColumnProfile& patterns = picker_[column];
    const bool has_clocks = columns_.kind != ValueKind::number && columns_.kind != ValueKind::date;
    const auto [single_meetings, dated] =
        count_dated_rows(column, [](const Decimal& start, const Decimal& end, std::optional<Weekdays> /*days*/) {
          return subtract(end, start) < one_day;
        });
    if (has_clocks && (columns_.days || (is_dated() && single_meetings == dated))) return std::nullopt;
    return Objection{patterns.most(has_certain_meeting_pattern) ? must_stop : note_only,
                     "holds weekdays with times, so the rows seem to repeat each week",
                     "to meet at those times",
                     {{"--days", column}}};
  }

  [[nodiscard]] Objection weekly(std::size_t column) const {
    const bool are_names = picker_[column].most([](std::string_view cell) { return parse_weekdays(cell).has_value(); });
    return {must_stop, "holds weekdays, so the rows seem to repeat each week",
            are_names ? "to meet on each of them"
                      : "write each row's days in one cell, as in MWF, and name that column with --days",
            are_names ? Suggestions{{"--days", column}} : Suggestions()};
  }

  [[nodiscard]] std::optional<Objection> about_weekdays_beside_dates(std::size_t column, bool are_names,
                                                                     bool several) const {
    const ColumnProfile& weekdays = picker_[column];
    // A term's dates with a lesson's times: weeks long, and yet later in the day at its end.
    const auto [terms, dated] =
        count_dated_rows(column, [](const Decimal& start, const Decimal& end, std::optional<Weekdays> /*days*/) {
          const Sum length = round_down(subtract(end, start).value_or(Decimal{})).value_or(0);
          return length > 7 * one_day.mantissa && length % one_day.mantissa > 0 &&
                 subtract(end, midnight_of(end)) > subtract(start, midnight_of(start));
        });
    if (2 * terms > dated && !has_own_subject(column)) return weekly(column);
    if (!are_names) return std::nullopt;
    const bool is_type_of_day =
        weekdays.all([](std::string_view cell) { return cell.size() >= 7 && same_word(cell.substr(0, 4), "week"); });
    const auto agreeing =
        count_dated_rows(column, [&](const Decimal& start, const Decimal& end, std::optional<Weekdays> days) {
          return days && (days->count() == 1 || is_type_of_day) &&
                 (days->test(weekday_of(start)) || days->test(weekday_of(end)));
        }).first;
    if (agreeing == dated) return std::nullopt;
    const bool may_be_right =
        !several && (has_other_subject(column) || 2 * agreeing > dated || columns_.kind == ValueKind::instant);
    if (!may_be_right && !is_type_of_day) return weekly(column);
    return Objection{note_only,
                     "holds weekdays that are not always those of the dates, and is not used",
                     "if the rows repeat each week",
                     {{"--days", column}}};
  }

  const ColumnPicker& picker_;
  const Columns& columns_;
  std::set<std::size_t> used_;
  std::set<std::size_t> set_apart_;       // by --group, or by --where with one value
  std::set<std::string> own_subjects_;    // of the start and the end
  std::set<std::string> other_subjects_;  // of the dates that are not used
};

}  // namespace

void account_for_unused_columns(const ColumnPicker& picker, const Columns& columns) {
  Accounting(picker, columns).check();
}

}  // namespace ifvs::io
