// Graphs in JSON: a list of names for each name, as madge writes it; or nodes beside links, as networkx and D3 do.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "base/ascii.hpp"
#include "base/json_reader.hpp"
#include "base/printable.hpp"
#include "io/graph/detect.hpp"
#include "io/graph/lines.hpp"
#include "io/graph/partial_graph.hpp"
#include "io/guess/vocabulary.hpp"
#include "io/json/json_rows.hpp"
#include "io/source/size_limits.hpp"

namespace ifvs::io {
namespace {

using JsonKind = JsonReader::Kind;

JsonReader json_of(std::string_view text) {
  JsonReader json(text, size_limits::nesting_depth, JsonReader::Lenient::yes);
  json.skip_bytes(json_preamble_size(text));
  return json;
}

bool has_ended(const JsonReader& json) { return json_preamble_size(json.rest()) == json.rest().size(); }

// The texts from where those arrays begin.
struct NodesAndLinks {
  std::optional<std::string_view> nodes;
  std::optional<std::string_view> links;
  std::optional<bool> is_directed;
};

std::optional<NodesAndLinks> find_nodes_and_links(std::string_view text) {
  if (text.find(R"("nodes")") == std::string_view::npos) return std::nullopt;
  JsonReader json = json_of(text);
  NodesAndLinks found;
  json.members([&](const std::string& key) {
    const JsonKind kind = json.peek();
    if (key == "directed" && kind == JsonKind::literal) found.is_directed = json.rest().starts_with("true");
    if (kind == JsonKind::array && key == "nodes") found.nodes = json.rest();
    if (kind == JsonKind::array && is_one_of(key, {"links", "edges"})) found.links = json.rest();
    json.skip();
  });
  return found.nodes && found.links && has_ended(json) ? std::optional(found) : std::nullopt;
}

// Numbers are names only if each is a key too. And a table may be written column by column.
bool maps_names_to_lists(std::string_view text, const ReadOptions& options) {
  JsonReader json = json_of(text);
  NameTable keys;
  std::vector<std::string> numbers;
  std::vector<std::string> columns;
  bool has_arcs = false;
  try {
    json.members([&](const std::string& key) {
      if (json.peek() != JsonKind::array) throw JsonError("it is no list");
      keys.add(key);
      json.items([&] {
        const JsonKind kind = json.peek();
        if (kind != JsonKind::string && kind != JsonKind::number) throw JsonError("it is no name");
        std::string name = json.scalar();
        has_arcs = true;
        if ((columns.empty() || columns.back() != key) && columns.size() < 100 && !name.empty() &&
            is_digit(name.front()))
          columns.push_back(key);
        if (kind == JsonKind::number) numbers.push_back(std::move(name));
      });
    });
  } catch (const JsonError&) {
    return false;
  }
  const bool is_table = !usual_columns(columns, Role::start).empty() &&
                        (!usual_columns(columns, Role::end).empty() || !usual_columns(columns, Role::duration).empty());
  return has_ended(json) && !is_table && (has_arcs || options.are_for_a_graph()) &&
         std::ranges::all_of(numbers, [&](const std::string& name) { return keys.find(name).has_value(); });
}

class JsonGraphReader {
 public:
  explicit JsonGraphReader(const Reading& reading)
      : reading_(reading), chosen_(reading.options.columns), json_(json_of(reading.text.view())) {}

  PartialGraph read() && {
    try {
      if (const std::optional<NodesAndLinks> found = find_nodes_and_links(reading_.text.view())) {
        read_nodes_and_links(*found);
      } else {
        read_lists();
      }
    } catch (const JsonError& error) {
      fail(describe_json_fault(reading_.text, error));
    }
    if (!chosen_.id.empty()) partial_.rename(labels_, reading_);
    return std::move(partial_);
  }

 private:
  struct Scalar {
    std::string text;
    bool is_number = false;
  };
  using Members = std::map<std::string, Scalar, std::less<>>;

  [[noreturn]] void fail(std::string_view problem) const { refuse(reading_.text, json_.rest(), problem); }

  void read_lists() {
    partial_.is_directed = true;
    json_.members([&](const std::string& key) {
      const Vertex tail = partial_.names.add(as_utf8(key));
      json_.items([&] { partial_.edges.push_back({tail, partial_.names.add(take_name().text)}); });
    });
  }

  // networkx writes a tuple as an array, which is a name as it stands.
  Scalar take_name() {
    const JsonKind kind = json_.peek();
    const std::size_t begin = json_.offset();
    if (kind != JsonKind::array && kind != JsonKind::object) return {as_utf8(json_.scalar()), kind == JsonKind::number};
    json_.skip();
    std::string text = as_utf8(json_.since(begin));
    std::erase_if(text, [](char c) { return is_blank(c) || is_line_break(c); });
    return {std::move(text)};
  }

