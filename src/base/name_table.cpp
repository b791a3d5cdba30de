#include "base/name_table.hpp"

#include <algorithm>
#include <functional>
#include <utility>

namespace ifvs {
namespace {

std::uint32_t hash_of(std::string_view name) { return static_cast<std::uint32_t>(std::hash<std::string_view>{}(name)); }

}  // namespace

std::uint32_t NameTable::add(std::string_view name) {
  if (2 * size() >= slots_.size()) grow();
  const std::uint32_t hash = hash_of(name);
  Slot& slot = slots_[slot_for(name, hash)];
  if (slot.number_plus_one == 0) {
    letters_ += name;
    ends_.push_back(letters_.size());
    slot = {hash, static_cast<std::uint32_t>(size())};
  }
  return slot.number_plus_one - 1;
}

std::optional<std::uint32_t> NameTable::find(std::string_view name) const {
  if (slots_.empty()) return std::nullopt;
  const Slot& slot = slots_[slot_for(name, hash_of(name))];
  return slot.number_plus_one == 0 ? std::nullopt : std::optional(slot.number_plus_one - 1);
}

// Three passes, as each address is only known from the memory that the pass before has asked for.
void NameTable::prefetch(std::span<const std::string> names) const {
  if (slots_.empty()) return;
  std::vector<std::size_t> at(names.size());
  for (std::size_t i = 0; i < at.size(); ++i) {
    at[i] = hash_of(names[i]) & (slots_.size() - 1);
    __builtin_prefetch(&slots_[at[i]]);
  }
  for (std::size_t& place : at) {
    place = std::max(slots_[place].number_plus_one, 1U) - 1;
    __builtin_prefetch(&ends_[place]);
  }
  for (const std::size_t number : at) __builtin_prefetch(letters_.data() + ends_[number]);
}

std::size_t NameTable::slot_for(std::string_view name, std::uint32_t hash) const {
  const std::size_t mask = slots_.size() - 1;
  for (std::size_t at = hash & mask;; at = (at + 1) & mask) {
    const Slot& slot = slots_[at];
    if (slot.number_plus_one == 0 || (slot.hash == hash && (*this)[slot.number_plus_one - 1] == name)) return at;
  }
}

void NameTable::grow() {
  const std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(std::max<std::size_t>(64, 2 * slots_.size())));
  const std::size_t mask = slots_.size() - 1;
  for (const Slot& slot : old) {
    if (slot.number_plus_one == 0) continue;
    std::size_t at = slot.hash & mask;
    while (slots_[at].number_plus_one != 0) at = (at + 1) & mask;
    slots_[at] = slot;
  }
}

}  // namespace ifvs
