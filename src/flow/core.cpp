#include "flow/core.hpp"

#include <algorithm>
#include <cstdint>
#include <ifvs/intervals.hpp>
#include <numeric>

#include "base/choose.hpp"

namespace ifvs {

template <class P>
void Core<P>::extract(const Pseudoflow<P>& whole, std::span<const Index> room, std::span<bool> in_core) {
  measure_settled_load(whole, in_core);
  if (!std::equal(room.begin(), room.end(), settled_load_.data(), std::greater_equal())) {
    add_arcs_of_overfull_cliques(whole, room, in_core);
    measure_settled_load(whole, in_core);
  }

  const std::span<Index> members = members_.reset(whole.size());
  Index count = 0;
  for (Index arc = 0; arc < whole.size(); ++arc) {
    members[count] = arc;
    count += static_cast<Index>(in_core[arc]);
  }
  members_.truncate(count);
  std::ranges::transform(members_.span(), arcs_.reset(count).begin(), [&](Index arc) { return whole.arcs[arc]; });
  const std::span<Index> left = room_.reset(room.size());
  std::ranges::transform(room, settled_load_.span(), left.begin(), std::minus());
  drop_implied_cliques(arcs_.span(), left, at_node_, cliques_);
  std::ranges::transform(cliques_.span(), left.begin(), [&](Index clique) { return left[clique]; });
  room_.truncate(cliques_.size());
  renumber(whole);
}

template <class P>
void Core<P>::measure_settled_load(const Pseudoflow<P>& whole, std::span<const bool> in_core) {
  const std::span<Index> load = settled_load_.assign(whole.cliques() + 1, 0);
  for (Index arc = 0; arc < whole.size(); ++arc) {
    const auto settled = static_cast<Index>(both(whole.kept[arc], !in_core[arc]));
    load[whole.arcs[arc].from] += settled;
    load[whole.arcs[arc].to] -= settled;
  }
  std::partial_sum(load.begin(), load.end(), load.begin());
}

template <class P>
void Core<P>::add_arcs_of_overfull_cliques(const Pseudoflow<P>& whole, std::span<const Index> room,
                                           std::span<bool> in_core) {
  const std::span<const Index> load = settled_load_.span();
  const std::span<Index> overfull_before = at_node_.reset(load.size());
  overfull_before[0] = 0;
  for (Index clique = 0; clique < room.size(); ++clique)
    overfull_before[clique + 1] = overfull_before[clique] + static_cast<Index>(load[clique] > room[clique]);
  for (Index arc = 0; arc < whole.size(); ++arc) {
    const auto [from, to] = whole.arcs[arc];
    in_core[arc] |= both(whole.kept[arc], overfull_before[from] < overfull_before[to]);
  }
}

// The price of a dropped clique moves to the nearest one that is left.
template <class P>
void Core<P>::renumber(const Pseudoflow<P>& whole) {
  const std::span<const Index> cliques = cliques_.span();
  const std::span<Index> node_of = at_node_.assign(whole.cliques() + 1, 0);
  for (const Index clique : cliques) node_of[clique + 1] = 1;
  std::partial_sum(node_of.begin(), node_of.end(), node_of.begin());

  const std::span<P> potential = potential_.reset(cliques.size() + 1);
  potential.front() = whole.potential.front();
  potential.back() = whole.potential.back();
  for (Index node = 1; node < cliques.size(); ++node) {
    potential[node] = whole.potential[std::midpoint(cliques[node - 1] + 1, cliques[node])];
  }

  weight_.reset(members_.size());
  kept_.reset(members_.size());
  for (Index i = 0; i < members_.size(); ++i) {
    const Index arc = members_[i];
    arcs_[i] = {.from = node_of[whole.arcs[arc].from], .to = node_of[whole.arcs[arc].to]};
    weight_[i] = whole.weight[arc];
    kept_[i] = whole.kept[arc];
  }
}

template <class P>
void Core<P>::write_back(const Pseudoflow<P>& whole) const {
  for (Index i = 0; i < members_.size(); ++i) whole.kept[members_[i]] = kept_[i];
  const std::span<const Index> node_of = at_node_.span();  // as renumber() left it
  for (Index node = 0; node <= whole.cliques(); ++node) whole.potential[node] = potential_[node_of[node]];
}

template class Core<Weight>;
template class Core<Sum>;

}  // namespace ifvs
