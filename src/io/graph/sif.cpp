// Cytoscape's simple interaction format: a source, a relation and its targets on each line, or a vertex alone.
#include <algorithm>
#include <string>
#include <utility>

#include "base/ascii.hpp"
#include "io/graph/lines.hpp"
#include "io/graph/partial_graph.hpp"
#include "io/table/cell.hpp"

namespace ifvs::io {
namespace {

// If there is a tab anywhere, names may hold spaces.
char separator_of_sif(std::string_view text) { return text.find('\t') != std::string_view::npos ? '\t' : blanks; }

}  // namespace

bool is_sif(std::string_view text) {
  constexpr std::string_view relations = "pp pd pr rc cr gl pm mp interacts interacts-with in-complex-with";
  bool has_edge = false;
  for (const std::string_view line : opening_lines(text)) {
    const Fields fields = split(line, separator_of_sif(line));
    if (fields.size() <= 1) continue;
    if (fields.size() == 2 || (!is_one_of(fields[1], relations) && !fields[1].starts_with("controls-"))) return false;
    has_edge = has_edge || !guess_kind(fields[2]);
  }
  return has_edge;
}

void read_sif(const Reading& reading) {
  const char separator = reading.options.delimiter.value_or(separator_of_sif(reading.text.view()));
  PartialGraph partial;
  Lines lines(reading.text.view());
  Fields fields;
  std::string scratch;
  while (const std::optional<std::string_view> line = lines.next_with_data()) {
    split(*line, separator, fields);
    drop_padding(fields, separator);
    if (fields.empty()) continue;
    if (fields.size() == 2) refuse(reading.text, *line, "expected a source, a relation and at least one target");
    if (fields.size() == 1 && line->find_first_of(",; ") != std::string_view::npos && separator == blanks)
      refuse(reading.text, *line, "the fields are not parted by tabs or spaces; name the separator with --delimiter");
    const Vertex source = partial.names.add(content(fields[0], scratch));
    for (std::size_t i = 2; i < fields.size(); ++i)
      partial.edges.push_back({source, partial.names.add(content(fields[i], scratch))});
  }
  if (partial.edges.empty()) reading.notes.push_back(reading.text.name() + " lists no edges");
  reading.hand_over(std::move(partial));
}

}  // namespace ifvs::io
