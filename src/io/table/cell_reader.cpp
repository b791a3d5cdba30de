#include "io/table/cell_reader.hpp"

#include <algorithm>

#include "base/ascii.hpp"
#include "io/table/cell.hpp"
#include "values/duration.hpp"

namespace ifvs::io {

template <class Parser>
Value CellReader::with_decimal_mark(std::string_view cell, const Parser& parse) {
  const std::string_view text = value_text(cell, scratch_);
  if (!mark_ && std::ranges::any_of(text, [](char c) { return c == '.' || c == ','; })) {
    mark_ = table_.conventions.decimal_mark();
  }
  const DecimalMark mark = mark_.value_or(DecimalMark::point);
  Value value = parse(text, mark);
  if (!value && mark == DecimalMark::point && parse(text, DecimalMark::comma)) {
    value.fault = "has a decimal comma, but the file is read with decimal points (see --decimal)";
  } else if (!value && mark == DecimalMark::comma && parse(text, DecimalMark::point)) {
    value.fault = "has a decimal point, but the file is read with decimal commas (see --decimal)";
  }
  return value;
}

Value CellReader::number(std::string_view cell) { return with_decimal_mark(cell, parse_number); }

Value CellReader::amount(const Record& record, std::string_view cell) {
  if (const Value plain = number(cell)) return plain;
  const Value value = with_decimal_mark(cell, parse_amount);
  std::string currency(value_text(cell, scratch_));
  std::erase_if(currency, [](char c) {
    return is_digit(c) || std::string_view(" .,'-+()\u00A0").find(c) != std::string_view::npos;
  });
  if (value && currency_.empty()) currency_ = currency;
  if (value && !currency.empty() && currency != currency_ && !record.text.empty())
    remarks_.add(Remark::currencies, record.text);
  return value;
}

ShortClock CellReader::short_clock(const Formula::Operand& of, bool shown) {
  if (of.minutes_and_seconds || of.hours_and_minutes)
    return of.minutes_and_seconds ? ShortClock::minutes_seconds : ShortClock::hours_minutes;
  const auto [known, is_new] = short_clocks_.try_emplace(of.column);
  if (is_new) known->second = table_.conventions.short_clock(of.column, shown);
  return known->second;
}

Value CellReader::duration(std::string_view cell, const Formula::Operand& of) {
  if (const Value count = number(cell)) return scaled(count, of.unit);
  const std::string_view text = value_text(cell, scratch_);
  ShortClock reading = ShortClock::hours_minutes;
  if (is_short_clock(text)) {
    reading = short_clock(of, false);
  } else if (std::ranges::count(text, ':') > 0 && !of.hours_and_minutes &&
             short_clock(of, is_clock_with_seconds(text)) == reading && is_clock_with_seconds(text)) {
    // Only a stream can have decided without seeing this cell.
    return {.fault =
                "has seconds, so cells such as 30:00 above it were misread as hours and minutes; add (mm:ss) or "
                "(hh:mm) to the column's name"};
  }
  return with_decimal_mark(
      cell, [&](std::string_view clock, DecimalMark mark) { return parse_duration(clock, mark, reading); });
}

Value CellReader::time(std::string_view cell, ClockStyle clock) {
  const std::string_view text = value_text(cell, scratch_);
  if (const std::optional<int> seconds = clock_number(text, clock))
    return {.amount = {*seconds, 0}, .kind = ValueKind::time_of_day};
  if (clock == ClockStyle::stopwatch && std::ranges::count(text, ':') == 1) {
    Value elapsed = parse_duration(text, DecimalMark::point, ShortClock::minutes_seconds);
    elapsed.kind = ValueKind::time_of_day;
    return elapsed;
  }
  if (!order_ && needs_date_order(text)) order_ = table_.conventions.date_order();
  Value value = parse_time(text, order_.value_or(DateOrder::dmy), default_zone());
  if (!value && order_ && (parse_time(text, DateOrder::dmy) || parse_time(text, DateOrder::mdy))) {
    value.fault = "has its day and month in another order than the file is read in (see --date-order)";
  }
  if (!value || clock != ClockStyle::dummy_day || value.amount > one_day) return value;
  value.kind = ValueKind::time_of_day;
  return later_by(value, {-midnight_of(value.amount).mantissa, 0});
}

Value CellReader::time_or_day_number(std::string_view cell) {
  const Value written = time(cell);
  return written ? written : day_number(value_text(cell, scratch_)).value_or(written);
}

const TimeZone* CellReader::zone(std::string_view cell) {
  const std::string_view name = value_text(cell, scratch_);
  if (name.empty()) return default_zone();
  auto known = zones_.find(name);
  if (known == zones_.end())
    known = zones_.emplace(name, TimeZone::find_in_cell(std::string(name), default_zone())).first;
  return known->second ? &*known->second : nullptr;
}

Decimal CellReader::coordinate(const Record& record, const Value& time, const TimeZone* zone,
                               const Decimal* not_before) {
  const bool has_offset = time.kind == ValueKind::instant;
  if (has_offset == (table_.kind == ValueKind::instant)) return time.amount;
  if (zone == nullptr) {
    throw BadInput(table_.text.located(record.text,
                                       "some times have a UTC offset and some have none; say where the latter are "
                                       "local with --timezone, such as --timezone UTC"));
  }
  if (has_offset) return zone->to_local(time.amount);
  const auto [instant, change] = zone->to_instant(time.amount);
  if (change == ClockChange::none) return instant;
  remarks_.add(change == ClockChange::repeated ? Remark::repeated_hour : Remark::skipped_hour, record.text);
  if (change == ClockChange::skipped || not_before == nullptr || instant >= *not_before) return instant;
  // The later reading is by the offset that holds a day on.
  const Decimal next_day = zone->to_instant(later_by(time, one_day).amount).instant;
  return subtract(next_day, one_day).value_or(instant);
}

Decimal midnight_of(const Decimal& seconds) {
  const Sum whole = round_down(seconds).value_or(0);
  const Sum day = one_day.mantissa;
  return {whole - (whole % day + day) % day, 0};
}

Value later_by(Value time, const Decimal& seconds) {
  if (const std::optional<Decimal> sum = add(time.amount, seconds)) {
    time.amount = *sum;
  } else {
    time.rounded = true;
  }
  return time;
}

Value scaled(Value value, const Decimal& factor) {
  if (factor.mantissa == 1 && factor.exponent == 0) return value;
  const std::optional<Decimal> product = multiply(value.amount, factor);
  value.amount = product.value_or(value.amount);
  if (value && !product) value.fault = "has more digits than can be held exactly";
  return value;
}

}  // namespace ifvs::io
