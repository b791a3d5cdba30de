#include "io/graph/detect.hpp"

#include <algorithm>
#include <span>
#include <string>
#include <vector>

#include "base/ascii.hpp"
#include "io/graph/dot_tokens.hpp"
#include "io/graph/edge_header.hpp"
#include "io/graph/graph6.hpp"
#include "io/graph/lines.hpp"
#include "io/graph/other_formats.hpp"
#include "io/graph/partial_graph.hpp"
#include "io/guess/vocabulary.hpp"
#include "io/table/cell.hpp"

namespace ifvs::io {
namespace {

bool is_graphml(std::string_view text) {
  const std::string_view head = text.substr(0, 4096);
  return Lines(head).next_with_data().value_or("").starts_with('<') && head.find("graphml") != std::string_view::npos;
}

bool is_dimacs(std::string_view text) {
  Lines lines(text);
  std::optional<std::string_view> line = lines.next_with_data();
  constexpr int most_comments = 1000;  // or a table of chromosomes would be read to its end
  for (int i = 0; i < most_comments && line && line->starts_with('c'); ++i) line = lines.next_with_data();
  const Fields fields = split(line.value_or(""));
  return fields.size() == 4 && fields[0] == "p" && !fields[1].empty() && is_lower(fields[1].front()) &&
         natural(fields[2]) && natural(fields[3]);
}

bool is_graph6(std::string_view text) {
  const std::vector<std::string_view> lines = opening_lines(text);
  return !lines.empty() && is_graph6_line(lines.front()) && std::ranges::all_of(lines, [](std::string_view line) {
    return line.find_first_of(" \t,") == std::string_view::npos;
  });
}

bool has_edge_comment(std::string_view text) {
  const auto speaks_of_edges = [](std::string_view comment) {
    const std::string words = letters_and_digits(comment);
    return words.starts_with("undirectedgraph") || words.starts_with("fromnodeid");
  };
  return declared_size(text) || declared_direction(text) == true ||
         std::ranges::any_of(opening_comments(text), speaks_of_edges);
}

// No cell is a time, and "from" and "to" are not both numbers.
bool lists_edges_under(const EdgeHeader& header, std::span<const std::string_view> lines, char separator) {
  const Fields names = split(lines.front(), separator);
  const bool may_be_intervals =
      !usual_columns(std::vector<std::string>(names.begin(), names.end()), Role::start).empty();
  std::size_t pairs_of_names = 0;
  for (const std::string_view line : lines.subspan(1)) {
    const Fields fields = split(line, separator);
    if (std::ranges::any_of(fields, [](std::string_view field) {
          return guess_kind(field).value_or(ValueKind::number) != ValueKind::number;
        }))
      return false;
    const auto is_name = [&](std::size_t column) {
      const std::string name = column < fields.size() ? content(fields[column]) : "";
      return !is_missing(name) && !is_digit(name.front()) && !guess_kind(name);
    };
    pairs_of_names += std::size_t{is_name(header.source) || is_name(header.target)};
  }
  return !may_be_intervals || 2 * pairs_of_names >= lines.size();
}

// A table has a start and an end in most rows. Names are neither, and no table has networkx's braces.
bool is_edge_list(std::string_view text) {
  const std::vector<std::string_view> lines = opening_lines(text);
  if (lines.empty() || has_interval_header(text)) return false;
  const char separator = guess_separator(text);
  if (const std::optional<EdgeHeader> header = edge_header(text, separator))
    return !header->could_head_a_table || lists_edges_under(*header, lines, separator);

  const auto is_name = [](std::string_view field) {
    const std::string name = content(field);
    return !name.empty() && !is_digit(name.front()) && !guess_kind(name) && split(name).size() == 1;
  };
  const auto is_edge = [&](std::string_view line) {
    const Fields fields = split(line, separator);
    if (fields.size() == 3 && fields[2].starts_with('{')) return separator == blanks;
    return !fields.empty() && fields.size() <= 3 && is_name(fields[0]) && (fields.size() == 1 || is_name(fields[1]));
  };
  const auto has_pair = [&](std::string_view line) { return split(line, separator).size() > 1; };
  return std::ranges::all_of(lines, is_edge) && std::ranges::any_of(lines, has_pair);
}

}  // namespace

std::optional<Format> detect_graph_format(std::string_view extension, std::string_view text) {
  if (is_one_of(extension, {".g6", ".s6", ".d6", ".graph6", ".sparse6"})) return Format::graph6;
  if (is_one_of(extension, foreign_extensions) || is_foreign_graph(text))
    return Format::edges;  // whose reader refuses them
  if (extension == ".sif") return Format::sif;
  if (extension == ".graphml" || is_graphml(text)) return Format::graphml;
  if (extension != ".csv" && extension != ".tsv" && is_pace2022(text)) return Format::pace2022;
  if (is_one_of(extension, {".col", ".clq", ".dimacs", ".gr"}) || is_dimacs(text)) return Format::dimacs;
  if (is_one_of(extension, {".dot", ".gv"}) || is_dot(text)) return Format::dot;
  if (is_one_of(extension, {".graph", ".edges", ".edgelist", ".el", ".metis"})) return Format::edges;

  // These say "table", and only a header that names the ends of edges is reason enough to differ.
  if (is_one_of(extension, {".csv", ".tsv"})) {
    return edge_header(text, guess_separator(text)) && is_edge_list(text) ? std::optional(Format::edges) : std::nullopt;
  }
  if (is_graph6(text)) return Format::graph6;
  if (is_sif(text)) return Format::sif;
  if (has_edge_comment(text) || is_metis(text) || is_arrow_list(text) || is_edge_list(text)) return Format::edges;
  return std::nullopt;
}

bool resembles_edge_list(std::string_view text) {
  const std::vector<std::string_view> lines = opening_lines(text);
  const auto is_pair_of_numbers = [](std::string_view line) {
    const Fields fields = split(line);
    return (fields.size() == 2 || fields.size() == 3) && natural(fields[0]) && natural(fields[1]);
  };
  return !lines.empty() && std::ranges::all_of(lines, is_pair_of_numbers);
}

bool has_interval_header(std::string_view text) {
  const Fields fields = split(Lines(text).next_with_data().value_or(""), guess_separator(text));
  std::vector<std::string> names;
  for (const std::string_view field : fields) names.push_back(content(field));
  if (const std::optional<EdgeHeader> header = edge_header(fields)) names[header->source] = names[header->target] = "";
  if (usual_columns(names, Role::start).empty()) return false;
  return !usual_columns(names, Role::end).empty() || !usual_columns(names, Role::duration).empty();
}

}  // namespace ifvs::io
