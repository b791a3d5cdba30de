#include "io/table/footer.hpp"

#include <algorithm>
#include <optional>

#include "io/table/cell.hpp"
#include "io/table/non_rows.hpp"

namespace ifvs::io {
namespace {

constexpr int most_footer_lines = 8;

bool is_prose(const Table& table, const Record& record) {
  const Endpoint& start = table.columns.start;
  const auto holds_value = [&](std::size_t column) { return guess_kind(record.cell(column)).has_value(); };
  if (holds_value(start.column) && holds_value(table.columns.end.value_or(start).column)) return false;
  if (table.layout.dialect.split != Split::delimiter)
    return !holds_value(start.column) || record.text.find(": ") != std::string_view::npos;
  const auto filled = std::ssize(record.cells) - std::ranges::count_if(record.cells, is_empty_cell);
  return filled == 1 && !is_empty_cell(record.cells.front()) && !holds_value(0);
}

bool no_row_follows(const Table& table, const Record& record) {
  const std::string_view text = table.text.view();
  Scanner scanner(text, table.layout.dialect, static_cast<std::size_t>(record.text.end() - text.begin()));
  for (int lines = 0; !scanner.at_end();) {
    const Record next = scanner.next();
    if (is_filler(next) || looks_like_comment(next)) continue;
    if (++lines > most_footer_lines || !(is_prose(table, next) || has_totals_label(next))) return false;
  }
  return table.text.reaches_the_end();
}

bool is_set_apart(const Table& table, const Record& record) {
  std::string_view above(table.text.view().begin(), record.text.begin());
  for (int lines = 0; lines < most_footer_lines && !above.empty(); ++lines) {
    above.remove_suffix(above.ends_with("\r\n") ? 2 : 1);
    const std::size_t begin = above.find_last_of("\r\n") + 1;
    if (begin == above.size()) return true;
    Scanner scanner(above.substr(begin), table.layout.dialect);
    const Record line = scanner.next();
    if (is_filler(line) || has_totals_label(line)) return true;
    if (!is_prose(table, line)) return false;
    above = above.substr(0, begin);
  }
  return false;
}

// What the values above the last come to.
struct Aggregate {
  std::optional<Decimal> sum = Decimal{};
  Decimal least;
  Decimal most;
  Decimal last;

  explicit Aggregate(const DecimalColumn& column) : least(column[0]), most(column[0]), last(column[column.size() - 1]) {
    for (std::size_t i = 0; i + 1 < column.size(); ++i) {
      if (sum) sum = add(*sum, column[i]);
      least = std::min(least, column[i]);
      most = std::max(most, column[i]);
    }
  }
};

}  // namespace

bool is_footer(const Table& table, const Record& record) {
  if (has_totals_label(record)) return no_row_follows(table, record);
  return is_prose(table, record) && no_row_follows(table, record) && is_set_apart(table, record);
}

bool ends_with_totals(const DecimalColumn& starts, const DecimalColumn& ends, const DecimalColumn& weights) {
  if (starts.size() < 2) return false;
  const Aggregate start(starts);
  const Aggregate end(ends);
  if (start.sum == start.last && end.sum == end.last) return true;
  if (start.least != start.last || end.most != end.last || weights.size() == 0) return false;
  const Aggregate weight(weights);
  return weight.sum == weight.last;
}

}  // namespace ifvs::io
