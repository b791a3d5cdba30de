#include "io/guess/dialect_search.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "io/table/non_rows.hpp"

namespace ifvs::io {
namespace {

// In order of preference: a comma is likelier than a tab to stand inside a cell, and a space likelier still.
std::vector<Dialect> dialects(std::optional<char> delimiter) {
  if (delimiter && *delimiter != ' ') return {{.delimiter = *delimiter}};
  std::vector<Dialect> all{
      {'\t'}, {';'}, {'|'}, {','}, {' ', Split::wide_spaces}, {' ', Split::spaces}, {' ', Split::spaces_but_times}};
  std::erase_if(all, [&](const Dialect& dialect) { return delimiter && dialect.delimiter != ' '; });
  return all;
}

// Every row bears the header out, so no other split can do better.
bool is_flawless(const Attempt& attempt) {
  const auto [named, fitting, tidy] = attempt.heading.score;
  return named && tidy > 0 && attempt.heading.first_row + tidy == attempt.lines.size();
}

auto rank(const Attempt& attempt) {
  // Without a header, "2024-01-05 09:00 2024-01-05 10:00" is two times and not four.
  const bool glues = attempt.dialect.split == Split::spaces_but_times && !attempt.heading.header &&
                     usual_kind(attempt.lines, 1) == usual_kind(attempt.lines, 0) &&
                     usual_kind(attempt.lines, 0) > ValueKind::date;
  return std::tuple(attempt.heading.score, glues, attempt.heading.header.has_value());
}

// The columns as the eye sees them, if there is a rule under the header to go by, or splitting at spaces has not
// worked.
std::vector<Extent> extents_of(const Attempt& spaced, std::string_view text) {
  if (spaced.dialect.split == Split::delimiter || !spaced.heading.header) return {};
  const SampleLine& header = spaced.lines[*spaced.heading.header];
  const std::string_view below = text.substr(header.end, 1 << 16);
  const std::string_view next_line = below.substr(0, below.find_first_of("\r\n"));
  const bool ruled = is_rule(next_line) && next_line.find("- ") != std::string_view::npos;
  if (!ruled && is_flawless(spaced)) return {};

  std::vector<std::string_view> lines{header.text};
  if (ruled) lines.push_back(next_line);
  for (const SampleLine& row : std::span(spaced.lines).subspan(spaced.heading.first_row)) {
    if (!row.comment && row.values() >= 2) lines.push_back(row.text);
  }
  const auto has_tab_or_quote = [](std::string_view line) {
    return line.find('\t') != std::string_view::npos || line.starts_with('"');
  };
  return std::ranges::any_of(lines, has_tab_or_quote) ? std::vector<Extent>() : find_extents(lines, ruled ? 1 : 2);
}

// Two columns taken for one would make 7 and 100 the number 7 100.
bool joins_numbers(const Attempt& attempt) {
  return std::ranges::any_of(attempt.lines, [](const SampleLine& line) {
    for (std::size_t column = 0; column < line.cells.size(); ++column) {
      if (line.kind(column) == ValueKind::number && line.cells[column].find(' ') != std::string::npos) return true;
    }
    return false;
  });
}

}  // namespace

Attempt attempt_with(Dialect dialect, std::string_view text, std::size_t offset, const ColumnChoices& choices) {
  std::vector<SampleLine> lines = take_sample(text, dialect, offset);
  Heading heading = find_heading(lines, dialect, choices);
  return {.dialect = std::move(dialect), .lines = std::move(lines), .heading = std::move(heading)};
}

Attempt best_attempt(std::string_view text, std::size_t offset, std::optional<char> delimiter,
                     const ColumnChoices& choices) {
  std::optional<Attempt> best;
  for (const Dialect& dialect : dialects(delimiter)) {
    Attempt attempt = attempt_with(dialect, text, offset, choices);
    if (!best || rank(attempt) > rank(*best)) best = std::move(attempt);
    if (is_flawless(*best)) break;
  }
  for (Dialect dialect : dialects(delimiter)) {
    const auto is_quoted = [](const SampleLine& line) { return line.first_cell_quoted; };
    if (is_flawless(*best) || dialect.split != Split::delimiter || std::ranges::none_of(best->lines, is_quoted)) break;
    dialect.wrapped = true;
    if (Attempt attempt = attempt_with(dialect, text, offset, choices); rank(attempt) > rank(*best))
      best = std::move(attempt);
  }
  if (std::vector<Extent> extents = extents_of(*best, text);
      extents.size() >= 2 && extents.size() <= size_limits::columns) {
    Attempt aligned = attempt_with({' ', Split::wide_spaces, false, std::move(extents)}, text, offset, choices);
    if (aligned.heading.borne_out_by_name() && aligned.heading.score >= best->heading.score && !joins_numbers(aligned))
      return aligned;
  }
  return *std::move(best);
}

}  // namespace ifvs::io
