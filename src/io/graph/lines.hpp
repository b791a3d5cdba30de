// The lines of a graph file, and the fields of a line.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/source/text.hpp"

namespace ifvs::io {

// Lines end in LF, CRLF or CR.
class Lines {
 public:
  explicit Lines(std::string_view text) : rest_(text) {}

  // The next line, without its break and the blanks around it, except for tabs at its front.
  [[nodiscard]] std::optional<std::string_view> next();

  // The same, past blank lines and comments.
  [[nodiscard]] std::optional<std::string_view> next_with_data();

  // The line that was given last, with its blanks and its break.
  [[nodiscard]] std::string_view as_written() const { return last_; }

  [[nodiscard]] std::string_view rest() const { return rest_; }

 private:
  std::string_view rest_;
  std::string_view last_;
};

[[nodiscard]] bool is_comment(std::string_view line);

// The comments above the first line with data.
[[nodiscard]] std::vector<std::string_view> opening_comments(std::string_view text);

// The first lines with data, by which a file's kind is judged.
[[nodiscard]] std::vector<std::string_view> opening_lines(std::string_view text);

// Stands for any run of spaces and tabs.
inline constexpr char blanks = ' ';

// Blanks, a tab, a comma, a semicolon or a bar.
[[nodiscard]] char guess_separator(std::string_view text);

using Fields = std::vector<std::string_view>;

// Fields as they are written, less any empty ones at the end and any comment. A field in double quotes may hold the
// separator. So may one in parentheses, or a third in braces, as networkx writes tuples and an edge's attributes.
// Under a header with so many `columns`, a cell such as #12 begins no comment, unless only blanks part the fields.
void split(std::string_view line, char separator, Fields& fields, std::size_t columns = 0);
[[nodiscard]] Fields split(std::string_view line, char separator = blanks);

// Under no header, a run of tabs only lines up the fields.
void drop_padding(Fields& fields, char separator);

// The value of a field of digits.
[[nodiscard]] std::optional<std::uint64_t> natural(std::string_view field);

// Throws BadInput about the line that holds `place`.
[[noreturn]] void refuse(const Text& text, std::string_view place, std::string_view problem);

}  // namespace ifvs::io
