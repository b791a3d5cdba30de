#include "io/guess/open_table.hpp"

#include <utility>

#include "io/guess/choose_columns.hpp"
#include "io/guess/find_layout.hpp"

namespace ifvs::io {

std::shared_ptr<Table> open_table(Text text, Format format, ReadOptions options, Notes& notes) {
  auto [layout, first_rows] = find_layout(text, format, options, notes);
  const ColumnPicker picker(layout, first_rows, options, text.name(), notes);
  MaybeColumn zone_column;
  if (!options.timezone.empty() && !TimeZone::find(options.timezone) && !picker.find(options.timezone).empty()) {
    zone_column = picker.chosen(std::exchange(options.timezone, {}), "--timezone");
  }
  Columns columns = choose_columns(picker, zone_column);
  return std::make_shared<Table>(std::move(text), std::move(layout), std::move(columns), std::move(options));
}

}  // namespace ifvs::io
