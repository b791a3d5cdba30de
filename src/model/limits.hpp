// How many kept intervals each point may hold.
#pragma once

#include <algorithm>
#include <cstdint>
#include <ifvs/solve.hpp>

#include "base/index.hpp"

namespace ifvs {

class Limits {
 public:
  explicit Limits(const Options& options) : cap_(options.max_overlap) {}

  // A cap beyond any input's size constrains no more than that size does.
  [[nodiscard]] Index cap() const { return static_cast<Index>(std::min<std::int64_t>(cap_, max_intervals)); }

  // The same, with so many more lanes everywhere. No cap may fall below 0.
  [[nodiscard]] Limits shifted(std::int64_t lanes) const {
    Limits other = *this;
    other.cap_ = cap() + lanes;
    return other;
  }

 private:
  std::int64_t cap_;
};

}  // namespace ifvs
