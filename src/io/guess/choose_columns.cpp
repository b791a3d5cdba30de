#include "io/guess/choose_columns.hpp"

#include <algorithm>

#include "base/ascii.hpp"
#include "base/printable.hpp"
#include "io/guess/standard_formats.hpp"
#include "io/guess/time_columns.hpp"

namespace ifvs::io {
namespace {

// A weight that is missing makes a bad row, and so counts for the column.
bool holds_amounts(const ColumnPicker& picker, std::size_t column) {
  std::size_t filled = 0;
  std::size_t amounts = 0;
  for (const SampleLine& row : picker.rows) {
    if (row.prose || column >= row.cells.size() || row.cells[column].empty()) continue;
    const std::string& cell = row.cells[column];
    ++filled;
    amounts += std::size_t{parse_amount(cell, DecimalMark::point) || parse_amount(cell, DecimalMark::comma) ||
                           is_one_of(letters_and_digits(cell), {"nan", "na", "null", "none", "inf", "infinity"})};
  }
  return amounts > 0 && 2 * amounts >= filled && !picker[column].ignored;
}

MaybeColumn unasked_weight(const ColumnPicker& picker, const Columns& columns) {
  const auto is_no_move_cost = [&](std::size_t column) {
    return !columns.move_cost || std::ranges::count(columns.move_cost->columns(), column) == 0;
  };
  if (!picker.by_position())
    return picker.only_one(picker.usual(Role::weight, Fit::among_words, is_no_move_cost), "--weight");
  const std::size_t third = (columns.end ? columns.end->column : 1) + 1;
  const MaybeColumn date = columns.start.day.date;
  const bool in_usual_order =
      picker.layout.format == Format::csv && date.value_or(columns.start.column) == 0 && (date || third == 2);
  return in_usual_order && !columns.uses(third) && holds_amounts(picker, third) ? MaybeColumn(third) : std::nullopt;
}

// "id" itself, else a first column such as "job_id", else a name.
MaybeColumn unasked_id(const ColumnPicker& picker, const Columns& columns) {
  const StandardFormat* const standard = standard_format(picker.layout.format);
  if (standard != nullptr && (picker.layout.header.empty() || standard->format != Format::bed)) {
    return standard->id < picker.width() ? MaybeColumn(standard->id) : std::nullopt;
  }
  const auto is_first = [](std::size_t column) { return column == 0; };
  for (const ColumnPicker::Candidates& candidates :
       {picker.find("id"), picker.usual(Role::id, Fit::among_words, is_first), picker.usual(Role::id)}) {
    if (!candidates.empty() && !columns.uses(candidates.front()) && !picker[candidates.front()].ignored)
      return candidates.front();
  }
  return standard != nullptr && standard->id < picker.width() && !picker[standard->id].kind ? MaybeColumn(standard->id)
                                                                                            : std::nullopt;
}

void choose_weight(const ColumnPicker& picker, Columns& columns) {
  columns.weight = choose_formula(picker, picker.choices.weight, "--weight");
  if (!columns.weight && !picker.options.unweighted && !picker.options.weight_by_length) {
    if (const MaybeColumn column = unasked_weight(picker, columns)) columns.weight = Formula::of_column(*column);
  }
  if (!columns.weight) return;
  for (Formula::Operand& operand : columns.weight->operands) {
    const bool is_endpoint =
        operand.column == columns.start.column || (columns.end && operand.column == columns.end->column);
    if (is_endpoint && columns.kind != ValueKind::number && !columns.weight->is_one_column())
      operand.holds = Formula::Operand::Holds::times;
    if (operand.holds != Formula::Operand::Holds::amounts) columns.weight->unit_name = "seconds";
  }
}

void choose_place_columns(const ColumnPicker& picker, Columns& columns) {
  const ColumnChoices& choices = picker.choices;
  columns.allowed = picker.chosen(choices.allowed, "--allowed");
  columns.current = picker.chosen(choices.current, "--current");
  for (const std::string& match : choices.matches) columns.matches.push_back(choose_match(picker, as_utf8(match)));
  const Value cost = parse_number(choices.move_cost, DecimalMark::point);  // and not the number of a column
  if (cost && cost.amount.mantissa < 0) throw BadInput("--move-cost must be 0 or more");
  columns.move_cost = cost ? Formula{.text = choices.move_cost,
                                     .operands = {},
                                     .steps = {{Formula::Step::Action::constant, cost.amount}}}
                           : choose_formula(picker, choices.move_cost, "--move-cost");
}

}  // namespace

Columns choose_columns(const ColumnPicker& picker, MaybeColumn zone_column) {
  const ColumnChoices& choices = picker.choices;
  const StandardFormat* const standard = standard_format(picker.layout.format);
  Columns columns;
  if (standard != nullptr) columns.rules = standard->rules;
  if (standard != nullptr && standard->by_chromosome) columns.groups.push_back(0);
  for (const std::string& group : choices.groups) columns.groups.push_back(picker.column_of(group, "--group"));
  for (const std::string& name : choices.filled_down)
    columns.filled_down.push_back(picker.column_of(name, "--fill-down"));
  columns.pin = picker.chosen(choices.pin, "--pin");
  columns.id = picker.chosen(choices.id, "--id");

  columns.together = picker.chosen(choices.together, "--together");
  columns.days = picker.chosen(choices.days, "--days");
  columns.demand = choose_formula(picker, choices.demand, "--demand");
  choose_place_columns(picker, columns);
  choose_endpoints(picker, columns);
  choose_zones(picker, zone_column, columns);
  choose_weight(picker, columns);
  if (!columns.id) columns.id = unasked_id(picker, columns);
  if (!columns.id) columns.id = columns.together;
  choose_row_tests(picker, columns);
  for (std::size_t column = 0; column < picker.width(); ++column) {
    if (picker[column].kind == ValueKind::number) columns.with_numbers.push_back(column);
  }

  for (const std::string& name : choices.ignored) {
    const std::size_t column = picker.column_of(name, "--ignore");
    const std::vector<std::size_t> read = columns.with_values();
    if (std::ranges::count(read, column) > 0)
      picker.refuse(picker.layout.label_of(column) + " is both read and to be ignored",
                    "Leave out one of the two options.");
  }
  return columns;
}

}  // namespace ifvs::io
