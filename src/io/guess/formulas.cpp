// Reads --weight and --duration as a column or as arithmetic, and finds the unit of a duration.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "base/printable.hpp"
#include "base/text_cursor.hpp"
#include "io/guess/choose_columns.hpp"
#include "io/guess/time_columns.hpp"
#include "values/duration.hpp"

namespace ifvs::io {
namespace {

using Holds = Formula::Operand::Holds;
using Action = Formula::Step::Action;

// 5m is not one, as it may be five million.
bool is_written_duration(std::string_view cell) {
  const bool may_be_millions = to_lower(cell.back()) == 'm' && std::ranges::count_if(cell, is_letter) == 1;
  return !may_be_millions && (parse_duration(cell, DecimalMark::point) || parse_duration(cell, DecimalMark::comma));
}

bool is_slurm_log(const ColumnPicker& picker) {
  return std::ranges::any_of(picker.layout.names, [](const std::string& name) {
    return same_word(name, "JobID") || same_word(name, "JobIDRaw");
  });
}

Formula::Operand operand_of(const ColumnPicker& picker, std::size_t column) {
  const ColumnProfile& profile = picker[column];
  const std::string& name = profile.name;
  Formula::Operand operand{.column = column};
  if (profile.kind == ValueKind::time_of_day || std::ranges::any_of(profile.cells, is_written_duration))
    operand.holds = Holds::durations;
  operand.hours_and_minutes = short_clock_in_name(name) == ShortClock::hours_minutes;
  operand.minutes_and_seconds =
      !operand.hours_and_minutes &&
      (short_clock_in_name(name) == ShortClock::minutes_seconds ||
       (speaks_of(name, Topic::slurm_duration) && is_slurm_log(picker) &&
        std::ranges::none_of(profile.cells, [](std::string_view cell) { return cell.ends_with('M'); })));
  return operand;
}

// As in minutes*60, which may be meant to make seconds of them.
bool multiplies_by_ratio_of_units(const Formula& formula) {
  constexpr auto ratios = std::to_array<Decimal>({{24, 0},
                                                  {60, 0},
                                                  {168, 0},
                                                  {1440, 0},
                                                  {3600, 0},
                                                  {86'400, 0},
                                                  {604'800, 0},
                                                  {1000, 0},
                                                  {1, -3},
                                                  {1, 6},
                                                  {60'000, 0},
                                                  {3'600'000, 0}});
  std::vector<bool> is_ratio;  // of each value on the stack
  for (const Formula::Step& step : formula.steps) {
    if (step.action == Action::operand || step.action == Action::constant) {
      const bool is_week = step.constant == Decimal{7, 0} && formula.unit_name == "weeks";
      is_ratio.push_back(step.action == Action::constant && (is_week || std::ranges::count(ratios, step.constant) > 0));
    } else if (step.action != Action::negate) {
      if (step.action == Action::multiply && (is_ratio.back() || is_ratio[is_ratio.size() - 2])) return true;
      is_ratio.pop_back();
      is_ratio.back() = false;
    }
  }
  return false;
}

// Exactly, if a decimal fraction can say it.
std::optional<Decimal> ratio(const Decimal& unit, const Decimal& other) {
  Decimal scaled{unit.mantissa, unit.exponent - other.exponent};
  for (int places = 0; places < 12; ++places, scaled = {scaled.mantissa * 10, scaled.exponent - 1}) {
    if (scaled.mantissa % other.mantissa == 0) return Decimal{scaled.mantissa / other.mantissa, scaled.exponent};
  }
  return std::nullopt;
}

class DurationUnits {
 public:
  DurationUnits(const ColumnPicker& picker, Columns& columns, Formula& duration)
      : picker_(picker), columns_(columns), duration_(duration) {
    for (const Formula::Operand& operand : duration.operands) {
      if (const std::optional<TimeUnit> unit = unit_of(operand)) units_.push_back(*unit);
      is_written_ = is_written_ || operand.holds != Holds::amounts;
    }
    for (std::size_t column = 0;
         column < picker.width() && units_.empty() && !is_written_ && !duration.operands.empty(); ++column) {
      if (holds_units(picker[column])) duration.unit_column = column;
    }
    is_written_ = is_written_ || !duration.unit_name.empty() || duration.unit_column;
  }

  void choose() {
    if (columns_.kind == ValueKind::number && (is_written_ || !units_.empty())) read_start_as_time();
    if (columns_.kind == ValueKind::number) return match_unit_of_start();
    for (Formula::Operand& operand : duration_.operands) {
      if (operand.holds == Holds::amounts) operand.holds = Holds::durations;
      if (!unit_of(operand) && speaks_of(picker_[operand.column].name, Topic::months)) {
        picker_.refuse(picker_.layout.label_of(operand.column) + " counts months or years, which have no fixed length",
                       "Give the durations in days, or give an end.");
      }
    }
    if (units_.empty()) return assume_seconds();
    count_in({"seconds", {1, 0}});
  }

 private:
  [[nodiscard]] std::optional<TimeUnit> unit_of(const Formula::Operand& operand) const {
    const bool is_clock = operand.minutes_and_seconds || operand.hours_and_minutes;
    return is_clock || picker_.layout.format != Format::csv ? std::nullopt : unit_in_name(picker_[operand.column].name);
  }

  [[nodiscard]] std::string label() const {
    return duration_.is_one_column() ? picker_.layout.label_of(duration_.operands.front().column)
                                     : in_quotes(duration_.text);
  }

  [[nodiscard]] bool all_in(const Decimal& seconds) const {
    return !is_written_ && std::ranges::all_of(units_, [&](const TimeUnit& unit) { return unit.seconds == seconds; });
  }

  // Beside a length of time, 20250130 and 45687 are days, and 1735722000 is a Unix time.
  void read_start_as_time() {
    Endpoint& start = columns_.start;
    const ColumnProfile& starts = picker_[start.column];
    const auto exponent_of = [](std::string_view cell) {
      return unix_time_exponent(parse_number(cell, DecimalMark::point).amount);
    };
    const auto is_whole_serial = [](std::string_view cell) {
      return serial_date(cell).value_or(Value{}).kind == ValueKind::date;
    };
    if (holds_day_numbers(starts) &&
        (all_in({86'400, 0}) || speaks_of(starts.name, Topic::days) || !starts.all(is_whole_serial))) {
      start.day = {.date = start.column};
    } else if (const auto exponent =
                   starts.cells.empty() ? std::nullopt : exponent_of(starts.cells[starts.cells.size() / 2])) {
      if (all_in({1, *exponent}) || !starts.most([&](std::string_view cell) { return exponent_of(cell) == exponent; }))
        return;
      start.unix_exponent = exponent;
    } else {
      return;
    }
    columns_.kind = kind_of(picker_, start).value_or(ValueKind::number);
    if (start.day && speaks_of(starts.name, Topic::days)) return;
    const std::string_view example = starts.cells[starts.cells.size() / 2];
    const Decimal number = parse_number(example, DecimalMark::point).amount;
    const Decimal seconds = start.day ? day_number(example).value_or(Value{}).amount
                                      : Decimal{number.mantissa, number.exponent + start.unix_exponent.value_or(0)};
    picker_.note(fmt::format("beside {}, the numbers in {} are read as {}: {} is {}", label(),
                             picker_.layout.label_of(start.column), start.day ? "dates" : "Unix times",
                             abridged(example), format_time(seconds, columns_.kind)));
  }

  // The starts stay plain numbers, so the durations must be in their unit.
  void match_unit_of_start() {
    const ColumnProfile& starts = picker_[columns_.start.column];
    const std::optional<TimeUnit> unit = unit_in_name(starts.name);
    if (is_written_ && !unit) {
      picker_.refuse(
          fmt::format("{} is a length of time, but the starts are plain numbers", label()),
          "Put their unit in the column's name, as in start_min, or give the durations as plain numbers too.");
    }
    if (units_.empty() && !is_written_) return;
    if (unit) return count_in(*unit);
    count_in(units_.front());
    if (holds_unix_times(starts) || starts.cells.empty()) return;
    picker_.note(
        fmt::format("{} is in {}, and the starts are taken to be too; if they are not, put their unit in the column's "
                    "name, as in start_s",
                    label(), units_.front().name));
  }

  void assume_seconds() {
    if (is_written_ || picker_.rows.empty()) return;
    if (picker_.choices.duration.empty() && duration_.is_one_column() &&
        picker_[duration_.operands.front().column].kind) {
      picker_.refuse(
          "there is no end, and the durations have no unit",
          fmt::format("If they are seconds, add {}; if not, put the unit in the column's name, as in duration_min.",
                      picker_.to_type("--duration", duration_.operands.front().column)));
    }
    picker_.note(fmt::format("numbers in {} are taken as seconds", label()));
  }

  // In a sum of columns each has its own unit. Other arithmetic is in the one unit of its columns.
  void count_in(const TimeUnit& wanted) {
    const TimeUnit first = units_.empty() ? TimeUnit{"seconds", {1, 0}} : units_.front();
    const bool is_sum = std::ranges::none_of(duration_.steps, [](const Formula::Step& step) {
      return step.action == Action::constant || step.action == Action::multiply;
    });
    const bool by_column = is_sum && (!is_written_ || columns_.kind != ValueKind::number);
    const auto factor = [&](const TimeUnit& unit) {
      if (const std::optional<Decimal> exact = ratio(unit.seconds, wanted.seconds)) return *exact;
      picker_.refuse(
          fmt::format("{} is in {}, which are no exact number of the starts' {}", label(), unit.name, wanted.name),
          "Give both in one unit.");
    };
    if (all_in(first.seconds)) duration_.unit_name = first.name;
    if (by_column) {
      for (Formula::Operand& operand : duration_.operands) operand.unit = factor(unit_of(operand).value_or(first));
      return;
    }
    if (std::ranges::all_of(units_, [&](const TimeUnit& unit) { return unit.seconds == wanted.seconds; })) {
      duration_.unit_name = wanted.name;
      duration_.scale = is_written_ ? factor({"seconds", {1, 0}}) : Decimal{1, 0};
      return;
    }
    if (!all_in(first.seconds) || multiplies_by_ratio_of_units(duration_)) {
      picker_.refuse(fmt::format("the unit of {} is not clear", label()),
                     "A column's name gives its unit, so use columns as they are: minutes and not minutes*60, "
                     "hours+minutes and not hours*60+minutes.");
    }
    duration_.scale = factor(first);
  }

  const ColumnPicker& picker_;
  Columns& columns_;
  Formula& duration_;
  std::vector<TimeUnit> units_;  // of the columns that name one
  bool is_written_ = false;      // some cells have units of their own
};

}  // namespace

Formula formula_of(const ColumnPicker& picker, std::size_t column) {
  Formula formula = Formula::of_column(column);
  formula.operands = {operand_of(picker, column)};
  return formula;
}

std::optional<Formula> choose_formula(const ColumnPicker& picker, const std::string& choice, std::string_view option) {
  if (choice.empty()) return std::nullopt;
  const std::string text = as_utf8(choice);
  const ColumnPicker::Candidates named = picker.find(text);
  const bool is_duration = option == "--duration";
  const bool is_whole_name = !named.empty() && same_word(picker.layout.name_of(named.front()), text);
  const bool is_column_number = numbered_column(text) && (!named.empty() || !is_duration);
  if (!is_whole_name && !is_column_number && picker.width() > 0) {
    auto [formula, fault] = parse_formula(text, picker.layout.names, picker.width());
    if (formula) {
      for (Formula::Operand& operand : formula->operands) {
        operand = operand_of(picker, operand.column);
        if (picker[operand.column].has_dates()) operand.holds = Holds::times;
      }
      return formula;
    }
    if (const Value length = parse_duration(text, DecimalMark::point); length && is_duration && named.empty()) {
      return Formula{
          .text = text, .operands = {}, .steps = {{Action::constant, length.amount}}, .unit_name = "seconds"};
    }
    if (named.empty() && text.find_first_of("+-*/()") != std::string::npos) {
      picker.refuse(fmt::format("in {} {}, {}", option, in_quotes(text), fault),
                    "Give a column's name or number, or arithmetic on names and numbers with + - * ( ).");
    }
  }
  return formula_of(picker, picker.column_of(choice, option));
}

void choose_duration_units(const ColumnPicker& picker, Columns& columns) {
  if (columns.duration) DurationUnits(picker, columns, *columns.duration).choose();
}

}  // namespace ifvs::io
