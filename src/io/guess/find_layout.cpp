#include "io/guess/find_layout.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/ascii.hpp"
#include "base/printable.hpp"
#include "io/guess/dialect_search.hpp"
#include "io/guess/standard_formats.hpp"
#include "io/table/cell.hpp"

namespace ifvs::io {
namespace {

std::string_view first_line_break(std::string_view text) {
  const std::size_t at = std::min(text.size(), text.substr(0, size_limits::line_bytes).find_first_of("\r\n"));
  if (text.substr(at).starts_with("\r\n")) return "\r\n";
  return text.substr(at).starts_with('\r') ? "\r" : "\n";
}

// Excel's first line, "sep=;". Nothing if there is none.
std::optional<char> declared_delimiter(std::string_view text) {
  if (text.starts_with('"')) text.remove_prefix(1);
  if (text.size() < 5 || to_lower(text.substr(0, 4)) != "sep=" || is_line_break(text[4])) return std::nullopt;
  return text.substr(4).starts_with("\\t") ? '\t' : text[4];
}

void refuse_other_text(const Text& text, const Attempt& attempt) {
  if (attempt.lines.empty() || attempt.heading.borne_out_by_name()) return;
  const std::string first = content(attempt.lines.front().text.substr(0, 100));
  const auto refuse = [&](std::string_view what) {
    throw BadInput(fmt::format("{} is {}, not a table; export it as CSV", text.name(), what));
  };
  if (first.starts_with('<')) refuse("HTML or XML");
  if (first.starts_with('{') || first.starts_with('['))
    throw BadInput(text.name() + " is not a table of text; if it is JSON, use --format json");
  if (first.starts_with("┌") || first.starts_with("╭")) refuse("a drawing in box characters");
}

// Such as "-,(s),(s),EUR" under the header. A row that is merely bad must not pass for one.
bool is_line_of_units(const SampleLine& line) {
  return !line.comment && line.values() == 0 && std::ranges::all_of(line.cells, [](const std::string& cell) {
    const bool bracketed =
        (cell.starts_with('(') && cell.ends_with(')')) || (cell.starts_with('[') && cell.ends_with(']'));
    return (bracketed && std::ranges::none_of(cell, is_digit)) ||
           is_one_of(to_lower(cell),
                     {"",  "-",  "ns", "ms", "s",   "sec", "seconds", "min", "minutes", "h",    "hours", "days",
                      "m", "km", "bp", "kg", "utc", "eur", "usd",     "€",   "$",       "unit", "units"});
  });
}

Dialect dialect_of(const Converted& document) { return {.delimiter = document.delimiter, .exact = true}; }

std::string words_in(const SampleLine& line) {
  std::string words;
  for (const std::string& cell : line.cells) words += (words.empty() || cell.empty() ? "" : " ") + cell;
  return words;
}

SampledLayout keyed_layout(const Converted& document) {
  Layout layout;
  layout.dialect = dialect_of(document);
  Scanner scanner(document.text, layout.dialect);
  const Record header = scanner.next();
  for (const std::string_view name : header.cells.first(std::min(header.cells.size(), document.width)))
    layout.names.push_back(content(name));
  layout.header = header.text;
  layout.body = scanner.offset();
  std::vector<SampleLine> rows = take_sample(document.text, layout.dialect, layout.body);
  return {std::move(layout), std::move(rows)};
}

// `top` is the offset after any line that declares the delimiter.
SampledLayout layout_of(Attempt attempt, std::size_t top, const Text& text, Notes& notes) {
  auto& [dialect, lines, heading] = attempt;

  Layout layout;
  layout.dialect = dialect;
  layout.preamble = text.view().substr(0, top);
  // Where nothing looks like a row, every line is a bad one rather than a title.
  if (!heading.header && heading.first_row == lines.size()) heading.first_row = 0;
  const std::size_t top_line = heading.header.value_or(heading.first_row);
  for (const SampleLine& title : std::span(lines).first(top_line)) {
    if (title.comment) continue;
    notes.push_back(
        text.located(title.text, "skipped " + in_quotes(dialect.exact ? words_in(title) : title.text) + " as a title"));
  }
  if (heading.header) {
    layout.names = std::move(heading.names);
    layout.header = lines[top_line].text;
    if (heading.first_row < lines.size() && is_line_of_units(lines[heading.first_row])) {
      notes.push_back(text.located(lines[heading.first_row++].text, "skipped a line of units"));
    }
    layout.body = lines[heading.first_row - 1].end;
    if (heading.unnamed_index)
      notes.push_back(text.name() + ": the first column has no name, and is taken as an index");
  } else {
    layout.body = top_line < lines.size() ? lines[top_line].begin : top;
  }
  lines.erase(lines.begin(), lines.begin() + static_cast<std::ptrdiff_t>(heading.first_row));
  layout.width = layout.names.empty() ? usual_cell_count(lines) : layout.names.size();
  // Weights that begin only after the first rows must not pass unnoticed.
  const auto ends_after_two = [](const SampleLine& line) { return line.prose || line.width() <= 2; };
  if (layout.names.empty() && layout.width > 2 && std::ranges::all_of(lines, ends_after_two)) layout.width = 2;
  return {std::move(layout), std::move(lines)};
}

SampledLayout delimited_layout(const Text& text, const ReadOptions& options, Notes& notes) {
  const std::optional<char> declared = declared_delimiter(text.view());
  Scanner top(text.view(), {.quotes = false});
  if (declared) std::ignore = top.next();
  Attempt attempt =
      best_attempt(text.view(), top.offset(), options.delimiter ? options.delimiter : declared, options.columns);
  refuse_other_text(text, attempt);
  return layout_of(std::move(attempt), top.offset(), text, notes);
}

SampledLayout document_layout(const Text& text, const Converted& document, const ReadOptions& options, Notes& notes) {
  SampledLayout found =
      document.is_keyed
          ? keyed_layout(document)
          : layout_of(attempt_with(dialect_of(document), text.view(), 0, options.columns), 0, text, notes);
  found.layout.width = document.width;
  if (!found.layout.names.empty()) found.layout.names.resize(document.width);  // a column need not have a name
  return found;
}

}  // namespace

SampledLayout find_layout(const Text& text, Format format, const ReadOptions& options, Notes& notes) {
  const StandardFormat* const standard = standard_format(format);
  SampledLayout found;
  if (const Converted* const document = text.converted()) {
    found = document_layout(text, *document, options, notes);
  } else {
    found = standard != nullptr ? standard_layout(*standard, text.view(), options.delimiter)
                                : delimited_layout(text, options, notes);
  }
  found.layout.line_break = first_line_break(text.view());
  if (text.view().empty()) notes.push_back(text.name() + " is empty");
  const auto odd = std::ranges::find_if(found.first_rows, [](const SampleLine& row) { return !is_utf8(row.text); });
  if (odd != found.first_rows.end()) {
    notes.push_back(text.located(
        odd->text, "the text is not UTF-8, and is shown as Windows-1252; if names look wrong, use --encoding"));
  }
  return found;
}

}  // namespace ifvs::io
