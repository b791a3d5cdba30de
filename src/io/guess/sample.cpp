#include "io/guess/sample.hpp"

#include <algorithm>
#include <map>

#include "io/table/cell.hpp"
#include "io/table/non_rows.hpp"
#include "values/range.hpp"
#include "values/weekdays.hpp"

namespace ifvs::io {
namespace {

constexpr std::size_t most_lines_seen = 200'000;  // with filler and comments
constexpr std::size_t most_cells = 100'000;
constexpr std::size_t comments_kept = 4;  // the last of a run may be the header

SampleLine type_cells(const Record& record, std::size_t begin, std::size_t end) {
  SampleLine line{.text = record.text,
                  .begin = begin,
                  .end = end,
                  .comment = looks_like_comment(record),
                  .prose = is_surely_comment(record),
                  .first_cell_quoted = record.text.starts_with('"'),
                  .cells = {},
                  .kinds = {}};
  for (const std::string_view cell : record.cells) {
    line.cells.push_back(content(cell));
    line.kinds.push_back(guess_kind(line.cells.back()));
  }
  line.has_range = line.values() < 2 && std::ranges::any_of(line.cells, [](std::string_view cell) {
                     return is_certain_range(cell) || has_certain_meeting_pattern(cell);
                   });
  line.prose = line.prose || (line.comment && line.values() < 2);
  return line;
}

template <class Key>
std::optional<Key> most_common(const std::map<Key, std::size_t>& counts) {
  const auto most =
      std::max_element(counts.rbegin(), counts.rend(), [](auto a, auto b) { return a.second < b.second; });
  return most == counts.rend() ? std::nullopt : std::optional(most->first);
}

}  // namespace

std::size_t SampleLine::values() const {
  return kinds.size() - static_cast<std::size_t>(std::count(kinds.begin(), kinds.end(), std::nullopt));
}

std::size_t SampleLine::filled_cells() const {
  return cells.size() - static_cast<std::size_t>(std::ranges::count(cells, ""));
}

std::size_t SampleLine::width() const {
  std::size_t width = cells.size();
  while (width > 0 && cells[width - 1].empty()) --width;
  return width;
}

std::vector<SampleLine> take_sample(std::string_view text, const Dialect& dialect, std::size_t offset) {
  std::vector<SampleLine> lines;
  std::size_t cells = 0;
  std::size_t comment_run = 0;
  Scanner scanner(text, dialect, offset);
  for (std::size_t seen = 0; !scanner.at_end() && lines.size() < sample_lines && seen < most_lines_seen; ++seen) {
    const std::size_t begin = scanner.offset();
    const Record record = scanner.next();
    if (is_filler(record)) continue;
    lines.push_back(type_cells(record, begin, scanner.offset()));
    comment_run = lines.back().prose ? comment_run + 1 : 0;
    if (comment_run > comments_kept) {
      lines.erase(lines.end() - comments_kept - 1);
    } else {
      cells += record.cells.size();
    }
    if (record.fault != RecordFault::none || (cells > most_cells && lines.size() > 2)) break;
  }
  return lines;
}

std::optional<ValueKind> usual_kind(std::span<const SampleLine> rows, std::size_t column) {
  std::map<ValueKind, std::size_t> counts;
  for (const SampleLine& row : rows) {
    if (const auto kind = row.kind(column); kind && !row.prose) ++counts[*kind];
  }
  return most_common(counts);
}

std::size_t usual_cell_count(std::span<const SampleLine> rows) {
  std::map<std::size_t, std::size_t> counts;
  for (const SampleLine& row : rows) {
    if (!row.prose) ++counts[row.cells.size()];
  }
  return most_common(counts).value_or(0);
}

}  // namespace ifvs::io
