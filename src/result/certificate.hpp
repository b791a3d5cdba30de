// Reads a certificate, and holds it against the input: its proof by the checkers of verify/, and each of its other
// claims against the truth. A claim that is absent passes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <ifvs/graph.hpp>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "result/result.hpp"

namespace ifvs {

// The text is no certificate that this version reads. The message follows the text's name: "is not a certificate: ...".
class MalformedCertificate : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

[[noreturn]] void refuse_certificate(const std::string& problem);

struct Certificate {
  // A table's prices name a row, and a graph's a vertex.
  struct Price {
    std::optional<std::size_t> row;
    std::optional<std::string> id;
    Decimal amount;
    Anchor anchor = Anchor::start;
    std::size_t period = 0;
    std::size_t meeting = 1;
  };
  struct Multiplier {
    SubgraphKind kind = SubgraphKind::cycle;
    std::vector<std::vector<std::string>> ids;  // in one list, but for the cliques of a dense subgraph
    Decimal amount;
  };
  struct ResourcePrices {
    std::vector<std::string> resources;
    std::vector<Price> prices;
  };
  struct ModelInterval {
    std::string id;
    Coordinate start = 0;
    Coordinate end = 0;
  };

  std::optional<Decimal> max_overlap;
  std::optional<Decimal> min_overlap;
  bool is_cover = false;
  bool has_lines = false;  // of caps or floors
  std::optional<Ends> ends;
  std::optional<bool> exact;
  std::optional<bool> optimal;
  SearchFeatures features;
  GraphKind graph_kind = GraphKind::simple;
  std::map<std::string, Decimal, std::less<>> numbers;  // its other claims, such as removed_weight
  std::optional<std::vector<std::size_t>> removed_rows;
  std::optional<std::vector<std::size_t>> skipped_rows;
  std::optional<std::vector<std::string>> removed_ids;
  std::optional<std::vector<Price>> prices;
  std::optional<std::vector<ModelInterval>> model;
  std::vector<Multiplier> multipliers;
  bool has_pins = false;                                              // of a graph
  std::optional<std::vector<std::vector<std::string>>> removed_arcs;  // each has two ids

  std::optional<std::vector<std::optional<std::string>>> assignment;
  bool fewest = false;
  std::optional<std::vector<std::size_t>> moved_rows;
  std::vector<ResourcePrices> resource_prices;
};

// This and the checks throw MalformedCertificate.
[[nodiscard]] Certificate read_certificate(std::string_view json);

struct Finding {
  std::optional<std::string> fault;  // what is wrong, and where
  bool proven_optimal = false;

  // If there is no fault: the bound that the proof shows, and how far the answer is above it.
  std::optional<Decimal> lower_bound{};
  std::optional<Decimal> gap{};
};

// Reads the limits and `ends` of the question. Throws NoLimit as verify() does.
[[nodiscard]] Finding check_certificate(const Certificate& certificate, const Intervals& intervals,
                                        const Options& question, const RowLabels& labels);

[[nodiscard]] Finding check_certificate(const Certificate& certificate, const Intervals& intervals,
                                        const NamedResources& resources, Ends ends, const RowLabels& labels);

// How the library's messages are to speak of rows and resources. It refers to both.
[[nodiscard]] AssignmentWording wording_of(const NamedResources& resources, const RowLabels& labels);

// An interval graph's certificate must have its proof.
[[nodiscard]] Finding check_certificate(const Certificate& certificate, const Graph& graph,
                                        const VertexWeights& weights, std::int64_t max_overlap,
                                        const VertexLabels& labels);

[[nodiscard]] Finding check_certificate(const Certificate& certificate, const ArcGraph& graph,
                                        const VertexLabels& labels);

}  // namespace ifvs
