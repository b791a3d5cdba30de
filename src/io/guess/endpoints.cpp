// Chooses the start and the end: by option, by position, by name, or as the only two times in the table.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <functional>
#include <iterator>
#include <utility>

#include "base/ascii.hpp"
#include "base/printable.hpp"
#include "io/guess/choose_columns.hpp"
#include "io/guess/standard_formats.hpp"
#include "io/guess/time_columns.hpp"
#include "io/guess/trial.hpp"
#include "io/table/cell.hpp"
#include "values/range.hpp"
#include "values/weekdays.hpp"

namespace ifvs::io {
namespace {

class EndpointChooser {
 public:
  EndpointChooser(const ColumnPicker& picker, Columns& columns)
      : picker_(picker), choices_(picker.choices), columns_(columns) {}

  void choose() {
    columns_.duration = choose_formula(picker_, choices_.duration, "--duration");
    if (const MaybeColumn column = picker_.chosen(choices_.start, "--start")) start_ = time_at(*column);
    if (const MaybeColumn column = picker_.chosen(choices_.end, "--end")) end_ = time_at(*column);
    if (const StandardFormat* const standard = standard_format(picker_.layout.format)) {
      choose_as_specified(*standard);
    } else if (picker_.by_position()) {
      choose_by_position();
    } else {
      choose_by_name();
    }
    columns_.start = start_.value_or(Endpoint{});
    columns_.end = end_;
    columns_.is_range = holds_ranges(picker_[columns_.start.column]) &&
                        (!end_ || end_->column == columns_.start.column) &&
                        (end_ || !picker_[columns_.start.column].kind);

    give_back_stray_time();
    choose_day();
    read_day_numbers_as_dates();
    choose_clock_style(picker_, columns_);
    columns_.kind = kind_of(picker_, columns_.start).value_or(ValueKind::number);
    if (!columns_.is_range && is(columns_.start.column, ValueKind::instant) && !columns_.start.day)
      columns_.kind = ValueKind::instant;  // beside an end, 07:00-08:00 has an offset
    if (columns_.duration) choose_duration_units(picker_, columns_);
    check_kinds();
  }

 private:
  using Candidates = ColumnPicker::Candidates;

  [[nodiscard]] Endpoint time_at(std::size_t column) const {
    return picker_.layout.format == Format::csv ? whole_time(picker_, column) : Endpoint{.column = column};
  }
  [[nodiscard]] bool is(std::size_t column, ValueKind kind) const { return picker_[column].kind == kind; }
  [[nodiscard]] bool is_label(std::size_t column) const {
    return std::ranges::count(columns_.groups, column) > 0 || column == columns_.days || column == columns_.together;
  }
  [[nodiscard]] bool needs_end() const { return !end_ && !columns_.duration; }
  [[nodiscard]] bool is_time(const Endpoint& endpoint) const {
    return kind_of(picker_, endpoint).value_or(ValueKind::number) != ValueKind::number;
  }
  [[nodiscard]] bool is_text(const std::optional<Endpoint>& endpoint) const {
    return endpoint && !kind_of(picker_, *endpoint) && !picker_[endpoint->column].cells.empty();
  }

  void choose_as_specified(const StandardFormat& standard) {
    if (!start_) start_ = {.column = standard.start, .delay = standard.delay};
    if (!needs_end()) return;
    if (standard.end) end_ = {.column = *standard.end};
    if (standard.duration) columns_.duration = Formula::of_column(*standard.duration);
  }

  void choose_by_position() {
    if (take_range()) return;
    std::size_t end = 1;
    if (!start_ && is(0, ValueKind::date) && is(1, ValueKind::time_of_day)) {
      end = 2;
    } else if (!start_ && !picker_[0].kind) {
      if (take_only_two_times()) return;
      if (picker_[1].kind && picker_[2].kind) ask("the first column holds no starts");
    }
    if (!start_) start_ = time_at(0);
    if (!needs_end()) return;
    end_ = time_at(end);
    if (end_ == start_) ask("it is not clear which column holds the end");
  }

