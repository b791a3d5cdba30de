#include "io/graph/weights_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "base/ascii.hpp"
#include "base/printable.hpp"
#include "io/graph/lines.hpp"
#include "io/guess/vocabulary.hpp"
#include "io/table/cell.hpp"

namespace ifvs::io {
namespace {

struct WeightColumns {
  std::size_t vertex = 0;
  std::optional<std::size_t> weight = 1;
  std::size_t width = 2;
  std::optional<std::size_t> pin{};
};

// Nothing if this is no header: a vertex's line with a bad weight must not pass for one.
std::optional<WeightColumns> weights_header(const Fields& fields, const NameTable& vertices, const std::string& pin) {
  std::vector<std::string> names;
  for (const std::string_view field : fields) names.push_back(content(field));
  const auto only = [](const std::vector<std::size_t>& columns) {
    return columns.size() == 1 ? std::optional(columns.front()) : std::nullopt;
  };
  WeightColumns found{.weight = only(usual_columns(names, Role::weight)), .width = names.size()};
  if (!pin.empty()) found.pin = only(named_columns(names, pin));
  if ((found.weight || found.pin) && names.size() >= 2 && !guess_kind(names[1])) {
    const auto is_vertex = [](const std::string& name) {
      return is_one_of(letters_and_digits(name), {"vertex", "node", "id", "name"});
    };
    found.vertex = static_cast<std::size_t>(std::ranges::find_if(names, is_vertex) - names.begin());
    if (found.vertex == names.size()) found.vertex = 0;
    while (found.vertex == found.weight || found.vertex == found.pin) ++found.vertex;
    return found;
  }
  if (names.size() != 2 || std::ranges::any_of(names[1], is_digit) || vertices.find(names[0])) return std::nullopt;
  return WeightColumns{};
}

void describe_vertex(Vertex v, const Fields& fields, const WeightColumns& columns, const ReadOptions& options,
                     PartialGraph& partial, const Text& file) {
  std::optional<std::string> fault;
  if (columns.weight) fault = partial.set_weight({v}, content(fields[*columns.weight]), options.decimal);
  if (columns.pin && !fault)
    fault = partial.set_pin({v}, *columns.pin < fields.size() ? content(fields[*columns.pin]) : "");
  if (fault) refuse(file, fields.front(), *fault);
}

}  // namespace

void apply_weights(const Text& file, const ReadOptions& options, bool may_add_vertices, PartialGraph& partial,
                   Notes& notes) {
  const std::size_t known = partial.names.size();
  const char separator = guess_separator(file.view());
  Lines lines(file.view());
  std::optional<std::string_view> line = lines.next_with_data();
  const std::optional<WeightColumns> header =
      weights_header(split(line.value_or(""), separator), partial.names, options.columns.pin);
  const WeightColumns columns = header.value_or(WeightColumns{});
  if (header) line = lines.next_with_data();

  std::string_view first_unknown;
  std::size_t listed = 0;
  Fields fields;
  for (std::string scratch; line; line = lines.next_with_data()) {
    split(*line, separator, fields, columns.pin ? columns.width : 0);
    if (!header) drop_padding(fields, separator);
    if (fields.empty()) continue;
    if (fields.size() <= std::max(columns.vertex, columns.weight.value_or(0)) || fields.size() > columns.width ||
        fields[columns.vertex].empty()) {
      refuse(file, *line, "expected a vertex and its weight; other columns need a header that names one \"weight\"");
    }
    const std::string_view name = content(fields[columns.vertex], scratch);
    const std::optional<Vertex> by_id = partial.ids.find(name);
    const Vertex v = by_id ? *by_id : partial.names.add(name);
    if (v >= known && first_unknown.empty()) first_unknown = *line;
    describe_vertex(v, fields, columns, options, partial, file);
    ++listed;
  }
  if (listed == 0 && known > 0) throw BadInput(file.name() + " has no lines of a vertex and its weight");
  if (header && !columns.weight && columns.width > 2)
    notes.push_back(file.name() + ": no column is called weight, so every vertex weighs 1");
  if (first_unknown.empty()) return;

  const std::string unknown = fmt::format("the graph has no vertex {}", in_quotes(partial.names[known]));
  if (!may_add_vertices || !columns.weight ||
      std::count(partial.weights.begin(), partial.weights.end(), std::nullopt) > 0) {
    refuse(file, first_unknown, unknown + "; correct the name or delete the line");
  }
  notes.push_back(file.located(first_unknown, fmt::format("{}; such names are taken as isolated vertices ({} in all)",
                                                          unknown, partial.names.size() - known)));
}

}  // namespace ifvs::io
