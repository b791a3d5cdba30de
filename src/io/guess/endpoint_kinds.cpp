// Once the start and the end have their columns: which days they are on, and what kind of value they are.
#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "base/ascii.hpp"
#include "io/guess/choose_columns.hpp"
#include "io/guess/named_times.hpp"
#include "io/guess/time_columns.hpp"
#include "io/table/cell.hpp"
#include "values/range.hpp"

namespace ifvs::io {
namespace {

class KindChooser {
 public:
  KindChooser(const ColumnPicker& picker, Columns& columns)
      : picker_(picker), choices_(picker.choices), columns_(columns) {}

  void choose() {
    give_back_stray_time();
    choose_day();
    read_day_numbers_as_dates();
    choose_clock_style(picker_, columns_);
    columns_.kind = kind_of(picker_, columns_.start).value_or(ValueKind::number);
    if (!columns_.is_range && picker_[columns_.start.column].kind == ValueKind::instant && !columns_.start.day)
      columns_.kind = ValueKind::instant;  // beside an end, 07:00-08:00 has an offset
    if (columns_.duration) choose_duration_units(picker_, columns_);
    check_kinds();
  }

 private:
  using Candidates = ColumnPicker::Candidates;

  // In "checkin, checkout, time" the time is no more the end's than the start's.
  void give_back_stray_time() {
    if (!columns_.end || !columns_.end->day.date || !picker_[columns_.end->column].time_name.subject.empty()) return;
    const bool start_is_day = !columns_.start.day && day_at(picker_, columns_.start.column);
    if (start_is_day && picker_.chosen(choices_.end, "--end") != columns_.end->column)
      columns_.end = {.column = *columns_.end->day.date};
  }

  // Such as 09.30 or 0930. Without the zero in front, they are as likely to be plain numbers.
  [[nodiscard]] bool starts_read_like_a_clock() const {
    const ColumnProfile& starts = picker_[columns_.start.column];
    const auto all_numbers = [&](const auto& test) {
      return starts.all([&](std::string_view cell) { return !is_digit(cell.front()) || test(cell); });
    };
    const bool dotted = all_numbers([](std::string_view cell) {
      return cell.size() >= 4 && cell.size() <= 5 && cell[cell.size() - 3] == '.' &&
             clock_number(cell, ClockStyle::hours);
    });
    const bool packed =
        all_numbers([](std::string_view cell) { return cell.size() == 4 && clock_number(cell, ClockStyle::packed); });
    return starts.kind == ValueKind::number &&
           (dotted || (packed && !all_numbers([](std::string_view cell) { return cell.front() != '0'; })));
  }

  // As 2026-07-01T10:30:00+02:00 does for 10:30.
  [[nodiscard]] bool spells_out_start(std::size_t column) const {
    return picker_[column].has_dates() && std::ranges::all_of(picker_.rows, [&](const SampleLine& row) {
             const std::size_t start = columns_.start.column;
             return !row.kind(start) || !row.kind(column) ||
                    row.cells[column].find(row.cells[start]) != std::string::npos;
           });
  }

  // The day of times that have none of their own: by --date, or the one column that is called a date or a day.
  void choose_day() {
    if (const MaybeColumn date = picker_.chosen(choices_.date, "--date")) {
      const DayColumns day = day_at(picker_, *date);
      columns_.start.day = day ? day : DayColumns{.date = date};
      return;
    }
    const bool written = kind_of(picker_, columns_.start) == ValueKind::time_of_day;
    if (columns_.start.day ||
        !(written || holds_dummy_days(picker_[columns_.start.column]) || starts_read_like_a_clock()))
      return;
    Candidates dates = picker_.usual(Role::date);
    std::erase(dates, columns_.days);
    if (dates.size() > 1 || !written)
      std::erase_if(dates, [&](std::size_t column) { return !day_at(picker_, column); });
    const bool is_usual = !dates.empty();
    for (std::size_t column = 0; !is_usual && column < picker_.width(); ++column) {
      const TimePart part = picker_[column].time_name.part;
      const bool is_taken =
          is_label(columns_, column) || (columns_.end && columns_.end->day.finest() == column && columns_.end->day);
      if ((part == TimePart::date || part == TimePart::day) && !is_taken && day_at(picker_, column))
        dates.push_back(column);
    }
    // A "Booking Date" may be the day of the booking or the day that it was made, so it is the last resort.
    const auto is_other_event = [&](std::size_t column) { return speaks_of(picker_[column].name, Topic::other_event); };
    if (dates.size() > 1) std::erase_if(dates, is_other_event);
    const MaybeColumn date = picker_.only_one(dates, "--date");
    if (!date) return;
    const DayColumns day = day_at(picker_, *date);
    if (!day && spells_out_start(*date)) {
      columns_.start = {.column = *date};
      return;
    }
    columns_.start.day = day ? day : DayColumns{.date = date};
    if (!is_usual && day.date) {
      picker_.note(fmt::format("the times are taken to be on the days in {}; to say so, add {}",
                               picker_.layout.label_of(*date), picker_.to_type("--date", *date)));
    }
  }

