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

}  // namespace ifvs
