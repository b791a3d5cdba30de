#include "io/table/layout.hpp"

#include <fmt/core.h>

#include "base/ascii.hpp"
#include "base/printable.hpp"

namespace ifvs::io {

std::string Layout::name_of(std::size_t column) const {
  return column < names.size() && !names[column].empty() ? names[column] : fmt::format("column {}", column + 1);
}

std::string Layout::label_of(std::size_t column) const {
  return column < names.size() && !names[column].empty() ? in_quotes(names[column]) : name_of(column);
}

std::string describe(const Layout& layout) {
  if (layout.format != Format::csv) return to_upper(name_of(layout.format));
  switch (layout.dialect.delimiter) {
    case ',':
      return "comma-separated";
    case ';':
      return "semicolon-separated";
    case '\t':
      return "tab-separated";
    case ' ':
      return "space-separated";
    default:
      return "separated by " + in_quotes({&layout.dialect.delimiter, 1});
  }
}

}  // namespace ifvs::io