  // From 20250130 to 20250202 is three days. A bare --gap would change its meaning, so that keeps them numbers.
  void read_day_numbers_as_dates() {
    if (!columns_.end || picker_.layout.format != Format::csv) return;
    const std::array<Endpoint*, 2> both{&columns_.start, &*columns_.end};
    const auto is_bare = [&](const Endpoint* endpoint) {
      return !endpoint->day && holds_day_numbers(picker_[endpoint->column]);
    };
    const auto is_compact_date = [&](const Endpoint* endpoint) {
      const ColumnProfile& column = picker_[endpoint->column];
      const bool is_said = picker_.options.date_order == DateOrder::ymd || speaks_of(column.name, Topic::days);
      return is_said && is_bare(endpoint) &&
             column.most([](std::string_view cell) { return compact_date(cell).has_value(); });
    };
    const bool bare_gap = guess_kind(picker_.options.gap) == ValueKind::number;
    const bool beside_a_date = std::ranges::any_of(
        both, [&](const Endpoint* endpoint) { return endpoint->day || picker_[endpoint->column].has_dates(); });
    bool needs_times = !picker_.options.timezone.empty() || (!picker_.options.gap.empty() && !bare_gap);
    for (std::size_t column = 0; column < picker_.width() && is_bare(both[0]); ++column)
      needs_times = needs_times || holds_zones(picker_[column]);
    const bool are_dates =
        std::ranges::all_of(both, is_compact_date) || (needs_times && std::ranges::all_of(both, is_bare));
    if (!beside_a_date && (bare_gap || !are_dates)) return;
    for (Endpoint* const endpoint : both) {
      if (is_bare(endpoint)) endpoint->day = {.date = endpoint->column};
    }
  }

  void check_kinds() {
    const auto says_half_of_day = [](std::string_view cell) {
      return parse_time(cell, DateOrder::dmy).twelve_hour || parse_time(cell, DateOrder::mdy).twelve_hour ||
             parse_time(split_range(cell).value_or(Range{}).end, DateOrder::dmy).twelve_hour;
    };
    if (!columns_.end) return;
    const std::optional<ValueKind> end = columns_.is_range ? columns_.kind : kind_of(picker_, *columns_.end);
    if (columns_.kind == ValueKind::date && end == ValueKind::time_of_day) {
      picker_.refuse("the start is a date, but the end a time of day",
                     "Name the columns with --date, --start and --end.");
    }
    const std::optional<TimeUnit> start_unit = unit_in_name(picker_[columns_.start.column].name);
    const std::optional<TimeUnit> end_unit = unit_in_name(picker_[columns_.end->column].name);
    if (columns_.kind == ValueKind::number && start_unit && end_unit && start_unit->name != end_unit->name) {
      picker_.refuse(fmt::format("the starts are in {}, but the ends in {}", start_unit->name, end_unit->name),
                     "Give both in one unit.");
    }
    if (columns_.kind == ValueKind::date && end == ValueKind::local_time) columns_.kind = ValueKind::local_time;
    // A spreadsheet that has rewritten only some cells leaves both clocks in one column.
    const auto is_past_twelve = [&](std::string_view cell) {
      const std::size_t colon = cell.find(':');
      return colon >= 2 && colon != std::string_view::npos && is_digit(cell[colon - 2]) &&
             cell.substr(colon - 2, 2) > "12";
    };
    const std::vector<std::string_view>& ends = picker_[columns_.end->column].cells;
    columns_.twelve_hour = columns_.kind != ValueKind::number && std::ranges::any_of(ends, says_half_of_day) &&
                           std::ranges::none_of(ends, is_past_twelve);
  }

  const ColumnPicker& picker_;
  const ColumnChoices& choices_;
  Columns& columns_;
};

}  // namespace

void choose_endpoint_kinds(const ColumnPicker& picker, Columns& columns) { KindChooser(picker, columns).choose(); }

}  // namespace ifvs::io
