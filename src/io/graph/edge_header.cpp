#include "io/graph/edge_header.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <utility>
#include <vector>

#include "base/ascii.hpp"
#include "io/guess/vocabulary.hpp"

namespace ifvs::io {

std::optional<EdgeHeader> edge_header(const Fields& fields) {
  // Not "u v" or "node1 node2", which may well be an edge.
  constexpr std::array<std::pair<std::string_view, std::string_view>, 7> usual{{{"source", "target"},
                                                                                {"source", "destination"},
                                                                                {"src", "dst"},
                                                                                {"src", "dest"},
                                                                                {"fromnodeid", "tonodeid"},
                                                                                {"fromnode", "tonode"},
                                                                                {"from", "to"}}};
  std::vector<std::string> names;
  for (const std::string_view field : fields) names.push_back(letters_and_digits(field));
  const auto column = [&](std::string_view name) -> std::optional<std::size_t> {
    const auto found = std::ranges::find(names, name);
    return found == names.end() ? std::nullopt : std::optional(static_cast<std::size_t>(found - names.begin()));
  };
  for (const auto& [first, second] : usual) {
    const std::optional<std::size_t> source = column(first);
    const std::optional<std::size_t> target = column(second);
    if (!source || !target) continue;
    const std::vector<std::string> written(fields.begin(), fields.end());
    return EdgeHeader{.source = *source,
                      .target = *target,
                      .type = column("type"),
                      .width = std::max<std::size_t>(3, fields.size()),
                      .could_head_intervals = !usual_columns(written, Role::start).empty()};
  }
  return std::nullopt;
}

std::optional<DeclaredSize> declared_size(std::string_view text) {
  for (const std::string_view comment : opening_comments(text)) {
    const Fields words = split(comment.substr(1));
    if (words.size() < 4 || words[0] != "Nodes:" || words[2] != "Edges:") continue;
    const std::optional<std::uint64_t> vertices = natural(words[1]);
    const std::optional<std::uint64_t> edges = natural(words[3]);
    if (vertices && edges) return DeclaredSize{.line = comment, .vertices = *vertices, .edges = *edges};
  }
  return std::nullopt;
}

std::optional<bool> declared_direction(std::string_view text) {
  for (const std::string_view comment : opening_comments(text)) {
    const std::string lower = to_lower(comment);
    const Fields words =
        split(std::string_view(lower).substr(std::min(lower.find_first_not_of("#% \t"), lower.size())));
    if (words.empty()) continue;
    if (words[0] == "asym") return true;
    if (is_one_of(words[0], "directed undirected") && (words.size() == 1 || words[1].starts_with("graph")))
      return words[0] == "directed";
  }
  return std::nullopt;
}

}  // namespace ifvs::io
