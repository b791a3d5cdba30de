// A point as one unsigned integer, [group | coordinate - origin], of the narrowest type that holds them all.
#pragma once

#include <bit>
#include <cstdint>
#include <ifvs/intervals.hpp>

#include "model/validate.hpp"

namespace ifvs {

__extension__ using WideKey = unsigned __int128;

template <class Key>
[[nodiscard]] constexpr unsigned bits_in(Key key) {
  if constexpr (sizeof(Key) > sizeof(std::uint64_t)) {
    if (key >> 64 != 0) return 64 + bits_in(static_cast<std::uint64_t>(key >> 64));
  }
  return static_cast<unsigned>(std::bit_width(static_cast<std::uint64_t>(key)));
}

class KeyLayout {
 public:
  explicit KeyLayout(const InputStats& stats)
      : origin_(stats.first),
        group_shift_(bits_in(offset(stats.last))),
        bits_(group_shift_ + bits_in(stats.last_group)) {}

  // A Key must have more bits than this.
  [[nodiscard]] unsigned bits() const { return bits_; }

  template <class Key>
  [[nodiscard]] Key key(Group group, Coordinate at) const {
    return Key{group} << group_shift_ | static_cast<Key>(offset(at));
  }

  template <class Key>
  [[nodiscard]] Group group_of(Key key) const {
    return static_cast<Group>(key >> group_shift_);
  }

  template <class Key>
  [[nodiscard]] Coordinate coordinate_of(Key key) const {
    return static_cast<Coordinate>(static_cast<std::uint64_t>(key & ((Key{1} << group_shift_) - 1)) +
                                   static_cast<std::uint64_t>(origin_));
  }

 private:
  [[nodiscard]] std::uint64_t offset(Coordinate at) const {
    return static_cast<std::uint64_t>(at) - static_cast<std::uint64_t>(origin_);
  }

  Coordinate origin_;
  unsigned group_shift_;
  unsigned bits_;
};

}  // namespace ifvs
