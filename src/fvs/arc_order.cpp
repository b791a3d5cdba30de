#include "fvs/arc_order.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <queue>
#include <utility>

#include "base/random.hpp"
#include "fvs/ranks.hpp"

namespace ifvs::fvs {

ArcOrder::ArcOrder(const Piece& graph) : graph_(graph), number_(graph.size(), no_index) {
  for (Vertex v = 0, count = 0; v < graph.size(); ++v) {
    if (graph.is_pinned(v)) number_[v] = count++;
  }
  links_.reserve(graph.out.total());
  for (Vertex v = 0; v < graph.size(); ++v) {
    if (!graph.is_pinned(v)) continue;
    for (const Adjacency* const side : {&graph.out, &graph.in}) {
      for (const Vertex next : (*side)[v]) {
        const bool is_fixed = graph.is_pinned(next);
        links_.push_back({number_[is_fixed ? next : (*side)[next].front()], side == &graph.out, is_fixed,
                          is_fixed ? 0 : static_cast<double>(graph.weight[next])});
      }
    }
    first_.push_back(links_.size());
  }
}

Removal ArcOrder::backward_arcs(std::span<const Rank> rank) const {
  Removal removed(graph_.size());
  for (Vertex v = 0; v < graph_.size(); ++v) {
    if (number_[v] == no_index)
      removed[v] = std::uint8_t{rank[number_[graph_.in[v].front()]] >= rank[number_[graph_.out[v].front()]]};
  }
  return removed;
}

// Sinks go to the back and sources to the front. When there are neither, the pin whose arcs out outweigh its arcs in by
// most goes to the front.
class ArcOrder::Greedy {
 public:
  explicit Greedy(const ArcOrder& arcs) : arcs_(arcs), left_(arcs.pins()), rank_(arcs.pins(), unplaced) {
    for (Index pin = 0; pin < arcs.pins(); ++pin) {
      for (const Link& link : arcs.links_of(pin)) left_[pin].add(link.is_outgoing, link, 1);
      enqueue(pin);
    }
  }

  std::vector<Rank> ranks() && {
    for (Rank front = 0, back = arcs_.pins(); front < back;) {
      const Index pin = take_next();
      rank_[pin] = left_[pin].outgoing == 0 ? --back : front++;
      for (const Link& link : arcs_.links_of(pin)) {
        if (rank_[link.other] != unplaced) continue;
        left_[link.other].add(!link.is_outgoing, link, -1);
        enqueue(link.other);
      }
    }
    return std::move(rank_);
  }

 private:
  static constexpr Rank unplaced = -1;

  // Of the arcs to and from pins that are not yet placed.
  struct Degrees {
    int outgoing = 0;
    int incoming = 0;
    int fixed_incoming = 0;
    float surplus = 0;

    void add(bool is_outgoing, const Link& link, int times) {
      (is_outgoing ? outgoing : incoming) += times;
      fixed_incoming += !is_outgoing && link.is_fixed ? times : 0;
      surplus += static_cast<float>((is_outgoing ? times : -times) * link.weight);
    }
  };

  void enqueue(Index pin) {
    const Degrees& left = left_[pin];
    if (left.outgoing == 0 || left.incoming == 0) {
      ends_.push_back(pin);
    } else if (left.fixed_incoming == 0) {
      by_surplus_.emplace(left.surplus, left.outgoing + left.incoming, pin);
    }
  }

  // Some pin is always free to go, as the fixed arcs have no cycle.
  Index take_next() {
    for (; !ends_.empty(); ends_.pop_back()) {
      if (rank_[ends_.back()] == unplaced) return ends_.back();
    }
    for (;; by_surplus_.pop()) {
      const auto [surplus, degree, pin] = by_surplus_.top();
      if (rank_[pin] == unplaced && degree == left_[pin].outgoing + left_[pin].incoming) return pin;
    }
  }

  const ArcOrder& arcs_;
  std::vector<Degrees> left_;
  std::vector<Rank> rank_;
  std::vector<Index> ends_;
  std::priority_queue<std::tuple<float, int, Index>> by_surplus_;  // an entry with another degree is out of date
};

Removal ArcOrder::greedy_removal() const { return backward_arcs(Greedy(*this).ranks()); }

class ArcOrder::Annealer {
 public:
  Annealer(const ArcOrder& arcs, const Removal& start, std::uint64_t seed)
      : arcs_(arcs), rank_(arcs.pins()), seed_(seed) {
    for (Rank rank = 0; const Vertex v : order_kept(arcs.graph_, start)) {
      if (arcs.number_[v] != no_index) rank_[arcs.number_[v]] = rank += spacing;
    }
    best_ = rank_;
  }