  void choose_by_name() {
    Candidates durations = named_durations(Fit::among_words);
    if (!start_) start_ = named(Role::start, Fit::among_words);
    if (needs_end()) end_ = named(Role::end, Fit::among_words);
    if (end_ == start_ && choices_.end.empty()) end_.reset();
    if (take_range()) return;
    drop_if_doubtful(start_, Role::start, choices_.start);
    drop_if_doubtful(end_, Role::end, choices_.end);
    if (!start_ && (columns_.duration || !durations.empty())) start_ = named(Role::moment, Fit::among_words);
    if (!start_) start_ = named(Role::start, Fit::synonym);
    if (needs_end() && (durations.size() != 1 || !has_unit(durations.front()))) end_ = named(Role::end, Fit::synonym);
    if (durations.empty()) durations = named_durations(Fit::synonym);
    if (!start_ && !end_ && (columns_.duration || !durations.empty())) start_ = named(Role::moment, Fit::synonym);

    const bool has_length = !needs_end() || (durations.size() == 1 && has_unit(durations.front()));
    if ((!start_ || !has_length || is_text(start_) || is_text(end_)) && take_only_two_times()) return;
    if (!start_) ask("no column has a usual name for the start, such as start, begin or from");
    if (end_) return turn_around_if_a_journey();
    if (!columns_.duration) take_duration(durations);
  }

  // A number such as "start_station_id" gives way to a time under any other word for its role.
  void drop_if_doubtful(std::optional<Endpoint>& endpoint, Role role, const std::string& choice) const {
    const bool is_doubtful =
        endpoint && !is_time(*endpoint) && fit(picker_[endpoint->column].name, role) == Fit::among_words;
    if (is_doubtful && choice.empty() && named(role, Fit::synonym)) endpoint.reset();
  }

  [[nodiscard]] bool has_unit(std::size_t duration) const {
    return !is(duration, ValueKind::number) || unit_in_name(picker_[duration].name);
  }

  [[nodiscard]] Candidates named_durations(Fit least) const {
    const auto has_values = [&](std::size_t column) {
      return !is_label(column) && !picker_[column].has_dates() &&
             (picker_[column].kind ||
              formula_of(picker_, column).operands.front().holds == Formula::Operand::Holds::durations);
    };
    const Candidates found = picker_.usual(Role::duration, least, has_values);
    return found.empty()
               ? picker_.usual(Role::duration, Fit::decorated, [&](std::size_t column) { return !is_label(column); })
               : found;
  }

  void take_duration(const Candidates& durations) {
    if (durations.empty()) ask("no column has a usual name for the end, such as end, stop or to");
    if (durations.size() == 2) {
      const std::string a = picker_.to_type(durations[0]);
      const std::string b = picker_.to_type(durations[1]);
      picker_.refuse(
          "several columns could be the duration",
          fmt::format("Choose one with --duration {} or --duration {}, or add them with --duration '{}+{}'.", a, b,
                      picker_[durations[0]].name == a ? a : '$' + a, picker_[durations[1]].name == b ? b : '$' + b));
    }
    columns_.duration = formula_of(picker_, picker_.only_one(durations, "--duration").value_or(0));
  }

  // Times come before numbers that merely have the word in their names, such as "start_station". Words, such as the
  // towns of a journey's "from" and "to", are never taken; digits that cannot be read are, for an error at their row.
  [[nodiscard]] Candidates named_candidates(Role role, Fit least) const {
    const auto has_name = [&](std::size_t column) {
      return !is_label(column) && picker_[column].time_name.part != TimePart::zone &&
             fit(picker_[column].name, role) >= least;
    };
    Candidates any;
    for (std::size_t column = 0; column < picker_.width(); ++column) {
      if (has_name(column)) any.push_back(column);
    }
    constexpr std::size_t most_candidates = 32;
    if (any.size() > most_candidates) return {any.begin(), any.begin() + most_candidates};
    const auto best = [&](const auto& test) {
      return picker_.usual(role, least,
                           [&](std::size_t column) { return std::ranges::count(any, column) > 0 && test(column); });
    };
    Candidates times = best([&](std::size_t column) { return is_time(time_at(column)); });
    Candidates values = best(
        [&](std::size_t column) { return kind_of(picker_, time_at(column)) || holds_times_of_day(picker_[column]); });
    const bool follows_a_time = role == Role::end && start_ && is_time(*start_);
    const bool numbers_fit_well = !values.empty() && fit(picker_[values.front()].name, role) > Fit::among_words;
    if (least == Fit::synonym && role != Role::moment) return times;
    if (!times.empty() && (follows_a_time || !numbers_fit_well)) return times;
    if (!values.empty()) return values;
    const auto has_digits = [](std::string_view cell) { return std::ranges::any_of(cell, is_digit); };
    const Candidates unread =
        best([&](std::size_t column) { return picker_[column].cells.empty() || picker_[column].most(has_digits); });
    return unread.size() == 1 || picker_.rows.empty() ? unread : Candidates();
  }

