// How many kept intervals each point may hold, or for a cover must hold.
#pragma once

#include <cstdint>
#include <ifvs/solve.hpp>
#include <memory>
#include <optional>
#include <span>

#include "base/index.hpp"
#include "model/schedule.hpp"

namespace ifvs {

// The caps or the floors, whichever the options ask about; and what holds where none of them applies.
[[nodiscard]] std::span<const Limit> lines_of(const Options& options);
[[nodiscard]] std::optional<std::int64_t> default_limit(const Options& options);

// If the question comes to one cap for every point.
[[nodiscard]] std::optional<std::int64_t> uniform_cap(const Options& options);

// The first point after an interval or a period that ends here.
[[nodiscard]] constexpr Sum point_after(Coordinate end, Ends ends) { return Sum{end} + Sum{ends == Ends::closed}; }

// The price must name an end that there is.
[[nodiscard]] Sum point_of(const PointPrice& price, const Intervals& intervals, const Options& options);

[[nodiscard]] Schedule<Sum> make_schedule(const Options& options);

// A limit beyond any input's size constrains no more than that size does.
[[nodiscard]] Index as_lanes(std::int64_t limit);

class Limits {
 public:
  explicit Limits(const Options& options);

  [[nodiscard]] bool are_floors() const { return are_floors_; }

  // Null if there is one cap for every point.
  [[nodiscard]] const Schedule<Sum>* schedule() const { return schedule_.get(); }

  // Of all the lines and the default, shifted.
  [[nodiscard]] Index least() const { return static_cast<Index>(least_ + shift_); }
  [[nodiscard]] Index greatest() const { return static_cast<Index>(greatest_ + shift_); }

  // The same, with so many more lanes everywhere. No cap may fall below 0.
  [[nodiscard]] Limits shifted(std::int64_t lanes) const {
    Limits other = *this;
    other.shift_ += lanes;
    return other;
  }

  // A limit of the schedule, shifted.
  [[nodiscard]] Index shift(Index limit) const { return static_cast<Index>(limit + shift_); }

 private:
  bool are_floors_;
  std::shared_ptr<const Schedule<Sum>> schedule_;
  Index least_;
  Index greatest_;
  std::int64_t shift_ = 0;
};

}  // namespace ifvs
