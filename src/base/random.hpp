// Random numbers that are the same on every machine, which those of the standard library's distributions are not.
#pragma once

#include <cstdint>

namespace ifvs {

// Number `n` of the sequence that the seed stands for. SplitMix64's finaliser (Steele, Lea and Flood, 2014).
[[nodiscard]] constexpr std::uint64_t random_bits(std::uint64_t seed, std::uint64_t n) {
  const auto mix = [](std::uint64_t x) {
    x += 0x9E3779B97F4A7C15;
    x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9;
    x = (x ^ (x >> 27)) * 0x94D049BB133111EB;
    return x ^ (x >> 31);
  };
  return mix(mix(seed) + n);
}

// A sequence for a local search, which needs speed more than quality: Knuth's generator for MMIX, by its high bits.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(random_bits(seed, 0)) {}

  // The count is below 2^32.
  [[nodiscard]] std::uint32_t below(std::uint64_t count) {
    return static_cast<std::uint32_t>((next() >> 32) * count >> 32);
  }
  [[nodiscard]] double fraction() { return static_cast<double>(next() >> 11) * 0x1p-53; }

  template <class List>
  [[nodiscard]] auto one_of(const List& list) {
    return list[below(list.size())];
  }

 private:
  std::uint64_t next() { return state_ = state_ * 6364136223846793005 + 1442695040888963407; }

  std::uint64_t state_;
};

}  // namespace ifvs
