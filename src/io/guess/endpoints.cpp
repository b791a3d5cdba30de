// Chooses the start, and the end or the duration. In a table with a header, each comes from the highest line that the
// table has. named_times.hpp says how columns with such names are ranked among themselves.
//
//     the start                                  the end
//     --start                                    --end or --duration
//     a usual name: start, from                  a usual name: end, to
//               a column of ranges, such as 9:00-10:30, for both
//     beside a duration, a moment: time, date    one duration that has a unit
//     a synonym: opened                          a synonym: closed
//     beside a duration alone: ts, day
//               the only two times in the table, for both
//                                                one duration without a unit
#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <utility>

#include "base/printable.hpp"
#include "io/guess/choose_columns.hpp"
#include "io/guess/named_times.hpp"
#include "io/guess/standard_formats.hpp"
#include "io/guess/time_columns.hpp"
#include "io/guess/trial.hpp"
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
    choose_endpoint_kinds(picker_, columns_);
  }

 private:
  using Candidates = ColumnPicker::Candidates;

  [[nodiscard]] Endpoint time_at(std::size_t column) const {
    return picker_.layout.format == Format::csv ? whole_time(picker_, column) : Endpoint{.column = column};
  }
  [[nodiscard]] bool is(std::size_t column, ValueKind kind) const { return picker_[column].kind == kind; }
  [[nodiscard]] bool needs_end() const { return !end_ && !columns_.duration; }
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
    if (!start_) start_ = best_named_time(picker_, columns_, Role::start, Fit::among_words);
    if (needs_end()) end_ = best_named_time(picker_, columns_, Role::end, Fit::among_words, start_);
    if (end_ == start_ && choices_.end.empty()) end_.reset();
    if (take_range()) return;

    const Candidates well_named = named_durations(Fit::among_words);
    const Candidates durations = well_named.empty() ? named_durations(Fit::synonym) : well_named;
    const auto offer_start = [&](bool applies, Role role, Fit least) {
      if (!start_ && applies) start_ = best_named_time(picker_, columns_, role, least);
    };
    offer_start(columns_.duration || !well_named.empty(), Role::moment, Fit::among_words);
    offer_start(true, Role::start, Fit::synonym);
    if (needs_end() && !is_length(well_named)) end_ = best_named_time(picker_, columns_, Role::end, Fit::synonym);
    offer_start(!end_ && (columns_.duration || !durations.empty()), Role::moment, Fit::synonym);

    const bool is_complete = start_ && (!needs_end() || is_length(durations)) && !is_text(start_) && !is_text(end_);
    if (!is_complete && take_only_two_times()) return;
    if (!start_) ask("no column has a usual name for the start, such as start, begin or from");
    if (end_) return turn_around_if_a_journey();
    if (!columns_.duration) take_duration(durations);
  }

  // Is it one duration, with a unit?
  [[nodiscard]] bool is_length(const Candidates& durations) const {
    return durations.size() == 1 && (!is(durations[0], ValueKind::number) || unit_in_name(picker_[durations[0]].name));
  }

  [[nodiscard]] Candidates named_durations(Fit least) const {
    const auto has_values = [&](std::size_t column) {
      return !is_label(columns_, column) && !picker_[column].has_dates() &&
             (picker_[column].kind ||
              formula_of(picker_, column).operands.front().holds == Formula::Operand::Holds::durations);
    };
    const Candidates found = picker_.usual(Role::duration, least, has_values);
    return found.empty() ? picker_.usual(Role::duration, Fit::decorated,
                                         [&](std::size_t column) { return !is_label(columns_, column); })
                         : found;
  }

  void take_duration(const Candidates& durations) {
    if (durations.empty()) ask("no column has a usual name for the end, such as end, stop or to");
    if (durations.size() == 2 && picker_.that_work(durations, "--duration").size() == 2) {
      const std::string a = picker_.to_type(durations[0]);
      const std::string b = picker_.to_type(durations[1]);
      picker_.refuse(
          "several columns could be the duration",
          fmt::format("Choose one with --duration {} or --duration {}, or add them with --duration '{}+{}'.", a, b,
                      picker_[durations[0]].name == a ? a : '$' + a, picker_[durations[1]].name == b ? b : '$' + b));
    }
    columns_.duration = formula_of(picker_, picker_.only_one(durations, "--duration").value());
  }

  bool take_range() {
    if (!needs_end() && !(is_text(end_) && choices_.end.empty())) return false;
    std::optional<Endpoint> range = start_;
    if (!start_ || (is_text(start_) && choices_.start.empty())) {
      Candidates ranges;
      for (std::size_t column = 0; column < picker_.width(); ++column) {
        if (!is_label(columns_, column) && holds_ranges(picker_[column]) &&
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
      const bool is_other = is_label(columns_, column) || std::max(fit(picker_[column].name, Role::duration),
                                                                   fit(picker_[column].name, Role::id)) != Fit::none;
      if (!is_other && picker_[column].kind.value_or(ValueKind::number) != ValueKind::number) columns.push_back(column);
    }
    std::vector<Endpoint> times = distinct_times(picker_, columns);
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
      if (is_text(Endpoint{column}) && !is_label(columns_, column) && fit(profile.name, wanted) == Fit::decorated)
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
