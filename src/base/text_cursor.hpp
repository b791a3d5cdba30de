// Reads a cell from left to right. A `take` consumes what it names, or nothing; copy it to look ahead.
#pragma once

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <optional>
#include <string_view>

#include "base/ascii.hpp"

namespace ifvs {

// Of nine digits at most.
constexpr int to_int(std::string_view digits) {
  int value = 0;
  for (const char digit : digits) value = value * 10 + (digit - '0');
  return value;
}

class TextCursor {
 public:
  explicit TextCursor(std::string_view text) : rest_(text) {}

  [[nodiscard]] bool done() const { return rest_.empty(); }
  [[nodiscard]] std::string_view rest() const { return rest_; }
  [[nodiscard]] char peek(std::size_t ahead = 0) const { return ahead < rest_.size() ? rest_[ahead] : '\0'; }

  // The text consumed since `earlier`, a copy of this, was made.
  [[nodiscard]] std::string_view since(const TextCursor& earlier) const {
    return earlier.rest_.substr(0, earlier.rest_.size() - rest_.size());
  }

  std::string_view take_bytes(std::size_t count) {
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  bool take(char c) { return rest_.starts_with(c) && !take_bytes(1).empty(); }
  bool take(std::string_view text) { return rest_.starts_with(text) && !take_bytes(text.size()).empty(); }

  bool take_any(std::initializer_list<std::string_view> texts) {
    return std::ranges::any_of(texts, [this](std::string_view text) { return take(text); });
  }

  std::string_view take_digits() { return take_while(is_digit); }
  std::string_view take_letters() { return take_while(is_letter); }

  // A whole run of digits, if its length is in this range (nine at most).
  std::optional<int> take_int(std::size_t shortest, std::size_t longest) {
    const std::size_t length = TextCursor(*this).take_digits().size();
    if (length < shortest || length > longest) return std::nullopt;
    return to_int(take_bytes(length));
  }

  // A whole run of letters, if is_one_of the list.
  bool take_word(std::string_view list) {
    const std::string_view word = TextCursor(*this).take_letters();
    return !word.empty() && is_one_of(word, list) && take(word);
  }

  bool take_minus() { return take('-') || take("\u2212"); }

  // Also the no-break, thin and narrow spaces that locales put in numbers and before AM.
  bool take_space() { return take(' ') || take("\u00A0") || take("\u2009") || take("\u202F"); }

  // Also the invisible marks of direction that Windows puts in dates.
  bool take_spaces() {
    bool any = false;
    while (take_space() || take('\t') || take("\u200E") || take("\u200F")) any = true;
    return any;
  }

 private:
  template <class Predicate>
  std::string_view take_while(Predicate wanted) {
    std::size_t length = 0;
    while (length < rest_.size() && wanted(rest_[length])) ++length;
    return take_bytes(length);
  }

  std::string_view rest_;
};

}  // namespace ifvs
