#include "values/range.hpp"

#include <cstddef>

#include "base/text_cursor.hpp"
#include "values/numeric_time.hpp"
#include "values/offset.hpp"
#include "values/time.hpp"

namespace ifvs {
namespace {

bool is_written_time(std::string_view text) {
  const Value day_first = parse_time(text, DateOrder::dmy);
  return day_first || day_first.fault == ambiguous_zone || parse_time(text, DateOrder::mdy);
}

bool is_clock_number(std::string_view text) {
  return clock_number(text, ClockStyle::hours) || (text.size() > 2 && clock_number(text, ClockStyle::packed));
}

// 8.30 or 0830
bool has_minutes(std::string_view clock) {
  return clock.size() > 3 && (clock.front() == '0' || clock[clock.size() - 3] == '.');
}

}  // namespace

std::optional<Range> split_range(std::string_view cell) {
  constexpr std::size_t longest = 100;
  if (cell.size() > longest || parse_time(cell, DateOrder::dmy).kind == ValueKind::date) return std::nullopt;
  for (std::size_t at = 1; at < cell.size(); ++at) {
    TextCursor rest(cell.substr(at));
    const bool spaced = rest.take_spaces();
    if (!rest.take_any({"--", "-", "–", "—", "−", "~", "/"}) && !(spaced && rest.take_word("to until till bis")))
      continue;
    rest.take_spaces();
    const std::string_view start = cell.substr(0, at);
    const std::string_view end = rest.rest();
    const bool start_is_time = is_written_time(start);
    if (!start_is_time && !is_clock_number(start)) continue;
    if (is_written_time(end)) {
      if (start_is_time || parse_time(end, DateOrder::dmy).kind == ValueKind::time_of_day)
        return Range{start, end, true};
    } else if (is_clock_number(end) &&
               (!start_is_time || parse_time(start, DateOrder::dmy).kind == ValueKind::time_of_day)) {
      return Range{start, end, start_is_time || has_minutes(start)};
    }
  }
  return std::nullopt;
}

bool is_certain_range(std::string_view cell) {
  if (std::ranges::none_of(cell, is_digit)) return false;
  const Value whole = parse_time(cell, DateOrder::dmy);
  if (whole && (whole.kind != ValueKind::instant || cell.size() != 22 || cell.substr(17) <= cell.substr(11, 5) ||
                cell[10] != ' '))
    return false;
  return split_range(cell).value_or(Range{}).certain;
}

}  // namespace ifvs
