#include "io/guess/header.hpp"

#include <algorithm>
#include <utility>

#include "base/ascii.hpp"
#include "io/guess/vocabulary.hpp"

namespace ifvs::io {
namespace {

using Lines = std::span<const SampleLine>;

template <class Test>
std::size_t count_rows(Lines lines, const Test& test) {
  return static_cast<std::size_t>(
      std::ranges::count_if(lines, [&](const SampleLine& line) { return !line.prose && test(line); }));
}

// R writes each row's name, and no header for that column. Only its quotes or its counting tell it from a last column
// that has no name.
bool has_row_names(std::size_t names, Lines rows, const Dialect& dialect) {
  const bool counts_up =
      dialect.delimiter != ',' && rows.size() > 1 &&
      std::ranges::equal(rows.subspan(1), rows.first(rows.size() - 1),
                         [](auto& row, auto& before) {
                           return before.cells[0].size() < 9 && before.kind(0) == ValueKind::number &&
                                  row.cells[0] == std::to_string(std::strtol(before.cells[0].c_str(), nullptr, 10) + 1);
                         }) &&
      (rows[0].cells[0] == "0" || rows[0].cells[0] == "1");
  return !rows.empty() && std::ranges::all_of(rows, [&](const SampleLine& row) {
    const bool alone_quoted = row.first_cell_quoted && !row.text.ends_with('"');
    return row.width() == names + 1 && (counts_up || alone_quoted);
  });
}

Heading heading_at(Lines lines, std::size_t header, const Dialect& dialect) {
  Heading heading{.header = header, .names = lines[header].cells, .first_row = header + 1, .score = {}};
  const Lines rows = lines.subspan(header + 1);
  std::vector<std::string>& names = heading.names;
  if (lines[header].comment) {
    if (is_one_of(names.front(), {"#", "##", ";"}) && names.size() == usual_cell_count(rows) + 1)
      names.erase(names.begin());
    const std::size_t first_letter = names.front().find_first_not_of("#%/; ");
    if (first_letter != std::string::npos) names.front().erase(0, first_letter);
  } else if (!dialect.exact && has_row_names(names.size(), rows, dialect)) {
    names.emplace(names.begin());
    heading.unnamed_index = true;
  }
  return heading;
}

std::vector<std::size_t> candidates(std::span<const std::string> names, const std::string& choice, Role role) {
  if (choice.empty() || numbered_column(choice)) return usual_columns(names, role);
  const std::vector<std::size_t> columns = named_columns(names, choice);
  return columns.empty() ? usual_columns(names, role) : columns;
}

// The heading at this line, if it has one of these words between spaces.
std::optional<Heading> heading_with_word(Lines lines, std::size_t header, const Dialect& dialect,
                                         std::string_view words) {
  Heading heading = heading_at(lines, header, dialect);
  const auto named = std::ranges::find_if(
      heading.names, [&](const std::string& name) { return is_one_of(letters_and_digits(name), words); });
  if (named == heading.names.end()) return std::nullopt;
  const auto has_value = [column = static_cast<std::size_t>(named - heading.names.begin())](const SampleLine& row) {
    return row.kind(column).has_value();
  };
  const Lines rows = lines.subspan(header + 1);
  heading.score = {true, count_rows(rows, has_value), count_rows(rows, [&](const SampleLine& row) {
                     return has_value(row) && row.cells.size() == heading.names.size();
                   })};
  return heading;
}

bool has_chosen_start(std::span<const std::string> names, const ColumnChoices& choices) {
  return !choices.start.empty() && !named_columns(names, choices.start).empty();
}

// The heading at this line, if it names a start and an end.
std::optional<Heading> named_heading(Lines lines, std::size_t header, const Dialect& dialect,
                                     const ColumnChoices& choices) {
  if (!choices.header_words.empty()) {
    if (std::optional<Heading> heading = heading_with_word(lines, header, dialect, choices.header_words))
      return heading;
  }
  if (lines[header].filled_cells() < lines[header].values() + 2) return std::nullopt;
  Heading heading = heading_at(lines, header, dialect);
  const std::vector<std::size_t> starts = candidates(heading.names, choices.start, Role::start);
  const std::vector<std::size_t> ends = candidates(heading.names, choices.end, Role::end);
  const bool has_duration = !candidates(heading.names, choices.duration, Role::duration).empty();
  if (starts.empty() || ((ends.empty() || ends == starts) && !has_duration)) return std::nullopt;

  const auto bears_out = [&](const SampleLine& row) {
    const auto is_value = [&](std::size_t column) { return row.kind(column).has_value(); };
    return std::ranges::any_of(starts, is_value) && (ends.empty() || std::ranges::any_of(ends, is_value));
  };
  const Lines rows = lines.subspan(header + 1);
  const std::size_t fitting = count_rows(rows, bears_out);
  const std::size_t tidy = count_rows(
      rows, [&](const SampleLine& row) { return bears_out(row) && row.cells.size() == heading.names.size(); });

  // Prose has such words too, so a comment or a line of spaces must be borne out by rows of its own width.
  const bool may_be_prose = lines[header].comment || dialect.split != Split::delimiter;
  const bool is_last_line = rows.empty() && !lines[header].comment;
  if (may_be_prose && (lines[header].comment ? tidy : fitting) == 0 && !is_last_line) return std::nullopt;
  if (!has_chosen_start(heading.names, choices) &&
      count_rows(lines.first(header), [&](auto& above) { return above.values() > 1 && bears_out(above); }) > 0 &&
      count_rows(lines.first(header), [](auto& above) { return above.values() == above.filled_cells(); }) > 0) {
    return std::nullopt;  // rows above it would be lost
  }
  heading.score = {true, fitting, tidy};
  return heading;
}

// With no usual names to go by, the header is the last line of two or more words before numbers or times begin.
Heading heading_by_content(Lines lines, const Dialect& dialect) {
  const auto is_data = [](const SampleLine& line) { return line.could_be_row(); };
  const auto data = static_cast<std::size_t>(std::ranges::find_if(lines, is_data) - lines.begin());
  Heading heading;
  heading.first_row = data;
  for (std::size_t above = data; above-- > 0;) {
    const SampleLine& line = lines[above];
    if (line.prose) continue;
    if (line.values() > 0) {
      heading.first_row = above;  // a bad row, most likely, and not to be dropped as a title
    } else if (line.filled_cells() >= 2) {
      heading = heading_at(lines, above, dialect);
      break;
    }
  }
  heading.score = {false, count_rows(lines, is_data), count_rows(lines, [](const SampleLine& line) {
                     return line.has_range || (line.kind(0) && line.kind(1));
                   })};
  return heading;
}

// The first line that is no comment, and no title over a table of several columns. A name may hold a space, so spaces
// part columns only if they do so in every line.
Heading first_heading(Lines lines, const Dialect& dialect) {
  const bool by_delimiter = dialect.split == Split::delimiter;
  const auto header = std::ranges::find_if(lines, [&](const SampleLine& line) {
    const auto below = lines.subspan(static_cast<std::size_t>(&line - lines.data()) + 1);
    const bool is_title =
        by_delimiter && !dialect.wrapped && line.filled_cells() == 1 && below.size() > 1 &&
        below.front().values() == 0 &&
        std::ranges::all_of(below.first(2), [](const SampleLine& next) { return next.filled_cells() > 1; });
    return !line.prose && !is_title;
  });
  if (header == lines.end()) return {};
  Heading heading = heading_at(lines, static_cast<std::size_t>(header - lines.begin()), dialect);
  const Lines rows = lines.subspan(heading.first_row);
  const std::size_t tidy =
      count_rows(rows, [&](const SampleLine& row) { return row.cells.size() == heading.names.size(); });
  if (heading.names.size() > 1 && (by_delimiter || tidy == rows.size())) heading.score = {true, tidy, tidy};
  return heading;
}

}  // namespace

Heading find_heading(Lines lines, const Dialect& dialect, const ColumnChoices& choices) {
  if (choices.header_comes_first) return first_heading(lines, dialect);
  std::optional<Heading> best;
  const auto rank = [&](const Heading& heading) {
    return std::tuple(has_chosen_start(heading.names, choices), std::get<1>(heading.score),
                      !lines[heading.first_row - 1].comment, std::get<2>(heading.score));
  };
  constexpr std::size_t most_data_in_a_title = 12;  // lines such as "Period,2024-01-01,2024-02-01"
  for (std::size_t line = 0, data = 0; line < lines.size() && data <= most_data_in_a_title; ++line) {
    data += std::size_t{lines[line].could_be_row()};
    std::optional<Heading> heading = named_heading(lines, line, dialect, choices);
    // In a tie the later line wins, as a title comes first.
    if (heading && (!best || rank(*heading) >= rank(*best))) best = std::move(heading);
    const bool suits_choice =
        best && (choices.start.empty() || numbered_column(choices.start) || has_chosen_start(best->names, choices));
    if (suits_choice && best->borne_out_by_name() && lines[line].could_be_row()) break;
  }
  return best ? *std::move(best) : heading_by_content(lines, dialect);
}

}  // namespace ifvs::io
