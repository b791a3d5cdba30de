#include "search/greedy.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>

#include "network/sort_keys.hpp"
#include "search/free_room.hpp"

namespace ifvs::search {
namespace {

// The order jumps about in memory, so the uses of a batch of items are fetched first: those reads can overlap.
template <class IsOffered>
void take_in_order(const Packing& packing, std::span<const Index> order, const IsOffered& is_offered, FreeRoom& free,
                   Choice& taken) {
  constexpr std::size_t batch_size = 32;
  std::array<Index, batch_size> batch{};
  for (auto next = order.begin(); next != order.end();) {
    std::size_t count = 0;
    for (; count < batch_size && next != order.end(); ++next) {
      batch[count] = *next;
      count += std::size_t{is_offered(*next)};
    }
    for (const Index item : std::span(batch).first(count)) free.prefetch(packing.uses_of(item));
    for (const Index item : std::span(batch).first(count)) {
      if (!free.fits(packing.uses_of(item))) continue;
      free.take(packing.uses_of(item));
      taken[item] = 1;
    }
  }
}

}  // namespace

std::vector<Index> order_by(std::span<const double> merit) {
  std::vector<std::uint64_t> keys(merit.size());
  for (Index item = 0; item < keys.size(); ++item) {
    const auto bits = std::bit_cast<std::uint32_t>(static_cast<float>(merit[item]));
    const std::uint32_t descending = bits >> 31 != 0 ? bits : 0x7FFF'FFFFU - bits;
    keys[item] = std::uint64_t{descending} << 32 | item;
  }
  sort_keys(std::span(keys));
  std::vector<Index> order(keys.size());
  std::ranges::transform(keys, order.begin(), [](std::uint64_t key) { return static_cast<Index>(key); });
  return order;
}

std::vector<Index> order_by_density(const Packing& packing) {
  std::vector<double> density(packing.items());
  for (Index item = 0; item < packing.items(); ++item)
    density[item] = static_cast<double>(packing.weight[item]) / packing.area(item);
  return order_by(density);
}

Choice take_greedily(const Packing& packing, std::span<const Index> order, const Choice& preferred) {
  Choice taken(packing.items(), 0);
  std::vector<Demand> room = packing.room;
  if (!preferred.empty()) {  // mostly they all fit, which one pass shows
    const std::vector<Demand> load = packing.load([&](Index item) { return preferred[item] != 0; });
    if (std::ranges::equal(load, room, std::less_equal())) {
      taken = preferred;
      std::ranges::transform(room, load, room.begin(), std::minus());
    }
  }
  FreeRoom free(std::move(room));
  if (!preferred.empty())
    take_in_order(
        packing, order, [&](Index item) { return preferred[item] > taken[item]; }, free, taken);
  take_in_order(
      packing, order, [&](Index item) { return taken[item] == 0; }, free, taken);
  return taken;
}

Choice take_greedily_in_time(const Packing& packing, std::span<const Index> order, const Deadline& deadline) {
  constexpr std::size_t slice = 4096;
  constexpr std::uint64_t steps_of_an_item = 100;
  constexpr std::uint64_t items_of_overtime = 200'000;  // a tenth of a second
  const Deadline late = deadline.with_overtime(items_of_overtime * steps_of_an_item);
  Choice taken(packing.items(), 0);
  FreeRoom free(packing.room);
  const auto is_left = [&](Index item) { return taken[item] == 0; };
  while (!order.empty() && !late.passed_after(slice * steps_of_an_item)) {
    const std::span<const Index> next = order.first(std::min(slice, order.size()));
    take_in_order(packing, next, is_left, free, taken);
    order = order.subspan(next.size());
  }
  std::vector<std::uint64_t> keys(order.begin(), order.end());
  sort_keys(std::span(keys));
  take_in_order(packing, std::vector<Index>(keys.begin(), keys.end()), is_left, free, taken);
  return taken;
}

}  // namespace ifvs::search
