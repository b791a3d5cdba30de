#include "io/graph/graph6.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <iterator>
#include <tuple>

#include "base/ascii.hpp"
#include "base/printable.hpp"
#include "io/graph/lines.hpp"
#include "io/graph/partial_graph.hpp"
#include "io/source/size_limits.hpp"

namespace ifvs::io {
namespace {

constexpr bool is_six_bits(char c) { return c >= '?' && c <= '~'; }

// Most significant first.
class Bits {
 public:
  explicit Bits(std::string_view characters) : characters_(characters) {}

  [[nodiscard]] std::size_t left() const { return 6 * characters_.size() - taken_; }

  std::uint64_t take(std::size_t count) {
    std::uint64_t value = 0;
    for (const std::size_t end = taken_ + count; taken_ < end; ++taken_) {
      value = value << 1 | (static_cast<unsigned>(characters_[taken_ / 6] - '?') >> (5 - taken_ % 6) & 1U);
    }
    return value;
  }

  // Is all that is left ones, and less than a character?
  [[nodiscard]] bool is_padding() const { return left() < 6 && Bits(*this).take(left()) + 1 == 1U << left(); }

  // In 6 bits; or after six ones, in 18; or after twelve, in 36.
  std::optional<std::uint64_t> take_vertex_count() {
    const std::size_t escapes = characters_.starts_with("~~") ? 2 : std::size_t{characters_.starts_with('~')};
    const std::size_t width = std::max<std::size_t>(6, 18 * escapes);
    if (left() < 6 * escapes + width) return std::nullopt;
    take(6 * escapes);
    return take(width);
  }

