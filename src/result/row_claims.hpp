// What the checks of a table's removals and of its assignment share: the claims about its rows.
#pragma once

#include <algorithm>

#include "base/printable.hpp"
#include "result/claims.hpp"

namespace ifvs::claims {

inline void expect_features(const Certificate& certificate, const Intervals& intervals) {
  if (intervals.size == 0) return;
  if (certificate.features.demands && !intervals.demand)
    throw FalseClaim("it was made with demands or weekdays, and none are given");
  if (certificate.features.links && !intervals.together)
    throw FalseClaim("it was made with linked rows or weekdays, and none are given");
}

inline void check_ids(const Certificate& certificate, std::span<const std::size_t> removed, const RowLabels& labels) {
  if (!certificate.removed_ids) return;
  const std::vector<std::string>& ids = *certificate.removed_ids;
  if (ids.size() != removed.size()) throw FalseClaim("its removed_ids and removed_rows differ in number");
  for (std::size_t i = 0; i < ids.size() && labels.id; ++i) {
    if (ids[i] != labels.id(removed[i]))
      throw FalseClaim("it gives " + labels.describe(removed[i]) + " the id " + in_quotes(ids[i]));
  }
}

// From the user's rows to the library's intervals.
class RowFinder {
 public:
  RowFinder(const RowNumbers& rows, std::size_t intervals) : rows_(rows), count_(intervals - rows.repeated.size()) {}

  [[nodiscard]] std::size_t count() const { return count_; }

  [[nodiscard]] std::size_t interval_of(std::size_t row, std::size_t meeting = 1) const {
    const std::optional<std::size_t> first = rows_.interval_of(row, count_);
    if (!first) throw FalseClaim("it names row " + std::to_string(row) + ", which is left out or is not in the input");
    if (meeting == 1) return *first;
    const auto [begin, end] = rows_.later_meetings(*first);
    if (meeting > 1 && meeting - 2 < end - begin) return begin + (meeting - 2);
    throw FalseClaim("row " + std::to_string(row) + " has no meeting " + std::to_string(meeting));
  }

  // Their first meetings, and then the later ones.
  [[nodiscard]] std::vector<std::size_t> intervals_of(const std::vector<std::size_t>& rows) const {
    std::vector<std::size_t> intervals(rows.size());
    std::ranges::transform(rows, intervals.begin(), [this](std::size_t row) { return interval_of(row); });
    for (std::size_t i = 0; i < rows.size() && intervals.size() < count_ + rows_.repeated.size(); ++i) {
      for (auto [later, end] = rows_.later_meetings(intervals[i]); later != end; ++later) intervals.push_back(later);
    }
    return intervals;
  }

 private:
  const RowNumbers& rows_;
  std::size_t count_;
};

inline void expect_same_rows(const Certificate& certificate, const Intervals& intervals, const RowFinder& rows,
                             const Options& question, const RowLabels& labels) {
  expect_features(certificate, intervals);
  expect_limit(certificate, question, labels.demand_exponent);
  const Ends ends = certificate.ends.value_or(question.ends);
  expect_claim("ends", ends == question.ends, std::string(name_of(ends)), std::string(name_of(question.ends)));
  expect_count(certificate, "count", rows.count());
  expect_count(certificate, "excluded_count", labels.rows.excluded_count());
  if (certificate.skipped_rows.value_or(labels.rows.skipped) != labels.rows.skipped)
    throw FalseClaim("its skipped_rows are not those that were skipped now");
}

}  // namespace ifvs::claims
