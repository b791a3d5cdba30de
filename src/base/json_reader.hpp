// Reads JSON (RFC 8259) a value at a time, and leaves numbers as they are written: as doubles they would lose digits.
// It is our own so that the library, and with it the Python package, needs only a compiler.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>

namespace ifvs {

// The message is a phrase about the text, such as "it nests more than 16 deep".
class JsonError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Every function throws JsonError if what comes next is not what it reads.
class JsonReader {
 public:
  enum class Kind : std::uint8_t { object, array, string, number, literal };

  // Takes what Python and JavaScript write, too: NaN and Infinity, as literals, and half of a surrogate pair.
  enum class Lenient : bool { no, yes };

  JsonReader(std::string_view text, int most_depth, Lenient lenient = Lenient::no)
      : text_(text), most_depth_(most_depth), is_lenient_(lenient == Lenient::yes) {}

  // Of the next value.
  [[nodiscard]] Kind peek();

  // `visit` must read or skip one value each time.
  void members(const std::function<void(const std::string&)>& visit);
  void items(const std::function<void()>& visit);

  // A string's content, a number's digits, or true, false or null.
  [[nodiscard]] std::string scalar();

  void skip();
  void skip_bytes(std::size_t count) { at_ += count; }
  [[nodiscard]] bool at_end();
  void expect_end();

  // After peek(), that of the value's first byte.
  [[nodiscard]] std::size_t offset() const { return at_; }
  [[nodiscard]] std::string_view rest() const { return text_.substr(at_); }
  [[nodiscard]] std::string_view since(std::size_t offset) const { return text_.substr(offset, at_ - offset); }

 private:
  [[nodiscard]] char next() const { return at_ < text_.size() ? text_[at_] : '\0'; }
  bool take(char c);
  bool take_after_spaces(char c);
  void skip_spaces();
  void sequence(char opening, char closing, const std::function<void()>& visit);
  void take_digits();
  std::string take_string();
  char32_t take_escape();
  char32_t take_hex();
  [[noreturn]] void fail() const;

  std::string_view text_;
  std::size_t at_ = 0;
  int depth_ = 0;
  int most_depth_;
  bool is_lenient_;
};

}  // namespace ifvs
