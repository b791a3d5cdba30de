// GraphML. Each top-level <graph> is one graph, which includes those nested in it.
#include <fmt/format.h>

#include <algorithm>
#include <pugixml.hpp>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "base/ascii.hpp"
#include "base/printable.hpp"
#include "io/graph/lines.hpp"
#include "io/graph/partial_graph.hpp"
#include "io/source/size_limits.hpp"
#include "io/table/cell.hpp"

namespace ifvs::io {
namespace {

using Element = pugi::xml_node;

// Without any namespace prefix.
std::string_view tag(Element element) {
  const std::string_view name = element.name();
  return name.substr(name.find(':') + 1);
}

std::string attribute(Element element, const char* name) { return as_utf8(element.attribute(name).value()); }

Element first_child(Element parent, std::string_view wanted) {
  return parent.find_child([&](Element child) { return tag(child) == wanted; });
}

std::string key_name(Element key) { return attribute(key, key.attribute("attr.name").empty() ? "id" : "attr.name"); }

// A comment may cut an element's text in two.
std::string value_of(Element element) {
  std::string text;
  for (const Element part : element.children()) text += part.value();
  return content(text);
}

// One attribute of nodes or of edges. networkx declares a key for each type that its values have.
struct Attribute {
  std::set<std::string_view> key_ids;
  Element default_value;

  void add(Element key) {
    key_ids.insert(key.attribute("id").value());
    if (default_value.empty()) default_value = first_child(key, "default");
  }

  // The element that holds its value, or else the default; null if there is neither.
  [[nodiscard]] Element find(Element owner) const {
    const Element data = owner.find_child(
        [&](Element child) { return tag(child) == "data" && key_ids.contains(child.attribute("key").value()); });
    return data.empty() ? default_value : data;
  }
};

struct DepthCheck final : pugi::xml_tree_walker {
  Element last;

  bool for_each(Element& element) override {
    last = element;
    return std::cmp_less(depth(), size_limits::nesting_depth);
  }
};

struct Elements {
  std::vector<Element> nodes;
  std::vector<Element> edges;
};

class GraphmlReader {
 public:
  explicit GraphmlReader(const Reading& reading) : reading_(reading), text_(reading.text) {}

  void read() {
    const Element root = parse();
    const ColumnChoices& chosen = reading_.options.columns;
    const std::string_view owner = reading_.part_noun();
    if (!chosen.id.empty()) name_ = chosen_attribute("node", chosen.id, "--id");
    if (reading_.wants_weights())
      weight_ = chosen.weight.empty() ? usual_weight(owner) : chosen_attribute(owner, chosen.weight, "--weight");
    if (!chosen.pin.empty() && reading_.options.weights_file.empty())
      pin_ = chosen_attribute(owner, chosen.pin, "--pin");
    if (first_child(root, "graph").empty()) fail(root, "there is no <graph> in the file");
    for (const Element graph : root.children()) {
      if (tag(graph) == "graph") reading_.hand_over(read_graph(gather(graph)));
    }
  }

 private:
  Element parse() {
    const std::string_view xml = text_.view();
    const pugi::xml_parse_result result =
        document_.load_buffer(xml.data(), xml.size(), pugi::parse_default, pugi::encoding_utf8);
    if (result.status == pugi::status_out_of_memory) throw std::bad_alloc();
    if (result.status != pugi::status_ok) {
      fail_at(result.offset, fmt::format("the XML is cut short or damaged ({})", to_lower(result.description())));
    }
    const Element root = document_.document_element();
    if (tag(root) != "graphml")
      fail(root, fmt::format("this is XML of kind {}; export it as GraphML", in_quotes(tag(root))));
    if (!root.next_sibling().empty()) fail(root.next_sibling(), "a second document begins; give it a file of its own");
    if (DepthCheck check; !document_.traverse(check))
      fail(check.last, fmt::format("the XML nests more than {} deep", size_limits::nesting_depth));
    const std::string_view prolog = xml.substr(0, static_cast<std::size_t>(root.offset_debug()));
    if (prolog.find("<!ENTITY") != std::string_view::npos)
      fail_at(0, "the XML declares entities; expand them with xmllint --noent");
    if (!is_utf8(xml)) {
      reading_.notes.push_back(text_.name() +
                               " is not UTF-8, and is read as Windows-1252; if names look wrong, use --encoding");
    }
    return root;
  }

  [[nodiscard]] std::vector<Element> keys_for(std::string_view owner) const {
    std::vector<Element> keys;
    for (const Element key : document_.document_element().children()) {
      if (tag(key) == "key" && is_one_of(attribute(key, "for"), {owner, "all", ""})) keys.push_back(key);
    }
    return keys;
  }

