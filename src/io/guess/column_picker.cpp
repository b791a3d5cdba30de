#include "io/guess/column_picker.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "base/ascii.hpp"
#include "base/printable.hpp"
#include "io/guess/standard_formats.hpp"
#include "io/guess/vocabulary.hpp"

namespace ifvs::io {

ColumnPicker::ColumnPicker(const Layout& table_layout, std::span<const SampleLine> first_rows,
                           const ReadOptions& read_options, std::string file, Notes& notes)
    : layout(table_layout),
      rows(first_rows),
      options(read_options),
      choices(options.columns),
      file_(std::move(file)),
      notes_(notes),
      profiles_(layout.width + 1) {
  for (const std::string& name : choices.ignored)
    profiles_[std::min(column_of(name, "--ignore"), width())].ignored = true;
  for (std::size_t column = 0; column < width(); ++column) {
    ColumnProfile& profile = profiles_[column];
    if (profile.ignored) continue;
    if (column < layout.names.size()) profile.name = layout.names[column];
    profile.time_name = split_time_name(profile.name);
    profile.kind = usual_kind(rows, column);
    for (const SampleLine& row : rows) {
      if (!row.prose && column < row.cells.size() && !is_missing(row.cells[column]))
        profile.cells.emplace_back(row.cells[column]);
    }
  }
  // A letter is too little to go by, unless all three are there.
  const std::array letters{find("y"), find("m"), find("d")};
  constexpr std::array parts{TimePart::year, TimePart::month, TimePart::day};
  if (std::ranges::any_of(letters, &Candidates::empty)) return;
  for (std::size_t i = 0; i < parts.size(); ++i)
    profiles_[std::min(letters[i].front(), width())].time_name = {.subject = "", .part = parts[i]};
}

ColumnPicker::Candidates ColumnPicker::find(std::string_view choice) const {
  const MaybeColumn number = numbered_column(choice);
  if (number && (*number < layout.width || (rows.empty() && by_position()))) return {*number};
  Candidates named = named_columns(layout.names, as_utf8(choice));
  if (const StandardFormat* const standard = standard_format(layout.format); named.empty() && standard != nullptr) {
    if (const MaybeColumn column = standard_column(*standard, choice)) named = {*column};
  }
  return named;
}

MaybeColumn ColumnPicker::chosen(const std::string& choice, std::string_view option) const {
  return choice.empty() ? MaybeColumn() : column_of(choice, option);
}

std::size_t ColumnPicker::column_of(const std::string& choice, std::string_view option) const {
  if (const MaybeColumn found = only_one(find(choice), option)) return *found;
  if (layout.width == 0) return 0;  // an empty file has no rows, whatever its columns are called
  refuse(fmt::format("there is no column {}", in_quotes(choice)),
         fmt::format("Give {} a column's name, or its number from 1.", option));
}

MaybeColumn ColumnPicker::only_one(const Candidates& candidates, std::string_view option) const {
  if (candidates.size() <= 1) return candidates.empty() ? MaybeColumn() : candidates.front();
  std::vector<std::string> ways;
  for (const std::size_t column : that_work(candidates, option)) ways.push_back(to_type(option, column));
  refuse(fmt::format("several columns could be the {}", option.substr(2)),
         fmt::format("Choose one with {}.", fmt::join(ways, " or ")));
}

ColumnPicker::Candidates ColumnPicker::that_work(const Candidates& candidates, std::string_view option) const {
  constexpr std::size_t most_offered = 8;
  Candidates first = candidates;
  first.resize(std::min(first.size(), most_offered));
  Candidates working = first;
  std::erase_if(working, [&](std::size_t column) { return trial != nullptr && !trial(*this, {{option, column}}); });
  return working.empty() ? first : working;
}

std::string ColumnPicker::to_type(std::size_t column) const {
  const std::string word = column < layout.names.size() ? layout.names[column] : "";
  const bool plain = !word.empty() && !is_digit(word[0]) && std::ranges::count(layout.names, word) == 1 &&
                     std::ranges::all_of(word, [](char c) { return is_lower(to_lower(c)) || is_digit(c) || c == '_'; });
  return plain ? word : std::to_string(column + 1);
}

void ColumnPicker::refuse(const std::string& problem, const std::string& way_out) const {
  constexpr std::size_t most_listed = 60;
  const bool named = !layout.names.empty() || rows.empty();
  const std::vector<std::string>& cells = named ? layout.names : rows.front().cells;
  std::string list;
  for (std::size_t column = 0; column < std::min(cells.size(), most_listed); ++column) {
    list += fmt::format("{}{} {}", column == 0 ? "" : ", ", column + 1, in_quotes(cells[column]));
  }
  throw BadInput(fmt::format("{}: {}.\n{}: {}{}\n{}", file_, problem,
                             named ? "The columns are" : "There is no header; the first row is", list,
                             cells.size() > most_listed ? ", ..." : "", way_out));
}

void ColumnPicker::note(std::string_view text) const { notes_.push_back(fmt::format("{}: {}", file_, text)); }

}  // namespace ifvs::io