  // How much of a time it tells. "start_date" and "start_hour" give way to "start_time", if that has both.
  [[nodiscard]] int completeness(const Endpoint& endpoint) const {
    const ValueKind kind = kind_of(picker_, endpoint).value_or(ValueKind::number);
    if (kind == ValueKind::number || kind == ValueKind::time_of_day)
      return endpoint.minute || kind == ValueKind::time_of_day ? 1 : 0;
    if (kind == ValueKind::date) return endpoint.day ? 2 : 3;
    if (!endpoint.day) return holds_days(picker_[endpoint.column]) ? 3 : 6;
    return is(endpoint.column, ValueKind::number) ? 4 : 5;
  }

  // The whole times that these columns are parts of, each once.
  [[nodiscard]] std::vector<Endpoint> distinct_times(const Candidates& columns) const {
    std::vector<Endpoint> all;
    for (const std::size_t column : columns) {
      if (const Endpoint time = time_at(column); std::ranges::count(all, time) == 0) all.push_back(time);
    }
    std::vector<Endpoint> best;
    std::ranges::copy_if(all, std::back_inserter(best), [&](const Endpoint& time) {
      return std::ranges::none_of(all, [&](const Endpoint& other) {
        return !picker_[time.column].name.empty() &&
               picker_[other.column].time_name.subject == picker_[time.column].time_name.subject &&
               completeness(other) > completeness(time);
      });
    });
    return best;
  }

  [[nodiscard]] std::optional<Endpoint> named(Role role, Fit least) const {
    const std::vector<Endpoint> times = distinct_times(named_candidates(role, least));
    if (times.size() == 1) return times.front();
    if (least == Fit::synonym) return std::nullopt;
    Candidates columns;
    for (const Endpoint& time : times) columns.push_back(time.column);
    std::ignore = picker_.only_one(columns, role == Role::end ? "--end" : "--start");
    return std::nullopt;
  }

  bool take_range() {
    if (!needs_end() && !(is_text(end_) && choices_.end.empty())) return false;
    std::optional<Endpoint> range = start_;
    if (!start_ || (is_text(start_) && choices_.start.empty())) {
      Candidates ranges;
      for (std::size_t column = 0; column < picker_.width(); ++column) {
        if (!is_label(column) && holds_ranges(picker_[column]) &&
            (!picker_[column].kind || times_in_table().size() == 1))
          ranges.push_back(column);
      }
      if (const MaybeColumn column = picker_.only_one(ranges, "--start")) range = time_at(*column);
    }
    if (!range || !holds_ranges(picker_[range->column])) return false;
    if (picker_[range->column].kind && !named_durations(Fit::synonym).empty())
      return false;  // 09:00-11:00 is an offset after all
    start_ = range;
    end_ = {.column = range->column};
    return true;
  }

  // But for durations, and a date that serves times of day.
  [[nodiscard]] std::vector<Endpoint> times_in_table() const {
    Candidates columns;
    constexpr std::size_t too_many = 16;
    for (std::size_t column = 0; column < picker_.width() && columns.size() < too_many; ++column) {
      const bool is_other = is_label(column) || std::max(fit(picker_[column].name, Role::duration),
                                                         fit(picker_[column].name, Role::id)) != Fit::none;
      if (!is_other && picker_[column].kind.value_or(ValueKind::number) != ValueKind::number) columns.push_back(column);
    }
    std::vector<Endpoint> times = distinct_times(columns);
    const auto is_clock = [&](const Endpoint& time) { return kind_of(picker_, time) == ValueKind::time_of_day; };
    if (std::ranges::count_if(times, is_clock) == 2 && times.size() == 3) std::erase_if(times, std::not_fn(is_clock));
    return times;
  }

