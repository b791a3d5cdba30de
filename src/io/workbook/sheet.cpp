#include "io/workbook/sheet.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <map>
#include <optional>
#include <utility>

#include "base/printable.hpp"
#include "base/text_cursor.hpp"
#include "io/workbook/workbook.hpp"

namespace ifvs::io {
namespace {

struct Address {
  std::size_t row = 0;     // from 1
  std::size_t column = 0;  // from 0
  auto operator<=>(const Address&) const = default;
};

// From the first cell of each merged range that spans rows, to its last row.
using Merges = std::map<Address, std::size_t>;

template <class Number>
std::optional<Number> number_in(std::string_view text) {
  Number number{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  return error == std::errc() && end == text.data() + text.size() ? std::optional(number) : std::nullopt;
}

// What may hold for many cells, and is told once, with the first.
enum class SheetRemark : std::uint8_t { hidden_row, hidden_seconds, hidden_time, no_result };
constexpr auto sheet_remarks = std::to_array<std::string_view>({
    "the row is hidden or filtered out, but is read; to leave rows out, use --where",
    "a time has seconds that its format hides, and is read without them; to keep them, format it as h:mm:ss",
    "a date has a time of day that its format hides, and is read with it",
    "the formula has no saved result; open the workbook in a spreadsheet and save it",
});

class SheetReader final : public XmlVisitor {
 public:
  SheetReader(Workbook& book, bool decimal_comma, Merges known)
      : book_(book), table_(Format::xlsx, book.limit, decimal_comma), known_merges_(std::move(known)) {}

  Merges merges;  // they follow the rows, so a sheet that has some is read twice

  std::string* open(std::string_view name, XmlAttributes attributes) override {
    if (!in_data_) {
      in_data_ = name == "sheetData";
      if (name == "mergeCell") add_merge(attributes["ref"]);
      return nullptr;
    }
    if (name == "v") return &value_;
    if (name == "f") return &formula_.emplace();
    if (name == "c") begin_cell(attributes);
    if (name == "row") begin_row(attributes);
    return inline_text_.open(name);
  }

  void close(std::string_view name) override {
    if (!in_data_) return;
    inline_text_.close(name);
    if (name == "c") end_cell();
    if (name == "row") end_row();
    in_data_ = name != "sheetData";
  }

  Converted finish(const std::string& sheet_name, Notes& notes) {
    const std::string sheet = "sheet " + in_quotes(sheet_name);
    for (const auto& [remark, tally] : remarks_) {
      const auto [first, count] = tally;
      const std::string cell = remark == SheetRemark::hidden_row ? "row " : "cell " + column_letters(first.column);
      notes.push_back(fmt::format("{}, {}, {}{}{}: {}", book_.archive.file().name(), sheet, cell, first.row,
                                  count > 1 ? fmt::format(" (and {} more)", count - 1) : "",
                                  sheet_remarks.at(static_cast<std::size_t>(remark))));
    }
    Converted table = std::move(table_).finish();
    table.description = "workbook, " + sheet;
    table.place_of = [sheet, rows = std::move(row_numbers_)](std::size_t record) {
      return fmt::format("{}, row {}", sheet, rows.empty() ? 1 : rows[record]);
    };
    return table;
  }

 private:
  struct Cell {
    TypedCell typed;
    bool is_number = false;
  };
  struct MergedCell {
    Cell cell;
    std::size_t last_row = 0;
  };

  [[noreturn]] void refuse(std::string_view problem) const {
    book_.archive.refuse_as_damaged(fmt::format("{} in row {}", problem, at_.row));
  }

  [[nodiscard]] Address address_of(std::string_view name) const {
    TextCursor in(name);
    const std::string_view letters = in.take_letters();
    const std::optional<int> row = in.take_int(1, 9);
    if (letters.empty() || letters.size() > 3 || !row || !in.done()) refuse("a cell is called " + in_quotes(name));
    std::size_t column = 0;
    for (const char letter : letters) column = 26 * column + static_cast<std::size_t>(to_lower(letter) - 'a' + 1);
    return {.row = static_cast<std::size_t>(*row), .column = column - 1};
  }

  void add_merge(std::string_view range) {
    const Address first = address_of(range.substr(0, range.find(':')));
    const Address last = address_of(range.substr(range.find(':') + 1));
    book_.limit.spend(sizeof(Merges::value_type) * 3);
    if (last.row > first.row) merges[first] = last.row;
  }

  void remark(SheetRemark what) { ++remarks_.try_emplace(what, at_, 0).first->second.second; }

  void begin_row(XmlAttributes attributes) {
    at_.row = number_in<std::uint32_t>(attributes["r"]).value_or(at_.row + 1);
    next_column_ = 0;
    is_hidden_ = attributes.is_true("hidden");
  }

  void begin_cell(XmlAttributes attributes) {
    const std::string_view name = attributes["r"];
    at_.column = name.empty() ? next_column_ : address_of(name).column;
    next_column_ = at_.column + 1;
    if (at_.column >= size_limits::columns || cells_.size() >= size_limits::columns) refuse("too many cells");
    type_ = attributes["t"];
    style_ = number_in<std::size_t>(attributes["s"]).value_or(0);
    value_.clear();
    formula_.reset();
  }

  void end_cell() {
    Cell cell = read_cell();
    if (cell.typed.text.empty()) return;
    // A merged range may keep the old values of the cells that it covers.
    const auto above = merged_.find(at_.column);
    if (above != merged_.end() && at_.row <= above->second.last_row) return;
    if (const auto merge = known_merges_.find(at_); merge != known_merges_.end())
      merged_[at_.column] = {cell, merge->second};
    row_bytes_ += cell.typed.text.size();
    if (row_bytes_ > size_limits::line_bytes) refuse("too much text");
    cells_.emplace_back(at_.column, std::move(cell));
  }

  Cell read_cell() {
    if (type_ == "inlineStr") return {.typed = {.text = inline_text_.take()}};
    if (formula_ && type_ != "str" && (value_.empty() || (value_ == "0" && book_.awaits_calculation))) {
      remark(SheetRemark::no_result);
      return {.typed = {.text = '=' + *formula_}};
    }
    if (value_.empty()) return {};
    if (type_.empty() || type_ == "n") return read_number();
    if (type_ == "s") return {.typed = {.text = shared_string()}};
    if (type_ == "b")
      return {.typed = {.text = value_ == "0" || value_ == "false" ? "FALSE" : "TRUE", .is_text = false}};
    if (std::optional<Cell> time = type_ == "d" ? read_time_in_text() : std::nullopt) return *std::move(time);
    const bool is_time = type_ == "d" && value_.find_first_not_of("0123456789-:.TZ+") == std::string::npos;
    return {.typed = {.text = without_escapes(value_), .is_text = !is_time}};
  }

  [[nodiscard]] std::string shared_string() const {
    const std::optional<std::size_t> index = number_in<std::size_t>(value_);
    if (!index || *index >= book_.string_ends.size() - 1) refuse("a shared string is missing");
    return book_.strings.substr(book_.string_ends[*index], book_.string_ends[*index + 1] - book_.string_ends[*index]);
  }

  [[nodiscard]] std::optional<NumberFormat> format_for(double value) const {
    return style_ < book_.styles.size() ? book_.styles[style_].for_value(value) : NumberFormat{};
  }

  std::optional<Cell> show_time(double serial, NumberFormat format, bool from_1904) {
    std::optional<ShownTime> shown = show_serial(serial, format, from_1904);
    if (!shown) return std::nullopt;
    if (shown->hidden == ShownTime::Hidden::seconds) remark(SheetRemark::hidden_seconds);
    if (shown->hidden == ShownTime::Hidden::time_of_day) remark(SheetRemark::hidden_time);
    return Cell{.typed = {.text = std::move(shown->text), .is_text = false}};
  }

  std::optional<Cell> read_time_in_text() {
    const std::optional<StrictTime> time = read_strict_time(value_);
    if (!time) return std::nullopt;
    constexpr double first_serial_of_1904 = 1462;
    const bool from_1904 = book_.from_1904 && time->parts.has_date && time->serial >= first_serial_of_1904;
    const double serial = time->serial - (from_1904 ? first_serial_of_1904 : 0);
    const std::optional<NumberFormat> format = format_for(serial);
    if (!format) return Cell{};
    return show_time(serial, format->is_time() ? *format : time->parts, from_1904);
  }

  Cell read_number() {
    const std::optional<double> number = number_in<double>(value_);
    if (!number || !std::isfinite(*number)) return {.typed = {.text = value_}};
    const std::optional<NumberFormat> format = format_for(*number);
    if (!format) return {};
    if (std::optional<Cell> time = format->is_time() ? show_time(*number, *format, book_.from_1904) : std::nullopt)
      return *std::move(time);
    // A spreadsheet shows 15 digits, and stores 0.3 as 0.29999999999999999. Whole numbers stay as they are.
    const bool is_natural = std::ranges::all_of(value_, is_digit);
    if (is_natural && value_.size() < format->least_digits) value_.insert(0, format->least_digits - value_.size(), '0');
    const bool is_whole = is_natural || std::abs(*number) >= 1e15;
    return {.typed = {.text = is_whole ? value_ : fmt::format("{:.15g}", *number), .is_text = false},
            .is_number = true};
  }

  // A row with no cell of its own is only the lower part of a tall one.
  void end_row() {
    if (cells_.empty()) return;
    if (is_hidden_) remark(SheetRemark::hidden_row);
    std::erase_if(merged_, [&](const auto& merged) { return merged.second.last_row < at_.row; });
    if (!row_numbers_.empty() && at_.row > std::max(row_numbers_.back(), covered_to_) + 1)
      end_record(at_.row - 1);  // sets a footer apart
    for (auto& [column, cell] : cells_) {
      if (!merged_.contains(column)) add(column, std::move(cell));
    }
    for (const auto& [column, merged] : merged_) {
      add(column, merged.cell);
      covered_to_ = std::max(covered_to_, merged.last_row);
    }
    end_record(at_.row);
    cells_.clear();
    row_bytes_ = 0;
  }

  void add(std::size_t column, Cell cell) {
    if (cell.is_number) {
      table_.add_number(column, std::move(cell.typed.text));
    } else {
      table_.add(column, std::move(cell.typed));
    }
  }

  void end_record(std::size_t row) {
    if (!table_.end_record()) refuse("a cell comes twice");
    row_numbers_.push_back(row);
  }

  Workbook& book_;
  TableBuilder table_;
  Merges known_merges_;
  std::map<std::size_t, MergedCell> merged_;  // by column, those that reach this row
  std::size_t covered_to_ = 0;                // the last row of any of them so far
  std::vector<std::size_t> row_numbers_;
  std::map<SheetRemark, std::pair<Address, std::size_t>> remarks_;
  bool in_data_ = false;

  // Of the row being read.
  std::vector<std::pair<std::size_t, Cell>> cells_;
  std::size_t row_bytes_ = 0;
  std::size_t next_column_ = 0;
  bool is_hidden_ = false;

  // Of the cell being read.
  Address at_;
  std::string type_;
  std::size_t style_ = 0;
  std::string value_;
  std::optional<std::string> formula_;
  RichText inline_text_;
};

Converted convert_sheet(Workbook& book, const Workbook::Sheet& sheet, bool decimal_comma, Notes& notes) {
  std::optional<SheetReader> reader(std::in_place, book, decimal_comma, Merges());
  book.archive.parse(sheet.path, *reader);
  if (Merges merges = std::move(reader->merges); !merges.empty())
    book.archive.parse(sheet.path, reader.emplace(book, decimal_comma, std::move(merges)));
  return reader->finish(sheet.name, notes);
}

}  // namespace

std::vector<DocumentPart> workbook_parts(const std::shared_ptr<const Text>& file, bool decimal_comma) {
  const auto book = std::make_shared<Workbook>(file);
  std::vector<DocumentPart> parts;
  parts.reserve(book->sheets.size());
  for (const Workbook::Sheet& sheet : book->sheets) {
    const auto convert = [book, &sheet, decimal_comma](Notes& notes) {
      return convert_sheet(*book, sheet, decimal_comma, notes);
    };
    parts.push_back({.name = sheet.name, .convert = convert, .is_hidden = sheet.is_hidden});
  }
  return parts;
}

}  // namespace ifvs::io
