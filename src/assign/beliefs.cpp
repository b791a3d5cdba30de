#include "assign/beliefs.hpp"

#include <algorithm>
#include <cmath>

#include "base/random.hpp"
#include "search/greedy.hpp"

namespace ifvs::assignment {
namespace {

constexpr double tiny = 1e-12;         // of a sum, the least that a difference from it is taken to be
constexpr double longest_odds = 1e30;  // so that their products rarely overflow

// These were tuned on Smet's instances. Each is shared out among the rounds: the slower, the better.
constexpr double total_gain = 15;  // of the logarithm of the price, for each pool too many
constexpr double total_sharpening = 4;
constexpr double longest_step = 0.5;

// An item that a lane may hold. A lane's are in the order of their starts.
struct Entry {
  Index item;
  Index next;       // the first that starts after its end
  Index earlier;    // how many end before its start
  Index by_end;     // the entry that has this place in the order of their ends
  double odds = 1;  // that the lane wants it
  double preference = 1;
};

struct Beliefs {
  Answer answer;              // each item's likeliest pool; some may overlap
  std::vector<bool> is_open;  // the likeliest pools, as many as are expected to be needed
};

class Propagation {
 public:
  Propagation(const LaneTable& table, std::uint64_t seed)
      : table_(table), entries_(table.lanes()), wanted_(table.items()), use_(table.lanes(), 1) {
    Random random(seed);
    for (Index item = 0; item < table.items(); ++item) {
      if (table.block().items[item].uses.empty()) continue;
      for (const Index lane : table.lanes_for(item))
        entries_[lane].push_back(
            {.item = item, .next = 0, .earlier = 0, .by_end = 0, .preference = 1 + 0.1 * random.fraction()});
    }
    for (std::vector<Entry>& entries : entries_) link(entries);
  }

  // False on overflow.
  bool run_round(Index target, double gain, double sharpening, const Deadline& deadline) {
    std::ranges::fill(wanted_, 0);
    for (const std::vector<Entry>& entries : entries_) {
      for (const Entry& entry : entries) wanted_[entry.item] += entry.preference * entry.odds;
    }
    if (sharpening > 0) sharpen(sharpening);
    for (Index lane = 0; lane < table_.lanes(); ++lane) {
      if (deadline.passed_after(10 * entries_[lane].size()) || !update(lane)) return false;
    }
    steer(target, gain);
    return true;
  }

  [[nodiscard]] Beliefs beliefs(Index least_pools, Index most_pools) const {
    const double target = std::clamp<double>(std::round(expected_pools()), least_pools, most_pools);
    Beliefs found{Answer(table_.items(), no_index), std::vector<bool>(table_.block().instance->pools())};
    const std::vector<double> use = use_of_pools();
    for (Index count = 0; const Index pool : search::order_by(use)) found.is_open[pool] = count++ < target;
    std::vector<double> highest(table_.items(), 0);
    for (Index lane = 0; lane < table_.lanes(); ++lane) {
      for (const Entry& entry : entries_[lane]) {
        if (!found.is_open[table_.pool_of(lane)] || entry.preference * entry.odds <= highest[entry.item]) continue;
        highest[entry.item] = entry.preference * entry.odds;
        found.answer[entry.item] = table_.pool_of(lane);
      }
    }
    return found;
  }

 private:
  [[nodiscard]] const Use& use_of(const Entry& entry) const { return table_.block().items[entry.item].uses.front(); }

  void link(std::vector<Entry>& entries) const {
    std::vector<std::pair<Index, Index>> ends(entries.size());
    for (Index e = 0; e < entries.size(); ++e) ends[e] = {use_of(entries[e]).to, e};
    std::ranges::sort(ends);
    for (Index e = 0; e < entries.size(); ++e) {
      const Use& use = use_of(entries[e]);
      const auto next =
          std::ranges::partition_point(entries, [&](const Entry& other) { return use_of(other).from < use.to; });
      entries[e].next = static_cast<Index>(next - entries.begin());
      entries[e].earlier =
          static_cast<Index>(std::ranges::upper_bound(ends, std::pair(use.from, no_index)) - ends.begin());
      entries[e].by_end = ends[e].second;
    }
  }

