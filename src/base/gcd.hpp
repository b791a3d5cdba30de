#pragma once

#include <utility>

namespace ifvs {

// Of numbers that are not negative. std::gcd does not take 128 bits.
template <class T>
[[nodiscard]] constexpr T greatest_common_divisor(T a, T b) {
  while (b != 0 && a != 1) a = std::exchange(b, a % b);
  return a;
}

}  // namespace ifvs
