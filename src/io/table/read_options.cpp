#include "io/table/read_options.hpp"

#include <utility>

#include "base/ascii.hpp"
#include "base/printable.hpp"
#include "io/source/errors.hpp"

namespace ifvs::io {

char parse_delimiter(const std::string& word) {
  const std::vector<std::pair<std::string, char>> names{{"tab", '\t'},   {"\\t", '\t'},      {"space", ' '},
                                                        {"spaces", ' '}, {"semicolon", ';'}, {"comma", ','},
                                                        {"bar", '|'},    {"pipe", '|'}};
  for (const auto& [name, delimiter] : names) {
    if (to_lower(word) == name) return delimiter;
  }
  if (word.size() == 1 && is_ascii(word) && word[0] != '"' && !is_line_break(word[0])) return word[0];
  throw BadInput("--delimiter must be one ASCII character, tab or space, not " + in_quotes(word));
}

}  // namespace ifvs::io
