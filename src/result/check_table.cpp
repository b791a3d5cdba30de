#include <ifvs/verify.hpp>

#include "result/row_claims.hpp"

namespace ifvs {
namespace claims {
namespace {

Finding check_table(const Certificate& certificate, Intervals intervals, const Options& question,
                    const RowLabels& labels) {
  if (certificate.assignment) throw FalseClaim("it is that of an assignment, and no resources are given");
  const std::vector<std::size_t>& removed_rows = required(certificate.removed_rows, "removed_rows");
  std::vector<Certificate::Price> prices = required(certificate.prices, "prices");
  for (Certificate::Price& price : prices) price.amount.exponent += labels.demand_exponent;
  const RowFinder rows(labels.rows, intervals.size);
  expect_same_rows(certificate, intervals, rows, question, labels);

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
