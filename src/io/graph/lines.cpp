#include "io/graph/lines.hpp"

#include <algorithm>
#include <charconv>

#include "base/ascii.hpp"
#include "io/source/errors.hpp"
#include "io/source/size_limits.hpp"
#include "io/table/scanner.hpp"
#include "values/value.hpp"

namespace ifvs::io {
namespace {

constexpr std::size_t sample_lines = 100;
constexpr std::size_t none = std::string_view::npos;

// Besides blanks: the end-of-file mark of DOS, the space of web pages, and a byte-order mark from joined files.
// Tabs at the front stay if they may stand for empty cells.
std::string_view trim(std::string_view text, bool keep_tabs = false) {
  if (text.starts_with("\uFEFF")) text.remove_prefix(3);
  while (!text.empty() && (text.front() == ' ' || (text.front() == '\t' && !keep_tabs))) text.remove_prefix(1);
  while (!text.empty() && (is_blank(text.back()) || text.back() == '\x1A' || text.ends_with("\u00A0"))) {
    text.remove_suffix(text.ends_with("\u00A0") ? 2 : 1);
  }
  return text;
}

// Is the separator only a part of a name or a number, as in "(0,1) (1,1)" and "a b 0,5"?
bool splits_cleanly_at_spaces(std::string_view line, char separator) {
  const Fields fields = split(line);
  if (fields.size() < 2 || line[fields[0].size()] != ' ') return false;
  if (fields[0].ends_with(separator) || fields[1].starts_with(separator)) return false;
  const bool in_first = fields[0].find(separator) != none;
  if (in_first != (fields[1].find(separator) != none)) return false;
  return fields.size() == 2 ? in_first : fields[2].find_first_of("0123456789{") == 0;
}

}  // namespace

std::optional<std::string_view> Lines::next() {
  if (rest_.empty()) return std::nullopt;
  const std::string_view line(rest_.begin(), std::ranges::find_if(rest_, is_line_break));
  last_ = rest_;
  rest_.remove_prefix(line.size());
  if (rest_.starts_with('\r')) rest_.remove_prefix(1);
  if (rest_.starts_with('\n')) rest_.remove_prefix(1);
  last_.remove_suffix(rest_.size());
  return trim(line, true);
}

std::optional<std::string_view> Lines::next_with_data() {
  std::optional<std::string_view> line = next();
  while (line && (line->empty() || is_comment(*line))) line = next();
  return line;
}

bool is_comment(std::string_view line) {
  line = trim(line);
  const bool is_fence = line.starts_with("```") && line.size() < 20;  // of Markdown; a longer line may be graph6
  const bool is_for_excel = line.starts_with("sep=") && line.size() <= 5;
  return line.starts_with('#') || line.starts_with('%') || line.starts_with("//") || is_fence || is_for_excel;
}

std::vector<std::string_view> opening_comments(std::string_view text) {
  std::vector<std::string_view> comments;
  Lines lines(text);
  for (auto line = lines.next(); line && (line->empty() || is_comment(*line)); line = lines.next()) {
    if (!line->empty() && comments.size() < sample_lines) comments.push_back(trim(*line));
  }
  return comments;
}

std::vector<std::string_view> opening_lines(std::string_view text) {
  std::vector<std::string_view> sample;
  Lines lines(text);
  for (auto line = lines.next_with_data(); line && sample.size() < sample_lines; line = lines.next_with_data()) {
    sample.push_back(trim(*line));
  }
  return sample;
}

char guess_separator(std::string_view text) {
  std::vector<std::string_view> sample = opening_lines(text);
  std::erase_if(sample, [](std::string_view line) { return line.find_first_of(" \t,;|") == none; });
  for (const char separator : {'\t', ';', ',', '|'}) {
    const auto holds_it = [&](std::string_view line) {
      return split(line, separator).size() > 1 || line.ends_with(separator);
    };
    const auto only_by_chance = [&](std::string_view line) { return splits_cleanly_at_spaces(line, separator); };
    if (std::ranges::all_of(sample, holds_it) && !std::ranges::all_of(sample, only_by_chance)) return separator;
  }
  return blanks;
}

void split(std::string_view line, char separator, Fields& fields, std::size_t columns) {
  line = trim(line, separator == '\t');
  const Dialect dialect{
      .delimiter = separator, .split = separator == blanks ? Split::spaces : Split::delimiter, .of_edges = true};
  fields.resize(split_record(line, dialect, fields).cells.size());
  for (std::size_t i = 0; i < fields.size(); ++i) {
    const std::string_view field = fields[i] = trim(fields[i]);
    if (i < columns && separator != blanks) continue;
    const bool is_past_names = i >= 2 && field.starts_with('#') && !is_spreadsheet_error(field);
    if (field == "#" || field.starts_with("# ") || is_past_names) fields.resize(i);
    if (i == 2 && field.starts_with('{')) fields = {fields[0], fields[1], {field.begin(), line.end()}};
  }
  while (!fields.empty() && fields.back().empty()) fields.pop_back();
}

void drop_padding(Fields& fields, char separator) {
  if (separator == '\t') std::erase(fields, std::string_view());
}

Fields split(std::string_view line, char separator) {
  Fields fields;
  split(line, separator, fields);
  return fields;
}

std::optional<std::uint64_t> natural(std::string_view field) {
  std::uint64_t value = 0;
  const auto [end, error] = std::from_chars(field.data(), field.data() + field.size(), value);
  return error == std::errc() && end == field.data() + field.size() ? std::optional(value) : std::nullopt;
}

void refuse(const Text& text, std::string_view place, std::string_view problem) {
  throw BadInput(text.located(place, problem));
}

}  // namespace ifvs::io
