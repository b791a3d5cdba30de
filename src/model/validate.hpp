// Validates the input, and in the same pass measures what decides the width of sort keys and of arithmetic.
#pragma once

#include <cstddef>
#include <cstdint>
#include <ifvs/intervals.hpp>
#include <ifvs/solve.hpp>
#include <limits>
#include <string>

namespace ifvs {

struct InputStats {
  Coordinate first = std::numeric_limits<Coordinate>::max();  // the earliest start
  Coordinate last = std::numeric_limits<Coordinate>::min();   // the latest end
  Coordinate last_start = std::numeric_limits<Coordinate>::min();
  Group last_group = 0;
  Sum total_weight = 0;
  bool equal_weights = true;
  bool has_pins = false;
};

// Throws InvalidInput, naming the first interval at fault.
[[nodiscard]] InputStats validate(const Intervals& intervals, const Options& options);

// validate() refuses demands and links, which only a search and the reports take. They check these apart.
void validate_demands(const Intervals& intervals);
[[nodiscard]] Intervals without_demands_or_links(Intervals intervals);

// For a solver that knows nothing else. Throws InvalidInput.
void require_one_cap(const Options& options, const std::string& solver);

// For a loop over the caller's rows in order. The hardware reads ahead too, but stops at the end of every small page.
template <class T>
void prefetch_ahead(const Column<T>& column, std::size_t row) {
  constexpr std::uintptr_t bytes = 2048;
  // NOLINTNEXTLINE(performance-no-int-to-ptr): unlike a pointer, an address may run past its array
  __builtin_prefetch(reinterpret_cast<const void*>(reinterpret_cast<std::uintptr_t>(column.address(row)) + bytes));
}

}  // namespace ifvs
