// What a picture of tangles shows, whether vertices or arcs are removed.
#pragma once

#include <cstddef>
#include <cstdint>
#include <ifvs/cycles.hpp>
#include <map>
#include <vector>

namespace ifvs::report {

struct TangleScene {
  enum class Status : std::uint8_t { kept, removed, pinned };

  struct Part {
    Status status = Status::kept;
    Sum weight = 1;
  };
  struct DrawnArc {
    Edge ends;
    Part part;
  };
  struct Removal {
    Edge ends;  // of a vertex, twice itself
    Sum weight = 1;
    Cycle cycle{};
  };

  bool is_directed = false;
  bool removes_arcs = false;
  bool is_weighted = false;
  std::size_t tangles = 0;
  std::size_t tangled_vertices = 0;

  std::vector<Removal> removals{};  // the heaviest, from the top
  std::map<Vertex, Part> vertices{};
  std::vector<DrawnArc> arcs{};
  std::size_t cycles_drawn = 0;  // if the tangles are too large: of the first so many removals
  bool is_cut_down = false;
};

[[nodiscard]] TangleScene make_scene(const Graph& graph, const VertexWeights& weights, const Solution& solution);
[[nodiscard]] TangleScene make_scene(const ArcGraph& graph, const Solution& solution);

}  // namespace ifvs::report
