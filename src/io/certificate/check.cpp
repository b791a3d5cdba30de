#include "io/certificate/check.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <ifvs/verify.hpp>
#include <limits>
#include <vector>

#include "io/certificate/claims.hpp"
#include "io/certificate/result.hpp"
#include "io/errors.hpp"
#include "io/text/printable.hpp"
#include "io/text/text.hpp"

namespace ifvs::io {
namespace {

std::vector<std::size_t> intervals_in(const JsonFields& certificate, std::string_view field, const Problem& problem) {
  std::vector<std::size_t> intervals;
  for (const std::size_t row : certificate.counts(field)) {
    const std::optional<std::size_t> interval = problem.interval_of(row);
    if (!interval)
      throw Rejection(fmt::format("it names row {}, which is left out or is not in {}", row, problem.name));
    intervals.push_back(*interval);
  }
  return intervals;
}

Sum in_units_or_reject(const Decimal& value, int exponent) {
  if (const std::optional<Sum> units = in_units(value, exponent)) return *units;
  throw Rejection("its prices and the weights together need more than 128 bits");
}

void check_ids(const JsonFields& certificate, const Problem& problem, std::span<const std::size_t> removed) {
  if (!certificate.has("removed_ids") || !problem.has_ids()) return;
  const std::span<const std::string> ids = certificate.values("removed_ids");
  if (ids.size() != removed.size()) throw Rejection("its removed_ids and removed_rows differ in number");
  for (std::size_t i = 0; i < ids.size(); ++i) {
    if (ids[i] == problem.id(removed[i])) continue;
    throw Rejection(fmt::format("it gives {} the id {}", problem.describe(removed[i]), in_quotes(ids[i])));
  }
}

// Returns the peak overlap. Another solver's prices may be finer than the weights, which are then refined to match.
std::int64_t check_proof(const JsonFields& certificate, const Problem& problem, std::int64_t cap, Solution solution) {
  const std::vector<std::size_t> priced = intervals_in(certificate, "prices.row", problem);
  const std::vector<Decimal> amounts = certificate.numbers("prices.price");
  if (priced.size() != amounts.size() || !certificate.values("prices").empty()) {
    certificate.refuse("each of its prices must have a row and a price");
  }
  int exponent = problem.weights.exponent;
  for (const Decimal& amount : amounts) {
    if (amount.mantissa != 0) exponent = std::min(exponent, normalized(amount).exponent);
  }

  Intervals intervals = problem.intervals();
  std::vector<Sum> refined;
  if (exponent < problem.weights.exponent) {
    for (std::size_t i = 0; i < intervals.size; ++i) {
      refined.push_back(in_units_or_reject({intervals.weight_of(i), problem.weights.exponent}, exponent));
    }
    intervals.wide_weight = Column(refined.data());
  }
  for (std::size_t i = 0; i < priced.size(); ++i)
    solution.prices.push_back({priced[i], in_units_or_reject(amounts[i], exponent)});
  solution.removed_weight = in_units_or_reject({solution.removed_weight, problem.weights.exponent}, exponent);

  const Verdict verdict = verify(intervals, solution, {.max_overlap = cap, .ends = problem.ends});
  if (verdict) return verdict.peak_overlap;
  throw Rejection(describe(verdict, {.interval = [&](std::size_t i) { return problem.describe(i); },
                                     .weight =
                                         [&](Sum units) {
                                           return to_string(Decimal{units, exponent});
                                         }}));
}

void check(const JsonFields& certificate, const Problem& problem, std::int64_t cap) {
  for (const std::string_view field : {"removed_rows", "prices"}) {
    if (!certificate.has(field)) certificate.refuse(fmt::format("it has no \"{}\"", field));
  }
  expect_number(certificate, "max_overlap", {cap, 0});
  expect_text(certificate, "ends", name_of(problem.ends));
  expect_number(certificate, "count", {static_cast<Sum>(problem.size()), 0});
  expect_number(certificate, "excluded_count", {static_cast<Sum>(problem.excluded_count()), 0});
  if (certificate.has("skipped_rows") && certificate.counts("skipped_rows") != problem.skipped_rows) {
    throw Rejection("its skipped_rows are not those that were skipped now");
  }

  Solution solution;
  solution.removed = intervals_in(certificate, "removed_rows", problem);
  std::vector<bool> is_removed(problem.size());
  for (const std::size_t interval : solution.removed) is_removed[interval] = true;
  const Intervals intervals = problem.intervals();
  for (std::size_t i = 0; i < intervals.size; ++i) {
    (is_removed[i] ? solution.removed_weight : solution.kept_weight) += intervals.weight_of(i);
  }

  expect_number(certificate, "peak_overlap", {check_proof(certificate, problem, cap, solution), 0});
  expect_totals(certificate, solution, problem.weights);
  check_ids(certificate, problem, solution.removed);
}

}  // namespace

JsonFields read_certificate(const std::string& path) {
  Text text(path, "", std::numeric_limits<std::size_t>::max());  // it is all one line
  text.read_all();
  JsonFields certificate(text.view(), text.name());
  if (const auto version = certificate.number("format_version");
      version && *version != Decimal{certificate_version, 0}) {
    throw BadInput(fmt::format("{} is a certificate of format {}, and this ifvs reads format {}; use a later release",
                               text.name(), abridged(to_string(*version)), certificate_version));
  }
  return certificate;
}

std::optional<std::int64_t> cap_of(const JsonFields& certificate) {
  if (!certificate.text("max_overlap")) return std::nullopt;
  return static_cast<std::int64_t>(certificate.counts("max_overlap").front());
}

std::optional<Ends> ends_of(const JsonFields& certificate) {
  const std::optional<std::string> name = certificate.text("ends");
  if (!name) return std::nullopt;
  for (const Ends ends : {Ends::closed, Ends::half_open}) {
    if (*name == name_of(ends)) return ends;
  }
  certificate.refuse("its ends are neither closed nor half-open");
}

std::optional<std::string> find_fault(const JsonFields& certificate, const Problem& problem, std::int64_t max_overlap) {
  try {
    check(certificate, problem, max_overlap);
    return std::nullopt;
  } catch (const Rejection& rejection) {
    return rejection.what();
  }
}

}  // namespace ifvs::io
