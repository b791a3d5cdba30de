#include "io/table/cell.hpp"

#include "base/printable.hpp"
#include "values/number.hpp"
#include "values/offset.hpp"
#include "values/time.hpp"

namespace ifvs::io {
namespace {

// Besides blanks: the end-of-file mark of DOS, the spaces of web pages, and a byte-order mark from joined files.
std::string_view trim(std::string_view text) {
  for (std::size_t before = 0; before != text.size();) {
    before = text.size();
    for (const std::string_view space :
         {" ", "\t", "\r", "\n", "\x1A", "\u00A0", "\u200B", "\u202F", "\u3000", "\uFEFF"}) {
      while (text.starts_with(space)) text.remove_prefix(space.size());
      while (text.ends_with(space)) text.remove_suffix(space.size());
    }
  }
  return text;
}

std::string unquote(std::string_view text) {
  if (text.starts_with("=\"") && text.ends_with('"')) text.remove_prefix(1);  // how exports keep Excel off a cell
  if (text.size() < 2 || !text.starts_with('"') || !text.ends_with('"')) return std::string(text);
  text = trim(text.substr(1, text.size() - 2));
  std::string plain;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const std::string_view next = text.substr(i, 3);
    if (next.starts_with(R"("")") || (next.starts_with(R"(\")") && next != R"(\"")")) ++i;
    plain += text[i];
  }
  return plain;
}

// East Asian keyboards type １２：３０. Those forms, U+FF01 to U+FF3F, mirror ASCII in order.
std::string without_full_width(std::string_view text) {
  std::string narrow;
  while (!text.empty()) {
    const bool wide = text.size() >= 3 && text.starts_with("\xEF\xBC");
    narrow += wide ? static_cast<char>(' ' + (text[2] & 0x3F)) : text.front();
    text.remove_prefix(wide ? 3 : 1);
  }
  return narrow;
}

// Is this ASCII with nothing to trim or unquote?
bool is_bare(std::string_view text) {
  return text.empty() || (text.front() > ' ' && text.back() > ' ' && text.back() != '"' && is_ascii(text));
}

}  // namespace

std::string_view content(std::string_view cell, std::string& scratch) {
  if (is_bare(cell)) return cell;
  while (cell.starts_with(' ')) cell.remove_prefix(1);
  while (cell.ends_with(' ')) cell.remove_suffix(1);
  if (cell.starts_with('"') && cell.find('"', 1) == cell.size() - 1) {
    if (const std::string_view inner = cell.substr(1, cell.size() - 2); is_bare(inner)) return inner;
  }
  if (is_bare(cell)) return cell;
  scratch = unquote(trim(as_utf8(cell)));
  return scratch;
}

std::string content(std::string_view cell) {
  std::string scratch;
  return std::string(content(cell, scratch));
}

std::string_view value_text(std::string_view cell, std::string& scratch) {
  std::string_view text = content(cell, scratch);
  if (text.data() == scratch.data()) text = scratch = without_full_width(text);
  if (text.starts_with('\'')) {  // SQL's quotes, or a spreadsheet's mark for text
    text.remove_prefix(1);
    if (text.ends_with('\'')) text.remove_suffix(1);
  }
  return text;
}

bool is_empty_cell(std::string_view cell) {
  std::string scratch;
  return content(cell, scratch).empty();
}

std::optional<ValueKind> guess_kind(std::string_view cell) {
  std::string scratch;
  const std::string_view text = value_text(cell, scratch);
  if (parse_number(text, DecimalMark::point) || parse_number(text, DecimalMark::comma)) return ValueKind::number;
  for (const DateOrder order : {DateOrder::dmy, DateOrder::mdy, DateOrder::ymd}) {
    const Value time = parse_time(text, order);
    if (time || time.fault == ambiguous_zone) return time ? time.kind : ValueKind::instant;
  }
  return std::nullopt;
}

}  // namespace ifvs::io
