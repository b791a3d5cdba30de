// Text is written as text, and so is never a formula. A number or a time is one only if a spreadsheet holds it exactly.
#if IFVS_WRITES_WORKBOOKS

#include <fmt/format.h>
#include <xlsxwriter.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdio>
#include <map>
#include <optional>
#include <string>

#include "base/printable.hpp"
#include "base/text_cursor.hpp"
#include "io/output/row_sink.hpp"
#include "io/source/lazy_function.hpp"
#include "values/clock.hpp"
#include "values/time.hpp"

namespace ifvs::io {
namespace {

IFVS_LAZY(xlsxwriter, format_set_bold);
IFVS_LAZY(xlsxwriter, format_set_num_format);
IFVS_LAZY(xlsxwriter, lxw_strerror);
IFVS_LAZY(xlsxwriter, lxw_workbook_free);
IFVS_LAZY(xlsxwriter, workbook_add_format);
IFVS_LAZY(xlsxwriter, workbook_add_worksheet);
IFVS_LAZY(xlsxwriter, workbook_close);
IFVS_LAZY(xlsxwriter, workbook_new_opt);
IFVS_LAZY(xlsxwriter, worksheet_freeze_panes);
IFVS_LAZY(xlsxwriter, worksheet_set_column);
IFVS_LAZY(xlsxwriter, worksheet_write_boolean);
IFVS_LAZY(xlsxwriter, worksheet_write_number);
IFVS_LAZY(xlsxwriter, worksheet_write_string);

struct SheetNumber {
  double value = 0;
  std::string format{};
};

// Not 007 or 1e5, whose spelling would be lost, and none of more than 15 digits.
std::optional<SheetNumber> as_sheet_number(std::string text) {
  std::ranges::replace(text, ',', '.');
  TextCursor in(text);
  in.take('-');
  const std::string_view whole = in.take_digits();
  const std::string_view fraction = in.take('.') ? in.take_digits() : "";
  const bool has_leading_zero = whole.size() > 1 && whole.front() == '0';
  if (!in.done() || whole.empty() || has_leading_zero || (whole == "0" ? 0 : whole.size()) + fraction.size() > 15)
    return std::nullopt;
  SheetNumber number;
  std::from_chars(text.data(), text.data() + text.size(), number.value);
  if (whole.size() > 11) number.format = "0";  // or it would show as 1.2E+11
  if (fraction.ends_with('0')) number.format = "0." + std::string(fraction.size(), '0');
  return number;
}

// Of ISO 8601 without an offset, to the millisecond at most. 30:00 may be minutes and seconds, and so stays text.
std::optional<SheetNumber> as_sheet_time(const std::string& text) {
  const bool is_dated = text.size() >= 10 && text[4] == '-' && text[7] == '-';
  if (text.find_first_not_of("0123456789-:. T") != std::string::npos ||
      (!is_dated && std::ranges::count(text, ':') != 2))
    return std::nullopt;
  const Value time = parse_time(text, DateOrder::ymd);
  if (!time || time.kind == ValueKind::instant || !in_units(time.amount, -3)) return std::nullopt;
  constexpr double serial_of_1970 = 25'569;
  const double serial = to_double(time.amount) / seconds_per_day + (is_dated ? serial_of_1970 : 0);
  if (is_dated && serial < 61) return std::nullopt;  // spreadsheets disagree on the days before March 1900
  if (time.kind == ValueKind::date) return SheetNumber{serial, "yyyy-mm-dd"};
  const std::string clock = serial >= 1 && !is_dated ? "[h]:mm:ss" : "hh:mm:ss";
  return SheetNumber{serial, (is_dated ? "yyyy-mm-dd " : "") + clock + (in_units(time.amount, 0) ? "" : ".000")};
}

// The library escapes control characters as _x0001_, but not a zero byte, nor the two other characters that XML
// forbids, nor text that looks like such an escape.
std::string with_escapes(std::string_view text) {
  std::string escaped;
  while (!text.empty()) {
    const auto [code, bytes] = first_character(text);
    const bool looks_escaped = text.starts_with("_x") && text.size() > 6 && text[6] == '_';
    const bool is_forbidden = code == 0 || code == 0xFFFE || code == 0xFFFF;
    escaped += is_forbidden || looks_escaped ? fmt::format("_x{:04X}_", std::uint32_t{code}) : text.substr(0, bytes);
    text.remove_prefix(bytes);
  }
  return escaped;
}

class WorkbookSink final : public RowSink {
 public:
  explicit WorkbookSink(RowOutput output) : output_(output) {
    lxw_workbook_options options{.constant_memory = LXW_TRUE, .tmpdir = nullptr, .use_zip64 = LXW_FALSE};
    // The library writes only to a path.
    if (scratch_ != nullptr)
      book_.reset(workbook_new_opt(fmt::format("/dev/fd/{}", fileno(scratch_.get())).c_str(), &options));
    if (book_ != nullptr) sheet_ = workbook_add_worksheet(book_.get(), nullptr);
    if (sheet_ == nullptr) check(LXW_ERROR_CREATING_TMPFILE);
    const std::vector<TypedCell> header = header_cells(output_);
    if (header.empty()) return;
    bold_ = workbook_add_format(book_.get());
    format_set_bold(bold_);
    worksheet_freeze_panes(sheet_, 1, 0);
    write_cells(header);
  }

