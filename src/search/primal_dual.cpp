#include "search/primal_dual.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace ifvs::search {
namespace {

class PrimalDual {
 public:
  PrimalDual(const Packing& packing, Relaxation start)
      : packing_(packing),
        weight_(packing.weight.begin(), packing.weight.end()),
        item_step_(packing.items()),
        point_step_(packing.points()),
        paid_before_(packing.points() + 1, 0),
        load_change_(packing.points() + 1, 0),
        latest_(std::move(start)) {
    choose_steps();
    restart();
  }

  void restart() {
    if (rounds_since_restart_ > 0) balance_steps();
    now_ = anchor_ = latest_;
    rounds_since_restart_ = 0;
    std::partial_sum(now_.price.begin(), now_.price.end(), paid_before_.begin() + 1);
  }

  void run_round() {
    const double pull = 1.0 / (++rounds_since_restart_ + 1);
    for (Index item = 0; item < packing_.items(); ++item) {
      double& fraction = now_.fraction[item];
      const double next = std::clamp(fraction + item_step_[item] * (weight_[item] - cost_of(item)), 0.0, 1.0);
      const double reflected = 2 * next - fraction;
      add_load(item, reflected);
      latest_.fraction[item] = next;
      fraction = reflected + pull * (anchor_.fraction[item] - reflected);
    }
    double load = 0;
    for (Index p = 0; p < packing_.points(); ++p) {
      load += std::exchange(load_change_[p], 0);
      double& price = now_.price[p];
      const double next = std::max(0.0, price + point_step_[p] * (load - static_cast<double>(packing_.room[p])));
      const double reflected = 2 * next - price;
      latest_.price[p] = next;
      price = reflected + pull * (anchor_.price[p] - reflected);
      paid_before_[p + 1] = paid_before_[p] + price;
    }
  }

  [[nodiscard]] Relaxation result() && { return std::move(latest_); }

 private:
  [[nodiscard]] double cost_of(Index item) const {
    double cost = 0;
    for (const Use& use : packing_.uses_of(item))
      cost += static_cast<double>(use.demand) * (paid_before_[use.to] - paid_before_[use.from]);
    return cost;
  }

  void add_load(Index item, double fraction) {
    for (const Use& use : packing_.uses_of(item)) {
      load_change_[use.from] += fraction * static_cast<double>(use.demand);
      load_change_[use.to] -= fraction * static_cast<double>(use.demand);
    }
  }

  // Gives the longer steps to the side that has moved farther since the last restart (Applegate and others, 2021).
  void balance_steps() {
    const auto squared_distance = [](const auto& from, const auto& to, const std::vector<double>& step) {
      double sum = 0;
      for (std::size_t i = 0; i < step.size(); ++i) sum += (to[i] - from[i]) * (to[i] - from[i]) / step[i];
      return sum;
    };
    const double primal = squared_distance(anchor_.fraction, latest_.fraction, item_step_);
    const double dual = squared_distance(anchor_.price, latest_.price, point_step_);
    if (primal == 0 || dual == 0) return;
    const double factor = std::clamp(std::sqrt(std::sqrt(dual / primal)), 0.25, 4.0);
    for (double& step : item_step_) step /= factor;
    for (double& step : point_step_) step *= factor;
  }

  // A point's price is about the weight for a unit of area of the items over it. Steps on that scale suit timelines
  // whose parts differ widely.
  void choose_steps() {
    constexpr double balance = 4;  // at first
    const double least = static_cast<double>(packing_.total_weight()) / packing_.items() * 1e-6 + 1e-9;
    for (Index item = 0; item < packing_.items(); ++item) add_load(item, (weight_[item] + least) / packing_.area(item));
    const std::vector<Demand> load = packing_.full_load();
    std::vector<double> usual(packing_.points());
    double sum = 0;
    for (Index p = 0; p < packing_.points(); ++p) {
      sum += std::exchange(load_change_[p], 0);
      usual[p] = std::max(sum, least / packing_.points()) / static_cast<double>(load[p]);
      point_step_[p] = balance * usual[p] / static_cast<double>(load[p]);
      paid_before_[p + 1] = paid_before_[p] + usual[p];
    }
    for (Index item = 0; item < packing_.items(); ++item)
      item_step_[item] = 1 / (balance * std::max(cost_of(item), least));
    if (latest_.price.empty()) latest_ = {std::vector<double>(packing_.items(), 0.5), std::move(usual)};
  }

  const Packing& packing_;
  std::vector<double> weight_;
  std::vector<double> item_step_;
  std::vector<double> point_step_;
  std::vector<double> paid_before_;
  std::vector<double> load_change_;
  Relaxation latest_;  // the last plain step, which is within all bounds
  Relaxation now_;
  Relaxation anchor_;
  int rounds_since_restart_ = 0;
};

}  // namespace

Relaxation estimate_relaxation(const Packing& packing, Relaxation start, int rounds, const Deadline& deadline) {
  PrimalDual method(packing, std::move(start));
  for (int round = 1, next_restart = 16; round <= rounds && !deadline.passed_after(steps_of_a_round(packing));
       ++round) {
    method.run_round();
    if (round < next_restart) continue;
    method.restart();
    next_restart += next_restart / 2;
  }
  return std::move(method).result();
}

}  // namespace ifvs::search
