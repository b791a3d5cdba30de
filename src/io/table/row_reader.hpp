// Turns a record's cells into exact values, or says why it cannot. There is one reader for each thread.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formulation/limit_lines.hpp"
#include "io/table/cell.hpp"
#include "io/table/cell_reader.hpp"
#include "io/table/remarks.hpp"
#include "io/table/row_filter.hpp"
#include "io/table/scanner.hpp"
#include "io/table/table.hpp"
#include "values/weekdays.hpp"

namespace ifvs::io {

struct Row {
  Decimal start;
  Decimal end;  // with the gap
  Decimal weight{1, 0};
  Decimal demand{1, 0};
  std::uint8_t days = 0;  // a bit for each, from Monday
  bool weight_rounded = false;
  bool pinned = false;

  [[nodiscard]] bool is_endless() const { return end.exponent == never.exponent; }
};

enum class Outcome : std::uint8_t {
  row,
  bad_row,
  excluded_row,  // not part of the question, but it has a number
  not_a_row,
};

class RowReader {
 public:
  explicit RowReader(const Table& table);
  RowReader(const RowReader&) = delete;
  RowReader& operator=(const RowReader&) = delete;

  // A bad row throws BadInput unless such rows are to be skipped. What leaves the whole file in doubt always does.
  [[nodiscard]] Outcome read(const Record& record, Row& row);

  // For a file of limits, whose count stands in the column of the weight. `date` is a column of whole days. Nothing if
  // the record is no row; a bad one throws BadInput.
  [[nodiscard]] std::optional<Period> read_period(const Record& record, MaybeColumn date);

  // Of a good row. Throws BadInput.
  [[nodiscard]] Decimal read_move_cost(const Record& record, const Formula& formula);

  // What was wrong with the last bad row.
  [[nodiscard]] const std::string& fault() const { return fault_; }

  // Valid until the next call.
  [[nodiscard]] std::string_view group(const Record& record);

  [[nodiscard]] Remarks& remarks() { return remarks_; }

 private:
  enum class Side : std::uint8_t { start, end };

  // row_reader.cpp: what is a row, and what to say of a bad one.
  Outcome classify(const Record& record, Row& row);
  Outcome classify_line(const Record& record, Row& row);
  Outcome good_row(const Record& record);
  bool is_no_row(const Record& record);
  [[nodiscard]] std::string name_of_cell(const Record& record, std::size_t column) const;
  std::string way_out(const Record& record);
  bool some_row_is_good();

  // row_values.cpp. From here on, true means that the values are good; if not, the fault is set.
  bool read_values(const Record& record, Row& row);
  bool check_width(const Record& record);
  bool read_numbers(const Record& record, Row& row);
  bool add_duration(const Record& record, const Formula& duration, Row& row);
  bool read_weight(const Record& record, const Formula& weight, Row& row);
  bool read_demand(const Record& record, const Formula& demand, Row& row);
  bool read_days(const Record& record, std::size_t column, Row& row);
  bool weigh_by_length(const Record& record, Row& row);
  bool check_labels(const Record& record);
  bool read_pin(const Record& record, std::size_t column, Row& row);
  bool evaluate(const Record& record, const Formula& formula, const Row& row, Value& result);
  Value read_operand(const Record& record, const Formula::Operand& operand, const Row& row);
  [[nodiscard]] bool holds_placeholder(const Record& record, std::size_t column);
  [[nodiscard]] bool has_no_end(const Record& record);
  void close_open_end(const Record& record, Row& row);
  [[nodiscard]] std::size_t end_column() const;

  // row_times.cpp
  bool read_times(const Record& record, Row& row);
  bool read_written_time(const Record& record, const Endpoint& endpoint, Side side, Value& time);
  bool read_meeting_dates(const Record& record, Value& start, Value& end);
  bool read_day(const Record& record, const DayColumns& columns, Value& day);
  bool put_on_day(const Record& record, const DayColumns& columns, Value& time);
  bool date_start(const Record& record, Value& start);
  bool date_end(const Record& record, const Endpoint& endpoint, const Value& start, Value& end);
  bool read_coordinate(const Record& record, const Endpoint& endpoint, const Value& time, Decimal& into,
                       const Decimal* not_before);
  void end_on_local_clock(const Record& record, Row& row);
  void share_half_of_day(const Record& record, Value& start, Value& end);
  [[nodiscard]] bool lasts_all_day(const Record& record) const;
  Value read_open_end();

  // row_periods.cpp
  bool read_period_ends(const Record& record, MaybeColumn date, Period& period);
  [[nodiscard]] bool is_filled(const Record& record, std::size_t column);
  bool read_both_ends(const Record& record, Period& period);
  bool read_lone_end(const Record& record, const Endpoint& endpoint, Decimal& into);
  bool read_whole_day(const Record& record, std::size_t date, Period& period);

  bool accept(const Record& record, std::size_t column, const Value& value);
  bool accept_time(const Record& record, std::size_t column, const Value& time);
  bool fail(const Record& record, std::size_t column, std::string_view problem);
  [[nodiscard]] std::string_view cell(const Record& record, std::size_t column) const {
    return table_.cell(record, column);
  }

  const Table& table_;
  const Columns& columns_;
  std::string scratch_;
  std::string group_;
  std::string fault_;
  std::size_t fault_column_ = 0;
  std::vector<Decimal> operands_;
  std::vector<Decimal> stack_;
  bool seen_good_row_ = false;
  bool end_is_open_ = false;               // of the row being read
  std::optional<MeetingPattern> pattern_;  // likewise; it may point into pattern_text_
  std::string pattern_text_;
  bool starts_too_late_ = false;
  Remarks remarks_;
  CellReader cells_{table_, remarks_};
  RowFilter filter_{table_, cells_, remarks_};
  std::optional<Value> open_end_;  // of --open-ends
};

}  // namespace ifvs::io