  // Cytoscape puts them all under "data".
  void take_members(Members& members) {  // NOLINT(misc-no-recursion): the depth is limited
    json_.members([&](const std::string& key) {
      if (key == "data" && json_.peek() == JsonKind::object) return take_members(members);
      if (json_.peek() == JsonKind::literal && json_.rest().starts_with("null")) return json_.skip();
      members.try_emplace(key, take_name());
    });
  }

  static const Scalar* first_of(const Members& members, std::initializer_list<std::string_view> keys) {
    for (const std::string_view key : keys) {
      if (const auto found = members.find(key); found != members.end()) return &found->second;
    }
    return nullptr;
  }

  void read_nodes_and_links(const NodesAndLinks& found) {
    partial_.is_directed = found.is_directed;
    partial_.suggests_direction = true;
    json_ = json_of(*found.nodes);
    json_.items([&] { read_node(); });
    listed_ = partial_.names.size();
    json_ = json_of(*found.links);
    json_.items([&] { read_link(); });
  }

  void read_node() {
    Members members;
    if (json_.peek() == JsonKind::object) {
      take_members(members);
    } else {
      members["id"] = take_name();
    }
    const auto v = static_cast<Vertex>(partial_.names.size());
    const Scalar* const id = first_of(members, {"id", "key", "name"});
    has_numbers_ = has_numbers_ || (id != nullptr && id->is_number);
    if (partial_.names.add(id != nullptr ? id->text : std::to_string(v)) != v)
      fail(fmt::format("two nodes are called {}", in_quotes(id != nullptr ? id->text : std::to_string(v))));
    if (const Scalar* const label = first_of(members, {chosen_.id})) labels_[v] = label->text;
    if (!reading_.options.arcs) describe({v}, members);
  }

  void describe(Part part, const Members& members) {
    if (const Scalar* const pin = chosen_.pin.empty() ? nullptr : first_of(members, {chosen_.pin})) {
      if (const auto fault = partial_.set_pin(part, pin->text)) fail(*fault);
    }
    const Scalar* const weight =
        chosen_.weight.empty() ? first_of(members, {"weight", "cost"}) : first_of(members, {chosen_.weight});
    if (weight == nullptr || !reading_.wants_weights()) return;
    if (const auto fault =
            partial_.set_weight(part, weight->text, weight->is_number ? DecimalMark::point : reading_.options.decimal))
      fail(*fault);
  }

  void read_link() {
    Members members;
    if (json_.peek() == JsonKind::object) {
      take_members(members);
    } else {
      constexpr auto keys = std::to_array<const char*>({"source", "target", "weight"});
      json_.items([&] {
        if (members.size() == 2 && json_.peek() == JsonKind::object) return take_members(members);
        members.try_emplace(keys[std::min(members.size(), keys.size() - 1)], take_name());
      });
    }
    const Scalar* const source = first_of(members, {"source", "from"});
    const Scalar* const target = first_of(members, {"target", "to"});
    if (source == nullptr || target == nullptr) fail(R"(expected a link such as {"source": "a", "target": "b"})");
    const Vertex tail = vertex_of(*source);
    partial_.edges.push_back({tail, vertex_of(*target)});
    if (reading_.options.arcs) describe(partial_.last_arc(), members);
  }

  // Where no node is called by a number, D3 means its place in the list.
  Vertex vertex_of(const Scalar& end) {
    if (const std::optional<Vertex> named = partial_.names.find(end.text)) return *named;
    const std::uint64_t place = natural(end.text).value_or(listed_);
    if (end.is_number && !has_numbers_ && place < listed_) return static_cast<Vertex>(place);
    if (listed_ > 0) fail(fmt::format("a link names {}, which is not among the nodes", in_quotes(end.text)));
    return partial_.names.add(end.text);
  }

  const Reading& reading_;
  const ColumnChoices& chosen_;
  JsonReader json_;
  PartialGraph partial_;
  std::map<Vertex, std::string> labels_;
  std::size_t listed_ = 0;  // nodes
  bool has_numbers_ = false;
};

}  // namespace

bool is_json_graph(std::string_view text, const ReadOptions& options) {
  if (!options.sheet.empty() || !options.columns.start.empty()) return false;
  try {
    return json_of(text).peek() == JsonKind::object &&
           (maps_names_to_lists(text, options) || find_nodes_and_links(text));
  } catch (const JsonError&) {
    return false;  // the reader of rows says what is wrong
  }
}

void read_json_graph(const Reading& reading) { reading.hand_over(JsonGraphReader(reading).read()); }

}  // namespace ifvs::io
