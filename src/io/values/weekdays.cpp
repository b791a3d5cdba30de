#include "io/values/weekdays.hpp"

#include <array>
#include <cstddef>

#include "io/values/clock.hpp"
#include "io/values/range.hpp"
#include "io/values/time.hpp"

namespace ifvs::io {

bool is_weekly_meeting(std::string_view cell) {
  const std::size_t times = cell.find_first_of("0123456789");
  if (times == 0 || times == std::string_view::npos || cell[times - 1] != ' ' ||
      !parse_weekdays(cell.substr(0, times - 1)))
    return false;
  const Range range = split_range(cell.substr(times)).value_or(Range{});
  const Value start = parse_time(range.start, DateOrder::dmy);
  return range.certain && (!start || start.kind == ValueKind::time_of_day);
}

std::size_t weekday_of(const Decimal& seconds) {
  constexpr Sum week = Sum{7} * seconds_per_day;
  const Sum since_a_monday =
      round_down(seconds).value_or(0) % week + week + Sum{3} * seconds_per_day;  // 1970 began on a Thursday
  return static_cast<std::size_t>(since_a_monday % week / seconds_per_day);
}

}  // namespace ifvs::io
