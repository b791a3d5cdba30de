// Lines of names with arrows between them: a -> b, a->b->c or b <- a. A name may hold spaces.
#include <fmt/core.h>

#include <algorithm>

#include "base/printable.hpp"
#include "io/graph/lines.hpp"
#include "io/graph/partial_graph.hpp"
#include "io/table/cell.hpp"

namespace ifvs::io {
namespace {

struct Arrow {
  std::size_t at = std::string_view::npos;
  std::string_view text;

  explicit operator bool() const { return !text.empty(); }
};

// The first that is not inside double quotes.
Arrow find_arrow(std::string_view line) {
  bool is_quoted = false;
  for (std::size_t at = 0; at < line.size(); ++at) {
    is_quoted = is_quoted != (line[at] == '"');
    if (is_quoted || (line[at] != '-' && line[at] != '<' && line[at] != "→"[0])) continue;
    for (const std::string_view arrow : {"-->", "->", "<->", "<--", "<-", "→"}) {
      if (line.substr(at).starts_with(arrow)) return {at, arrow};
    }
  }
  return {};
}

Vertex vertex_named(const Text& text, std::string_view written, PartialGraph& partial) {
  const std::string name = content(written);
  const bool is_quoted = written.find('"') != std::string_view::npos;
  if (name.empty()) refuse(text, written, "an arrow has no name at one end; is the file cut short?");
  if (name.find('"') != std::string::npos || (!is_quoted && name.find_first_of(",;[{#\t") != std::string::npos)) {
    refuse(
        text, written,
        fmt::format("{} is not one name; give each arc a line, and put such a name in double quotes", in_quotes(name)));
  }
  return partial.names.add(name);
}

// Lines can be written back only while none has several arcs.
void keep_line(std::string_view line, PartialGraph& partial) {
  if (!partial.lines) return;
  const std::size_t arcs = partial.edges.size() - partial.lines->of_arcs.size();
  (arcs == 0 ? partial.lines->of_lone_vertices : partial.lines->of_arcs).push_back(line);
  if (arcs > 1) partial.lines.reset();
}

}  // namespace

bool is_arrow_list(std::string_view text) {
  const std::vector<std::string_view> lines = opening_lines(text);
  const auto has_arrow = [](std::string_view line) { return static_cast<bool>(find_arrow(line)); };
  return std::ranges::any_of(lines, has_arrow) &&
         std::ranges::all_of(lines,
                             [&](std::string_view line) { return has_arrow(line) || split(line).size() == 1; }) &&
         std::ranges::none_of(lines, [&](std::string_view line) {
           return line.substr(0, find_arrow(line).at).find_first_of(",|") != std::string_view::npos &&
                  !line.starts_with('"');
         });
}

void read_arrows(const Reading& reading) {
  PartialGraph partial;
  if (reading.options.arcs) partial.lines = {.width = 0};
  Lines lines(reading.text.view());
  while (const std::optional<std::string_view> line = lines.next_with_data()) {
    std::string_view rest = line->substr(0, line->find(" #"));
    if (rest.ends_with(';')) rest.remove_suffix(1);
    Arrow arrow = find_arrow(rest);
    if (!arrow && split(rest).size() > 1)
      refuse(reading.text, rest, "this line has no arrow, and the others have; add one");
    for (Vertex from = vertex_named(reading.text, rest.substr(0, arrow.at), partial); arrow;) {
      const std::string_view kind = arrow.text;
      rest.remove_prefix(arrow.at + kind.size());
      arrow = find_arrow(rest);
      const Vertex to = vertex_named(reading.text, rest.substr(0, arrow.at), partial);
      if (!kind.ends_with('-')) partial.edges.push_back({from, to});
      if (kind.starts_with('<')) partial.edges.push_back({to, from});
      from = to;
    }
    keep_line(lines.as_written(), partial);
  }
  partial.is_directed = true;
  reading.hand_over(std::move(partial));
}

}  // namespace ifvs::io
