// Graphviz's DOT language: its vertices and edges, as dependency tools write them. Of attributes, only the nodes'
// labels and those that --weight and --id name are read.
#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <memory>
#include <set>
#include <tuple>
#include <utility>

#include "base/printable.hpp"
#include "io/graph/dot_tokens.hpp"
#include "io/graph/dot_tools.hpp"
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
    const std::string name = tokens_.next().is_name() ? as_utf8(tokens_.take().text) : "";
    read_body(0, 0);
    partial_.repeats_count = !is_strict;
    if (!chosen_.weight.empty() && partial_.weights.empty())
      throw BadInput(
          fmt::format("{}: no node has the attribute {} of --weight", reading_.text.name(), in_quotes(chosen_.weight)));
    if (!chosen_.id.empty()) {
      partial_.rename(labels_, reading_);
    } else if (labels_.empty()) {
      drop_archives_from_heads(name, reading_, partial_);
    } else {
      name_numbered_nodes(std::move(labels_), partial_);
    }
    return std::move(partial_);
  }

 private:
  using Attributes = std::map<std::string, DotToken>;

  // A subgraph, or the nodes on one side of an edge. A named subgraph may be opened again, and then has the nodes of
  // all its bodies.
  struct NodeSet {
    std::vector<std::pair<std::size_t, std::size_t>> stretches{};  // of `mentioned_`, that are not yet in `members`
    std::vector<Vertex> members{};
  };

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

  // `scope` tells the subgraph apart from all others.
  void read_body(std::size_t depth, std::size_t scope) {
    if (std::cmp_greater(depth, size_limits::nesting_depth))
      refuse(reading_.text, tokens_.next().place,
             fmt::format("subgraphs nest more than {} deep", size_limits::nesting_depth));
    if (!take("{")) expected("{");
    while (!take("}")) {
      if (!take(";")) read_statement(depth, scope);
    }
  }

  void read_statement(std::size_t depth, std::size_t scope) {
    if (tokens_.next().is_keyword("graph node edge")) {
      const DotToken kind = tokens_.take();
      const Attributes defaults = read_attributes();
      if (kind.is_keyword("node") && defaults.contains(chosen_.weight))
        refuse(reading_.text, kind.place, "a default weight is not read; give each node its own");
      if (kind.is_keyword("edge")) note_how_edges_are_drawn(defaults);
      return;
    }
    std::vector<std::shared_ptr<NodeSet>> sides{read_operand(depth, scope)};
    while (tokens_.next().is("->") || tokens_.next().is("--")) {
      const std::string_view own = partial_.is_directed.value_or(false) ? "->" : "--";
      if (!take(own)) expected(own);
      sides.push_back(read_operand(depth, scope));
    }
    for (std::size_t i = 1; i < sides.size(); ++i) add_edges(members_of(*sides[i - 1]), members_of(*sides[i]));
    const Attributes attributes = read_attributes();
    if (sides.size() > 1) return note_how_edges_are_drawn(attributes);
    if (attributes.empty()) return;
    for (const Vertex v : members_of(*sides.front())) describe(v, attributes);
  }

  // A subgraph, or nodes between commas. A setting such as rankdir=LR has no vertices.
  std::shared_ptr<NodeSet> read_operand(std::size_t depth, std::size_t scope) {
    const std::size_t first = mentioned_.size();
    auto nodes = std::make_shared<NodeSet>();
    if (take_keyword("subgraph") || tokens_.next().is("{")) {
      std::size_t own_scope = ++subgraphs_;
      if (tokens_.next().is_name())
        std::tie(own_scope, nodes) = named_.try_emplace({scope, tokens_.take().text}, own_scope, nodes).first->second;
      read_body(depth + 1, own_scope);
    } else {
      do {
        const DotToken name = take_name();
        if (take("=")) return take_name(), nodes;
        while (take(":")) take_name();  // a port
        mentioned_.push_back(partial_.names.add(as_utf8(name.text)));
      } while (take(","));
    }
    nodes->stretches.emplace_back(first, mentioned_.size());
    return nodes;
  }

  // NOLINTEND(misc-no-recursion)

  const std::vector<Vertex>& members_of(NodeSet& nodes) const {
    std::vector<Vertex>& members = nodes.members;
    const auto known = std::ssize(members);
    for (const auto& [first, end] : std::exchange(nodes.stretches, {}))
      members.insert(members.end(), mentioned_.data() + first, mentioned_.data() + end);
    if (std::ssize(members) == known) return members;
    std::sort(members.begin() + known, members.end());
    std::vector<Vertex> merged(members.size());
    std::merge(members.begin(), members.begin() + known, members.begin() + known, members.end(), merged.begin());
    members.assign(merged.begin(), std::unique(merged.begin(), merged.end()));
    return members;
  }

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
    attributes.erase("");
    return attributes;
  }

  void note_how_edges_are_drawn(const Attributes& attributes) {
    const auto note_once = [&](const DotToken& value, std::string_view text) {
      if (noted_.insert(text).second) reading_.notes.push_back(reading_.text.located(value.place, text));
    };
    if (const auto dir = attributes.find("dir"); dir != attributes.end() && dir->second.text != "forward")
      note_once(dir->second, "dir only draws arrowheads, and is ignored");
    const auto style = attributes.find("style");
    if (style != attributes.end() && style->second.text.find("invis") != std::string::npos)
      note_once(style->second, "an invisible edge is read like any other; if it only lays out the picture, delete it");
  }

  void describe(Vertex v, const Attributes& attributes) {
    if (const auto label = attributes.find(chosen_.id.empty() ? "label" : chosen_.id); label != attributes.end())
      labels_[v] = as_utf8(label->second.text);
    if (const auto weight = attributes.find(chosen_.weight); weight != attributes.end()) {
      if (const auto fault = partial_.set_weight(v, weight->second.text, reading_.options.decimal))
        refuse(reading_.text, weight->second.place, *fault);
    }
  }

  const Reading& reading_;
  const ColumnChoices& chosen_;
  DotTokens& tokens_;
  PartialGraph partial_;
  std::vector<Vertex> mentioned_;  // in the order of the text
  std::size_t subgraphs_ = 0;
  // By the scope that it stands in and its name: its own scope, and its nodes.
  std::map<std::pair<std::size_t, std::string>, std::pair<std::size_t, std::shared_ptr<NodeSet>>> named_;
  std::map<Vertex, std::string> labels_;
  std::set<std::string_view> noted_;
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
