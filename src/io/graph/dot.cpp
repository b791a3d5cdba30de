// Graphviz's DOT language: its vertices and edges, as dependency tools write them. Of attributes, only those of node
// statements that --weight and --id name are read.
#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "base/printable.hpp"
#include "io/graph/dot_tokens.hpp"
#include "io/graph/lines.hpp"
#include "io/graph/partial_graph.hpp"
#include "io/source/size_limits.hpp"

namespace ifvs::io {
namespace {

class DotReader {
 public:
  DotReader(const Reading& reading, DotTokens& tokens)
      : reading_(reading), chosen_(reading.options.columns), tokens_(tokens) {}

  PartialGraph read() && {
    const bool is_strict = take_keyword("strict");
    partial_.is_directed = take_keyword("digraph");
    if (!partial_.is_directed.value_or(false) && !take_keyword("graph")) expected("graph or digraph");
    if (tokens_.next().is_name()) tokens_.take();
    read_body(0);
    partial_.repeats_count = !is_strict;
    if (!chosen_.weight.empty() && partial_.weights.empty())
      throw BadInput(
          fmt::format("{}: no node has the attribute {} of --weight", reading_.text.name(), in_quotes(chosen_.weight)));
    if (!chosen_.id.empty()) rename();
    return std::move(partial_);
  }

 private:
  using Attributes = std::map<std::string, DotToken>;

  [[noreturn]] void expected(std::string_view what) const {
    const DotToken& found = tokens_.next();
    refuse(reading_.text, found.place,
           found.kind == DotToken::Kind::end ? fmt::format("expected {}; is the file cut short?", what)
                                             : fmt::format("expected {}, not {}", what, in_quotes(found.text)));
  }

  bool take(std::string_view symbol) { return tokens_.next().is(symbol) && tokens_.take().is(symbol); }
  bool take_keyword(std::string_view words) { return tokens_.next().is_keyword(words) && tokens_.take().is_name(); }

  DotToken take_name() {
    if (!tokens_.next().is_name()) expected("a name");
    return tokens_.take();
  }

  // NOLINTBEGIN(misc-no-recursion): the depth is limited

  // Leaves the vertices in it on `mentioned_`.
  void read_body(std::size_t depth) {
    if (std::cmp_greater(depth, size_limits::nesting_depth))
      refuse(reading_.text, tokens_.next().place,
             fmt::format("subgraphs nest more than {} deep", size_limits::nesting_depth));
    if (!take("{")) expected("{");
    while (!take("}")) {
      if (depth == 0) mentioned_.clear();
      if (!take(";")) read_statement(depth);
    }
  }

  void read_statement(std::size_t depth) {
    if (tokens_.next().is_keyword("graph node edge")) {
      const DotToken kind = tokens_.take();
      const Attributes defaults = read_attributes();
      if (kind.is_keyword("node") && defaults.contains(chosen_.weight))
        refuse(reading_.text, kind.place, "a default weight is not read; give each node its own");
      return;
    }
    std::vector<Vertex> tails = read_operand(depth);
    bool is_edge = false;
    while (tokens_.next().is("->") || tokens_.next().is("--")) {
      const std::string_view own = partial_.is_directed.value_or(false) ? "->" : "--";
      if (!take(own)) expected(own);
      std::vector<Vertex> heads = read_operand(depth);
      add_edges(tails, heads);
      tails = std::move(heads);
      is_edge = true;
    }
    const Attributes attributes = read_attributes();
    for (const Vertex v : is_edge ? std::vector<Vertex>() : tails) describe(v, attributes);
  }

  // A subgraph, or nodes between commas. A setting such as rankdir=LR has no vertices.
  std::vector<Vertex> read_operand(std::size_t depth) {
    const auto first = std::ssize(mentioned_);
    if (take_keyword("subgraph") || tokens_.next().is("{")) {
      if (tokens_.next().is_name()) tokens_.take();
      read_body(depth + 1);
    } else {
      do {
        const DotToken name = take_name();
        if (take("=")) return take_name(), std::vector<Vertex>();
        while (take(":")) take_name();  // a port
        mentioned_.push_back(partial_.names.add(as_utf8(name.text)));
      } while (take(","));
    }
    std::sort(mentioned_.begin() + first, mentioned_.end());
    mentioned_.erase(std::unique(mentioned_.begin() + first, mentioned_.end()), mentioned_.end());
    return {mentioned_.begin() + first, mentioned_.end()};
  }

  // NOLINTEND(misc-no-recursion)

  void add_edges(const std::vector<Vertex>& tails, const std::vector<Vertex>& heads) {
    if (partial_.edges.size() + tails.size() * heads.size() > size_limits::graph6_edges)
      refuse(reading_.text, tokens_.next().place,
             fmt::format("the graph has more than {} edges", size_limits::graph6_edges));
    for (const Vertex tail : tails) {
      for (const Vertex head : heads) partial_.edges.push_back({tail, head});
    }
  }

  Attributes read_attributes() {
    Attributes attributes;
    while (take("[")) {
      while (!take("]")) {
        if (take(",") || take(";")) continue;
        const DotToken key = take_name();
        if (take("=")) attributes[key.text] = take_name();
      }
    }
    const auto direction = attributes.find("dir");
    if (direction != attributes.end() && direction->second.text != "forward" && !std::exchange(has_noted_dir_, true)) {
      reading_.notes.push_back(
          reading_.text.located(direction->second.place, "dir only draws arrowheads, and is ignored"));
    }
    attributes.erase("");
    return attributes;
  }

  void describe(Vertex v, const Attributes& attributes) {
    if (const auto label = attributes.find(chosen_.id); label != attributes.end())
      labels_[v] = as_utf8(label->second.text);
    if (const auto weight = attributes.find(chosen_.weight); weight != attributes.end()) {
      if (const auto fault = partial_.set_weight(v, weight->second.text, reading_.options.decimal))
        refuse(reading_.text, weight->second.place, *fault);
    }
  }

  void rename() {
    const std::string& file = reading_.text.name();
    if (labels_.empty())
      throw BadInput(fmt::format("{}: no node has the attribute {} of --id", file, in_quotes(chosen_.id)));
    NameTable names;
    for (Vertex v = 0; v < partial_.names.size(); ++v) {
      const std::string_view name = labels_.contains(v) ? labels_[v] : partial_.names[v];
      if (names.add(name) != v)
        throw BadInput(fmt::format("{}: two nodes are called {}; leave out --id", file, in_quotes(name)));
    }
    partial_.names = std::move(names);
  }

  const Reading& reading_;
  const ColumnChoices& chosen_;
  DotTokens& tokens_;
  PartialGraph partial_;
  std::vector<Vertex> mentioned_;  // in the outermost statement in hand
  std::map<Vertex, std::string> labels_;
  bool has_noted_dir_ = false;
};

}  // namespace

void read_dot(const Reading& reading) {
  DotTokens tokens(reading.text);
  do {
    reading.hand_over(DotReader(reading, tokens).read());
    if (tokens.next().is(";")) tokens.take();
  } while (tokens.next().kind != DotToken::Kind::end);
}

}  // namespace ifvs::io
