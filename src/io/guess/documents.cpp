#include "io/guess/documents.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "base/ascii.hpp"
#include "base/printable.hpp"
#include "io/calendar/calendar_rows.hpp"
#include "io/guess/choose_columns.hpp"
#include "io/guess/find_layout.hpp"
#include "io/guess/trial.hpp"
#include "io/json/json_rows.hpp"
#include "io/source/optional_parts.hpp"
#include "io/workbook/sheet.hpp"

namespace ifvs::io {
namespace {

// A header such as [start],[end] is none, and nor is a line of graph6.
bool begins_as_json(std::string_view head, bool is_so_named) {
  std::string opening(head.substr(json_preamble_size(head), 1000));
  std::erase_if(opening, [](char c) { return is_blank(c) || is_line_break(c); });
  if (is_so_named) return opening.starts_with('{') || opening.starts_with('[');
  const bool is_nested = opening.starts_with("[[") && opening.find_first_of("\"-0123456789") == 2;
  return is_nested || opening == "[]" || opening.starts_with("{\"") || opening.starts_with("[{\"");
}

bool has_wanted_columns(const Text& table, const ReadOptions& options) {
  const ColumnChoices& choices = options.columns;
  Notes unheard;
  const SampledLayout found = find_layout(table, Format::csv, options, unheard);
  const std::vector<std::string>& names = found.layout.names;
  if (!choices.header_words.empty())
    return std::ranges::any_of(
        names, [&](const std::string& name) { return is_one_of(letters_and_digits(name), choices.header_words); });
  try {
    const ColumnPicker picker(found.layout, found.first_rows, options, table.name(), unheard);
    Columns columns;
    choose_endpoints(picker, columns);
    return (!names.empty() || !choices.start.empty()) && (picker[columns.start.column].kind || columns.is_range);
  } catch (const BadInput&) {  // it may have several, and the user must then choose
    const auto has = [&](const std::string& choice, Role role) {
      return !(choice.empty() ? usual_columns(names, role) : named_columns(names, choice)).empty();
    };
    return has(choices.start, Role::start) && has(choices.end, Role::end);
  }
}

std::string list_of(std::span<const DocumentPart> parts, const DocumentPart* but = nullptr) {
  const bool is_json = std::ranges::count(parts, "$", &DocumentPart::name) > 0;
  constexpr std::size_t most_named = 8;
  std::vector<std::string> names;
  for (const DocumentPart& part : parts) {
    const bool is_akin =
        but != nullptr && is_json && (part.name.starts_with(but->name + '.') || but->name.starts_with(part.name + '.'));
    if (&part != but && !is_akin && part.name != "$" && names.size() <= most_named)
      names.push_back(names.size() < most_named ? in_quotes(part.name) : "...");
  }
  return fmt::format("{}", fmt::join(names, ", "));
}

const DocumentPart& named_part(std::span<const DocumentPart> parts, std::string_view name, const Text& file,
                               std::string_view noun) {
  if (name.starts_with("$.")) name.remove_prefix(2);
  auto found = std::ranges::find(parts, name, &DocumentPart::name);
  if (found == parts.end())
    found = std::ranges::find_if(parts, [&](const DocumentPart& part) { return same_word(part.name, name); });
  if (found != parts.end()) return *found;
  const std::string others = list_of(parts);
  throw BadInput(
      fmt::format("{} has no {} {}{}", file.name(), noun, in_quotes(name), others.empty() ? "" : "; it has " + others));
}

// If none has the columns, the longest is likeliest to be meant, and its reading will say what is missing.
std::pair<Text, const DocumentPart*> choose_part(std::span<const DocumentPart> parts, const Text& file,
                                                 std::string_view noun, const ReadOptions& options, Notes& notes) {
  if (!options.sheet.empty()) {
    const DocumentPart& named = named_part(parts, options.sheet, file, noun);
    return {Text(file.name(), named.convert(notes)), &named};
  }
  const bool some_are_visible = !std::ranges::all_of(parts, &DocumentPart::is_hidden);
  const DocumentPart* chosen = nullptr;
  std::optional<Text> best;
  Notes of_best;
  for (const DocumentPart& part : parts) {
    if (part.is_hidden && some_are_visible) continue;
    Notes own;
    Text table(file.name(), part.convert(own));
    const bool is_wanted = parts.size() == 1 || has_wanted_columns(table, options);
    const bool is_wrapper = part.name == "$" && table.converted()->offsets.size() == 1;
    if (is_wanted || !best || (!is_wrapper && table.converted()->offsets.size() > best->converted()->offsets.size())) {
      chosen = &part;
      best = std::move(table);
      of_best = std::move(own);
    }
    if (is_wanted) break;
  }
  if (chosen == nullptr || !best) throw BadInput(file.name() + " has no rows");
  // Arrays inside the rows are no rivals to them.
  if (const std::string others = list_of(parts, chosen); !others.empty() && chosen->name != "$") {
    notes.push_back(fmt::format("{}: the {} {} is read, and not {}{}", file.name(), noun, in_quotes(chosen->name),
                                others, options.columns.header_words.empty() ? "; choose with --sheet" : ""));
  }
  notes.insert(notes.end(), of_best.begin(), of_best.end());
  return {*std::move(best), chosen};
}

// Can it be read without another option?
bool is_readable(const Text& table, const ReadOptions& options) {
  try {
    Notes unheard;
    const SampledLayout found = find_layout(table, Format::csv, options, unheard);
    return works_with({found.layout, found.first_rows, options, table.name(), unheard}, {});
  } catch (const BadInput&) {
    return false;
  }
}

// The arrays of one kind may stand under several keys, as talks do under their rooms. Those keys become a *.
std::string path_to_all_like(const DocumentPart& inner, std::span<const DocumentPart> parts, std::size_t fixed_steps) {
  std::vector<std::string> steps = inner.steps;
  for (const DocumentPart& other : parts) {
    if (other.steps.size() != steps.size()) continue;
    const auto differing = std::ranges::mismatch(inner.steps, other.steps);
    const auto at = static_cast<std::size_t>(differing.in1 - inner.steps.begin());
    if (at >= fixed_steps && at < steps.size() && std::equal(differing.in1 + 1, inner.steps.end(), differing.in2 + 1))
      steps[at] = "*";
  }
  return fmt::format("{}", fmt::join(steps, "."));
}

// A conference's days have times, but it is the talks inside them that overlap.
void note_rows_inside_rows(std::span<const DocumentPart> parts, const DocumentPart& chosen,
                           const std::shared_ptr<const Text>& file, const JsonOptions& asked,
                           const ReadOptions& options, Notes& notes) {
  constexpr int most_tried = 4;  // each try reads the whole file
  ReadOptions plain = options;
  plain.columns = {};
  int tried = 0;
  for (const DocumentPart& inner : parts) {
    const bool is_inside = chosen.name == "$" ? inner.name != "$" : inner.name.starts_with(chosen.name + '.');
    if (!is_inside || tried++ >= most_tried) continue;
    const auto row = std::find(inner.steps.begin() + std::ssize(chosen.steps), inner.steps.end(), "*");
    const std::size_t fixed_steps =
        row == inner.steps.end() ? 1 : static_cast<std::size_t>(row - inner.steps.begin()) + 2;
    const std::string path = path_to_all_like(inner, parts, fixed_steps);
    Notes unheard;
    try {
      if (!is_readable({file->name(), json_part_at(file, asked, path).convert(unheard)}, plain)) continue;
    } catch (const BadInput&) {
      continue;
    }
    notes.push_back(
        fmt::format("{}: the rows hold arrays of objects with times of their own; to read those, add --sheet {}",
                    file->name(), for_the_shell(path)));
    return;
  }
}

std::string named_columns_of(const ColumnChoices& c) {
  return fmt::format(
      "{} {} {}",
      fmt::join(std::array{c.start, c.end, c.duration, c.date, c.weight, c.demand, c.together, c.days, c.id, c.pin},
                " "),
      fmt::join(c.groups, " "), fmt::join(c.tests, " "));
}

Text convert_json(const std::string& path, const std::shared_ptr<const Text>& file, const ReadOptions& options,
                  Notes& notes) {
  const JsonOptions asked{.are_lines = is_json_lines_extension(extension_of(path)),
                          .decimal_comma = options.decimal == DecimalMark::comma,
                          .skip_bad_rows = options.skip_bad_rows,
                          .named = named_columns_of(options.columns)};
  if (options.sheet.find('*') != std::string::npos)
    return {file->name(), json_part_at(file, asked, options.sheet).convert(notes)};
  const std::vector<DocumentPart> parts = json_parts(file, asked);
  auto [table, part] = choose_part(parts, *file, "array", options, notes);
  if (options.sheet.empty() && options.columns.header_words.empty())
    note_rows_inside_rows(parts, *part, file, asked, options, notes);
  return std::move(table);
}

}  // namespace

std::optional<Format> detect_document(const std::string& path, Text& text, const ReadOptions& options) {
  if (text.is_zip()) return Format::xlsx;
  if (options.format) return is_document(*options.format) ? options.format : std::nullopt;
  std::string_view head = text.head();
  head.remove_prefix(std::min(head.size(), head.find_first_not_of(" \t\r\n")));
  if (same_word(head.substr(0, 15), "begin:vcalendar") || same_word(head.substr(0, 12), "begin:vevent"))
    return Format::ics;
  const std::string extension = extension_of(path);
  return begins_as_json(head, extension == ".json" || is_json_lines_extension(extension)) ? std::optional(Format::json)
                                                                                          : std::nullopt;
}

Text convert_document(const std::string& path, Text file, Format format, const ReadOptions& options, Notes& notes) {
  const auto whole = std::make_shared<const Text>(std::move(file));
  if (format == Format::json) return convert_json(path, whole, options, notes);
  if constexpr (reads_workbooks) {
    if (format == Format::xlsx)
      return choose_part(workbook_parts(whole, options.decimal == DecimalMark::comma), *whole, "sheet", options, notes)
          .first;
  }
  if constexpr (reads_calendars) {
    const CalendarOptions asked{.from = options.from,
                                .until = options.until,
                                .timezone = options.timezone,
                                .skip_bad_rows = options.skip_bad_rows,
                                .include_free = options.include_free};
    if (format == Format::ics) return {whole->name(), convert_calendar(*whole, asked, notes)};
  }
  throw BadInput(format == Format::xlsx ? lacks_part("read the workbook " + whole->name(), "libzip-dev libexpat1-dev")
                                        : lacks_part("read the calendar " + whole->name(), "libical-dev"));
}

void refuse_foreign_options(const Text& file, Format format, const ReadOptions& options) {
  const auto refuse_if = [&](bool is_foreign, std::string_view rule) {
    if (is_foreign) throw BadInput(fmt::format("{} is read as {}, and {}", file.name(), name_of(format), rule));
  };
  refuse_if(options.format.value_or(format) != format, "--format says otherwise");
  refuse_if(!options.sheet.empty() && format != Format::xlsx && format != Format::json,
            "--sheet is for workbooks and JSON");
  refuse_if((!options.from.empty() || !options.until.empty()) && format != Format::ics,
            "--from and --until are for calendars; to take some rows, use --where");
  refuse_if(options.include_free && format != Format::ics, "--include-free is for calendars");
  refuse_if(options.delimiter && is_document(format), "--delimiter is for tables of text");
  refuse_if(!options.encoding.empty() && format == Format::xlsx, "--encoding is for text");
}

}  // namespace ifvs::io