  // In how many of the first rows is the one before the other, under the date order that makes the most of it?
  template <class Compare>
  [[nodiscard]] std::ptrdiff_t count_rows(const Endpoint& first, const Endpoint& second, Compare compare) const {
    std::ptrdiff_t most = 0;
    for (const DateOrder order : {DateOrder::dmy, DateOrder::mdy}) {
      most = std::max(most, std::ranges::count_if(picker_.rows, [&](const SampleLine& row) {
                        const std::optional<Decimal> a = sample_time(row, first, order);
                        const std::optional<Decimal> b = sample_time(row, second, order);
                        return a && b && compare(*a, *b);
                      }));
    }
    return most;
  }

  bool take_only_two_times() {
    if (columns_.duration) return false;
    std::vector<Endpoint> times = times_in_table();
    if (times.size() != 2) return false;
    const auto is_settled = [&](const std::optional<Endpoint>& found, const std::string& choice) {
      return found && (!is_text(found) || !choice.empty());
    };
    const bool has_start = is_settled(start_, choices_.start);
    const bool has_end = is_settled(end_, choices_.end);
    if ((has_start && start_ == times[1]) || (has_end && end_ == times[0])) std::swap(times[0], times[1]);
    if ((has_start && start_ != times[0]) || (has_end && end_ != times[1])) return false;
    const bool alike = (kind_of(picker_, times[0]) == ValueKind::time_of_day) ==
                       (kind_of(picker_, times[1]) == ValueKind::time_of_day);
    const std::ptrdiff_t readable =
        count_rows(times[0], times[1], [](const Decimal& /*a*/, const Decimal& /*b*/) { return true; });
    if (!alike || readable == 0 || count_rows(times[0], times[1], std::less_equal()) < readable) return false;
    start_ = times[0];
    end_ = times[1];
    picker_.note(
        fmt::format("{} is taken as the start and {} as the end, as they are the only two times; {} {} says so",
                    picker_.layout.label_of(times[0].column), picker_.layout.label_of(times[1].column),
                    picker_.to_type("--start", times[0].column), picker_.to_type("--end", times[1].column)));
    return true;
  }

  // A guest arrives and then departs, but a flight departs and then arrives.
  void turn_around_if_a_journey() {
    if (!start_ || !end_ || !choices_.start.empty() || !choices_.end.empty() || start_->column < end_->column) return;
    if (!speaks_of(picker_[start_->column].name, Topic::arrival)) return;
    if (4 * count_rows(*end_, *start_, std::less()) <= 3 * std::ssize(picker_.rows)) return;
    picker_.note(fmt::format("{} is taken as the start, as it comes first", picker_.layout.label_of(end_->column)));
    std::swap(start_, end_);
  }

  // The pairs of times in the table, and then neighbours that hold numbers.
  [[nodiscard]] std::vector<Suggestions> likely_options() const {
    std::vector<Suggestions> likely;
    const std::vector<Endpoint> times = times_in_table();
    for (std::size_t later = 1; later < times.size(); ++later) {
      const auto [a, b] = std::pair(times[later - 1].column, times[later].column);
      const bool is_length = !is(a, ValueKind::time_of_day) && kind_of(picker_, times[later]) == ValueKind::time_of_day;
      likely.push_back({{"--start", a}, {is_length ? "--duration" : "--end", b}});
      likely.push_back({{"--start", b}, {"--end", a}});
    }
    for (std::size_t column = 0; column + 1 < picker_.width(); ++column) {
      const bool is_index = !picker_.by_position() && picker_[column].name.empty();
      if (!is_index && is(column, ValueKind::number) && is(column + 1, ValueKind::number))
        likely.push_back({{"--start", column}, {"--end", column + 1}});
    }
    constexpr std::size_t most_tried = 12;
    likely.resize(std::min(likely.size(), most_tried));
    return likely;
  }

  [[noreturn]] void ask(std::string problem) const {
    for (std::size_t column = 0; column < picker_.width(); ++column) {
      const ColumnProfile& profile = picker_[column];
      if (std::ranges::any_of(profile.cells, has_certain_meeting_pattern)) {
        picker_.refuse(
            picker_.layout.label_of(column) + " holds weekdays with times, so the rows seem to repeat each week",
            "To read them, add " + picker_.to_type("--days", column) + '.');
      }
      const Role wanted = start_ ? Role::end : Role::start;
      if (is_text(Endpoint{column}) && !is_label(column) && fit(profile.name, wanted) == Fit::decorated)
        problem = fmt::format("{} holds text such as {}, and no numbers or times", picker_.layout.label_of(column),
                              in_quotes(profile.cells.front()));
    }
    for (const Suggestions& options : likely_options()) {
      if (picker_.trial == nullptr || !picker_.trial(picker_, options)) continue;
      const bool may_be_bed = picker_.by_position() && options[0].column == 1 && is(1, ValueKind::number);
      picker_.refuse(problem, fmt::format("Name them with --start and {}, such as {}.{}", options[1].option,
                                          to_type(picker_, options),
                                          may_be_bed ? " If the first is a chromosome, use --format bed." : ""));
    }
    picker_.refuse(
        problem, fmt::format("Name them with --start and --end (or --duration).{}",
                             picker_.layout.dialect.exact ? "" : " If the cells are split wrongly, use --delimiter."));
  }