  [[nodiscard]] Attribute usual_weight(std::string_view owner) const {
    for (const std::string_view usual : {"weight", "cost"}) {
      Attribute found;
      for (const Element key : keys_for(owner)) {
        if (to_lower(key_name(key)) == usual) found.add(key);
      }
      if (!found.key_ids.empty()) return found;
    }
    return {};
  }

  [[nodiscard]] Attribute chosen_attribute(std::string_view owner, const std::string& name,
                                           std::string_view option) const {
    Attribute found;
    for (const Element key : keys_for(owner)) {
      if (key_name(key) == name || attribute(key, "id") == name) found.add(key);
    }
    if (!found.key_ids.empty()) return found;
    std::vector<std::string> known;
    for (const Element key : keys_for(owner)) known.push_back(in_quotes(key_name(key)));
    throw BadInput(fmt::format("{}: {} names {}, but the {}s have {}", text_.name(), option, in_quotes(name), owner,
                               known.empty() ? "no attributes" : fmt::format("only {}", fmt::join(known, ", "))));
  }

  [[nodiscard]] Elements gather(Element top) const {
    Elements found;
    std::vector<Element> graphs{top};
    for (std::size_t i = 0; i < graphs.size(); ++i) {
      for (const Element child : graphs[i].children()) {
        const std::string_view kind = tag(child);
        if (kind == "hyperedge") fail(child, "this is a hyperedge; replace it with edges of two nodes each");
        if (kind == "locator" || !first_child(child, "locator").empty())
          fail(child, "the graph is defined in another file; give that one");
        if (kind != "node" && kind != "edge") continue;
        (kind == "node" ? found.nodes : found.edges).push_back(child);
        if (const Element nested = first_child(child, "graph"); !nested.empty()) graphs.push_back(nested);
      }
    }
    return found;
  }

  [[nodiscard]] PartialGraph read_graph(const Elements& elements) const {
    PartialGraph partial;
    NameTable ids;
    for (const Element node : elements.nodes) add_node(node, ids, partial);
    for (const Element edge : elements.edges) {
      const bool is_directed =
          edge.attribute("directed").as_bool(attribute(edge.parent(), "edgedefault") == "directed");
      partial.note_direction(is_directed, reading_, place_of(edge.offset_debug()));
      const auto end = [&](const char* which) {
        const std::optional<Vertex> v = ids.find(attribute(edge, which));
        if (!v)
          fail(edge, fmt::format("the edge's {} {} is no node; declare it", which, in_quotes(attribute(edge, which))));
        return *v;
      };
      partial.edges.push_back({end("source"), end("target")});
      if (reading_.options.arcs) describe(partial.last_arc(), edge, partial);
    }
    return partial;
  }

  void add_node(Element node, NameTable& ids, PartialGraph& partial) const {
    const auto v = static_cast<Vertex>(ids.size());
    const std::string id = attribute(node, "id");
    const std::string name = name_.key_ids.empty() ? id : value_of(name_.find(node));
    if (id.empty() || name.empty()) fail(node, "this node has no id; give it one");
    if (ids.add(id) != v || partial.names.add(name) != v) {
      fail(node, fmt::format("a second node is called {}; rename one", in_quotes(ids.size() > v ? name : id)));
    }
    if (!reading_.options.arcs) describe({v}, node, partial);
  }

  void describe(Part part, Element owner, PartialGraph& partial) const {
    if (!pin_.key_ids.empty()) {
      if (const auto fault = partial.set_pin(part, value_of(pin_.find(owner)))) fail(owner, *fault);
    }
    if (const Element weight = weight_.find(owner); !weight.empty()) {
      if (const auto fault = partial.set_weight(part, value_of(weight), reading_.options.decimal)) fail(weight, *fault);
    }
  }

  [[noreturn]] void fail(Element element, std::string_view problem) const { fail_at(element.offset_debug(), problem); }

  [[noreturn]] void fail_at(std::ptrdiff_t offset, std::string_view problem) const {
    refuse(text_, place_of(offset), problem);
  }

  [[nodiscard]] std::string_view place_of(std::ptrdiff_t offset) const {
    return text_.view().substr(
        static_cast<std::size_t>(std::clamp(offset, std::ptrdiff_t{0}, std::ssize(text_.view()))));
  }

  const Reading& reading_;
  const Text& text_;
  pugi::xml_document document_;
  Attribute name_;
  Attribute weight_;
  Attribute pin_;
};

}  // namespace

void read_graphml(const Reading& reading) { GraphmlReader(reading).read(); }

}  // namespace ifvs::io
