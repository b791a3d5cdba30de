#include "io/source/converted.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "io/source/size_limits.hpp"

namespace ifvs::io {

std::size_t Converted::record_at(std::size_t offset) const {
  const auto after = static_cast<std::size_t>(std::ranges::upper_bound(offsets, offset) - offsets.begin());
  return std::max<std::size_t>(after, 1) - 1;
}

TypedCell typed_cell(std::string_view written) {
  if (!written.starts_with('"')) return {.text = std::string(written), .is_text = false};
  TypedCell cell;
  for (std::size_t at = 1; at + 1 < written.size(); at += written[at] == '"' ? 2U : 1U) cell.text += written[at];
  return cell;
}

void append_in_quotes(std::string_view text, std::string& out) {
  out += '"';
  for (std::size_t quote = text.find('"'); quote != std::string_view::npos; quote = text.find('"')) {
    out.append(text.substr(0, quote + 1)) += '"';
    text.remove_prefix(quote + 1);
  }
  out.append(text) += '"';
}

std::string column_letters(std::size_t column) {
  std::string letters;
  for (++column; column > 0; column = (column - 1) / 26)
    letters.insert(0, 1, static_cast<char>('A' + (column - 1) % 26));
  return letters;
}

GrowthLimit::GrowthLimit(std::string file, std::size_t file_bytes)
    : file_(std::move(file)),
      limit_(std::max(size_limits::converted_free_bytes, size_limits::converted_ratio * file_bytes)) {}

void GrowthLimit::spend(std::size_t bytes) {
  spent_ += bytes;
  if (spent_ <= limit_) return;
  throw BadInput(
      fmt::format("{}: its rows come to more than {} MiB, and to more than {} times the file; export them as CSV",
                  file_, size_limits::converted_free_bytes >> 20, size_limits::converted_ratio));
}

TableBuilder::TableBuilder(Format format, GrowthLimit& limit, bool decimal_comma)
    : table_{.format = format, .delimiter = decimal_comma ? ';' : ','}, limit_(limit) {}

void TableBuilder::add(std::size_t column, TypedCell cell) {
  limit_.spend(cell.text.size());
  cells_.emplace_back(column, std::move(cell));
}

void TableBuilder::add_number(std::size_t column, std::string digits) {
  if (const std::size_t point = digits.find('.'); point != std::string::npos) {
    table_.has_fractions = true;
    if (table_.delimiter == ';') digits[point] = ',';
  }
  add(column, {.text = std::move(digits), .is_text = false});
}

bool TableBuilder::end_record() {
  const auto column_of = [](const auto& cell) { return cell.first; };
  if (!std::ranges::is_sorted(cells_, {}, column_of)) std::ranges::sort(cells_, {}, column_of);
  if (std::ranges::adjacent_find(cells_, {}, column_of) != cells_.end()) return false;
  const std::size_t width = cells_.empty() ? 0 : cells_.back().first + 1;
  limit_.spend(width + 2 * cells_.size() + sizeof(std::size_t));
  table_.width = std::max(table_.width, width);
  table_.offsets.push_back(table_.text.size());
  std::size_t reached = 0;
  for (const auto& [column, cell] : cells_) {
    table_.text.append(column - std::exchange(reached, column), table_.delimiter);
    if (cell.is_text) {
      append_in_quotes(cell.text, table_.text);
    } else {
      table_.text += cell.text;
    }
  }
  table_.text += '\n';
  cells_.clear();
  return true;
}

Converted TableBuilder::finish() && { return std::move(table_); }

Converted TableBuilder::finish(const std::vector<std::string>& names) && {
  std::string header;
  for (const std::string& name : names) {
    if (!header.empty()) header += table_.delimiter;
    append_in_quotes(name, header);
  }
  header += '\n';
  table_.text.insert(0, header);
  for (std::size_t& offset : table_.offsets) offset += header.size();
  table_.width = names.size();
  table_.is_keyed = true;
  return std::move(table_);
}

}  // namespace ifvs::io
