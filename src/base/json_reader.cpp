#include "base/json_reader.hpp"

#include <charconv>

#include "base/ascii.hpp"
#include "base/printable.hpp"

namespace ifvs {

void JsonReader::fail() const {
  throw JsonError("it is not JSON, or is cut short, at byte " + std::to_string(at_ + 1));
}

bool JsonReader::take(char c) {
  const bool found = at_ < text_.size() && text_[at_] == c;
  at_ += std::size_t{found};
  return found;
}

void JsonReader::skip_spaces() {
  while (is_blank(next()) || is_line_break(next())) ++at_;
}

bool JsonReader::take_after_spaces(char c) {
  skip_spaces();
  return take(c);
}

JsonReader::Kind JsonReader::peek() {
  skip_spaces();
  if (next() == '{') return Kind::object;
  if (next() == '[') return Kind::array;
  if (next() == '"') return Kind::string;
  if (is_digit(next()) || (next() == '-' && !text_.substr(at_).starts_with("-I"))) return Kind::number;
  if (!is_lower(next()) && !is_lenient_) fail();
  return Kind::literal;
}

void JsonReader::sequence(char opening, char closing, const std::function<void()>& visit) {
  if (!take_after_spaces(opening)) fail();
  if (++depth_ > most_depth_) throw JsonError("it nests more than " + std::to_string(most_depth_) + " deep");
  if (!take_after_spaces(closing)) {
    do {
      visit();
    } while (take_after_spaces(','));
    if (!take(closing)) fail();
  }
  --depth_;
}

void JsonReader::members(const std::function<void(const std::string&)>& visit) {
  sequence('{', '}', [&] {
    const std::string key = take_string();
    if (!take_after_spaces(':')) fail();
    visit(key);
  });
}

void JsonReader::items(const std::function<void()>& visit) { sequence('[', ']', visit); }

void JsonReader::take_digits() {
  if (!is_digit(next())) fail();
  while (is_digit(next())) ++at_;
}

std::string JsonReader::scalar() {
  const Kind kind = peek();
  if (kind == Kind::string) return take_string();
  const std::size_t begin = at_;
  if (kind == Kind::number) {
    take('-');
    if (!take('0')) take_digits();
    if (take('.')) take_digits();
    if (take('e') || take('E')) {
      if (!take('-')) take('+');
      take_digits();
    }
  } else {
    take('-');
    while (is_letter(next())) ++at_;
    const bool is_extension = is_lenient_ && is_one_of(since(begin), {"NaN", "Infinity", "-Infinity"});
    if (!is_extension && !is_one_of(since(begin), {"true", "false", "null"})) fail();
  }
  return std::string(since(begin));
}

// The depth is limited.
void JsonReader::skip() {  // NOLINT(misc-no-recursion)
  const Kind kind = peek();
  if (kind == Kind::object) return members([&](const std::string& /*key*/) { skip(); });
  if (kind == Kind::array) return items([&] { skip(); });
  std::ignore = scalar();
}

bool JsonReader::at_end() {
  skip_spaces();
  return at_ == text_.size();
}

void JsonReader::expect_end() {
  if (!at_end()) fail();
}

char32_t JsonReader::take_hex() {
  unsigned code = 0;
  const std::string_view digits = text_.substr(at_, 4);
  if (std::from_chars(digits.data(), digits.data() + digits.size(), code, 16).ptr - digits.data() != 4) fail();
  at_ += 4;
  return code;
}

char32_t JsonReader::take_escape() {
  constexpr std::string_view letters = "\"\\/bfnrt";
  constexpr std::string_view meanings = "\"\\/\b\f\n\r\t";
  if (const std::size_t letter = letters.find(next()); letter != std::string_view::npos) {
    ++at_;
    return static_cast<char32_t>(meanings[letter]);
  }
  if (!take('u')) fail();
  const char32_t code = take_hex();
  if (code < 0xD800 || code >= 0xE000) return code;
  const std::size_t after = at_;
  const char32_t low = code < 0xDC00 && take('\\') && take('u') ? take_hex() : 0;
  if (low >= 0xDC00 && low < 0xE000) return 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
  if (!is_lenient_) fail();
  at_ = after;
  return U'\uFFFD';
}

std::string JsonReader::take_string() {
  if (!take_after_spaces('"')) fail();
  std::string content;
  while (!take('"')) {
    if (static_cast<unsigned char>(next()) < ' ') fail();
    take('\\') ? append_utf8(take_escape(), content) : content.push_back(text_[at_++]);
  }
  return content;
}

}  // namespace ifvs
