#include "base/printable.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "base/ascii.hpp"

namespace ifvs {
namespace {

// Copies at most `most` characters, with substitute(code) in place of each that cannot be shown.
template <class Substitute>
std::string make_safe(std::string_view text, std::size_t most, std::string_view ellipsis,
                      const Substitute& substitute) {
  std::string shown;
  for (; !text.empty(); --most) {
    if (most == 0) return shown += ellipsis;
    const auto [code, bytes] = first_character(text);
    const bool is_character = code != Character::invalid && code != 0xFFFE && code != 0xFFFF;
    shown += is_character && !is_control(code) ? text.substr(0, bytes) : substitute(code);
    text.remove_prefix(bytes);
  }
  return shown;
}

std::string escape(char32_t code) {
  if (code == '\n') return "\\n";
  if (code == '\r') return "\\r";
  if (code == '\t') return "\\t";
  return code < 0x100 ? "\\x" + in_hex(code, 2) : "\\u" + in_hex(code, 4);
}

}  // namespace

Character first_character(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text.front());
  const auto bytes = static_cast<std::size_t>(std::countl_one(lead));
  if (bytes == 0) return {lead, 1};
  if (bytes == 1 || bytes > 4 || text.size() < bytes) return {Character::invalid, 1};
  char32_t code = lead & (0x7FU >> bytes);
  for (const char next : text.substr(1, bytes - 1)) {
    if ((next & 0xC0) != 0x80) return {Character::invalid, 1};
    code = code << 6 | (next & 0x3F);
  }
  constexpr std::array<char32_t, 3> least{0x80, 0x800, 0x10000};
  const bool surrogate = code >= 0xD800 && code < 0xE000;
  return {code < least[bytes - 2] || surrogate || code > 0x10FFFF ? Character::invalid : code, bytes};
}

void append_utf8(char32_t code, std::string& text) {
  if (code < 0x80) return text.push_back(static_cast<char>(code));
  int following = 1 + int{code >= 0x800} + int{code >= 0x10000};
  text += static_cast<char>(0xFF80U >> following | code >> 6 * following);
  while (following-- > 0) text += static_cast<char>(0x80 | (code >> 6 * following & 0x3F));
}

bool is_control(char32_t code) {
  const bool reorders = (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
  return code < 0x20 || (code >= 0x7F && code < 0xA0) || reorders;
}

std::string in_hex(char32_t code, std::size_t digits) {
  std::string hex(digits, '0');
  for (; digits-- > 0; code /= 16) hex[digits] = "0123456789abcdef"[code % 16];
  return hex;
}

bool is_ascii(std::string_view text) {
  return std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; });
}

bool is_utf8(std::string_view text) {
  while (!text.empty()) {
    const auto [code, bytes] = first_character(text);
    if (code == Character::invalid) return false;
    text.remove_prefix(bytes);
  }
  return true;
}

std::string as_utf8(std::string_view text) {
  if (is_utf8(text)) return std::string(text);
  constexpr std::u16string_view from_0x80 = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
  std::string utf8;
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    append_utf8(byte >= 0x80 && byte < 0xA0 ? from_0x80[byte - 0x80U] : byte, utf8);
  }
  return utf8;
}

std::string printable(std::string_view text) { return make_safe(as_utf8(text), text.size(), "", escape); }

std::string abridged(std::string_view text) { return make_safe(as_utf8(text), 48, "...", escape); }

std::string in_quotes(std::string_view text) { return '"' + abridged(text) + '"'; }

std::string for_the_shell(std::string_view word) {
  const auto is_plain = [](char c) { return is_letter(c) || is_digit(c) || c == '_' || c == '.'; };
  if (!word.empty() && std::ranges::all_of(word, is_plain)) return std::string(word);
  std::string quoted = "'";
  for (const char c : printable(word)) quoted += c == '\'' ? std::string(R"('\'')") : std::string(1, c);
  return quoted + '\'';
}

std::string displayable(std::string_view text, std::size_t most) {
  return make_safe(text, most, "…",
                   [](char32_t code) { return code == '\t' || code == '\n' || code == '\r' ? " " : "\uFFFD"; });
}

std::size_t display_width(std::string_view utf8) {
  std::size_t width = 0;
  while (!utf8.empty()) {
    const auto [code, bytes] = first_character(utf8);
    const bool combining = code >= 0x300 && code < 0x370;
    const bool wide = (code >= 0x2E80 && code < 0xD7A4) || (code >= 0xFF01 && code < 0xFF61) || code >= 0x1F300;
    width += std::size_t{!combining} + std::size_t{wide};
    utf8.remove_prefix(bytes);
  }
  return width;
}

}  // namespace ifvs
