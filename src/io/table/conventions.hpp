// Whether 1,234 is more than a thousand, whether 01/02 is in January, and whether 30:00 is half an hour: decided once
// for a file, never by row.
//
// Most files raise none of these questions, so the file is searched for evidence only when a cell first does.
#pragma once

#include <map>
#include <mutex>
#include <optional>

#include "io/source/errors.hpp"
#include "io/source/text.hpp"
#include "io/table/columns.hpp"
#include "io/table/layout.hpp"
#include "io/table/read_options.hpp"
#include "values/duration.hpp"

namespace ifvs::io {

// Safe to ask from several threads. Where the file leaves a question open, the answer is BadInput, naming the option.
class Conventions {
 public:
  Conventions(const Text& text, const Layout& layout, const Columns& columns, const ReadOptions& options)
      : text_(text), layout_(layout), columns_(columns), mark_(options.decimal), order_(options.date_order) {
    if (!mark_ && text.converted() != nullptr && text.converted()->has_fractions) mark_ = DecimalMark::point;
  }

  [[nodiscard]] DecimalMark decimal_mark();
  [[nodiscard]] DateOrder date_order();

  // Without looking further.
  [[nodiscard]] std::optional<DecimalMark> known_decimal_mark() const { return mark_; }
  [[nodiscard]] std::optional<DateOrder> known_date_order() const { return order_; }

  // What 30:00 means in this column: minutes and seconds if it also has clocks such as 1:02:03. `shown` says that the
  // caller has just met one of those.
  [[nodiscard]] ShortClock short_clock(std::size_t column, bool shown);

  // On what was decided without proof.
  void write(Notes& notes) const { notes.insert(notes.end(), notes_.begin(), notes_.end()); }

 private:
  [[nodiscard]] std::vector<std::size_t> compared_columns() const;
  DecimalMark find_decimal_mark();
  DateOrder find_date_order();
  DateOrder guess_place_of_year(bool year_first);

  const Text& text_;
  const Layout& layout_;
  const Columns& columns_;
  std::mutex mutex_;
  std::optional<DecimalMark> mark_;
  std::optional<DateOrder> order_;
  std::map<std::size_t, ShortClock> short_clocks_;
  Notes notes_;
};

}  // namespace ifvs::io