  void write(const Record& record, std::string_view /*line_break*/, Status status, std::string_view place) override {
    write_cells(row_cells(output_, record, status, place));
  }

  void finish() override {
    for (std::size_t column = 0; column < widths_.size(); ++column) {
      const auto at = static_cast<lxw_col_t>(column);
      check(worksheet_set_column(sheet_, at, at,
                                 static_cast<double>(std::clamp<std::size_t>(widths_[column] + 2, 9, 50)), nullptr));
    }
    check(workbook_close(book_.release()));
    if (std::fseek(scratch_.get(), 0, SEEK_SET) != 0) check(LXW_ERROR_READING_TMPFILE);
    std::array<char, std::size_t{1} << 16> buffer{};
    for (std::size_t count = buffer.size(); count == buffer.size();) {
      count = std::fread(buffer.data(), 1, buffer.size(), scratch_.get());
      output_.file.write({buffer.data(), count});
    }
    if (std::ferror(scratch_.get()) != 0) check(LXW_ERROR_READING_TMPFILE);
  }

 private:
  void check(lxw_error error) const {
    if (error == LXW_ERROR_WORKSHEET_INDEX_OUT_OF_RANGE || error == LXW_ERROR_MAX_STRING_LENGTH_EXCEEDED) {
      throw BadInput(
          fmt::format("the rows do not fit in {}: a sheet holds 1,048,576 rows, 16,384 columns and 32,767 characters "
                      "in a cell; write CSV instead",
                      output_.file.name()));
    }
    if (error != LXW_NO_ERROR)
      throw SystemFailure(fmt::format("cannot write {}: {}", output_.file.name(), lxw_strerror(error)));
  }

  lxw_format* format_for(const std::string& code) {
    const auto [format, is_new] = formats_.try_emplace(code);
    if (is_new && !code.empty()) {
      format->second = workbook_add_format(book_.get());
      format_set_num_format(format->second, code.c_str());
    }
    return format->second;
  }

  void write_cells(const std::vector<TypedCell>& cells) {
    if (cells.size() > LXW_COL_MAX) check(LXW_ERROR_WORKSHEET_INDEX_OUT_OF_RANGE);
    widths_.resize(std::max(widths_.size(), cells.size()));
    for (std::size_t column = 0; column < cells.size(); ++column) {
      if (!cells[column].text.empty()) check(write_cell(static_cast<lxw_col_t>(column), cells[column]));
    }
    ++row_;
  }

  lxw_error write_cell(lxw_col_t column, const TypedCell& cell) {
    const auto& [text, is_text] = cell;
    std::optional<SheetNumber> number = is_text ? std::nullopt : as_sheet_number(text);
    if (!is_text && !number) number = as_sheet_time(text);
    widths_[column] = std::max({widths_[column], text.size(), number ? number->format.size() : 0});
    if (number) return worksheet_write_number(sheet_, row_, column, number->value, format_for(number->format));
    if (!is_text && is_one_of(text, "true false"))
      return worksheet_write_boolean(sheet_, row_, column, int{same_word(text, "true")}, nullptr);
    return worksheet_write_string(sheet_, row_, column, with_escapes(as_utf8(text)).c_str(),
                                  row_ == 0 ? bold_ : nullptr);
  }

  RowOutput output_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> scratch_{std::tmpfile(), std::fclose};
  std::unique_ptr<lxw_workbook, void (*)(lxw_workbook*)> book_{nullptr, lxw_workbook_free.get()};
  lxw_worksheet* sheet_ = nullptr;
  lxw_format* bold_ = nullptr;
  std::map<std::string, lxw_format*> formats_;
  std::vector<std::size_t> widths_;  // in characters, or times would show as ####
  lxw_row_t row_ = 0;
};

}  // namespace

std::unique_ptr<RowSink> workbook_sink(RowOutput output) { return std::make_unique<WorkbookSink>(output); }

}  // namespace ifvs::io

#endif
