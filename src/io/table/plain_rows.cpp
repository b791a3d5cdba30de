#include "io/table/plain_rows.hpp"

#include <algorithm>
#include <span>

#include "io/source/size_limits.hpp"
#include "io/table/plain_integer.hpp"
#include "io/table/row_filter.hpp"

namespace ifvs::io {
namespace {

constexpr int most_misses = 32;

bool may_be_plain(const Table& table) {
  const Columns& columns = table.columns;
  return table.layout.dialect.split == Split::delimiter && table.kind == ValueKind::number && columns.end &&
         table.gap.mantissa == 0 && !RowFilter::may_exclude(table) && !columns.start.delay &&
         !(table.options.weight_by_length && table.length_counts_both_ends()) &&
         (!columns.weight || columns.weight->is_one_column()) && !columns.pin && !table.options.columns.need_search() &&
         columns.groups.size() <= 1 && std::ranges::max(columns.with_values()) < table.layout.width &&
         (columns.groups.empty() || columns.groups.front() < table.layout.width);
}

std::size_t first_or(std::span<const std::size_t> columns, std::size_t otherwise) {
  return columns.empty() ? otherwise : columns.front();
}

// An empty group needs a note, or --fill-down, and #N/A is no group.
bool may_be_no_group(std::string_view cell) { return cell.empty() || cell.back() == ' ' || cell.front() == '#'; }

template <class CellOf>
bool is_idle(std::span<const StatusColumn> statuses, const CellOf& cell) {
  return std::ranges::any_of(statuses,
                             [&](const StatusColumn& of) { return idle_status(of, cell(of.column)).has_value(); });
}

// Of a line whose last cell ends at this mark: 2 for CR LF, and 0 if no line ends there.
std::size_t line_break_at(std::string_view text, std::size_t mark) {
  if (text[mark] == '\n') return 1;
  return text.substr(mark).starts_with("\r\n") ? 2 : 0;
}

}  // namespace

PlainRows::PlainRows(const Table& table)
    : table_(table),
      marks_(table.text.view(), table.layout.dialect.delimiter),
      cell_begins_(table.layout.width + 1),
      misses_left_(may_be_plain(table) ? most_misses : 0) {}

std::size_t PlainRows::read(std::size_t offset, std::size_t to) {
  if (misses_left_ == 0 || offset < 16) return 0;  // plain_integer looks that far back

  // Locals, which the stores below cannot be thought to change.
  const std::string_view text = table_.text.view();
  const char delimiter = table_.layout.dialect.delimiter;
  const std::size_t width = table_.layout.width;
  const std::size_t start_column = table_.columns.start.column;
  const std::size_t end_column = table_.columns.end.value_or(Endpoint{}).column;
  const std::size_t weight_column = table_.columns.weight ? table_.columns.weight->operands.front().column : width;
  const std::size_t group_column = first_or(table_.columns.groups, width);
  const auto least_start = std::int64_t{table_.columns.placeholders.unix_zero};
  const std::span<const StatusColumn> statuses = table_.columns.statuses;
  std::size_t* const begins = cell_begins_.data();
  Marks::Cursor cursor = marks_.seek(offset);

  // Finds the cells, and returns where the next line begins, or 0 if this one has another shape.
  const auto split_line = [&]() -> std::size_t {
    begins[0] = offset;
    std::size_t cells = 0;
    std::size_t mark = 0;
    do {
      mark = marks_.take(cursor);
      begins[++cells] = mark + 1;
    } while (cells < width && mark < text.size() && text[mark] == delimiter);
    if (cells < width || mark == text.size() || mark - offset > size_limits::line_bytes) return 0;
    const std::size_t line_break = line_break_at(text, mark);
    if (line_break == 2) return marks_.take(cursor) + 1;
    return line_break * (mark + 1);
  };
  const auto cell = [&](std::size_t column) {
    return std::string_view(text.data() + begins[column], begins[column + 1] - 1 - begins[column]);
  };

  std::size_t count = 0;
  for (; count < capacity && offset < to && text[offset] >= '0' && text[offset] != ';'; ++count) {  // no comment
    const std::size_t next = split_line();
    if (next == 0) break;
    const std::int64_t first = start[count] = plain_integer(cell(start_column));
    const std::int64_t last = end[count] = plain_integer(cell(end_column));
    const std::int64_t amount = weight[count] =
        weight_column < width ? plain_integer(cell(weight_column)) : last - first;
    if (((first - least_start) | (last - first) | amount) < 0) break;
    group[count] = group_column < width ? cell(group_column) : "all";
    if (may_be_no_group(group[count]) || is_idle(statuses, cell)) break;
    line[count] = offset;
    offset = next;
  }
  line[count] = offset;
  misses_left_ = count == 0 ? misses_left_ - 1 : most_misses;
  return count;
}

}  // namespace ifvs::io
