#include "io/limits/read_limits.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include "base/ascii.hpp"
#include "base/printable.hpp"
#include "io/guess/find_layout.hpp"
#include "io/guess/standard_formats.hpp"
#include "io/limits/period_table.hpp"
#include "io/table/cell.hpp"

namespace ifvs::io {
namespace {

struct LimitColumns {
  Columns columns;  // the count is its weight
  std::size_t count = 0;
  MaybeColumn date;
  std::vector<MaybeColumn> groups;  // one for each of the input's
  MaybeColumn unused;               // a remark that may hold groups
};

class LimitColumnChooser {
 public:
  LimitColumnChooser(const ColumnPicker& picker, const Table& input, std::string_view noun)
      : picker_(picker), input_(input), noun_(noun) {}

  LimitColumns choose() && {
    choose_count();
    choose_groups();
    found_.date = choose_periods(picker_, input_, found_.columns);
    for (std::size_t column = 0; column < picker_.width(); ++column) {
      if (!is_used(column) && !picker_[column].cells.empty()) account_for(column);
    }
    return std::move(found_);
  }

 private:
  void choose_count() {
    ColumnPicker::Candidates named = picker_.find(noun_);
    if (named.empty()) named = picker_.usual(noun_ == "cap" ? Role::cap : Role::floor);
    if (named.size() != 1)
      picker_.refuse(fmt::format("one column must be called {}", noun_),
                     fmt::format("A header such as group,start,end,{} will do.", noun_));
    found_.count = named.front();
    found_.columns.weight = Formula::of_column(found_.count);
  }

  void choose_groups() {
    const std::vector<std::size_t>& groups = input_.columns.groups;
    const StandardFormat* const standard = standard_format(input_.layout.format);
    for (const std::size_t group : groups) {
      ColumnPicker::Candidates named = named_columns(picker_.layout.names, input_.layout.name_of(group));
      for (std::size_t column = 0; named.empty() && column < picker_.width(); ++column) {
        const bool is_chromosome = standard != nullptr && standard->by_chromosome && group == 0 &&
                                   speaks_of(picker_[column].name, Topic::chromosome);
        if (is_chromosome || (groups.size() == 1 && same_word(picker_[column].name, "group"))) named = {column};
      }
      found_.groups.push_back(picker_.only_one(named, "--group"));
      if (!named.empty()) found_.columns.groups.push_back(named.front());
    }
  }

  [[nodiscard]] bool is_used(std::size_t column) const { return found_.columns.uses(column) || column == found_.date; }

  // A column that is left out makes its line hold more widely than was meant.
  void account_for(std::size_t column) {
    const ColumnProfile& profile = picker_[column];
    const std::string label = picker_.layout.label_of(column);
    if (speaks_of(profile.name, Topic::remark)) {
      if (found_.groups.empty() || !found_.columns.groups.empty() || fit(profile.name, Role::id) == Fit::none) return;
      found_.unused = column;
      return picker_.note(label + " is not used, so every line holds for all groups; if it names them, call it group");
    }
    const bool is_in_input = !profile.name.empty() && !named_columns(input_.layout.names, profile.name).empty();
    std::string way_out = "If it is only a remark, call it note.";
    if (found_.groups.empty() && !profile.kind && (is_in_input || same_word(profile.name, "group"))) {
      way_out = fmt::format("If it names groups, add {}. {}",
                            is_in_input ? picker_.to_type("--group", column) : "--group", way_out);
    } else if (!found_.groups.empty() && !profile.kind) {
      way_out = "If it names groups, call it as the input does. " + way_out;
    }
    picker_.refuse(fmt::format("{} is not the {}, a group of the rows, a start, an end or a date, and its lines might "
                               "hold too widely without it",
                               label, noun_),
                   way_out);
  }

  const ColumnPicker& picker_;
  const Table& input_;
  std::string_view noun_;
  LimitColumns found_;
};

// Two lines that differ only in a column that is not used were surely meant to be told apart by it.
void refuse_lines_not_told_apart(const LimitsFile& file, const std::string& unused) {
  std::map<std::tuple<std::vector<std::string>, std::optional<Decimal>, std::optional<Decimal>>, Decimal> seen;
  for (const LimitLine& line : file.lines()) {
    if (seen.try_emplace({line.group, line.period.start, line.period.end}, line.count).first->second == line.count)
      continue;
    throw BadInput(
        fmt::format("{}: some lines differ only in {}, which is not used.\nIf it holds groups, name it as in the "
                    "input, and give that name to --group.",
                    file.name, unused));
  }
}

}  // namespace

LimitsFile read_limits(const std::string& path, bool are_floors, const Table& input, Notes& notes) {
  const std::string_view noun = are_floors ? "floor" : "cap";
  ReadOptions options = options_beside(input);
  options.columns.header_words = are_floors ? "floor floors" : "cap caps capacity";
  Text text = read_text_beside(input, path, options, notes);
  auto [layout, first_rows] = find_layout(text, Format::csv, options, notes);
  const ColumnPicker picker(layout, first_rows, options, text.name(), notes);
  const LimitColumns chosen = LimitColumnChooser(picker, input, noun).choose();
  const Table table(std::move(text), std::move(layout), chosen.columns, std::move(options));

  LimitsFile file;
  file.name = table.text.name();
  file.are_floors = are_floors;
  for_each_period(table, chosen.date, input, notes, [&](const Record& record, const Period& period, CellReader& cells) {
    LimitLine line{.count = read_count(table, cells, record, chosen.count, noun, input.columns.demand.has_value()),
                   .group = {},
                   .period = period};
    for (const MaybeColumn& column : chosen.groups)
      line.group.push_back(column ? as_utf8(content(record.cell(*column))) : "");
    file.add(std::move(line));
  });
  if (file.lines().empty()) throw BadInput(fmt::format("{} has no {}s", file.name, noun));
  if (chosen.unused) refuse_lines_not_told_apart(file, table.layout.label_of(*chosen.unused));
  return file;
}

}  // namespace ifvs::io
