// Reads a cell as a number or a time, by the conventions of its file.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "io/table/remarks.hpp"
#include "io/table/scanner.hpp"
#include "io/table/table.hpp"

namespace ifvs::io {

// A cell is given as it is written. There is one reader for each thread.
class CellReader {
 public:
  CellReader(const Table& table, Remarks& remarks) : table_(table), remarks_(remarks) {}

  [[nodiscard]] Value number(std::string_view cell);

  // A number that may name its currency.
  [[nodiscard]] Value amount(const Record& record, std::string_view cell);

  // In seconds.
  [[nodiscard]] Value duration(std::string_view cell, const Formula::Operand& of);

  // A date, a time of day or both; by `clock`, also a time of day in a number's form.
  [[nodiscard]] Value time(std::string_view cell, ClockStyle clock = ClockStyle::usual);

  // The same, or a day in a number's form.
  [[nodiscard]] Value time_or_day_number(std::string_view cell);

  // The zone that a cell names, or if it is empty that of --timezone. Null if there is none.
  [[nodiscard]] const TimeZone* zone(std::string_view cell);

  // A time of the record as a coordinate. Where the clocks went back over it, the earlier reading is taken unless that
  // is before `not_before`. Throws BadInput where times with and without offsets meet and there is no zone.
  [[nodiscard]] Decimal coordinate(const Record& record, const Value& time, const TimeZone* zone,
                                   const Decimal* not_before = nullptr);

  [[nodiscard]] const TimeZone* default_zone() const { return table_.zone ? &*table_.zone : nullptr; }

 private:
  template <class Parser>
  Value with_decimal_mark(std::string_view cell, const Parser& parse);
  ShortClock short_clock(const Formula::Operand& of, bool shown);

  const Table& table_;
  Remarks& remarks_;

  // Copies of the file's conventions, to spare a lock.
  std::optional<DecimalMark> mark_;
  std::optional<DateOrder> order_;
  std::map<std::size_t, ShortClock> short_clocks_;

  std::map<std::string, std::optional<TimeZone>, std::less<>> zones_;
  std::string currency_;
  std::string scratch_;
};

// The sum of two times or durations, which 128 bits hold unless one has absurdly many digits.
[[nodiscard]] Value later_by(Value time, const Decimal& seconds);

[[nodiscard]] Value scaled(Value value, const Decimal& factor);

// The start of the day that a local time is in.
[[nodiscard]] Decimal midnight_of(const Decimal& seconds);

}  // namespace ifvs::io
