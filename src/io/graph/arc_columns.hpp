// Where an edge list has the weights and the pins of its arcs: in columns, or in the braces that networkx writes.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "io/graph/edge_header.hpp"
#include "io/graph/partial_graph.hpp"

namespace ifvs::io {

// A first line that only such columns show to be a header: by a name, as in "a,b,weight", or by a word above a number.
[[nodiscard]] std::optional<EdgeHeader> header_by_arc_columns(const Fields& fields, const Fields& below,
                                                              const ReadOptions& options);

class ArcColumns {
 public:
  // `names` is empty if there is no header; a third column is then the weight. Throws BadInput for a choice that names
  // no column.
  ArcColumns(const Reading& reading, const Fields& names, const EdgeHeader& header);

  // Of the graph's last edge, whose line this is. Throws BadInput.
  void read(const Fields& fields, PartialGraph& partial);

  [[nodiscard]] bool has_pin_column() const { return pin_ && *pin_ < names_.size(); }

  // How many fields a line may have.
  [[nodiscard]] std::size_t width() const { return width_; }

 private:
  [[nodiscard]] std::optional<std::size_t> chosen(const std::string& choice, std::string_view option) const;
  [[nodiscard]] std::optional<std::string> weight_in(const Fields& fields) const;

  const Reading& reading_;
  const ColumnChoices& choices_;
  std::vector<std::string> names_;
  std::optional<std::size_t> weight_;
  std::optional<std::size_t> pin_;
  std::size_t width_;
  bool is_guess_ = false;  // that the third column is the weight, and nothing has said so yet
};

}  // namespace ifvs::io
