#include "io/guess/named_times.hpp"

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <tuple>

#include "base/ascii.hpp"
#include "io/guess/time_columns.hpp"

namespace ifvs::io {
namespace {

enum class Score : std::uint8_t { none, digits, number, time, well_named, time_after_time };

constexpr std::size_t most_candidates = 32;  // finding the parts of each takes a pass over the table

bool is_time(const ColumnPicker& picker, const Endpoint& endpoint) {
  return kind_of(picker, endpoint).value_or(ValueKind::number) != ValueKind::number;
}

Score score_of(const ColumnPicker& picker, std::size_t column, Role role, bool follows_a_time) {
  const ColumnProfile& profile = picker[column];
  const Endpoint whole = whole_time(picker, column);
  const bool holds_times = is_time(picker, whole);
  if (holds_times && follows_a_time) return Score::time_after_time;
  if (kind_of(picker, whole) || holds_times_of_day(profile)) {
    if (fit(profile.name, role) > Fit::among_words) return Score::well_named;
    return holds_times ? Score::time : Score::number;
  }
  const auto has_digits = [](std::string_view cell) { return std::ranges::any_of(cell, is_digit); };
  return profile.cells.empty() || profile.most(has_digits) ? Score::digits : Score::none;
}

// The columns with the highest score, and of those with the best names.
ColumnPicker::Candidates best_scored(const ColumnPicker& picker, const Columns& columns, Role role, Fit least,
                                     bool follows_a_time) {
  ColumnPicker::Candidates named;
  for (std::size_t column = 0; column < picker.width(); ++column) {
    if (!is_label(columns, column) && picker[column].time_name.part != TimePart::zone &&
        fit(picker[column].name, role) >= least)
      named.push_back(column);
  }
  if (named.size() > most_candidates) return {named.begin(), named.begin() + most_candidates};

  const bool needs_time = least == Fit::synonym && role != Role::moment;  // "done" and "open" are often counts
  std::vector<Score> scores(picker.width() + 1);
  for (const std::size_t column : named) {
    if (!needs_time || is_time(picker, whole_time(picker, column)))
      scores[column] = score_of(picker, column, role, follows_a_time);
  }
  const Score top = std::ranges::max(scores);
  named = picker.usual(role, least, [&](std::size_t column) { return top != Score::none && scores[column] == top; });
  return top == Score::digits && named.size() > 1 && !picker.rows.empty() ? ColumnPicker::Candidates() : named;
}

// How much of a time it tells. "start_date" and "start_hour" give way to "start_time", if that has both.
int completeness(const ColumnPicker& picker, const Endpoint& endpoint) {
  const ValueKind kind = kind_of(picker, endpoint).value_or(ValueKind::number);
  if (kind == ValueKind::number || kind == ValueKind::time_of_day)
    return endpoint.minute || kind == ValueKind::time_of_day ? 1 : 0;
  if (kind == ValueKind::date) return endpoint.day ? 2 : 3;
  if (!endpoint.day) return holds_days(picker[endpoint.column]) ? 3 : 6;
  return picker[endpoint.column].kind == ValueKind::number ? 4 : 5;
}

}  // namespace

bool is_label(const Columns& columns, std::size_t column) {
  return std::ranges::count(columns.groups, column) > 0 || column == columns.days || column == columns.together;
}

std::optional<Endpoint> best_named_time(const ColumnPicker& picker, const Columns& columns, Role role, Fit least,
                                        const std::optional<Endpoint>& start) {
  const bool follows_a_time = start && is_time(picker, *start);
  const auto best_times = [&](Fit at_least) {
    return distinct_times(picker, best_scored(picker, columns, role, at_least, follows_a_time));
  };
  const std::vector<Endpoint> times = best_times(least);
  if (times.size() == 1) {
    const Endpoint& only = times.front();
    const bool is_doubtful =
        role != Role::moment && !is_time(picker, only) && fit(picker[only.column].name, role) == Fit::among_words;
    return is_doubtful && best_times(Fit::synonym).size() == 1 ? std::nullopt : std::optional(only);
  }
  ColumnPicker::Candidates tied;
  for (const Endpoint& time : times) tied.push_back(time.column);
  if (least != Fit::synonym) std::ignore = picker.only_one(tied, role == Role::end ? "--end" : "--start");
  return std::nullopt;
}

std::vector<Endpoint> distinct_times(const ColumnPicker& picker, const ColumnPicker::Candidates& columns) {
  std::vector<Endpoint> all;
  for (const std::size_t column : columns) {
    if (const Endpoint time = whole_time(picker, column); std::ranges::count(all, time) == 0) all.push_back(time);
  }
  std::vector<Endpoint> best;
  std::ranges::copy_if(all, std::back_inserter(best), [&](const Endpoint& time) {
    return std::ranges::none_of(all, [&](const Endpoint& other) {
      return !picker[time.column].name.empty() &&
             picker[other.column].time_name.subject == picker[time.column].time_name.subject &&
             completeness(picker, other) > completeness(picker, time);
    });
  });
  return best;
}

}  // namespace ifvs::io
