// What the library throws, besides std::bad_alloc.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace ifvs {

// The intervals or the options break a stated rule. The message names the interval and the rule.
class InvalidInput : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

// An interval lies over a point for which the options give no cap, or no floor.
class NoLimit : public InvalidInput {
 public:
  NoLimit(std::size_t interval, std::int64_t point)
      : InvalidInput("interval " + std::to_string(interval) + " lies over the point " + std::to_string(point) +
                     ", where no limit applies"),
        interval_(interval),
        point_(point) {}

  [[nodiscard]] std::size_t interval() const { return interval_; }
  [[nodiscard]] std::int64_t point() const { return point_; }

 private:
  std::size_t interval_;
  std::int64_t point_;
};

// No answer exists: more pinned intervals than the cap share a point. Of several such points, this is the first by
// group and then position.
class PinsExceedCap : public std::runtime_error {
 public:
  PinsExceedCap(std::size_t interval, std::vector<std::size_t> pins, std::int64_t cap,
                std::optional<std::int64_t> point = std::nullopt, std::optional<std::int64_t> demand = std::nullopt)
      : std::runtime_error("the pinned overlap reaches " + std::to_string(demand.value_or(std::ssize(pins))) +
                           (point ? " inside interval " : " where interval ") + std::to_string(interval) +
                           (point ? ", where the cap falls to " : " starts, and the cap is ") + std::to_string(cap)),
        interval_(interval),
        demand_(demand.value_or(std::ssize(pins))),
        pins_(std::make_shared<const std::vector<std::size_t>>(std::move(pins))),
        cap_(cap),
        point_(point) {}

  // The point is where this pinned interval starts, unless point() gives one inside it, where the cap changes.
  [[nodiscard]] std::size_t interval() const { return interval_; }
  [[nodiscard]] std::optional<std::int64_t> point() const { return point_; }
  [[nodiscard]] std::int64_t cap() const { return cap_; }

  // Every pinned interval over the point, ascending, and their demand. A pin holds for all intervals of a link.
  [[nodiscard]] std::int64_t demand() const { return demand_; }
  [[nodiscard]] const std::vector<std::size_t>& pins() const { return *pins_; }

 private:
  std::size_t interval_;
  std::int64_t demand_;
  std::shared_ptr<const std::vector<std::size_t>> pins_;  // shared, so that copying the exception cannot throw
  std::int64_t cap_;
  std::optional<std::int64_t> point_;
};

// Options::progress asked to stop.
class Cancelled : public std::runtime_error {
 public:
  Cancelled() : std::runtime_error("cancelled") {}
};

}  // namespace ifvs
