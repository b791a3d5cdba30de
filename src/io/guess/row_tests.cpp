// Finds what decides whether a row is part of the question: the tests of --where, Slurm's job steps, and statuses.
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/printable.hpp"
#include "base/text_cursor.hpp"
#include "io/guess/choose_columns.hpp"
#include "io/guess/time_columns.hpp"
#include "io/table/cell.hpp"
#include "io/table/row_filter.hpp"
#include "values/duration.hpp"

namespace ifvs::io {
namespace {

using Compare = RowTest::Compare;

std::string unquoted(std::string_view text) {
  const std::string plain = content(text);
  return plain.size() >= 2 && plain.starts_with('\'') && plain.ends_with('\'') ? plain.substr(1, plain.size() - 2)
                                                                               : plain;
}

// By what the column holds, and then by what the value can be.
Compare comparison_for(const ColumnPicker& picker, const Columns& columns, const RowTest& test) {
  const ColumnProfile& column = picker[test.column];
  const std::optional<ValueKind> kind = guess_kind(test.value);
  const bool is_time = kind.value_or(ValueKind::number) != ValueKind::number;
  const bool is_number = parse_amount(test.value, DecimalMark::point) || parse_amount(test.value, DecimalMark::comma);
  const bool is_endpoint = test.column == columns.start.column || (columns.end && test.column == columns.end->column);
  const bool says_half_of_day = parse_time(test.value, DateOrder::dmy).twelve_hour ||
                                std::ranges::any_of(column.cells, [](std::string_view cell) {
                                  return parse_time(cell, DateOrder::dmy).twelve_hour;
                                });
  const bool holds_durations =
      !is_endpoint && !says_half_of_day &&
      formula_of(picker, test.column).operands.front().holds == Formula::Operand::Holds::durations;

  if (holds_durations && (is_number || parse_duration(test.value, DecimalMark::point))) return Compare::duration;
  if (column.has_dates()) return is_time || day_number(test.value) ? Compare::time : Compare::text;
  if (column.kind == ValueKind::time_of_day) return kind == ValueKind::time_of_day ? Compare::time : Compare::text;
  if (is_time && (column.kind != ValueKind::number || holds_day_numbers(column))) return Compare::time;
  return is_number ? Compare::number : Compare::text;
}

std::optional<Comparison> split_at_sign(const ColumnPicker& picker, const std::string& text) {
  const auto is_column = [&](const std::string& name) {
    const ColumnPicker::Candidates found = picker.find(name);
    return !found.empty() && same_word(picker.layout.name_of(found.front()), name);
  };
  return parse_comparison(text, is_column, unquoted);
}

RowTest parse_test(const ColumnPicker& picker, const Columns& columns, const std::string& text) {
  const std::optional<Comparison> parts = split_at_sign(picker, text);
  if (!parts) {
    throw BadInput(
        fmt::format("--where {} is not a test; write a column, one of = != < <= > >=, and a value, in quotes for the "
                    "shell: --where 'price>=100'",
                    in_quotes(text)));
  }

  RowTest test{.relation = parts->relation, .value = parts->right};
  test.column = picker.column_of(parts->left, "--where");
  test.compare = comparison_for(picker, columns, test);
  const ColumnProfile& column = picker[test.column];
  if (orders(test.relation) && test.compare == Compare::text && column.kind &&
      column.most([](std::string_view cell) { return guess_kind(cell).has_value(); })) {
    throw BadInput(fmt::format("--where: {} cannot be compared with the values in {}, such as {}",
                               in_quotes(test.value), picker.layout.label_of(test.column),
                               in_quotes(column.cells.front())));
  }
  const bool order_matters =
      needs_date_order(test.value) && parse_time(test.value, DateOrder::dmy) &&
      parse_time(test.value, DateOrder::mdy) &&
      parse_time(test.value, DateOrder::dmy).amount != parse_time(test.value, DateOrder::mdy).amount;
  if (test.compare == Compare::time && order_matters && !picker.options.date_order &&
      std::ranges::none_of(column.cells, needs_date_order)) {
    throw BadInput(fmt::format("--where: {} could have the day or the month first; write it as in 2025-01-31",
                               in_quotes(test.value)));
  }
  return test;
}

// A number after the dot marks a step only where such ids stand beside their jobs. 1.1 and 1.2 alone are just ids.
std::optional<JobSteps> find_job_steps(const ColumnPicker& picker, std::size_t column) {
  const ColumnProfile& ids = picker[column];
  bool named_step = false;
  bool first_step = false;
  std::size_t steps = 0;
  std::size_t beside_their_jobs = 0;
  for (const std::string_view cell : ids.cells) {
    const std::optional<StepId> step = parse_step_id(cell);
    if (!step) continue;
    const bool has_job = std::ranges::count(ids.cells, step->job) > 0;
    ++steps;
    beside_their_jobs += std::size_t{has_job};
    named_step = named_step || (has_job && !step->numbered);
    first_step = first_step || (has_job && cell.ends_with(".0"));
  }
  const bool as_sacct_names_it = same_word(ids.name, "JobID") || same_word(ids.name, "JobIDRaw");
  const bool steps_may_come =
      as_sacct_names_it && ids.all([](std::string_view cell) { return is_digit(cell.front()); });
  const bool has_steps = named_step || (speaks_of(ids.name, Topic::job_id) && first_step) ||
                         (steps_may_come && 2 * beside_their_jobs >= steps);
  if (!has_steps) return std::nullopt;
  return JobSteps{.column = column, .numbered = 2 * beside_their_jobs >= steps};
}

// A cancelled job of Slurm's did run until then.
void find_statuses(const ColumnPicker& picker, Columns& columns) {
  for (std::size_t column = 0; column < picker.width() && !columns.job_steps; ++column) {
    const ColumnProfile& profile = picker[column];
    const bool is_flag = is_one_of(letters_and_digits(profile.name), "cancelled canceled iscancelled iscanceled");
    const bool is_heeded = columns.uses(column) || std::ranges::count(columns.tests, column, &RowTest::column) > 0;
    if (!is_heeded && (is_flag || (speaks_of(profile.name, Topic::status) && !profile.kind)))
      columns.statuses.push_back({column, is_flag});
  }
}

}  // namespace

RowMatch choose_match(const ColumnPicker& picker, const std::string& text) {
  const std::optional<Comparison> parts = split_at_sign(picker, text);
  if (parts && !parts->right.empty()) return {picker.column_of(parts->left, "--match"), *parts, text};
  throw BadInput(
      fmt::format("--match {} is not a test; write a column of the rows, one of = != < <= > >=, and a column of "
                  "the resources, in quotes for the shell: --match 'guests<=beds'",
                  in_quotes(text)));
}

void choose_row_tests(const ColumnPicker& picker, Columns& columns) {
  for (const std::string& test : picker.choices.tests)
    columns.tests.push_back(parse_test(picker, columns, as_utf8(test)));
  for (std::size_t column = 0; column < picker.width() && !columns.job_steps && picker.layout.format == Format::csv;
       ++column) {
    columns.job_steps = find_job_steps(picker, column);
  }
  if (picker.layout.format == Format::csv) find_statuses(picker, columns);
}

}  // namespace ifvs::io
