#include "fvs/arc_order.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <queue>
#include <utility>

#include "base/buffer.hpp"
#include "base/random.hpp"

namespace ifvs::fvs {

ArcOrder::ArcOrder(Index vertices, std::span<const Arc> arcs) : first_(vertices + std::size_t{1}, 0) {
  for (const Arc& arc : arcs) {
    ++first_[arc.from];
    ++first_[arc.to];
  }
  std::partial_sum(first_.begin(), first_.end(), first_.begin());
  reserve_huge(links_, first_.back());
  links_.resize(first_.back());
  for (const auto& [from, to, weight, is_fixed] : arcs) {
    links_[--first_[from]] = {to, true, is_fixed, is_fixed ? 0 : weight};
    links_[--first_[to]] = {from, false, is_fixed, is_fixed ? 0 : weight};
  }
}

// Sinks go to the back and sources to the front. When there are neither, the vertex whose arcs out outweigh its arcs in
// by most goes to the front.
class ArcOrder::Greedy {
 public:
  explicit Greedy(const ArcOrder& arcs) : arcs_(arcs), left_(arcs.size()), rank_(arcs.size()) {
    for (Index v = 0; v < arcs.size(); ++v) {
      for (const Link& link : arcs.links_of(v)) left_[v].add(link.is_outgoing, link, 1);
      enqueue(v, true);
    }
  }

  Ranks ranks() && {
    for (Rank front = 0, back = arcs_.size(); front < back;) {
      const Index v = take_next();
      rank_[v] = left_[v].outgoing == 0 ? --back : front++;
      left_[v].fixed_incoming = placed;
      for (const Link& link : arcs_.links_of(v)) __builtin_prefetch(&left_[link.other]);
      for (const Link& link : arcs_.links_of(v)) {
        if (is_placed(link.other)) continue;
        left_[link.other].add(!link.is_outgoing, link, -1);
        enqueue(link.other, link.is_outgoing);
      }
    }
    return std::move(rank_);
  }

 private:
  static constexpr int placed = -1;

  // Of the arcs to and from vertices that are not yet placed.
  struct Degrees {
    int outgoing = 0;
    int incoming = 0;
    int fixed_incoming = 0;  // or `placed`
    float surplus = 0;

    void add(bool is_outgoing, const Link& link, int times) {
      (is_outgoing ? outgoing : incoming) += times;
      fixed_incoming += !is_outgoing && link.is_fixed ? times : 0;
      surplus += static_cast<float>((is_outgoing ? times : -times) * link.weight);
    }
  };

  [[nodiscard]] bool is_placed(Index v) const { return left_[v].fixed_incoming == placed; }

  // A surplus that has fallen is put right when it comes to the top.
  void enqueue(Index v, bool has_risen) {
    const Degrees& left = left_[v];
    if (left.outgoing == 0 || left.incoming == 0) {
      ends_.push_back(v);
    } else if (left.fixed_incoming == 0 && has_risen) {
      by_surplus_.emplace(left.surplus, v);
    }
  }

  // Some vertex is always free to go, as the fixed arcs have no cycle.
  Index take_next() {
    for (; !ends_.empty(); ends_.pop_back()) {
      if (!is_placed(ends_.back())) return ends_.back();
    }
    for (;;) {
      const auto [surplus, v] = by_surplus_.top();
      by_surplus_.pop();
      if (is_placed(v)) continue;
      if (left_[v].surplus >= surplus) return v;
      enqueue(v, true);
    }
  }

  const ArcOrder& arcs_;
  std::vector<Degrees> left_;
  Ranks rank_;
  std::vector<Index> ends_;
  std::priority_queue<std::pair<float, Index>> by_surplus_;
};

ArcOrder::Ranks ArcOrder::greedy() const { return Greedy(*this).ranks(); }

class ArcOrder::Annealer {
 public:
  Annealer(const ArcOrder& arcs, Ranks start, std::uint64_t seed) : arcs_(arcs), rank_(std::move(start)), seed_(seed) {
    spread_ranks();
    best_ = rank_;
  }

  Ranks run(std::uint64_t passes, double hottest, double coldest, const Deadline& deadline) && {
    constexpr std::uint64_t passes_between_spreads = 8;
    for (std::uint64_t pass = 1; pass <= passes; ++pass) {
      const double progress = static_cast<double>(pass) / static_cast<double>(passes);
      const double temperature = pass == passes ? 0 : hottest * std::pow(coldest / hottest, progress);
      Index v = 0;
      for (; v < rank_.size() && !deadline.passed_after(steps_of_a_link * arcs_.links_of(v).size()); ++v)
        move(v, temperature);
      if (above_best_ <= 0) {
        best_ = rank_;
        above_best_ = 0;
      }
      if (v < rank_.size()) break;
      if (pass % passes_between_spreads == 0) spread_ranks();
    }
    return std::move(best_);
  }

  static constexpr std::uint64_t steps_of_a_link = 4;

 private:
  static constexpr Rank spacing = Rank{1} << 28;

  // The places are the gaps between its neighbours. Gumbel noise on each cost draws one by Boltzmann's law.
  void move(Index v, double temperature) {
    Rank lowest = 0;
    Rank highest = spacing * (std::ssize(rank_) + 1);
    around_.clear();
    for (const Link& link : arcs_.links_of(v)) {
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
    } chosen{rank_[v]};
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
      if (before < rank_[v]) cost_now = cost;
      after = std::max(after, before);
    }
    if (chosen.rank != rank_[v]) above_best_ += chosen.cost - cost_now;
    rank_[v] = chosen.rank;
  }

  // Repeated moves use up the room between ranks.
  void spread_ranks() {
    std::vector<Index> order(rank_.size());
    std::iota(order.begin(), order.end(), Index{0});
    std::ranges::sort(order, {}, [this](Index v) { return std::pair(rank_[v], v); });
    for (Rank rank = 0; const Index v : order) rank_[v] = rank += spacing;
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
  Ranks rank_;  // neighbours never share one
  Ranks best_;
  double above_best_ = 0;
  std::vector<std::pair<Rank, double>> around_;  // each neighbour, and what it costs to pass it
  std::uint64_t seed_;
  std::uint64_t draws_ = 0;
};

// The temperatures follow the weights that moves trade. A run that is too short to recover from the full heat starts
// cooler.
ArcOrder::Ranks ArcOrder::anneal(Ranks start, std::uint64_t work, std::uint64_t seed, const Deadline& deadline) const {
  constexpr double hot = 0.6;
  constexpr double cold = 0.12;
  constexpr double passes_for_full_heat = 200;
  std::vector<double> weights{1};
  for (Index v = 0; v < size(); ++v) {
    for (const Link& link : links_of(v)) {
      if (link.is_outgoing && start[link.other] < start[v]) weights.push_back(std::max(1.0, link.weight));
    }
  }
  std::ranges::sort(weights);
  const double median = weights[weights.size() / 2];
  const double coldest = cold * std::max(weights[weights.size() / 10], median / 8);
  const std::uint64_t passes = 1 + work / (Annealer::steps_of_a_link * links_.size());
  const double heat = std::min(1.0, std::sqrt(static_cast<double>(passes) / passes_for_full_heat));
  const double hottest = coldest + heat * (hot * median - coldest);
  return Annealer(*this, std::move(start), seed).run(passes, hottest, coldest, deadline);
}

}  // namespace ifvs::fvs
