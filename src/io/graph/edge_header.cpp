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
  struct Ends {
    std::string_view source;
    std::string_view target;
    bool is_sure = true;
  };
  constexpr auto usual = std::to_array<Ends>({{"source", "target"},
                                              {"source", "destination"},
                                              {"src", "dst"},
                                              {"src", "dest"},
                                              {"fromnodeid", "tonodeid"},
                                              {"fromnode", "tonode"},
                                              {"from", "to"},
                                              {"caller", "callee", false},
                                              {"importer", "imported", false},
                                              {"dependent", "dependency", false},
                                              {"package", "dependency", false},
                                              {"package", "dependson", false},
                                              {"module", "dependson", false},
                                              {"parent", "child", false},
                                              {"predecessor", "successor", false},
                                              {"citing", "cited", false},
                                              {"tail", "head", false},
                                              {"src", "target", false},
                                              {"src", "tgt", false},
                                              {"sourceid", "targetid", false},
                                              {"sourcenode", "targetnode", false},
                                              {"fromid", "toid", false}});
  std::vector<std::string> names;
  for (const std::string_view field : fields) names.push_back(letters_and_digits(field));
  const auto column = [&](std::string_view name) -> std::optional<std::size_t> {
    const auto found = std::ranges::find(names, name);
    return found == names.end() ? std::nullopt : std::optional(static_cast<std::size_t>(found - names.begin()));
  };
  for (const auto& [first, second, is_sure] : usual) {
    const std::optional<std::size_t> source = column(first);
    const std::optional<std::size_t> target = column(second);
    if (!source || !target) continue;
    const std::vector<std::string> written(fields.begin(), fields.end());
    return EdgeHeader{.source = *source,
                      .target = *target,
                      .type = column("type"),
                      .width = std::max<std::size_t>(3, fields.size()),
                      .has_row_names = names.front().empty(),
                      .could_head_a_table = !is_sure || !usual_columns(written, Role::start).empty()};
  }
  return std::nullopt;
}

std::optional<EdgeHeader> edge_header(std::string_view text, char separator) {
  const std::string_view first = Lines(text).next_with_data().value_or("");
  Fields fields = split(first, separator);
  const std::vector<std::string_view> lines = opening_lines(text);
  const auto has_row_name = [&](std::string_view line) {
    return line.starts_with('"') && split(line, separator).size() == fields.size() + 1;
  };
  if (lines.size() > 1 && first.starts_with('"') && std::all_of(lines.begin() + 1, lines.end(), has_row_name))
    fields.insert(fields.begin(), "");
  return edge_header(fields);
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
