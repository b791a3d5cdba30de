#include "values/weekdays.hpp"

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "base/ascii.hpp"
#include "base/text_cursor.hpp"
#include "values/clock.hpp"
#include "values/range.hpp"
#include "values/time.hpp"

namespace ifvs {
namespace {

using Words = std::span<const std::string_view>;

constexpr std::size_t longest_pattern = 1000;  // bytes
constexpr std::size_t most_words = 9;          // in a range or a list of days, as in "7 Sep 2026 - 4 Dec 2026"

// No list or range goes on past one of these.
bool is_break(std::string_view word) { return word == "|" || word == "\n"; }

// A break is a word of its own, and "MWF9:00" is two.
std::vector<std::string_view> split_words(std::string_view cell) {
  std::vector<std::string_view> words;
  const auto take_separator = [](TextCursor& in) {
    return in.take_spaces() || in.take_any({"\r", ",", ";", "(", ")", "[", "]", "@"});
  };
  for (TextCursor in(cell); !in.done();) {
    if (take_separator(in)) continue;
    std::size_t length = 1;
    for (; !is_break(in.rest().substr(0, 1)) && length < in.rest().size(); ++length) {
      TextCursor next(in.rest().substr(length));
      if (is_break(next.rest().substr(0, 1)) || take_separator(next)) break;
    }
    std::string_view word = in.rest().substr(0, length);
    const std::string_view letters = word.substr(0, word.find_first_of("0123456789:"));
    if (parse_weekdays(letters)) word = letters;
    words.push_back(word);
    in.take_bytes(word.size());
  }
  return words;
}

// From the first word to the last, as the cell has them.
std::string_view text_of(Words words) {
  return std::ranges::any_of(words, is_break) ? "" : std::string_view(words.front().begin(), words.back().end());
}

// Tries the runs of words that begin the list, the longest first, and takes off the one that `parse` accepts.
template <class Parse>
auto take_front(Words& words, const Parse& parse) {
  for (std::size_t count = std::min(words.size(), most_words); count > 0; --count) {
    if (const auto found = parse(text_of(words.first(count)))) {
      words = words.subspan(count);
      return found;
    }
  }
  return decltype(parse("")){};
}

bool is_link(std::string_view word) { return is_break(word) || is_one_of(word, "- – : / at from on every von"); }

// Those that end the words before a range, or else those that begin the words after it.
std::optional<Weekdays> days_beside(Words words, Words after) {
  while (!words.empty() && is_link(words.back())) words = words.first(words.size() - 1);
  for (std::size_t count = std::min(words.size(), most_words); count > 0; --count) {
    if (const std::optional<Weekdays> days = parse_weekdays(text_of(words.last(count)))) return days;
  }
  while (!after.empty() && is_link(after.front())) after = after.subspan(1);
  return take_front(after, parse_weekdays);
}

bool is_written_as(ValueKind kind, std::string_view text) {
  const auto is_so = [&](const Value& time) { return time && time.kind == kind; };
  return is_so(parse_time(text, DateOrder::dmy)) || is_so(parse_time(text, DateOrder::mdy));
}

std::optional<Range> range_of_clocks(std::string_view text) {
  const auto is_clock = [](std::string_view half) {
    return half.find_first_not_of("0123456789.") == std::string_view::npos
               ? half.size() <= 5
               : is_written_as(ValueKind::time_of_day, half);
  };
  const std::optional<Range> range = split_range(text);
  return range && is_clock(range->start) && is_clock(range->end) ? range : std::nullopt;
}

std::optional<Range> range_of_dates(std::string_view text) {
  const auto is_day = [](std::string_view half) {  // a month alone is none
    return words_of(half).size() >= 3 && is_written_as(ValueKind::date, half);
  };
  const Range range = split_range(text).value_or(Range{text, text});
  return is_day(range.start) && is_day(range.end) ? std::optional(range) : std::nullopt;
}

// 09/07-12/04
bool begins_with_yearless_dates(Words words) {
  TextCursor in(std::string_view(words.front().begin(), words.back().end()));
  const auto take_day = [&] { return in.take_int(1, 2) && in.take('/') && in.take_int(1, 2) && !in.take('/'); };
  if (!take_day()) return false;
  in.take_spaces();
  const bool has_dash = in.take_any({"-", "–"});
  in.take_spaces();
  return has_dash && take_day();
}

}  // namespace

std::optional<MeetingPattern> find_meeting_pattern(std::string_view cell) {
  if (cell.size() > longest_pattern || std::ranges::none_of(cell, is_digit)) return std::nullopt;
  const std::vector<std::string_view> all = split_words(cell);
  if (std::ranges::none_of(all, [](std::string_view word) { return parse_weekdays(word).has_value(); }))
    return std::nullopt;

  std::optional<MeetingPattern> found;
  std::optional<Range> dates;
  std::string_view fault;
  constexpr std::string_view several = "has several meetings; give each a row, and link them with --together";
  for (Words rest = all; !rest.empty();) {
    const Words before = Words(all).first(all.size() - rest.size());
    if (const std::optional<Range> days = take_front(rest, range_of_dates)) {
      if (dates) fault = several;
      dates = days;
      continue;
    }
    if (begins_with_yearless_dates(rest)) fault = "has dates without a year";
    Words after = rest;
    const std::optional<Range> times = take_front(after, range_of_clocks);
    const std::optional<Weekdays> days = times ? days_beside(before, after) : std::nullopt;
    if (times && found && (days || times->certain)) fault = several;
    if (days && !found) found = {.days = *days, .times = *times};
    rest = days ? after : rest.subspan(1);
  }
  if (found) found = {found->days, found->times, dates, fault};
  return found;
}

bool has_certain_meeting_pattern(std::string_view cell) {
  const std::optional<MeetingPattern> pattern = find_meeting_pattern(cell);
  return pattern && pattern->times.certain;
}

std::size_t weekday_of(const Decimal& seconds) {
  constexpr Sum week = Sum{7} * seconds_per_day;
  const Sum since_a_monday =
      round_down(seconds).value_or(0) % week + week + Sum{3} * seconds_per_day;  // 1970 began on a Thursday
  return static_cast<std::size_t>(since_a_monday % week / seconds_per_day);
}

}  // namespace ifvs
