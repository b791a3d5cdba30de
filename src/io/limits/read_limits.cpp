#include "io/limits/read_limits.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <map>
#include <tuple>
#include <utility>

#include "base/ascii.hpp"
#include "base/printable.hpp"
#include "io/guess/choose_columns.hpp"
#include "io/guess/documents.hpp"
#include "io/guess/find_layout.hpp"
#include "io/guess/standard_formats.hpp"
#include "io/guess/time_columns.hpp"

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
    choose_period();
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

  void choose_period() {
    Columns& columns = found_.columns;
    const auto named = [&](Role role, Fit least) {
      return picker_.usual(role, least, [&](std::size_t column) { return !is_used(column); });
    };
    const auto filled = [&](Role role, Fit least) {
      ColumnPicker::Candidates found = named(role, least);
      const auto is_blank_in_all = [&](std::size_t column) {
        return std::ranges::all_of(picker_.rows, [&](const SampleLine& row) {
          return column >= row.cells.size() || row.cells[column].empty();
        });
      };
      if (picker_.rows.size() < sample_lines / 2) std::erase_if(found, is_blank_in_all);
      return found;
    };
    columns.start.column = picker_.width();  // which is empty in every line
    const ColumnPicker::Candidates starts = filled(Role::start, Fit::synonym);
    const ColumnPicker::Candidates ends = filled(Role::end, Fit::synonym);
    const bool has_length = !ends.empty() || !filled(Role::duration, Fit::synonym).empty();
    ColumnPicker::Candidates dates = named(Role::date, Fit::decorated);
    if (dates.empty()) dates = picker_.find("day");
    std::erase_if(dates, [&](std::size_t column) { return holds_ranges(picker_[column]); });
    if (dates.size() == 1) found_.date = dates.front();
    bool has_range = false;
    for (std::size_t column = 0; column < picker_.width(); ++column)
      has_range = has_range || (!is_used(column) && holds_ranges(picker_[column]));

    std::optional<ValueKind> kind;
    if ((!starts.empty() && has_length) || has_range) {
      choose_endpoints(picker_, columns);
      if (columns.end) kind = kind_of(picker_, *columns.end);
      if (kind_of(picker_, columns.start)) kind.emplace(columns.kind);
    } else if (!starts.empty() || !ends.empty()) {
      Endpoint only = whole_time(picker_, (starts.empty() ? ends : starts).front());
      if (kind_of(picker_, only) == ValueKind::time_of_day) only.day.date = found_.date;
      (starts.empty() ? columns.end.emplace() : columns.start) = only;
      kind = kind_of(picker_, only);
    }
    match_kinds(kind);
  }

  // `kind` is that of the periods, if any line has one.
  void match_kinds(std::optional<ValueKind> kind) {
    Columns& columns = found_.columns;
    if (found_.date && !picker_[*found_.date].cells.empty()) check_kind(ValueKind::date);
    if (kind) check_kind(*kind);
    columns.kind = kind.value_or(ValueKind::date);
    if (!is_dated(input_.kind)) columns.kind = input_.kind;
    choose_zones(picker_, std::nullopt, columns);
    if (columns.start.zone && input_.kind != ValueKind::instant)
      picker_.refuse("the periods have time zones, but the rows have none", "Give the rows a zone with --timezone.");
    if (input_.kind == ValueKind::instant && columns.kind != ValueKind::instant && (kind || found_.date) &&
        !columns.start.zone && !input_.zone) {
      picker_.refuse("the rows have offsets from UTC, but its periods have none",
                     "Say where they are local with --timezone, such as --timezone UTC.");
    }
    if (is_dated(input_.kind)) columns.kind = input_.kind;  // so that its zone applies just where the input's does
  }

  static bool is_dated(ValueKind kind) { return kind != ValueKind::number && kind != ValueKind::time_of_day; }

  void check_kind(ValueKind kind) const {
    const auto describe_kind = [](ValueKind of) {
      if (is_dated(of)) return "dates";
      return of == ValueKind::number ? "plain numbers" : "times of day without a date";
    };
    const bool has_no_rows = input_.layout.body >= input_.text.view().size();
    if (has_no_rows || (is_dated(kind) ? is_dated(input_.kind) : kind == input_.kind)) return;
    picker_.refuse(fmt::format("its periods are {}, but the rows of {} have {}", describe_kind(kind),
                               input_.text.name(), describe_kind(input_.kind)),
                   "Write the periods as the rows are written.");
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

// The input's --encoding is tried only if the file is not plainly Unicode.
Text read_text(const std::string& path, const std::string& encoding, const ReadOptions& options, Notes& notes) {
  Text text(path, "", Text::Zip::allowed);
  if (const std::optional<Format> document = detect_document(path, text, options)) {
    text.read_all(Text::LongLines::allowed);
    return convert_document(path, std::move(text), *document, options, notes);
  }
  text.read_all();
  if (encoding.empty() || path == "-" || is_utf8(text.view())) return text;
  Text again(path, encoding);
  again.read_all();
  return again;
}

Decimal read_count(const Table& table, CellReader& cells, const Record& record, std::size_t column,
                   std::string_view noun, bool has_demands) {
  const std::string written = content(record.cell(column));
  const Value count = cells.number(record.cell(column));
  if (is_infinite(written) && noun == "cap") return unlimited;
  const bool is_whole = normalized(count.amount).exponent >= 0;
  if (count && !count.rounded && count.amount.mantissa >= 0 && count.amount <= unlimited && (is_whole || has_demands))
    return count.amount;
  throw BadInput(table.text.located(
      record.text, fmt::format("the {} must be a {}number, 0 or more, and is {}", noun, has_demands ? "" : "whole ",
                               written.empty() ? "empty" : in_quotes(written))));
}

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
  ReadOptions options;
  options.columns.header_words = are_floors ? "floor floors" : "cap caps capacity";
  options.decimal = input.options.decimal;
  options.date_order = input.conventions.known_date_order();
  options.timezone = input.options.timezone;
  options.ends = input.ends;
  Text text = read_text(path, input.options.encoding, options, notes);
  auto [layout, first_rows] = find_layout(text, Format::csv, options, notes);
  const ColumnPicker picker(layout, first_rows, options, text.name(), notes);
  const LimitColumns chosen = LimitColumnChooser(picker, input, noun).choose();
  const Table table(std::move(text), std::move(layout), chosen.columns, std::move(options));

  LimitsFile file;
  file.name = table.text.name();
  file.are_floors = are_floors;
  RowReader reader(table);
  CellReader cells(table, reader.remarks());
  for (Scanner scanner(table.text.view(), table.layout.dialect, table.layout.body); !scanner.at_end();) {
    const Record record = scanner.next();
    const std::optional<Period> period = reader.read_period(record, chosen.date);
    if (!period) continue;
    LimitLine line{.count = read_count(table, cells, record, chosen.count, noun, input.columns.demand.has_value()),
                   .group = {},
                   .period = *period};
    for (const MaybeColumn& column : chosen.groups)
      line.group.push_back(column ? as_utf8(content(record.cell(*column))) : "");
    if (input.ends == Ends::half_open && period->start && period->start == period->end) {
      notes.push_back(table.text.located(
          record.text, "the period is empty, as ends are half-open; for one day, end it on the next"));
    }
    if (input.columns.days && input.kind == ValueKind::time_of_day && period->end > one_day) {
      throw BadInput(
          table.text.located(record.text, "beside --days a period holds on each day; split this one at midnight"));
    }
    file.add(std::move(line));
  }
  table.conventions.write(notes);
  Remarks remarks;
  remarks.absorb(reader.remarks(), table.text);
  remarks.write(file.name, notes);
  if (std::ranges::count_if(file.lines(), [](const LimitLine& line) { return line.period.start && !line.period.end; }) >
      1) {
    notes.push_back(
        file.name +
        ": a line with no end holds for ever, and not just until the next starts; for steps, give each an end");
  }
  if (file.lines().empty()) throw BadInput(fmt::format("{} has no {}s", file.name, noun));
  if (chosen.unused) refuse_lines_not_told_apart(file, table.layout.label_of(*chosen.unused));
  return file;
}

}  // namespace ifvs::io