  // In "checkin, checkout, time" the time is no more the end's than the start's.
  void give_back_stray_time() {
    if (!columns_.end || !columns_.end->day.date || !picker_[columns_.end->column].time_name.subject.empty()) return;
    const bool start_is_day = !columns_.start.day && day_at(picker_, columns_.start.column);
    if (start_is_day && picker_.chosen(choices_.end, "--end") != columns_.end->column)
      columns_.end = {.column = *columns_.end->day.date};
  }

  // Such as 09.30 or 0930. Without the zero in front, they are as likely to be plain numbers.
  [[nodiscard]] bool starts_read_like_a_clock() const {
    const ColumnProfile& starts = picker_[columns_.start.column];
    const auto all_numbers = [&](const auto& test) {
      return starts.all([&](std::string_view cell) { return !is_digit(cell.front()) || test(cell); });
    };
    const bool dotted = all_numbers([](std::string_view cell) {
      return cell.size() >= 4 && cell.size() <= 5 && cell[cell.size() - 3] == '.' &&
             clock_number(cell, ClockStyle::hours);
    });
    const bool packed =
        all_numbers([](std::string_view cell) { return cell.size() == 4 && clock_number(cell, ClockStyle::packed); });
    return starts.kind == ValueKind::number &&
           (dotted || (packed && !all_numbers([](std::string_view cell) { return cell.front() != '0'; })));
  }

  // As 2026-07-01T10:30:00+02:00 does for 10:30.
  [[nodiscard]] bool spells_out_start(std::size_t column) const {
    return picker_[column].has_dates() && std::ranges::all_of(picker_.rows, [&](const SampleLine& row) {
             const std::size_t start = columns_.start.column;
             return !row.kind(start) || !row.kind(column) ||
                    row.cells[column].find(row.cells[start]) != std::string::npos;
           });
  }

  // The day of times that have none of their own: by --date, or the one column that is called a date or a day.
  void choose_day() {
    if (const MaybeColumn date = picker_.chosen(choices_.date, "--date")) {
      const DayColumns day = day_at(picker_, *date);
      columns_.start.day = day ? day : DayColumns{.date = date};
      return;
    }
    const bool written = kind_of(picker_, columns_.start) == ValueKind::time_of_day;
    if (columns_.start.day ||
        !(written || holds_dummy_days(picker_[columns_.start.column]) || starts_read_like_a_clock()))
      return;
    Candidates dates = picker_.usual(Role::date);
    std::erase(dates, columns_.days);
    if (dates.size() > 1 || !written)
      std::erase_if(dates, [&](std::size_t column) { return !day_at(picker_, column); });
    const bool is_usual = !dates.empty();
    for (std::size_t column = 0; !is_usual && column < picker_.width(); ++column) {
      const TimePart part = picker_[column].time_name.part;
      const bool is_taken =
          is_label(column) || (columns_.end && columns_.end->day.finest() == column && columns_.end->day);
      if ((part == TimePart::date || part == TimePart::day) && !is_taken && day_at(picker_, column))
        dates.push_back(column);
    }
    // A "Booking Date" may be the day of the booking or the day that it was made, so it is the last resort.
    const auto is_other_event = [&](std::size_t column) { return speaks_of(picker_[column].name, Topic::other_event); };
    if (dates.size() > 1) std::erase_if(dates, is_other_event);
    const MaybeColumn date = picker_.only_one(dates, "--date");
    if (!date) return;
    const DayColumns day = day_at(picker_, *date);
    if (!day && spells_out_start(*date)) {
      columns_.start = {.column = *date};
      return;
    }
    columns_.start.day = day ? day : DayColumns{.date = date};
    if (!is_usual && day.date) {
      picker_.note(fmt::format("the times are taken to be on the days in {}; to say so, add {}",
                               picker_.layout.label_of(*date), picker_.to_type("--date", *date)));
    }
  }

