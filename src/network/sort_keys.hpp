// Sorts integers: with Highway's vector quicksort where the CPU allows, and by radix elsewhere.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

#include "network/keys.hpp"

namespace ifvs {

void sort_keys(std::span<std::uint32_t> keys);
void sort_keys(std::span<std::uint64_t> keys);
inline void sort_keys(std::span<WideKey> keys) { std::sort(keys.begin(), keys.end()); }

}  // namespace ifvs
