#include <algorithm>
#include <ifvs/verify.hpp>

#include "base/printable.hpp"
#include "result/claims.hpp"

namespace ifvs {
namespace claims {
namespace {

void expect_features(const Certificate& certificate, const Intervals& intervals) {
  if (intervals.size == 0) return;
  if (certificate.features.demands && !intervals.demand)
    throw FalseClaim("it was made with demands or weekdays, and none are given");
  if (certificate.features.links && !intervals.together)
    throw FalseClaim("it was made with linked rows or weekdays, and none are given");
}

void check_ids(const Certificate& certificate, std::span<const std::size_t> removed, const RowLabels& labels) {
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

void expect_same_question(const Certificate& certificate, const Options& question, const RowLabels& labels) {
  expect_limit(certificate, question, labels.demand_exponent);
  const Ends ends = certificate.ends.value_or(question.ends);
  expect_claim("ends", ends == question.ends, std::string(name_of(ends)), std::string(name_of(question.ends)));
}

Finding check_table(const Certificate& certificate, Intervals intervals, const Options& question,
                    const RowLabels& labels) {
  const std::vector<std::size_t>& removed_rows = required(certificate.removed_rows, "removed_rows");
  std::vector<Certificate::Price> prices = required(certificate.prices, "prices");
  for (Certificate::Price& price : prices) price.amount.exponent += labels.demand_exponent;
  const RowFinder rows(labels.rows, intervals.size);
  expect_features(certificate, intervals);
  expect_same_question(certificate, question, labels);
  expect_count(certificate, "count", rows.count());
  expect_count(certificate, "excluded_count", labels.rows.excluded_count());
  if (certificate.skipped_rows.value_or(labels.rows.skipped) != labels.rows.skipped)
    throw FalseClaim("its skipped_rows are not those that were skipped now");

  const CommonUnit unit(
      intervals.size, [&](std::size_t i) { return intervals.weight_of(i); }, labels.unit, prices);
  Solution solution;
  solution.removed = rows.intervals_of(removed_rows);
  for (const Certificate::Price& price : prices) {
    if (!price.row) refuse_certificate("each of its prices must have a row and a price");
    // A line's own limit comes before any copies of it, so its index is its number less one.
    const std::size_t line = price.period - 1;
    const bool is_a_line = line < lines_of(question).size() && labels.limit_number(line) == price.period;
    solution.point_prices.push_back({rows.interval_of(*price.row, price.meeting), price.anchor,
                                     is_a_line ? line : lines_of(question).size(), unit.units_of(price.amount)});
  }
  unit.weigh(solution);
  intervals.wide_weight = Column(unit.weights().data());

  const Verdict verdict = verify(intervals, solution, question);
  if (!verdict) {
    throw FalseClaim(describe(verdict, {.interval = labels.describe,
                                        .weight = [&](Sum units) { return unit.text(units); },
                                        .point = labels.point,
                                        .load =
                                            [&](Sum units) {
                                              return to_string(Decimal{units, labels.demand_exponent});
                                            }}));
  }
  expect_number(certificate, "peak_overlap", {verdict.peak_overlap, labels.demand_exponent});
  expect_count(certificate, "removed_count", removed_rows.size());
  unit.expect_totals(certificate, solution, labels.unit);
  unit.expect_bound(certificate, verdict.lower_bound + verdict.gap, intervals.needs_search());
  check_ids(certificate, std::span(solution.removed).first(removed_rows.size()), labels);
  return unit.finding(verdict.lower_bound, verdict.gap);
}

}  // namespace
}  // namespace claims

Finding check_certificate(const Certificate& certificate, const Intervals& intervals, const Options& question,
                          const RowLabels& labels) {
  return claims::finding_of([&] { return claims::check_table(certificate, intervals, question, labels); });
}

}  // namespace ifvs
