#include "io/table/scanner.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/ascii.hpp"

namespace ifvs::io {
namespace {

bool looks_like_date(std::string_view word) {
  return std::ranges::count_if(word, [](char c) { return c == '-' || c == '/' || c == '.'; }) >= 2 &&
         is_digit(word.front()) && word.find(':') == std::string_view::npos;
}

bool looks_like_time_of_day(std::string_view word) {
  const std::size_t colon = word.substr(0, 3).find(':');
  return colon != std::string_view::npos && is_digit(word.front());
}

// Is the word the AM, PM or zone of a time before it?
bool completes_time(std::string_view word) {
  const bool offset = word.size() >= 5 && (word[0] == '+' || word[0] == '-') && (word[1] == '0' || word[1] == '1');
  return offset || is_one_of(letters_and_digits(word), {"am", "pm", "utc", "gmt"});
}

bool has_space_in(const Record& record, std::size_t first_cells) {
  return std::ranges::any_of(record.cells.first(std::min(first_cells, record.cells.size())), [](std::string_view cell) {
    const std::size_t space = cell.find(' ', cell.find_first_not_of(' '));
    return cell.find_first_not_of(' ', space) != std::string_view::npos;
  });
}

// Of a tuple such as "(0, (1, 2))" at the front, or 0.
std::size_t tuple_size(std::string_view text) {
  constexpr std::size_t longest = 200;
  if (!text.starts_with('(')) return 0;
  int depth = 0;
  for (std::size_t i = 0; i < std::min(text.size(), longest); ++i) {
    depth += int{text[i] == '('} - int{text[i] == ')'};
    if (depth == 0) return i + 1;
  }
  return 0;
}

// Reads one record a byte at a time.
class Splitter {
 public:
  // A comment's quotes need not pair up.
  Splitter(std::string_view text, const Dialect& dialect)
      : text_(text), dialect_(dialect), quotes_(dialect.quotes && !begins_as_comment(text, dialect.delimiter == ';')) {}

  // Leaves the cells at the front of `cells`, which never shrinks.
  Record split(std::vector<std::string_view>& cells) {
    std::size_t count = 0;
    do {
      if (dialect_.split != Split::delimiter) at_ = after_padding(at_);
      if (dialect_.split != Split::delimiter && count > 0 && ends_line(at_)) break;
      const std::string_view cell = take_cell();
      if (count > 0 && continues(cells[count - 1], cell)) {
        cells[count - 1] = {cells[count - 1].begin(), cell.end()};
      } else if (count == size_limits::columns) {
        fault_ = RecordFault::too_many_cells;
      } else {
        if (count == cells.size()) cells.emplace_back();
        cells[count++] = cell;
      }
    } while (take_separator());

    if (at_ > size_limits::line_bytes) fault_ = RecordFault::too_long;
    return {.text = text_.substr(0, at_), .cells = std::span(cells).first(count), .fault = fault_};
  }

 private:
  [[nodiscard]] bool ends_line(std::size_t at) const { return at >= text_.size() || is_line_break(text_[at]); }

  [[nodiscard]] bool ends_cell(std::size_t at) const {
    if (ends_line(at)) return true;
    if (dialect_.split == Split::delimiter) return text_[at] == dialect_.delimiter;
    if (dialect_.split != Split::wide_spaces || text_[at] != ' ') return is_blank(text_[at]);
    return ends_line(at + 1) || is_blank(text_[at + 1]);
  }

  [[nodiscard]] std::size_t after_padding(std::size_t at) const {
    const auto separates = [&](char c) { return dialect_.split == Split::delimiter && c == dialect_.delimiter; };
    while (at < text_.size() && is_blank(text_[at]) && !separates(text_[at])) ++at;
    return at;
  }

  bool take_separator() {
    if (ends_line(at_)) return false;
    ++at_;
    return true;
  }

  std::string_view take_cell() {
    const std::size_t begin = at_;
    const std::size_t first = after_padding(at_);
    if (quotes_ && first < text_.size() && text_[first] == '"') at_ = after_quoted(first);
    if (dialect_.of_edges && at_ == begin) at_ = first + tuple_size(text_.substr(first));
    while (!ends_cell(at_)) ++at_;
    return text_.substr(begin, at_ - begin);
  }

  // Text may follow the closing quote, as spreadsheets allow, but only within a line: across lines it means that a
  // stray quote has paired with one in a later row, and would swallow the rows between.
  std::size_t after_quoted(std::size_t opening) {
    for (std::size_t at = text_.find('"', opening + 1); at != std::string_view::npos; at = text_.find('"', at + 1)) {
      const bool escaped = text_[at - 1] == '\\';
      if (at + 1 < text_.size() && text_[at + 1] == '"') {
        ++at;
        if (escaped && ends_cell(at + 1) && ends_with_escaped_quote(opening, at)) return at + 1;
      } else if (ends_cell(at + 1) || ends_cell(after_padding(at + 1))) {
        return joins_whole_rows(opening, at) ? opening + 1 : at + 1;
      } else if (!escaped) {
        if (std::ranges::any_of(text_.substr(opening, at - opening), is_line_break)) break;
        return at + 1;
      }
    }
    fault_ = RecordFault::unclosed_quote;
    return opening + 1;
  }

