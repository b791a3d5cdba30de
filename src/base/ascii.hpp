// Small questions about text, answered without a locale.
#pragma once

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace ifvs {

[[nodiscard]] constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
[[nodiscard]] constexpr bool is_upper(char c) { return c >= 'A' && c <= 'Z'; }
[[nodiscard]] constexpr bool is_lower(char c) { return c >= 'a' && c <= 'z'; }
[[nodiscard]] constexpr bool is_blank(char c) { return c == ' ' || c == '\t'; }
[[nodiscard]] constexpr bool is_line_break(char c) { return c == '\n' || c == '\r'; }
[[nodiscard]] constexpr char to_lower(char c) { return is_upper(c) ? static_cast<char>(c - 'A' + 'a') : c; }

[[nodiscard]] inline std::string to_lower(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = to_lower(c);
  return lower;
}

[[nodiscard]] inline std::string to_upper(std::string_view text) {
  std::string upper(text);
  for (char& c : upper) c = is_lower(c) ? static_cast<char>(c - 'a' + 'A') : c;
  return upper;
}

// In lower case, so that "Check-In*" is "checkin". Whatever is not ASCII counts as a letter.
[[nodiscard]] inline std::string letters_and_digits(std::string_view text) {
  std::string kept = to_lower(text);
  std::erase_if(kept, [](char c) { return !is_lower(c) && !is_digit(c) && static_cast<unsigned char>(c) < 0x80; });
  return kept;
}

[[nodiscard]] inline bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::find(words, word) != words.end();
}

[[nodiscard]] constexpr bool is_letter(char c) { return to_lower(c) >= 'a' && to_lower(c) <= 'z'; }

[[nodiscard]] constexpr bool same_word(std::string_view a, std::string_view b) {
  return std::ranges::equal(a, b, [](char x, char y) { return to_lower(x) == to_lower(y); });
}

// Is it in a list of words that spaces separate? Case is ignored.
[[nodiscard]] constexpr bool is_one_of(std::string_view word, std::string_view list) {
  while (!list.empty()) {
    const std::size_t length = std::min(list.find(' '), list.size());
    if (same_word(word, list.substr(0, length))) return true;
    list.remove_prefix(std::min(length + 1, list.size()));
  }
  return false;
}

// In lower case: "START_DATE*" and "startDate" are both "start" and "date".
[[nodiscard]] inline std::vector<std::string> words_of(std::string_view name) {
  std::vector<std::string> words;
  char previous = ' ';
  for (const char c : name) {
    const std::string letter = letters_and_digits({&c, 1});
    const bool begins_word = letters_and_digits({&previous, 1}).empty() || (is_upper(c) && is_lower(previous));
    if (!letter.empty() && begins_word) words.emplace_back();
    if (!letter.empty()) words.back() += letter;
    previous = c;
  }
  return words;
}

}  // namespace ifvs