 private:
  std::string_view characters_;
  std::size_t taken_ = 0;
};

struct Line {
  char kind = 0;  // the mark before the bits, if any
  std::string_view characters;
};

Line take_apart(std::string_view line) {
  for (const std::string_view header : {">>graph6<<", ">>sparse6<<", ">>digraph6<<"}) {
    if (line.starts_with(header)) line.remove_prefix(header.size());
  }
  if (line.starts_with(':') || line.starts_with(';') || line.starts_with('&')) return {line.front(), line.substr(1)};
  return {.characters = line};
}

Sum characters_for_triangle(std::uint64_t vertices) { return (Sum{vertices} * (Sum{vertices} - 1) / 2 + 5) / 6; }

std::vector<Edge> dense_edges(Bits bits, std::uint64_t vertices) {
  std::vector<Edge> edges;
  for (Vertex v = 1; v < vertices && edges.size() <= size_limits::graph6_edges; ++v) {
    for (Vertex u = 0; u < v; ++u) {
      if (bits.take(1) != 0) edges.push_back({u, v});
    }
  }
  return edges;
}

// The whole matrix, by rows.
std::vector<Edge> dense_arcs(Bits bits, std::uint64_t vertices) {
  std::vector<Edge> arcs;
  for (Vertex tail = 0; tail < vertices && arcs.size() <= size_limits::graph6_edges; ++tail) {
    for (Vertex head = 0; head < vertices; ++head) {
      if (bits.take(1) != 0) arcs.push_back({tail, head});
    }
  }
  return arcs;
}

std::vector<Edge> sparse_edges(Bits& bits, std::uint64_t vertices) {
  const auto width = static_cast<std::size_t>(std::bit_width(vertices - 1));
  std::vector<Edge> edges;
  for (std::uint64_t v = 0; v < vertices && bits.left() > width && edges.size() <= size_limits::graph6_edges;) {
    v += bits.take(1);
    const std::uint64_t u = bits.take(width);
    if (u > v) {
      v = u;
    } else if (v < vertices) {  // the padding may step past the last vertex
      edges.push_back({static_cast<Vertex>(u), static_cast<Vertex>(v)});
    }
  }
  return edges;
}

std::vector<Edge> toggled(std::vector<Edge> edges, std::vector<Edge> changes) {
  const auto before = [](Edge a, Edge b) { return std::tie(a.v, a.u) < std::tie(b.v, b.u); };
  std::ranges::sort(edges, before);
  std::ranges::sort(changes, before);
  std::vector<Edge> result;
  std::ranges::set_symmetric_difference(edges, changes, std::back_inserter(result), before);
  return result;
}

struct Decoded {
  std::uint64_t vertices = 0;
  std::vector<Edge> edges;
};

Decoded decode(const Text& text, Line line, bool is_unfinished, std::optional<Decoded> previous) {
  const auto fail = [&](std::string_view problem) { refuse(text, line.characters, problem); };
  if (!std::ranges::all_of(line.characters, is_six_bits)) {
    fail(in_quotes(line.characters) + " is not graph6, sparse6 or digraph6; name the format with --format");
  }
  Bits bits(line.characters);
  const auto within_limit = [&](std::vector<Edge> edges) {
    if (edges.size() > size_limits::graph6_edges)
      fail(fmt::format("the graph has more than {} edges", size_limits::graph6_edges));
    return edges;
  };
  const auto read_sparse = [&](std::uint64_t vertices) {
    std::vector<Edge> edges = within_limit(sparse_edges(bits, vertices));
    if (is_unfinished && !bits.is_padding()) fail("the file is cut short in an edge");
    return edges;
  };
  if (line.kind == ';') {
    if (!previous) refuse(text, line.characters, "this line changes the graph before it, but there is none");
    return {previous->vertices, toggled(std::move(previous->edges), read_sparse(previous->vertices))};
  }
  const std::optional<std::uint64_t> vertices = bits.take_vertex_count();
  if (!vertices) refuse(text, line.characters, "the line is cut short in the number of vertices");
  if (line.kind == ':') return {*vertices, read_sparse(*vertices)};

  const Sum found = bits.left() / 6;
  const bool is_directed = line.kind == '&';
  if (const Sum needed = is_directed ? (Sum{*vertices} * *vertices + 5) / 6 : characters_for_triangle(*vertices);
      needed != found) {
    fail(fmt::format("the line is {}: the edges of {} vertices take {} characters, and it has {}",
                     needed > found ? "cut short" : "too long", *vertices, ifvs::to_string(needed),
                     ifvs::to_string(found)));
  }
  return {*vertices, within_limit((is_directed ? dense_arcs : dense_edges)(bits, *vertices))};
}

}  // namespace

bool is_graph6_line(std::string_view line) {
  const auto [kind, characters] = take_apart(line);
  if (!std::ranges::all_of(characters, is_six_bits)) return false;
  if (kind != 0 || line.starts_with(">>")) return true;
  Bits bits(characters);
  const std::optional<std::uint64_t> vertices = bits.take_vertex_count();
  return vertices && characters_for_triangle(*vertices) == Sum{bits.left() / 6};
}

void read_graph6(const Reading& reading) {
  const Text& text = reading.text;
  std::optional<Decoded> graph;
  Lines lines(text.view());
  while (const std::optional<std::string_view> written = lines.next_with_data()) {
    const Line line = take_apart(*written);
    if (line.kind == 0 && line.characters.empty()) continue;  // a header alone
    const bool is_unfinished = lines.rest().empty() && !is_line_break(text.view().back());
    graph = decode(text, line, is_unfinished, std::move(graph));
    if (line.kind != 0 && line.kind != '&' && is_unfinished) {
      reading.notes.push_back(
          text.located(*written, "the file may be cut short, as only a line break shows where sparse6 ends"));
    }
    PartialGraph partial;
    partial.edges = graph->edges;
    partial.is_directed = line.kind == '&';
    partial.number_vertices(graph->vertices, 0, reading, *written);
    reading.hand_over(std::move(partial));
  }
  if (!graph) reading.notes.push_back(text.name() + " holds no graph");
}

}  // namespace ifvs::io