  // Many writers of tabs never quote, so "Big in one row and 12" in a later one are not a pair.
  [[nodiscard]] bool joins_whole_rows(std::size_t opening, std::size_t closing) const {
    if (dialect_.delimiter != '\t') return false;
    const std::string_view quoted = text_.substr(opening, closing - opening);
    const std::size_t first_break = quoted.find('\n');
    if (first_break == std::string_view::npos || quoted.substr(0, first_break).find('\t') == std::string_view::npos)
      return false;
    const std::string_view rest = text_.substr(opening + quoted.rfind('\n') + 1);
    return std::ranges::count(text_.substr(0, opening + first_break), '\t') ==
           std::ranges::count(rest.substr(0, rest.find('\n')), '\t');
  }

  // In "say \"hi\"", the last two quotes are not a doubled one; an earlier escaped quote shows that.
  [[nodiscard]] bool ends_with_escaped_quote(std::size_t opening, std::size_t closing) const {
    const std::size_t first = text_.find("\\\"", opening);
    return first + 2 < closing && text_[first + 2] != '"';
  }

  [[nodiscard]] bool continues(std::string_view before, std::string_view word) const {
    if (dialect_.split == Split::delimiter || dialect_.of_edges || before.empty() || word.empty() || word.size() > 32)
      return false;
    if (before.size() > 48 || !is_digit(before.front())) return false;
    if (before.find(':') != std::string_view::npos && !looks_like_time_of_day(word)) return completes_time(word);
    return dialect_.split == Split::spaces_but_times && looks_like_date(before) && looks_like_time_of_day(word);
  }

  std::string_view text_;
  const Dialect& dialect_;
  bool quotes_;
  std::size_t at_ = 0;
  RecordFault fault_ = RecordFault::none;
};

}  // namespace

std::string describe(RecordFault fault) {
  if (fault == RecordFault::unclosed_quote) return "a quote is opened and never closed; close it or remove it";
  if (fault == RecordFault::too_long)
    return fmt::format("the line is longer than {} MiB", size_limits::line_bytes >> 20);
  return fmt::format("the row has more than {} cells", size_limits::columns);
}

bool begins_as_comment(std::string_view line, bool semicolons_delimit) {
  if (line.starts_with(';')) return !semicolons_delimit;
  return line.starts_with("# ") || (line.starts_with("##") && line.substr(2, 1).find_first_of("#,;\t") != 0);
}

Record split_record(std::string_view text, const Dialect& dialect, std::vector<std::string_view>& cells) {
  return Splitter(text, dialect).split(cells);
}

Scanner::Scanner(std::string_view text, Dialect dialect, std::size_t offset)
    : text_(text), dialect_(std::move(dialect)), marks_(text, dialect_.delimiter) {
  seek(offset);
}

void Scanner::seek(std::size_t offset) {
  offset_ = offset;
  if (dialect_.split == Split::delimiter) cursor_ = marks_.seek(offset);
}

bool Scanner::may_mix_separators(const Record& record) const {
  return record.cells.size() < std::max(dialect_.least_cells, dialect_.usual_cells) ||
         has_space_in(record, dialect_.cells_without_spaces);
}

void Scanner::split_at_blanks(std::string_view rest, Record& record) {
  const bool must = record.cells.size() < dialect_.least_cells || has_space_in(record, dialect_.cells_without_spaces);
  record = split_record(rest, {' ', Split::spaces, false}, cells_);
  if (!must && record.cells.size() != dialect_.usual_cells) record = split_record(rest, dialect_, cells_);
}

void Scanner::unwrap(Record& record) {
  // The spreadsheet's own empty cells may follow.
  const std::string_view line = record.text.substr(0, record.text.find_last_not_of(",; \t") + 1);
  if (line.size() < 2 || !line.starts_with('"') || !line.ends_with('"')) return;
  unwrapped_.clear();
  for (std::size_t at = 1; at + 1 < line.size(); ++at) {
    if (line[at] == '"' && line[++at] != '"') return;  // the quotes belong to several cells
    unwrapped_ += line[at];
  }
  const Record inner = split_record(unwrapped_, dialect_, cells_);
  record = {.text = record.text, .cells = inner.cells, .fault = inner.fault, .wrapped = true};
  if (inner.text.size() < unwrapped_.size()) record.fault = RecordFault::unclosed_quote;
}

Record Scanner::next_in_general() {
  // Two bytes past the limit are enough to see that it is passed.
  const std::string_view rest = text_.substr(offset_, size_limits::line_bytes + 2);
  Record record = split_record(rest, dialect_, cells_);
  if (dialect_.may_mix() && may_mix_separators(record)) split_at_blanks(rest, record);
  if (dialect_.wrapped && record.fault == RecordFault::none) unwrap(record);
  if (const std::size_t width = dialect_.aligned.size(); width > 0 && record.fault == RecordFault::none) {
    cells_.resize(std::max(cells_.size(), width));
    record.cells = std::span(cells_).first(width);
    if (!split_aligned(record.text, dialect_.aligned, std::span(cells_).first(width)))
      record = split_record(rest, dialect_, cells_);
  }
  const std::string_view after = rest.substr(record.text.size());
  seek(offset_ + record.text.size() + (after.starts_with("\r\n") ? 2 : std::size_t{!after.empty()}));
  return record;
}

}  // namespace ifvs::io
