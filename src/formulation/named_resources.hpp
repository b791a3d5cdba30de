// Resources by name, and what the rows say of them, as the numbers that assign() takes.
#pragma once

#include <cstddef>
#include <functional>
#include <ifvs/assign.hpp>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "formulation/allowed_cell.hpp"
#include "formulation/match.hpp"
#include "model/weights.hpp"

namespace ifvs {

// Each column is for the rows, or is empty.
struct GivenPlaces {
  std::size_t rows = 0;

  // The resource that each line of the table names, or nothing for all. Without a table, the resources are the names
  // that occur.
  std::optional<std::vector<std::string>> lines{};
  std::string table_name = "the resources";

  // Each distinct cell or list, and the one that each row has.
  std::vector<std::variant<std::string, std::vector<NamedPlace>>> allowed{};
  std::vector<std::uint32_t> allowed_codes{};
  DecimalMark mark = DecimalMark::point;

  std::vector<Match> matches{};
  CodedColumn current{};
  DecimalColumn move_cost{};
  bool fewest = false;

  std::function<std::string(std::size_t)> describe_row{};  // such as: row 3 ("Lee")
};

struct NamedResources : Resources {
  NameTable names{};  // empty for as many as are needed, which count from 1

  [[nodiscard]] std::string name_of(Resource resource) const {
    return size == 0 ? std::to_string(resource + 1) : std::string(names[resource]);
  }
  [[nodiscard]] std::optional<Resource> find(std::string_view name) const;
};

// In the order of their first lines.
[[nodiscard]] NameTable names_in(const std::vector<std::string>& lines);

// All but the counts, for so many intervals: any after the rows are later meetings, which add nothing to their links.
// The weights are refined to the unit of the costs. Throws InvalidInput, naming the rows at fault.
[[nodiscard]] NamedResources name_resources(const GivenPlaces& given, std::size_t intervals, Weights& weights);

}  // namespace ifvs
