#include "model/meetings.hpp"

#include <algorithm>
#include <ifvs/error.hpp>
#include <string>

namespace ifvs {
namespace {

constexpr int days_a_week = 7;

Sum floor_modulo(Sum value, Sum modulus) { return (value % modulus + modulus) % modulus; }

class MeetingLister {
 public:
  explicit MeetingLister(const Timetable& timetable) : timetable_(timetable) {
    const std::size_t rows = timetable.days.size();
    list_ = {.row = std::vector<std::size_t>(rows),
             .start = {timetable.start.begin(), timetable.start.end()},
             .end = {timetable.start.begin(), timetable.start.end()},
             .weekday = std::vector<std::uint8_t>(rows),
             .never_meet = {}};
  }

  Meetings list() && {
    for (row_ = 0; row_ < timetable_.days.size(); ++row_) {
      list_.row[row_] = row_;
      has_met_ = false;
      timetable_.has_dates ? list_by_date() : list_any_week();
      if (!has_met_) list_.never_meet.push_back(row_);
    }
    return std::move(list_);
  }

 private:
  [[nodiscard]] bool meets_on(int weekday) const { return (timetable_.days[row_] >> weekday & 1) != 0; }

  void list_by_date() {
    constexpr int first_weekday = 3;  // 1970 began on a Thursday
    const Sum day = timetable_.day;
    const Sum first = timetable_.start[row_];
    const Sum last = timetable_.end[row_] - timetable_.gap;
    Sum length = floor_modulo(last - first, day);
    if (length == 0 && timetable_.ends == Ends::half_open) length = day;
    for (Sum start = first; start + length <= last; start += day) {
      const auto weekday = static_cast<int>(floor_modulo(start + first_weekday * day, days_a_week * day) / day);
      if (meets_on(weekday)) add(start, start + length + timetable_.gap, weekday);
    }
  }

  void list_any_week() {
    const Sum day = timetable_.day;
    const Sum last_of_day = day - Sum{timetable_.ends == Ends::closed};
    for (int weekday = 0; weekday < days_a_week; ++weekday) {
      if (!meets_on(weekday)) continue;
      Sum start = timetable_.start[row_];
      Sum end = timetable_.end[row_];
      int on = weekday;
      for (; day > 0 && end > last_of_day; end -= day, on = (on + 1) % days_a_week) {
        if (start < day) add(start, last_of_day, on);
        start = std::max<Sum>(start - day, 0);
      }
      add(start, end, on);
    }
  }

  void add(Sum start, Sum end, int weekday) {
    if (list_.row.size() >= max_meetings)
      throw InvalidInput("the rows have more than " + std::to_string(max_meetings) + " meetings; check their dates");
    if (has_met_) {
      list_.row.push_back(row_);
      for (std::vector<Coordinate>* const column : {&list_.start, &list_.end}) column->emplace_back();
      list_.weekday.emplace_back();
    }
    const std::size_t at = has_met_ ? list_.row.size() - 1 : row_;
    list_.start[at] = static_cast<Coordinate>(start);
    list_.end[at] = static_cast<Coordinate>(end);
    list_.weekday[at] = static_cast<std::uint8_t>(weekday);
    has_met_ = true;
  }

  const Timetable& timetable_;
  Meetings list_;
  std::size_t row_ = 0;
  bool has_met_ = false;
};

}  // namespace

Meetings list_meetings(const Timetable& timetable) { return MeetingLister(timetable).list(); }

}  // namespace ifvs
