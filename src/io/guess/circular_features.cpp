#include <fmt/core.h>

#include <map>
#include <string>

#include "base/printable.hpp"
#include "io/guess/choose_columns.hpp"
#include "io/table/attributes.hpp"
#include "io/table/cell.hpp"

namespace ifvs::io {

void note_circular_features(const Text& text, const Layout& layout, Notes& notes) {
  if (text.view().find("s_circular=") == std::string_view::npos) return;
  constexpr std::size_t end_column = 4;
  constexpr std::size_t attributes_column = 8;
  struct Sequence {
    std::optional<Decimal> length;  // if it is circular
    Decimal farthest_end;
    std::string_view farthest_row;
  };
  std::map<std::string, Sequence> sequences;
  for (Scanner scanner(text.view(), layout.dialect, layout.body); !scanner.at_end();) {
    const Record record = scanner.next();
    if (record.fault != RecordFault::none) return;
    const Value end = parse_number(content(record.cell(end_column)), DecimalMark::point);
    if (!end || record.text.starts_with('#')) continue;
    Sequence& sequence = sequences[content(record.cell(0))];
    const std::string attributes = content(record.cell(attributes_column));
    if (same_word(find_attribute(attributes, "Is_circular").value_or(""), "true")) sequence.length = end.amount;
    if (end.amount > sequence.farthest_end) sequence = {sequence.length, end.amount, record.text};
  }
  for (const auto& [name, sequence] : sequences) {
    if (!sequence.length || sequence.farthest_end <= sequence.length) continue;
    notes.push_back(text.located(
        sequence.farthest_row,
        fmt::format(
            "the feature crosses the origin of the circular sequence {}, which is read as a line, so it overlaps "
            "nothing after the origin; to count that part, give it a row of its own and link the two with --together",
            in_quotes(name))));
    return;
  }
}

}  // namespace ifvs::io