  bool update(Index lane) {
    std::vector<Entry>& entries = entries_[lane];
    const std::size_t count = entries.size();
    offer_.resize(count);
    after_.resize(count + 1);
    before_.resize(count + 1);
    after_[count] = before_[0] = 1;
    for (std::size_t e = count; e-- > 0;) {
      const Entry& entry = entries[e];
      const double others = wanted_[entry.item] - entry.preference * entry.odds;
      offer_[e] = entry.preference / std::max(others, wanted_[entry.item] * tiny);
      after_[e] = after_[e + 1] + offer_[e] * after_[entry.next];
    }
    for (std::size_t k = 0; k < count; ++k) {
      const Index e = entries[k].by_end;
      before_[k + 1] = before_[k] + offer_[e] * before_[entries[e].earlier];
    }
    if (!std::isfinite(after_[0])) return false;

    const double empty = table_.is_always_used(table_.pool_of(lane)) ? 1 : price_;
    const double all = empty + (after_[0] - 1);
    use_[lane] = 1 - empty / all;
    for (std::size_t e = 0; e < count; ++e) {
      Entry& entry = entries[e];
      const double with = before_[entry.earlier] * after_[entry.next];
      const double odds = with / std::max(all - offer_[e] * with, all * tiny);
      const double damped = std::clamp(std::sqrt(odds * entry.odds), 1 / longest_odds, longest_odds);
      wanted_[entry.item] =
          std::max(wanted_[entry.item] - entry.preference * entry.odds, 0.0) + entry.preference * damped;
      entry.odds = damped;
    }
    return true;
  }

  // Each preference is multiplied by its share to this power.
  void sharpen(double power) {
    std::vector<double> wanted(wanted_.size(), 0);
    for (std::vector<Entry>& entries : entries_) {
      for (Entry& entry : entries) {
        const double share = entry.preference * entry.odds / wanted_[entry.item];
        entry.preference = std::max(entry.preference * std::pow(share, power), 1 / longest_odds);
        wanted[entry.item] = std::max(wanted[entry.item], entry.preference);
      }
    }
    std::ranges::fill(wanted_, 0);
    for (std::vector<Entry>& entries : entries_) {
      for (Entry& entry : entries) {
        entry.preference /= wanted[entry.item];
        wanted_[entry.item] += entry.preference * entry.odds;
      }
    }
  }

  [[nodiscard]] std::vector<double> use_of_pools() const {
    std::vector<double> use(table_.block().instance->pools(), 0);
    for (Index pool = 0; pool < use.size(); ++pool) {
      for (auto [lane, past] = table_.lanes_of_pool(pool); lane < past; ++lane)
        use[pool] = std::max(use[pool], use_[lane]);
      if (table_.is_always_used(pool)) use[pool] = 2;
    }
    return use;
  }

  [[nodiscard]] double expected_pools() const {
    double used = 0;
    for (const double use : use_of_pools()) used += std::min(use, 1.0);
    return used;
  }

  void steer(Index target, double gain) {
    price_ = std::clamp(price_ * std::exp(std::clamp(gain * (expected_pools() - target), -longest_step, longest_step)),
                        1.0, 1e100);
  }

  const LaneTable& table_;
  std::vector<std::vector<Entry>> entries_;  // by lane
  std::vector<double> wanted_;               // by item: the sum of its preferences times the odds
  std::vector<double> use_;                  // by lane: the chance that it holds anything
  double price_ = 1;                         // how many times likelier it makes an empty lane

  // Of the lane in hand: what each item offers, and the sums over the sets from an entry on, and up to an end.
  std::vector<double> offer_;
  std::vector<double> after_;
  std::vector<double> before_;
};

}  // namespace

std::optional<Ejection> eject_from_beliefs(const LaneTable& table, Index target_pools, Index most_pools, unsigned level,
                                           const Deadline& deadline) {
  if (std::ranges::any_of(table.block().items, [](const Item& item) { return item.uses.size() > 1; }))
    return std::nullopt;
  const std::uint64_t begin = deadline.steps();  // which also serves as a seed
  Propagation propagation(table, begin);
  const auto rounds = static_cast<int>(100 * std::pow(1.5, std::min(level, 20U)));
  for (int round = 0; round < 2 * rounds; ++round) {
    const double sharpening = round >= rounds && round % 4 == 0 ? total_sharpening * 4 / rounds : 0;
    if (!propagation.run_round(target_pools, total_gain / rounds, sharpening, deadline)) return std::nullopt;
  }
  const auto [answer, is_open] = propagation.beliefs(target_pools, most_pools);
  Ejection ejection(table, answer, std::vector(table.items(), true), is_open, Ejection::Manner::cautious, begin);
  return ejection.run((deadline.steps() - begin) / 3, deadline) ? std::optional(std::move(ejection)) : std::nullopt;
}

}  // namespace ifvs::assignment
