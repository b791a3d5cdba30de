#include "io/limits/read_resources.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "base/ascii.hpp"
#include "base/printable.hpp"
#include "io/guess/find_layout.hpp"
#include "io/limits/period_table.hpp"
#include "io/table/row_reader.hpp"
#include "values/time.hpp"

namespace ifvs::io {
namespace {

constexpr std::string_view resource_words =
    "resource resources name names id room rooms gate gates worker workers staff employee person machine vehicle type";

struct ResourceColumns {
  Columns columns;  // the name is its id, and the count its weight
  std::size_t name = 0;
  MaybeColumn count;
  MaybeColumn date;
};

// A list with no header would lose its first resource.
std::size_t choose_name(const ColumnPicker& picker) {
  const std::vector<std::string>& names = picker.layout.names;
  if (names.empty() || guess_kind(names.front()) || (names.size() > 1 && guess_kind(names[1])))
    picker.refuse("it has no header", "Begin it with a line such as: resource,count");
  const auto named = std::ranges::find_if(names, [](const std::string& name) { return same_word(name, "resource"); });
  const auto first_named = std::ranges::find_if(names, [](const std::string& name) { return !name.empty(); });
  if (named == names.end() && (first_named == names.end() || is_one_of(*first_named, "count start end date")))
    picker.refuse("its first column does not hold names", "Put them first, or call their column resource.");
  if (names.size() == 1 && !is_one_of(names.front(), resource_words))
    picker.note(in_quotes(names.front()) +
                " is taken as the header; if it is a resource, put a line above it that says: resource");
  return static_cast<std::size_t>((named != names.end() ? named : first_named) - names.begin());
}

ResourceColumns choose_resource_columns(const ColumnPicker& picker, const Table& input) {
  ResourceColumns found{.columns = {}, .name = choose_name(picker), .count = {}, .date = {}};
  Columns& columns = found.columns;
  columns.id = found.name;
  for (std::size_t column = 0; column < picker.width(); ++column) {
    if (column != found.name && same_word(picker[column].name, "count")) found.count = column;
  }
  if (found.count) columns.weight = Formula::of_column(*found.count);
  for (const RowMatch& match : input.columns.matches)
    columns.matches.push_back({picker.column_of(match.comparison.right, "--match"), match.comparison, match.text});
  found.date = choose_periods(picker, input, columns);

  std::vector<std::string> unused;
  for (std::size_t column = 0; column < picker.width(); ++column) {
    const ColumnProfile& profile = picker[column];
    if (profile.kind == ValueKind::number) columns.with_numbers.push_back(column);
    if (!columns.uses(column) && column != found.date && !profile.cells.empty() && !profile.name.empty() &&
        !speaks_of(profile.name, Topic::remark))
      unused.push_back(picker.layout.label_of(column));
  }
  if (!unused.empty()) {
    picker.note(fmt::format("{} {} not used; a column is for --match, unless it is called count, start, end or date",
                            fmt::join(unused, ", "), unused.size() == 1 ? "is" : "are"));
  }
  return found;
}

std::string describe_resource_columns(const Layout& layout, const ResourceColumns& chosen) {
  std::string text = "name " + layout.label_of(chosen.name);
  for (const auto& [role, columns] : chosen.columns.roles()) {
    if (role == "id" || columns.front() >= layout.width) continue;
    text += fmt::format(", {}", role == "weight" ? "count" : role);
    for (const std::size_t column : columns) text += ' ' + layout.label_of(column);
  }
  return text + (chosen.date && !chosen.columns.uses(*chosen.date) ? ", date " + layout.label_of(*chosen.date) : "");
}

// As match.hpp takes it, whatever the conventions of its file.
std::string matched_text(CellReader& cells, const Record& record, std::string_view cell) {
  std::string text = content(cell);
  if (std::ranges::none_of(text, is_digit)) return text;
  if (const Value number = cells.number(cell)) return to_string(number.amount);
  if (const Value time = cells.time(cell)) return format_time(time.amount, time.kind);
  const bool has_currency = !is_ascii(text) || text.find('$') != std::string::npos;  // A1 is a name, and no amount
  const Value amount = has_currency ? cells.amount(record, cell) : Value{.fault = "is text"};
  if (amount) return to_string(amount.amount);
  return text;
}

void note_doubtful_lines(const ResourcesFile& file, Notes& notes) {
  std::set<std::string> always;
  std::set<std::string> open;
  std::optional<std::string> repeated;
  for (const LimitLine& line : file.lines()) {
    const std::string name = line.group.empty() ? "" : line.group.front();
    const bool has_period = line.period.start || line.period.end;
    if (!has_period && !always.insert(name).second) repeated = name;
    if (!has_period || line.count.mantissa > 0) open.insert(name);
  }
  if (repeated) {
    notes.push_back(
        fmt::format("{}: {} has several lines with no period, and the least count holds; for several of a kind, "
                    "give one line a count",
                    file.name, in_quotes(*repeated)));
  }
  const std::vector<std::string> names = file.line_names();
  const auto closed =
      std::ranges::find_if(names, [&](const std::string& name) { return !name.empty() && !open.contains(name); });
  if (closed != names.end() && !open.contains("")) {
    notes.push_back(fmt::format("{}: {} has only closures, so it is never available; add a line for it with no period",
                                file.name, in_quotes(*closed)));
  }
}

void note_missing_values(const ResourcesFile& file, const Table& input, Notes& notes) {
  const std::vector<std::string> names = file.line_names();
  for (std::size_t m = 0; m < file.matched.size(); ++m) {
    const Comparison& test = input.columns.matches[m].comparison;
    std::set<std::string> lacking(names.begin(), names.end());
    for (std::size_t line = 0; line < names.size(); ++line) {
      if (names[line].empty() || !MatchedCell(file.matched[m][line]).text.empty()) lacking.erase(names[line]);
    }
    if (lacking.empty() || !orders(test.relation)) continue;
    notes.push_back(fmt::format("{}: {}{} has no {}, so it suits only rows with no {}", file.name,
                                in_quotes(*lacking.begin()),
                                lacking.size() > 1 ? fmt::format(" (and {} more)", lacking.size() - 1) : "",
                                in_quotes(test.right), in_quotes(test.left)));
  }
}

}  // namespace

std::vector<std::string> ResourcesFile::line_names() const {
  std::vector<std::string> names;
  for (const LimitLine& line : lines()) names.push_back(line.group.empty() ? "" : line.group.front());
  return names;
}

ResourcesFile read_resources(const std::string& path, const Table& input, Notes& notes) {
  ReadOptions options = options_beside(input);
  options.columns.header_words = resource_words;  // for choosing among a workbook's sheets
  options.columns.header_comes_first = true;
  Text text = read_text_beside(input, path, options, notes);
  auto [layout, first_rows] = find_layout(text, Format::csv, options, notes);
  const ResourceColumns chosen = choose_resource_columns({layout, first_rows, options, text.name(), notes}, input);
  const Table table(std::move(text), std::move(layout), chosen.columns, std::move(options));

  ResourcesFile file;
  file.name = table.text.name();
  file.columns = describe_resource_columns(table.layout, chosen);
  file.matched.resize(chosen.columns.matches.size());
  for_each_period(table, chosen.date, input, notes, [&](const Record& record, const Period& period, CellReader& cells) {
    const std::string name = content(record.cell(chosen.name));
    if (is_spreadsheet_error(name) || (name.empty() && !period.start && !period.end))
      throw BadInput(table.text.located(record.text, "the resource has no name in " +
                                                         table.layout.label_of(chosen.name) +
                                                         "; if the names are in another column, call it resource"));
    const bool has_count = chosen.count && !is_empty_cell(record.cell(*chosen.count));
    file.add({.count = has_count
                           ? read_count(table, cells, record, *chosen.count, "count", input.columns.demand.has_value())
                           : Decimal{1, 0},
              .group = {name},
              .period = period});
    for (std::size_t m = 0; m < file.matched.size(); ++m)
      file.matched[m].push_back(matched_text(cells, record, record.cell(chosen.columns.matches[m].column)));
  });
  if (names_in(file.line_names()).size() == 0) throw BadInput(file.name + " has no resources");
  note_doubtful_lines(file, notes);
  note_missing_values(file, input, notes);
  return file;
}

GivenPlaces read_places(const Table& table, const TableRows& rows) {
  const Columns& columns = table.columns;
  const Problem& problem = rows.problem;
  GivenPlaces given{.rows = problem.row_count(),
                    .describe_row = [&problem](std::size_t i) { return problem.describe(i); }};
  for (const RowMatch& match : columns.matches) given.matches.push_back({match.text, match.comparison.relation});
  if (!columns.allowed && !columns.current && columns.matches.empty()) return given;

  RowReader reader(table);
  CellReader cells(table, reader.remarks());
  Scanner scanner(table.text.view(), table.layout.dialect);
  CodedColumn allowed;
  std::string scratch;
  for (std::size_t i = 0; i < given.rows; ++i) {
    scanner.seek((*rows.offsets)[problem.row_of(i) - 1]);
    const Record record = scanner.next();
    if (columns.allowed) allowed.push_back(content(table.cell(record, *columns.allowed), scratch));
    if (columns.current) given.current.push_back(content(table.cell(record, *columns.current), scratch));
    if (columns.current && columns.move_cost)  // a new row need not have one
      given.move_cost.push_back(is_missing(given.current[i]) ? Decimal{}
                                                             : reader.read_move_cost(record, *columns.move_cost));
    for (std::size_t m = 0; m < columns.matches.size(); ++m)
      given.matches[m].of_rows.push_back(matched_text(cells, record, table.cell(record, columns.matches[m].column)));
  }
  for (std::size_t code = 0; code < allowed.cells.size(); ++code)
    given.allowed.emplace_back(std::string(allowed.cells[code]));
  given.allowed_codes = std::move(allowed.codes);
  given.mark = table.options.decimal.value_or(table.conventions.known_decimal_mark().value_or(DecimalMark::point));
  return given;
}

}  // namespace ifvs::io
