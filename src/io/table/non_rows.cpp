#include "io/table/non_rows.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "base/ascii.hpp"
#include "io/table/cell.hpp"

namespace ifvs::io {
namespace {

// "(3 rows)" from psql, "3 rows in set" from MySQL, "[3 rows x 2 columns]" from pandas.
bool is_row_count(std::string_view line) {
  if (line.size() > 48 || line.find_first_of(",;|\t") != std::string_view::npos) return false;
  const std::vector<std::string> words = words_of(line);
  return words.size() >= 2 && is_digit(words[0].front()) && is_one_of(words[1], {"row", "rows"}) &&
         (!is_digit(line.front()) || (words.size() > 2 && is_one_of(words[2], {"in", "selected"})));
}

}  // namespace

bool is_rule(std::string_view line) {
  const bool long_stroke = line.find("---") != std::string_view::npos || line.find("===") != std::string_view::npos;
  return (long_stroke && line.find_first_not_of("-=+|:,; \t") == std::string_view::npos) ||
         (line.find(":-") != std::string_view::npos && line.find_first_not_of("-|: ") == std::string_view::npos);
}

bool is_filler(const Record& record) {
  return record.text.empty() || std::ranges::all_of(record.cells, is_empty_cell) || is_rule(record.text) ||
         is_row_count(record.text) || record.text.starts_with("```");
}

bool looks_like_comment(const Record& record) {
  std::string_view line = record.text;
  if (line.starts_with(';'))
    return is_surely_comment(record) || (record.cells.size() == 2 && !guess_kind(record.cells[1]));
  line.remove_prefix(std::min(line.size(), line.find_first_not_of(" \t")));
  if (line.starts_with("\"# ")) return true;  // a comment that has been through a spreadsheet
  // A spreadsheet's failed formula begins a bad row, which must not vanish.
  for (const std::string_view error : {"#N/A", "#VALUE!", "#REF!", "#DIV/0!", "#NUM!", "#NAME?", "#NULL!"}) {
    if (line.starts_with(error)) return false;
  }
  const std::size_t hashes = line.find_first_not_of('#');  // or its cell was too narrow
  if (hashes >= 3 && hashes < line.size() && line.find_first_of(",;\t") == hashes &&
      line.find_first_not_of("#,;\t") != std::string_view::npos)
    return false;
  return line.starts_with('#') || line.starts_with("//") || line.starts_with('%');
}

bool repeats_header(const Record& record, const Layout& layout) {
  return !layout.header.empty() && record.text.ends_with(layout.header) &&
         record.text.size() <= layout.header.size() + 3;
}

bool is_fasta(const Record& record, std::string_view text) {
  if (record.text.starts_with('>')) return true;
  const auto is_sequence = [](std::string_view line) {
    return line.substr(0, line.find_last_not_of(" \t") + 1).find_first_of(" \t,;#0123456789") == std::string_view::npos;
  };
  if (!is_sequence(record.text)) return false;
  std::string_view above(text.begin(), record.text.begin());
  above = above.substr(0, above.find_last_not_of("\r\n") + 1);
  above.remove_prefix(above.find_last_of("\r\n") + 1);
  return above.starts_with('>') || is_sequence(above);
}

bool is_track_line(std::string_view line) {
  return is_one_of(line.substr(0, line.find_first_of(" \t")), {"track", "browser"});
}

bool has_totals_label(const Record& record) {
  return std::ranges::any_of(record.cells, [](std::string_view cell) {
    const std::vector<std::string> words = words_of(content(cell.substr(0, 100)));
    const std::size_t first = words.size() > 1 && words[0] == "grand" ? 1 : 0;
    return !words.empty() && words.size() <= 3 &&
           is_one_of(words[first], {"total", "totals", "sum", "summe", "gesamt", "gesamtergebnis", "totaal", "totale"});
  });
}

}  // namespace ifvs::io
