// The words of Graphviz's DOT language.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "io/source/text.hpp"

namespace ifvs::io {

struct DotToken {
  enum class Kind : std::uint8_t { end, word, quoted, symbol };

  Kind kind = Kind::end;
  std::string text;        // without its quotes; a symbol is one of { } [ ] ; , : = -> --
  std::string_view place;  // in the file

  [[nodiscard]] bool is_name() const { return kind == Kind::word || kind == Kind::quoted; }
  [[nodiscard]] bool is(std::string_view symbol) const { return kind == Kind::symbol && text == symbol; }

  // One of these, between spaces, in any case.
  [[nodiscard]] bool is_keyword(std::string_view keywords) const;
};

class DotTokens {
 public:
  explicit DotTokens(const Text& text) : text_(text), rest_(text.view()) { take(); }

  [[nodiscard]] const DotToken& next() const { return next_; }

  // Throws BadInput for a string or a comment that is not closed.
  DotToken take();

 private:
  std::string take_quoted();
  std::string take_html();
  std::string take_word();

  const Text& text_;
  std::string_view rest_;
  DotToken next_;
};

// From the first character that is in no comment and no blank. A comment that is not closed stays.
[[nodiscard]] std::string_view skip_dot_comments(std::string_view text);

// Does it begin as a graph in DOT does?
[[nodiscard]] bool is_dot(std::string_view text);

}  // namespace ifvs::io
