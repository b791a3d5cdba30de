// Users' text on its way to a terminal, a page or JSON.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace ifvs {

struct Character {
  static constexpr char32_t invalid = 0xFFFF'FFFF;
  char32_t code;
  std::size_t bytes;
};

// Of UTF-8 text that is not empty.
[[nodiscard]] Character first_character(std::string_view text);
void append_utf8(char32_t code, std::string& text);

// Also those that reorder the text around them.
[[nodiscard]] bool is_control(char32_t code);
[[nodiscard]] std::string in_hex(char32_t code, std::size_t digits);

[[nodiscard]] bool is_ascii(std::string_view text);
[[nodiscard]] bool is_utf8(std::string_view text);

// The text itself if it is valid UTF-8. Otherwise it is read as Windows-1252, where every byte means something.
[[nodiscard]] std::string as_utf8(std::string_view text);

// For a terminal: UTF-8, with control characters written as escapes.
[[nodiscard]] std::string printable(std::string_view text);

// Printable, and cut short with an ellipsis if long.
[[nodiscard]] std::string abridged(std::string_view text);

// Abridged, in double quotes: for a cell or a name in a message.
[[nodiscard]] std::string in_quotes(std::string_view text);

// Printable, and in single quotes if a shell would need them: for an option to type.
[[nodiscard]] std::string for_the_shell(std::string_view word);

// For a page: UTF-8 that XML allows, of at most `most` characters and an ellipsis. What cannot be shown becomes a mark.
[[nodiscard]] std::string displayable(std::string_view text, std::size_t most = 120);

// About how many of a terminal's columns printable text takes.
[[nodiscard]] std::size_t display_width(std::string_view utf8);

}  // namespace ifvs
