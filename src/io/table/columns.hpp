// Which column holds what, and how to read it. Columns count from 0.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formulation/relation.hpp"
#include "io/table/formula.hpp"
#include "values/numeric_time.hpp"
#include "values/value.hpp"

namespace ifvs::io {

using MaybeColumn = std::optional<std::size_t>;

// A day, in one column or in parts. Without a day of the month, it is the first.
struct DayColumns {
  MaybeColumn date{};  // a written date, 20250130, or a spreadsheet's serial day
  MaybeColumn year{};
  MaybeColumn month{};
  MaybeColumn day{};

  explicit operator bool() const { return date || month; }
  [[nodiscard]] std::size_t finest() const { return date.value_or(day.value_or(month.value_or(0))); }
  bool operator==(const DayColumns&) const = default;
};

// Where a row has its start, or its end.
struct Endpoint {
  std::size_t column = 0;  // a number or a time; beside `day`, a time of day, unless it is the day's own column
  DayColumns day{};
  ClockStyle clock = ClockStyle::usual;
  MaybeColumn minute{};  // beside a column of hours
  MaybeColumn second{};
  MaybeColumn zone{};
  MaybeColumn delay{};                 // a number to add, as a job's wait is to its submission
  std::optional<int> unix_exponent{};  // set if the column counts units of 10^exponent seconds from 1970

  [[nodiscard]] bool is_whole_day() const { return day && day.finest() == column; }

  // From the coarsest to the finest.
  [[nodiscard]] std::vector<std::size_t> columns() const;
  bool operator==(const Endpoint&) const = default;
};

// One --where.
struct RowTest {
  enum class Compare : std::uint8_t { text, number, duration, time };

  std::size_t column = 0;
  Relation relation = Relation::equal;
  Compare compare = Compare::text;
  std::string value;
};

// One --match.
struct RowMatch {
  std::size_t column = 0;
  Comparison comparison;  // its right side names a column of the resources
  std::string text;       // as it was typed
};

// Slurm lists the steps of job 4101 under it, as 4101.batch and 4101.0.
struct JobSteps {
  std::size_t column = 0;
  bool numbered = false;  // 4101.0 is a step too, and not an id that happens to have a dot
};

// A column that is not used, though it may say that a row takes no time.
struct StatusColumn {
  std::size_t column = 0;
  bool is_flag = false;  // such as is_cancelled
};

// What programs write where they have no time. Each is one only in a table whose real times are far from it.
struct Placeholders {
  bool year_one = false;   // 0001-01-01
  bool unix_zero = false;  // 0, or a time on 1970-01-01

  [[nodiscard]] bool include(const Value& time) const {
    return time.amount.mantissa < 86'400 && (year_one || unix_zero) && include_early(time);
  }

 private:
  [[nodiscard]] bool include_early(const Value& time) const;
};

struct FormatRules;

struct Columns {
  Endpoint start;
  std::optional<Endpoint> end;  // at most one of these two; with neither, `rules` give the end
  std::optional<Formula> duration;
  std::optional<Formula> weight;
  std::optional<Formula> demand;
  MaybeColumn together;
  MaybeColumn days;
  MaybeColumn id;
  MaybeColumn pin;
  MaybeColumn allowed;
  MaybeColumn current;
  std::optional<Formula> move_cost;
  std::vector<RowMatch> matches;
  std::vector<std::size_t> groups;
  std::vector<std::size_t> filled_down;
  std::vector<RowTest> tests;
  std::optional<JobSteps> job_steps;
  std::vector<StatusColumn> statuses;
  const FormatRules* rules = nullptr;

  // As most of the first rows have them.
  ValueKind kind = ValueKind::number;  // of the starts and ends, with their days
  bool is_range = false;               // the start and the end share a cell
  bool in_meeting_patterns = false;    // and so do the weekdays
  bool has_short_clocks = false;       // such as 30:00, which is read as hours and minutes
  bool numbers_seem_times = false;     // Unix times, or a spreadsheet's days
  Placeholders placeholders;
  bool twelve_hour = false;                 // times say AM or PM
  std::vector<std::size_t> with_numbers{};  // used or not: evidence of the decimal mark

  // The used columns that hold numbers or times.
  [[nodiscard]] std::vector<std::size_t> with_values() const;

  // Each role that some column has, such as "start", with its columns.
  struct Role {
    std::string_view name;
    std::vector<std::size_t> columns;
  };
  [[nodiscard]] std::vector<Role> roles() const;

  // Does it have a role other than being tested?
  [[nodiscard]] bool uses(std::size_t column) const;
};

}  // namespace ifvs::io
