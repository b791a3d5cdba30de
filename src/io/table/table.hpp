// A table that is ready to be read: its text, and all that is known of it from the options and the first lines.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "io/source/text.hpp"
#include "io/source/time_zone.hpp"
#include "io/table/columns.hpp"
#include "io/table/conventions.hpp"
#include "io/table/filled_cells.hpp"
#include "io/table/layout.hpp"
#include "io/table/read_options.hpp"

namespace ifvs::io {

struct Table {
  // guess/open_table.hpp finds the layout and the columns. Throws BadInput for options that do not suit them.
  Table(Text whole_or_window, Layout table_layout, Columns table_columns, ReadOptions read_options);

  Text text;
  const ReadOptions options;
  Layout layout;
  const Columns columns;
  FilledCells filled_cells;
  mutable Conventions conventions;

  const std::optional<TimeZone> zone;  // of --timezone
  const ValueKind kind;                // of coordinates, once zones are applied
  const Decimal gap;
  const Ends ends;

  // Of the file, where the layout's is that of the text.
  [[nodiscard]] Format format() const { return text.converted() != nullptr ? text.converted()->format : layout.format; }

  // So no line is a title, a comment or a footer.
  [[nodiscard]] bool has_only_rows() const { return text.converted() != nullptr && text.converted()->is_keyed; }

  [[nodiscard]] bool is_weighted() const { return columns.weight || options.weight_by_length; }

  // GFF and VCF number the bases, so 100 to 200 is 101 long.
  [[nodiscard]] bool length_counts_both_ends() const {
    return (layout.format == Format::gff || layout.format == Format::vcf) && ends == Ends::closed;
  }

  // People who give times or durations mostly mean that a row may begin when another is over, which closed ends forbid.
  [[nodiscard]] bool touching_needs_note() const {
    return (columns.duration || columns.numbers_seem_times) && !options.ends && ends == Ends::closed &&
           gap.mantissa == 0;
  }

  // As written, with --fill-down applied.
  [[nodiscard]] std::string_view cell(const Record& record, std::size_t column) const {
    return filled_cells.any() ? filled_cells.cell(record, column) : record.cell(column);
  }

  // If the table has ids.
  [[nodiscard]] std::string id(const Record& record) const;

  // Moves the window, as Text::slide does.
  void slide(std::size_t done, std::size_t more);
};

// Which columns are used for what, such as: start "from", end "to", each weighs 1.
[[nodiscard]] std::string describe_columns(const Table& table);

// For a table in which some end touches a start, if that needs a note.
void note_touching_ends(const Table& table, Notes& notes);

}  // namespace ifvs::io
