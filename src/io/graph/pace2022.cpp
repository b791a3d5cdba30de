// The directed graphs of PACE 2022: "VERTICES ARCS 0", and then a line for each vertex with the heads of its arcs.
#include <fmt/core.h>

#include "base/printable.hpp"
#include "io/graph/lines.hpp"
#include "io/graph/partial_graph.hpp"

namespace ifvs::io {

void read_pace2022(const Reading& reading) {
  const Text& text = reading.text;
  Lines lines(text.view());
  const std::string_view header = lines.next_with_data().value_or(text.view());
  Fields fields = split(header);
  fields.resize(std::max<std::size_t>(fields.size(), 3), "0");
  const std::optional<std::uint64_t> vertices = natural(fields[0]);
  const std::optional<std::uint64_t> arcs = natural(fields[1]);
  if (!vertices || !arcs || fields.size() > 3 || fields[2] != "0") refuse(text, header, "expected \"VERTICES ARCS 0\"");

  PartialGraph partial;
  for (std::uint64_t tail = 0; const std::optional<std::string_view> line = lines.next();) {
    if (is_comment(*line)) continue;
    split(*line, blanks, fields);
    if (tail >= *vertices && !fields.empty())
      refuse(text, *line, fmt::format("only {} vertices are declared", *vertices));
    for (const std::string_view field : fields) {
      const std::uint64_t head = natural(field).value_or(0);
      if (head == 0 || head > *vertices || head > max_intervals)
        refuse(text, *line, fmt::format("{} is not a vertex from 1 to {}", in_quotes(field), *vertices));
      partial.edges.push_back({static_cast<Vertex>(tail), static_cast<Vertex>(head - 1)});
    }
    ++tail;
  }
  if (partial.edges.size() != *arcs) {
    refuse(text, header,
           fmt::format("{} arcs are declared, but {} follow; is the file cut short?", *arcs, partial.edges.size()));
  }
  partial.number_vertices(*vertices, 1, reading, header);
  partial.is_directed = true;
  reading.hand_over(std::move(partial));
}

}  // namespace ifvs::io
