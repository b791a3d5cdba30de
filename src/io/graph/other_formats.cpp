#include "io/graph/other_formats.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <span>
#include <string>

#include "base/ascii.hpp"
#include "io/graph/lines.hpp"

namespace ifvs::io {
namespace {

struct MetisHeader {
  std::uint64_t vertices = 0;
  std::uint64_t edges = 0;
  std::uint64_t before_neighbours = 0;  // a vertex's size and weights
  std::uint64_t per_neighbour = 1;      // 2 with weights on edges
  bool may_be_directed = false;         // as in PACE 2022, where each arc is listed once
};

// "vertices edges [code [weights a vertex]]", where the code's digits stand for sizes, vertex weights and edge weights.
std::optional<MetisHeader> metis_header(const Fields& fields) {
  if (fields.size() < 2 || fields.size() > 4 ||
      !std::ranges::all_of(fields, [](auto f) { return natural(f).has_value(); }))
    return std::nullopt;
  const auto number = [&](std::size_t i, std::uint64_t otherwise) {
    return i < fields.size() ? natural(fields[i]).value_or(otherwise) : otherwise;
  };
  const std::uint64_t code = number(2, 0);
  if (code / 100 > 1 || code / 10 % 10 > 1 || code % 10 > 1) return std::nullopt;
  return MetisHeader{.vertices = number(0, 0),
                     .edges = number(1, 0),
                     .before_neighbours = code / 100 + code / 10 % 10 * number(3, 1),
                     .per_neighbour = 1 + code % 10,
                     .may_be_directed = fields.size() == 3 && code == 0};
}

// How many neighbours the line of a vertex lists; nothing if it is no such line.
std::optional<std::size_t> count_neighbours(const Fields& fields, std::uint64_t vertex, const MetisHeader& header) {
  if (fields.size() < header.before_neighbours) return std::nullopt;
  if ((fields.size() - header.before_neighbours) % header.per_neighbour != 0) return std::nullopt;
  for (std::size_t i = header.before_neighbours; i < fields.size(); i += header.per_neighbour) {
    const std::uint64_t neighbour = natural(fields[i]).value_or(0);
    if (neighbour == 0 || neighbour > header.vertices || (neighbour == vertex && !header.may_be_directed))
      return std::nullopt;
  }
  return (fields.size() - header.before_neighbours) / header.per_neighbour;
}

struct Foreign {
  std::string_view place;
  std::string problem;
};

Foreign other_format(std::string_view place, std::string_view kind) {
  return {place, fmt::format("this is {}; convert it to an edge list, DIMACS, graph6, GraphML or DOT", kind)};
}

constexpr std::string_view mermaid = "a Mermaid diagram";
constexpr std::string_view boolean_network = "a Boolean network (.bnet)";

// "graph TD", perhaps under a title between two lines of dashes. DOT would go on with a brace.
bool is_mermaid(std::span<const std::string_view> lines) {
  if (lines.front() == "---") {
    const auto closing = std::find(lines.begin() + 1, lines.end(), "---");
    if (closing == lines.end() || closing + 1 == lines.end()) return false;
    lines = {closing + 1, lines.end()};
  }
  const Fields words = split(lines.front().substr(0, lines.front().find(';')));
  if (words.size() == 1)
    return is_one_of(words[0], {"flowchart", "classDiagram", "stateDiagram", "stateDiagram-v2", "erDiagram"});
  return words.size() == 2 && is_one_of(words[0], {"graph", "flowchart"}) &&
         is_one_of(words[1], {"TD", "TB", "BT", "LR", "RL"}) && (lines.size() == 1 || !lines[1].starts_with('{'));
}

// "shop v0.1.0", and under it the same after the branches of a tree.
bool is_cargo_tree(std::span<const std::string_view> lines) {
  const auto names_a_version = [](std::string_view line) {
    return std::ranges::any_of(split(line), [](std::string_view word) {
      return word.size() >= 6 && word.front() == 'v' && is_digit(word[1]) && std::ranges::count(word, '.') >= 2;
    });
  };
  const auto is_branch = [&](std::string_view line) {
    return (line.find("── ") != std::string_view::npos || line.find("-- ") == 1) && names_a_version(line);
  };
  return names_a_version(lines.front()) && std::ranges::any_of(lines, is_branch);
}

std::optional<Foreign> foreign_by_comment(std::string_view comment) {
  const std::string lower = to_lower(comment);
  if (lower.starts_with("```mermaid")) return other_format(comment, mermaid);
  if (lower.starts_with("%%matrixmarket")) return other_format(comment, "a Matrix Market file");
  const Fields words = split(std::string_view(lower).substr(std::min(lower.find_first_not_of("#% \t"), lower.size())));
  const bool is_time_stamp = words.size() == 6 && words[0] == "gmt" && natural(words[3]) && natural(words[5]);
  if (is_time_stamp) return other_format(comment, "an adjacency list, with the heading that networkx gives those");
  return std::nullopt;
}

std::optional<Foreign> find_foreign(std::string_view text) {
  for (const std::string_view comment : opening_comments(text)) {
    if (auto foreign = foreign_by_comment(comment)) return foreign;
  }
  Lines lines(text);
  const std::optional<std::string_view> first = lines.next_with_data();
  if (!first) return std::nullopt;
  const std::string opening = to_lower(*first) + " " + std::string(lines.next_with_data().value_or("").substr(0, 1));
  const std::string_view word = std::string_view(opening).substr(0, opening.find_first_of(" \t{["));
  if ((word == "graph" && opening.find('[') != std::string::npos) || opening.starts_with("creator \"")) {
    return other_format(*first, "a GML file");
  }
  if (is_one_of(word, {"*vertices", "*network"})) return other_format(*first, "a Pajek file");
  if (letters_and_digits(*first) == "targetsfactors" || letters_and_digits(*first) == "targetsfunctions")
    return other_format(*first, boolean_network);
  const std::vector<std::string_view> top = opening_lines(text);
  if (is_mermaid(top)) return other_format(*first, mermaid);
  if (is_cargo_tree(top))
    return Foreign{
        *first, "this is the output of cargo tree, which is not read; write the graph as DOT, as cargo depgraph does"};
  return std::nullopt;
}

enum class Metis : std::uint8_t { no, undirected, directed };

Metis metis_kind(std::string_view text) {
  Lines lines(text);
  Fields fields = split(lines.next_with_data().value_or(""));
  const std::optional<MetisHeader> header = metis_header(fields);
  if (!header || header->edges == 0) return Metis::no;

  std::uint64_t vertex = 0;
  std::uint64_t listed = 0;
  bool all_pairs = true;
  while (const std::optional<std::string_view> line = lines.next()) {
    if (is_comment(*line) || (vertex == header->vertices && line->empty())) continue;
    split(*line, blanks, fields);
    const std::optional<std::size_t> count = count_neighbours(fields, ++vertex, *header);
    if (!count || vertex > header->vertices) return Metis::no;
    listed += *count;
    all_pairs = all_pairs && (fields.size() == 2 || fields.empty());
  }
  // The blank lines of the last vertices may have been trimmed; but then pairs alone are likelier edges.
  if (vertex < header->vertices && all_pairs) return Metis::no;
  if (header->may_be_directed && listed == header->edges) return Metis::directed;
  return listed == 2 * header->edges ? Metis::undirected : Metis::no;
}

}  // namespace

bool is_metis(std::string_view text) { return metis_kind(text) == Metis::undirected; }

bool is_pace2022(std::string_view text) { return metis_kind(text) == Metis::directed; }

bool is_foreign_graph(std::string_view text) { return find_foreign(text).has_value(); }

void refuse_foreign_graph(const Text& text) {
  if (const std::optional<Foreign> foreign = find_foreign(text.view())) refuse(text, foreign->place, foreign->problem);
  const std::string extension = extension_of(text.name());
  if (is_one_of(extension, foreign_extensions))
    refuse(text, text.view(), other_format({}, extension == ".bnet" ? boolean_network : mermaid).problem);
}

void refuse_metis(const Text& text) {
  if (is_metis(text.view())) {
    const std::string_view header = opening_lines(text.view()).front();
    refuse(text, header,
           other_format(header, "a METIS adjacency file, with counts and then the neighbours of each vertex").problem);
  }
}

}  // namespace ifvs::io
