// Graphviz's DOT language: its vertices and edges, as dependency tools write them. Of attributes, only the nodes'
// labels, the edges' weights under --arcs, and those that --weight, --pin and --id name are read.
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
    partial_.repeats_count = !take_keyword("strict");
    partial_.is_directed = take_keyword("digraph");
    if (!partial_.is_directed.value_or(false) && !take_keyword("graph")) expected("graph or digraph");
    const std::string name = tokens_.next().is_name() ? as_utf8(tokens_.take().text) : "";
    read_body(0, 0);
    for (const auto& [index, attributes] : described_) describe({index, reading_.options.arcs}, attributes);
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
    scopes_.push_back(scope);
    while (!take("}")) {
      if (!take(";")) read_statement(depth, scope);
    }
    scopes_.pop_back();
  }

  void read_statement(std::size_t depth, std::size_t scope) {
    if (tokens_.next().is_keyword("graph node edge")) {
      const DotToken kind = tokens_.take();
      const Attributes defaults = read_attributes();
      if (kind.is_keyword(reading_.part_noun())) take_wanted(defaults, defaults_[scope]);
      if (kind.is_keyword("edge")) note_how_edges_are_drawn(defaults);
      return;
    }
    std::vector<std::shared_ptr<NodeSet>> sides{read_operand(depth, scope)};
    while (tokens_.next().is("->") || tokens_.next().is("--")) {
      const std::string_view own = partial_.is_directed.value_or(false) ? "->" : "--";
      if (!take(own)) expected(own);
      sides.push_back(read_operand(depth, scope));
    }
    const Attributes attributes = read_attributes();
    for (std::size_t i = 1; i < sides.size(); ++i)
      add_edges(members_of(*sides[i - 1]), members_of(*sides[i]), attributes);
    if (sides.size() > 1) return note_how_edges_are_drawn(attributes);
    if (attributes.empty()) return;
    const auto label = attributes.find(chosen_.id.empty() ? "label" : chosen_.id);
    for (const Vertex v : members_of(*sides.front())) {
      if (label != attributes.end()) labels_[v] = as_utf8(label->second.text);
      if (!reading_.options.arcs) assign(v, attributes);
    }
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
        const std::size_t known = partial_.names.size();
        mentioned_.push_back(partial_.names.add(as_utf8(name.text)));
        if (mentioned_.back() == known && !reading_.options.arcs) assign_defaults(known);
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

  void add_edges(const std::vector<Vertex>& tails, const std::vector<Vertex>& heads, const Attributes& attributes) {
    if (partial_.edges.size() + tails.size() * heads.size() > size_limits::graph6_edges)
      refuse(reading_.text, tokens_.next().place,
             fmt::format("the graph has more than {} edges", size_limits::graph6_edges));
    for (const Vertex tail : tails) {
      for (const Vertex head : heads) {
        if (reading_.options.arcs) {
          assign(arc_between(tail, head), attributes);
        } else {
          partial_.edges.push_back({tail, head});
        }
      }
    }
  }

  // In a strict graph, an edge that is written again is the same edge.
  std::size_t arc_between(Vertex tail, Vertex head) {
    const std::size_t next = partial_.edges.size();
    if (!partial_.repeats_count) {
      const bool is_in_order = tail < head || partial_.is_directed == true;
      const auto [known, is_new] =
          strict_arcs_.try_emplace(is_in_order ? std::pair(tail, head) : std::pair(head, tail), next);
      if (!is_new) return known->second;
    }
    partial_.edges.push_back({tail, head});
    assign_defaults(next);
    return next;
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

  // Under the keys "weight" and "pin".
  void take_wanted(const Attributes& given, Attributes& wanted) const {
    const auto take_as = [&](const char* key, const std::string& name) {
      if (const auto found = given.find(name); found != given.end()) wanted[key] = found->second;
    };
    take_as("pin", chosen_.pin);
    take_as("weight", chosen_.weight);
    if (!reading_.options.arcs || !chosen_.weight.empty() || !reading_.wants_weights()) return;
    take_as("weight", "cost");
    take_as("weight", "weight");
  }

  // A later value replaces an earlier one, so they are read only at the end.
  void assign(std::size_t part, const Attributes& attributes) {
    Attributes wanted;
    take_wanted(attributes, wanted);
    for (auto& [key, value] : wanted) described_[part][key] = std::move(value);
  }

  // A new node or edge has the defaults of each graph that it stands in, the innermost last.
  void assign_defaults(std::size_t part) {
    for (const std::size_t scope : scopes_) {
      const auto defaults = defaults_.find(scope);
      if (defaults == defaults_.end()) continue;
      for (const auto& [key, value] : defaults->second) described_[part][key] = value;
    }
  }

  void describe(Part part, const Attributes& wanted) {
    for (const auto& [key, value] : wanted) {
      const auto fault = key == "pin" ? partial_.set_pin(part, value.text)
                                      : partial_.set_weight(part, value.text, reading_.options.decimal);
      if (fault) refuse(reading_.text, value.place, *fault);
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
  std::vector<std::size_t> scopes_;              // that are open, from the outermost
  std::map<std::size_t, Attributes> defaults_;   // by scope
  std::map<std::size_t, Attributes> described_;  // by part
  std::map<std::pair<Vertex, Vertex>, std::size_t> strict_arcs_;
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
