#include "io/graph/doubtful_names.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <vector>

#include "base/ascii.hpp"
#include "base/printable.hpp"

namespace ifvs::io {
namespace {

std::string without_case_or_spaces(std::string_view name) {
  std::string folded = to_lower(name);
  for (std::size_t at = folded.find("\u00A0"); at != std::string::npos; at = folded.find("\u00A0", at)) {
    folded.replace(at, 2, "  ");
  }
  std::erase(folded, ' ');
  return folded;
}

}  // namespace

void note_doubtful_names(const NameTable& names, const std::string& file, Notes& notes) {
  std::vector<std::size_t> words;
  for (std::size_t v = 0; v < names.size(); ++v) {
    if (!std::ranges::all_of(names[v], is_digit)) words.push_back(v);
  }
  if (!words.empty() && 2 * words.size() < names.size()) {
    notes.push_back(fmt::format("{}: most vertices are numbered, but {} is read as one too ({} such in all)", file,
                                in_quotes(names[words.front()]), words.size()));
    return;
  }
  NameTable folded;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::size_t first = folded.add(without_case_or_spaces(names[words[i]]));
    if (first == i) continue;
    notes.push_back(fmt::format("{}: {} and {} are read as different vertices", file, in_quotes(names[words[first]]),
                                in_quotes(names[words[i]])));
    return;
  }
}

}  // namespace ifvs::io
