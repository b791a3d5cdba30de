#include "io/source/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstring>
#include <limits>
#include <new>
#include <optional>
#include <utility>

namespace ifvs::io {
namespace {

using namespace std::string_view_literals;

// Of the binary files that people mistake for tables.
struct Signature {
  std::string_view magic;
  std::string_view description;
  std::string_view mentions{};  // somewhere in the first bytes
  std::size_t offset = 0;
};

constexpr std::string_view zip_magic = "PK\3\4";
constexpr std::string_view any_zip = "a zip archive or a workbook; unpack it, or save the sheet as CSV";

constexpr auto signatures = std::to_array<Signature>({
    {zip_magic, "an OpenDocument workbook; save it as .xlsx", "mimetypeapplication/vnd.oasis.opendocument"},
    {zip_magic, any_zip},
    {"\xD0\xCF\x11\xE0", "an Excel workbook of the old kind, or one with a password; save it as .xlsx, without one"},
    {"PAR1", "a Parquet file; export it as CSV, or pass its table to ifvs.solve_frame in Python"},
    {"ARROW1\0"sv, "an Arrow (Feather) file; export it as CSV, or pass its table to ifvs.solve_frame in Python"},
    {"SQLite format 3\0"sv, "an SQLite database; export a table with sqlite3 -header -csv"},
    {"\x89HDF", "an HDF5 file; export the table as CSV"},
    {"\x93NUMPY", "a NumPy array; pass it to ifvs.solve in Python"},
    {"%PDF-", "a PDF document; export the table as CSV from the program that made it"},
    {"BAM\1", "a BAM file; convert it with: bedtools bamtobed -i FILE | ifvs solve - --format bed"},
    {"\xEB\xF2\x89\x87", "a bigBed file; convert it with bigBedToBed"},
    {"\x28\xB5\x2F\xFD", "compressed with zstd; use: zstdcat FILE | ifvs solve -"},
    {"\3757zXZ", "compressed with xz; use: xzcat FILE | ifvs solve -"},
    {"BZh", "compressed with bzip2; use: bzcat FILE | ifvs solve -", "1AY&SY"},
    {"7z\xBC\xAF", "a 7-Zip archive; unpack it first"},
    {"ustar\0"sv, "a tar archive; unpack it first", "", 257},
    {"ustar  \0"sv, "a tar archive; unpack it first", "", 257},
});

// What the file is and the way forward, as a phrase to follow "FILE is".
std::optional<std::string_view> name_binary_format(std::string_view head) {
  for (const Signature& signature : signatures) {
    if (head.size() >= signature.offset && head.substr(signature.offset).starts_with(signature.magic) &&
        head.find(signature.mentions) != std::string_view::npos) {
      return signature.description;
    }
  }
  return std::nullopt;
}

// Has it more control characters than a stray one in some cell would explain?
bool looks_binary(std::string_view head) {
  const auto controls =
      std::ranges::count_if(head, [](unsigned char byte) { return byte < '\t' || (byte > '\r' && byte < 0x1A); });
  return controls > 2 && controls > std::ssize(head) / 32;
}

constexpr std::size_t head_bytes = 4096;
constexpr std::size_t read_bytes = std::size_t{1} << 20;

// LF, CRLF and CR count one each.
std::size_t count_line_breaks(std::string_view text) {
  auto count = static_cast<std::size_t>(std::ranges::count(text, '\n'));
  for (std::size_t at = text.find('\r'); at != std::string_view::npos; at = text.find('\r', at + 1)) {
    count += std::size_t{at + 1 == text.size() || text[at + 1] != '\n'};
  }
  return count;
}

}  // namespace

Text::Text(const std::string& path, const std::string& encoding, Zip zip) : name_(input_name(path)) {
  auto file = std::make_unique<InputFile>(path);
  plain_file_ = file.get();
  source_ = std::move(file);
  if (is_gzip(source_->peek(head_bytes))) {
    source_ = gunzip(std::move(source_), name_);
    plain_file_ = nullptr;
  }
  if (const auto format = name_binary_format(source_->peek(head_bytes))) {
    is_zip_ = zip == Zip::allowed && format == any_zip;
    if (is_zip_) return;
    throw BadInput(fmt::format("{} is {}", name_, *format));
  }

  encoding_ = detect_encoding(source_->peek(head_bytes), encoding);
  source_->skip(encoding_.mark.size());
  if (!encoding_.name.empty()) {
    source_ = decode(std::move(source_), encoding_.name, name_);
    plain_file_ = nullptr;
  }
  if (looks_binary(source_->peek(head_bytes))) {
    throw BadInput(name_ + " is a binary file; export it as CSV, or if it is text, name its encoding with --encoding");
  }
}

Text::Text(std::string name, Converted rows)
    : name_(std::move(name)),
      converted_(std::make_unique<const Converted>(std::move(rows))),
      ended_(true),
      view_(converted_->text) {}

std::string_view Text::head() { return source_->peek(head_bytes); }

void Text::read_all(LongLines long_lines) {
  if (long_lines == LongLines::allowed) longest_line_ = std::numeric_limits<std::size_t>::max();
  const std::string_view mapping = plain_file_ != nullptr ? plain_file_->map() : std::string_view();
  if (mapping.size() <= encoding_.mark.size()) return slide(0, std::numeric_limits<std::size_t>::max());
  view_ = mapping.substr(encoding_.mark.size());
  mapped_ = ended_ = true;
  for (std::string_view rest = view_; rest.size() > longest_line_;) {
    const std::size_t last_break = rest.find_last_of("\r\n", longest_line_);
    if (last_break == std::string_view::npos) refuse_line(rest);
    rest.remove_prefix(last_break + 1);
  }
}

void Text::slide(std::size_t done, std::size_t more) {
  if (done > 0) {
    lines_forgotten_ += count_line_breaks(view_.substr(0, done));
    bytes_forgotten_ += done;
    size_ -= done;
    std::memmove(buffer_.get(), buffer_.get() + done, size_);
    view_.remove_suffix(done);
  }
  for (const std::size_t held = view_.size(); !ended_ && view_.size() - held < more;) read_more();
}

void Text::read_more() {
  if (capacity_ - size_ < read_bytes) {
    const std::size_t capacity = capacity_ + capacity_ / 4 + read_bytes;
    void* const larger = std::realloc(buffer_.get(), capacity);
    if (larger == nullptr) throw std::bad_alloc();
    std::ignore = buffer_.release();
    buffer_.reset(static_cast<char*>(larger));
    capacity_ = capacity;
  }
  const std::size_t count = source_->read({buffer_.get() + size_, read_bytes});
  std::string_view fresh(buffer_.get() + size_, count);
  if (fresh.ends_with('\r')) fresh.remove_suffix(1);  // it may be half of a CRLF
  const std::size_t last_break = fresh.find_last_of("\r\n");

  std::size_t whole = last_break == std::string_view::npos ? view_.size() : size_ + last_break + 1;
  size_ += count;
  ended_ = count == 0;
  if (ended_) whole = size_;
  view_ = {buffer_.get(), whole};
  if (size_ - whole > longest_line_) refuse_line(view_.substr(whole));
}

void Text::refuse_line(std::string_view place) const {
  throw BadInput(located(place, fmt::format("the line is longer than {} MiB", longest_line_ >> 20)));
}

std::string Text::place_of(std::string_view place) const {
  if (converted_) return converted_->place_of(converted_->record_at(offset_of(place)));
  return fmt::format("line {}", 1 + lines_forgotten_ + count_line_breaks({view_.begin(), place.begin()}));
}

std::string Text::located(std::string_view place, std::string_view problem) const {
  return fmt::format("{}, {}: {}", name_, place_of(place), problem);
}

void Text::release(std::string_view part) const {
  if (mapped_) plain_file_->release(part);
}

}  // namespace ifvs::io