  // From 20250130 to 20250202 is three days. A bare --gap would change its meaning, so that keeps them numbers.
  void read_day_numbers_as_dates() {
    if (!columns_.end || picker_.layout.format != Format::csv) return;
    const std::array<Endpoint*, 2> both{&columns_.start, &*columns_.end};
    const auto is_bare = [&](const Endpoint* endpoint) {
      return !endpoint->day && holds_day_numbers(picker_[endpoint->column]);
    };
    const auto is_compact_date = [&](const Endpoint* endpoint) {
      const ColumnProfile& column = picker_[endpoint->column];
      const bool is_said = picker_.options.date_order == DateOrder::ymd || speaks_of(column.name, Topic::days);
      return is_said && is_bare(endpoint) &&
             column.most([](std::string_view cell) { return compact_date(cell).has_value(); });
    };
    const bool bare_gap = guess_kind(picker_.options.gap) == ValueKind::number;
    const bool beside_a_date = std::ranges::any_of(
        both, [&](const Endpoint* endpoint) { return endpoint->day || picker_[endpoint->column].has_dates(); });
    bool needs_times = !picker_.options.timezone.empty() || (!picker_.options.gap.empty() && !bare_gap);
    for (std::size_t column = 0; column < picker_.width() && is_bare(both[0]); ++column)
      needs_times = needs_times || holds_zones(picker_[column]);
    const bool are_dates =
        std::ranges::all_of(both, is_compact_date) || (needs_times && std::ranges::all_of(both, is_bare));
    if (!beside_a_date && (bare_gap || !are_dates)) return;
    for (Endpoint* const endpoint : both) {
      if (is_bare(endpoint)) endpoint->day = {.date = endpoint->column};
    }
  }

  void check_kinds() {
    const auto says_half_of_day = [](std::string_view cell) {
      return parse_time(cell, DateOrder::dmy).twelve_hour || parse_time(cell, DateOrder::mdy).twelve_hour ||
             parse_time(split_range(cell).value_or(Range{}).end, DateOrder::dmy).twelve_hour;
    };
    if (!columns_.end) return;
    const std::optional<ValueKind> end = columns_.is_range ? columns_.kind : kind_of(picker_, *columns_.end);
    if (columns_.kind == ValueKind::date && end == ValueKind::time_of_day) {
      picker_.refuse("the start is a date, but the end a time of day",
                     "Name the columns with --date, --start and --end.");
    }
    const std::optional<TimeUnit> start_unit = unit_in_name(picker_[columns_.start.column].name);
    const std::optional<TimeUnit> end_unit = unit_in_name(picker_[columns_.end->column].name);
    if (columns_.kind == ValueKind::number && start_unit && end_unit && start_unit->name != end_unit->name) {
      picker_.refuse(fmt::format("the starts are in {}, but the ends in {}", start_unit->name, end_unit->name),
                     "Give both in one unit.");
    }
    if (columns_.kind == ValueKind::date && end == ValueKind::local_time) columns_.kind = ValueKind::local_time;
    // A spreadsheet that has rewritten only some cells leaves both clocks in one column.
    const auto is_past_twelve = [&](std::string_view cell) {
      const std::size_t colon = cell.find(':');
      return colon >= 2 && colon != std::string_view::npos && is_digit(cell[colon - 2]) &&
             cell.substr(colon - 2, 2) > "12";
    };
    const std::vector<std::string_view>& ends = picker_[columns_.end->column].cells;
    columns_.twelve_hour = columns_.kind != ValueKind::number && std::ranges::any_of(ends, says_half_of_day) &&
                           std::ranges::none_of(ends, is_past_twelve);
  }

  const ColumnPicker& picker_;
  const ColumnChoices& choices_;
  Columns& columns_;
  std::optional<Endpoint> start_;
  std::optional<Endpoint> end_;
};

}  // namespace

void choose_endpoints(const ColumnPicker& picker, Columns& columns) {
  if (!choose_meeting_patterns(picker, columns)) EndpointChooser(picker, columns).choose();
  survey_endpoints(picker, columns);
}

}  // namespace ifvs::io