  std::vector<Rank> run(std::uint64_t passes, double hottest, double coldest, const Deadline& deadline) && {
    constexpr std::uint64_t passes_between_spreads = 8;
    for (std::uint64_t pass = 1; pass <= passes; ++pass) {
      const double progress = static_cast<double>(pass) / static_cast<double>(passes);
      const double temperature = pass == passes ? 0 : hottest * std::pow(coldest / hottest, progress);
      Index pin = 0;
      for (; pin < rank_.size() && !deadline.passed_after(steps_of_a_link * arcs_.links_of(pin).size()); ++pin)
        move(pin, temperature);
      if (above_best_ <= 0) {
        best_ = rank_;
        above_best_ = 0;
      }
      if (pin < rank_.size()) break;
      if (pass % passes_between_spreads == 0) spread_ranks();
    }
    return std::move(best_);
  }

  static constexpr std::uint64_t steps_of_a_link = 4;

 private:
  static constexpr Rank spacing = Rank{1} << 28;

  // The places are the gaps between its neighbours. Gumbel noise on each cost draws one by Boltzmann's law.
  void move(Index pin, double temperature) {
    Rank lowest = 0;
    Rank highest = spacing * (std::ssize(rank_) + 1);
    around_.clear();
    for (const Link& link : arcs_.links_of(pin)) {
      const Rank rank = rank_[link.other];
      if (link.is_fixed && link.is_outgoing) highest = std::min(highest, rank);
      if (link.is_fixed && !link.is_outgoing) lowest = std::max(lowest, rank);
      around_.emplace_back(rank, link.is_outgoing ? link.weight : -link.weight);
    }
    around_.emplace_back(highest, 0);
    std::ranges::sort(around_);

    struct Place {
      Rank rank;
      double cost = 0;
      double with_noise = HUGE_VAL;
    } chosen{rank_[pin]};
    double cost = 0;
    double cost_now = 0;
    for (Rank after = lowest; const auto& [before, change] : around_) {
      if (before - after > 1 && before <= highest) {
        const std::uint64_t bits = random_bits(seed_, ++draws_);
        const double with_noise = cost + temperature * noise_[bits % noise_.size()];
        const auto offset = static_cast<Rank>((bits >> 12) % static_cast<std::uint64_t>(before - after - 1));
        if (with_noise < chosen.with_noise) chosen = {after + 1 + offset, cost, with_noise};
      }
      cost += change;
      if (before < rank_[pin]) cost_now = cost;
      after = std::max(after, before);
    }
    if (chosen.rank != rank_[pin]) above_best_ += chosen.cost - cost_now;
    rank_[pin] = chosen.rank;
  }

  // Repeated moves use up the room between ranks.
  void spread_ranks() {
    std::vector<Index> order(rank_.size());
    std::iota(order.begin(), order.end(), Index{0});
    std::ranges::sort(order, {}, [this](Index pin) { return std::pair(rank_[pin], pin); });
    for (Rank rank = 0; const Index pin : order) rank_[pin] = rank += spacing;
  }

  static const std::array<float, 4096>& gumbel_quantiles() {
    static const auto table = [] {
      std::array<float, 4096> values{};
      for (std::size_t i = 0; i < values.size(); ++i)
        values[i] = static_cast<float>(std::log(-std::log((static_cast<double>(i) + 0.5) / values.size())));
      return values;
    }();
    return table;
  }

  const std::array<float, 4096>& noise_ = gumbel_quantiles();
  const ArcOrder& arcs_;
  std::vector<Rank> rank_;  // neighbours never share one
  std::vector<Rank> best_;
  double above_best_ = 0;
  std::vector<std::pair<Rank, double>> around_;  // each neighbour, and what it costs to pass it
  std::uint64_t seed_;
  std::uint64_t draws_ = 0;
};

// The temperatures follow the weights that moves trade. A run that is too short to recover from the full heat starts
// cooler.
Removal ArcOrder::anneal(const Removal& start, std::uint64_t work, std::uint64_t seed, const Deadline& deadline) const {
  constexpr double hot = 0.6;
  constexpr double cold = 0.12;
  constexpr double passes_for_full_heat = 200;
  std::vector<double> weights{1};
  for (Vertex v = 0; v < graph_.size(); ++v) {
    if (start[v] != 0) weights.push_back(std::max(1.0, static_cast<double>(graph_.weight[v])));
  }
  std::ranges::sort(weights);
  const double median = weights[weights.size() / 2];
  const double coldest = cold * std::max(weights[weights.size() / 10], median / 8);
  const std::uint64_t passes = 1 + work / (Annealer::steps_of_a_link * links_.size());
  const double heat = std::min(1.0, std::sqrt(static_cast<double>(passes) / passes_for_full_heat));
  const double hottest = coldest + heat * (hot * median - coldest);
  return backward_arcs(Annealer(*this, start, seed).run(passes, hottest, coldest, deadline));
}

}  // namespace ifvs::fvs
