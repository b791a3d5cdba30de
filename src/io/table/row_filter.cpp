#include "io/table/row_filter.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <compare>

#include "base/printable.hpp"
#include "base/text_cursor.hpp"
#include "io/table/cell.hpp"

namespace ifvs::io {
namespace {

using Compare = RowTest::Compare;

// The cell in the terms of the wanted time: on the same clock, and without its date if that has none.
Decimal on_clock_of(const Value& wanted, const Value& cell, const TimeZone* zone) {
  Decimal seconds = cell.amount;
  if (zone != nullptr && (cell.kind == ValueKind::instant) != (wanted.kind == ValueKind::instant)) {
    seconds = cell.kind == ValueKind::instant ? zone->to_local(seconds) : zone->to_instant(seconds).instant;
  }
  const bool drops_date = wanted.kind == ValueKind::time_of_day && cell.kind != ValueKind::time_of_day;
  return drops_date ? subtract(seconds, midnight_of(seconds)).value_or(seconds) : seconds;
}

}  // namespace

RowFilter::RowFilter(const Table& table, CellReader& cells, Remarks& remarks)
    : table_(table), cells_(cells), remarks_(remarks), may_exclude_(may_exclude(table)) {
  for (const RowTest& test : table.columns.tests) {
    Value wanted =
        test.compare == Compare::number ? parse_number(test.value, DecimalMark::point) : Value{.fault = "is text"};
    if (!wanted && test.compare != Compare::text) {
      wanted = read({}, test, test.value);
      if (!wanted) throw BadInput(fmt::format("--where: {} {}", in_quotes(test.value), wanted.fault));
    }
    wanted_.push_back(wanted);
  }
}

bool RowFilter::is_whole_job(const Record& record) {
  std::optional<Remark> reason;
  if (const std::optional<JobSteps>& steps = table_.columns.job_steps) {
    const std::string_view written = content(record.cell(steps->column), scratch_);
    const std::optional<StepId> id = parse_step_id(written);
    if (id && (steps->numbered || !id->numbered)) reason = Remark::job_step;
    if (!reason && written.ends_with('+')) remarks_.add(Remark::cut_job_id, record.text);
  } else if (const FormatRules* const rules = table_.columns.rules; rules && rules->exclusion) {
    reason = rules->exclusion(record, table_.columns);
  }
  if (reason) remarks_.add(*reason, record.text);
  return !reason;
}

bool RowFilter::passes_tests(const Record& record) {
  for (std::size_t i = 0; i < wanted_.size(); ++i) {
    if (!passes(record, table_.columns.tests[i], wanted_[i])) return false;
  }
  return true;
}

bool RowFilter::passes(const Record& record, const RowTest& test, const Value& wanted) {
  const std::string_view cell = table_.cell(record, test.column);
  if (test.compare == Compare::text) {
    const std::string_view text = content(cell, scratch_);
    if (text != test.value && same_word(text, test.value)) remarks_.add(Remark::other_case, record.text);
    return holds(test.relation, text <=> test.value);
  }
  if (const Value value = read(record, test, cell)) {
    return holds(test.relation, on_clock_of(wanted, value, cells_.default_zone()) <=> wanted.amount);
  }
  if (orders(test.relation) && !is_missing(content(cell, scratch_)) &&
      guess_kind(table_.cell(record, table_.columns.start.column))) {
    remarks_.add(Remark::not_comparable, record.text);
  }
  return test.relation == Relation::unequal;
}

Value RowFilter::read(const Record& record, const RowTest& test, std::string_view cell) {
  if (test.compare == Compare::duration) return cells_.duration(cell, {test.column});
  if (test.compare == Compare::time) return cells_.time_or_day_number(cell);
  return cells_.amount(record, cell);
}

void note_if_none_passed(const Table& table, std::size_t admitted, Notes& notes) {
  if (admitted > 0 || (table.text.view().empty() && table.columns.tests.empty())) return;
  notes.push_back(table.text.name() + (table.columns.tests.empty()
                                           ? " is not empty, but gives no rows; ifvs inspect shows how it is read"
                                           : ": no row passes --where"));
}

std::optional<Remark> idle_status(const StatusColumn& of, std::string_view status) {
  if (is_one_of(status, of.is_flag ? "1 true yes y" : "cancelled canceled")) return Remark::cancelled_row;
  return is_one_of(status, "free transparent") ? std::optional(Remark::free_row) : std::nullopt;
}

std::optional<StepId> parse_step_id(std::string_view id) {
  const std::size_t dot = id.find('.');
  if (dot == std::string_view::npos || !is_digit(id.front()) || id.find_first_not_of("0123456789_+") != dot)
    return std::nullopt;
  const std::string_view step = id.substr(dot + 1);
  const bool numbered = !step.empty() && step.find_first_not_of("0123456789+") == std::string_view::npos;
  // sacct cuts a long id short with a plus.
  const bool named = is_one_of(step, "batch extern interactive") || (step.ends_with('+') && !numbered);
  return numbered || named ? std::optional(StepId{id.substr(0, dot), numbered}) : std::nullopt;
}

}  // namespace ifvs::io
