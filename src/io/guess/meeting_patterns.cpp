// Takes the times from the cells of --days, where those are such as "MWF 9:00-9:50".
#include <algorithm>

#include "io/guess/choose_columns.hpp"
#include "io/guess/time_columns.hpp"
#include "values/weekdays.hpp"

namespace ifvs::io {

bool choose_meeting_patterns(const ColumnPicker& picker, Columns& columns) {
  const std::size_t column = columns.days.value_or(picker.width());
  const ColumnProfile& patterns = picker[column];
  const auto has_pattern = [](std::string_view cell) { return find_meeting_pattern(cell).has_value(); };
  const auto has_days_alone = [](std::string_view cell) { return parse_weekdays(cell).has_value(); };
  if (std::ranges::none_of(patterns.cells, has_pattern) || patterns.most(has_days_alone) ||
      !picker.choices.duration.empty())
    return false;

  // Other columns may give the first and the last day. If they give the times too, the cell gives only the weekdays.
  const auto named = [&](Role role, const std::string& choice, std::string_view option) {
    const auto has_dates = [&](std::size_t other) {
      return picker[other].has_dates() || holds_day_numbers(picker[other]);
    };
    const MaybeColumn found = choice.empty() ? picker.only_one(picker.usual(role, Fit::among_words, has_dates), option)
                                             : picker.chosen(choice, option);
    return found == column ? std::nullopt : found;
  };
  const MaybeColumn first = named(Role::start, picker.choices.start, "--start");
  const MaybeColumn last = named(Role::end, picker.choices.end, "--end");
  if ((first && !day_at(picker, *first)) || (last && !day_at(picker, *last))) return false;

  columns.start = {.column = column};
  columns.end = columns.start;
  if (first && last) {
    columns.start.day = day_at(picker, *first);
    columns.end->day = day_at(picker, *last);
  } else if (const MaybeColumn date = picker.chosen(picker.choices.date, "--date")) {
    columns.start.day = {.date = date};
  }
  const bool has_dates = std::ranges::any_of(patterns.cells, [](std::string_view cell) {
    return find_meeting_pattern(cell).value_or(MeetingPattern{}).dates.has_value();
  });
  columns.kind = has_dates || columns.start.day ? ValueKind::local_time : ValueKind::time_of_day;
  columns.is_range = columns.in_meeting_patterns = true;
  choose_clock_style(picker, columns);
  return true;
}

}  // namespace ifvs::io
