#include <algorithm>
#include <set>

#include "result/row_claims.hpp"

namespace ifvs {
namespace claims {
namespace {

class AssignmentClaims {
 public:
  AssignmentClaims(const Certificate& certificate, const Intervals& intervals, const NamedResources& resources,
                   const RowLabels& labels)
      : certificate_(certificate),
        intervals_(intervals),
        resources_(resources),
        labels_(labels),
        rows_(labels.rows, intervals.size) {}

  Finding check(Ends ends) {
    if (!certificate_.assignment) throw FalseClaim("it is not that of an assignment");
    if (certificate_.fewest != resources_.fewest) throw FalseClaim("it does not seek the fewest resources");
    expect_same_rows(certificate_, intervals_, rows_, {.ends = ends, .only_caps = true}, labels_);
    read_resources(*certificate_.assignment);
    read_prices();
    const auto cost = certificate_.numbers.find("cost");
    if (cost == certificate_.numbers.end()) refuse_certificate("it has no cost");
    const std::optional<Sum> units = in_units(cost->second, labels_.unit.exponent);
    if (!units) throw FalseClaim("its cost is no sum of the weights and costs");
    answer_.cost = *units;

    const AssignmentVerdict verdict =
        verify(intervals_, resources_, answer_, {.ends = ends}, wording_of(resources_, labels_));
    if (verdict.fault) throw FalseClaim(*verdict.fault);
    expect_number(certificate_, "peak_overlap", {verdict.peak_overlap, labels_.demand_exponent});
    expect_totals();
    const int exponent = resources_.fewest ? 0 : labels_.unit.exponent;
    expect_bound({verdict.lower_bound + verdict.gap, exponent});
    return {.fault = {},
            .proven_optimal = verdict.gap == 0,
            .lower_bound = Decimal{verdict.lower_bound, exponent},
            .gap = Decimal{verdict.gap, exponent}};
  }

 private:
  [[nodiscard]] Resource resource_named(const std::string& name) const {
    const std::optional<Resource> resource = resources_.find(name);
    if (!resource) throw FalseClaim("it names the resource " + in_quotes(name) + ", which is not there");
    return *resource;
  }

  void read_resources(const std::vector<std::optional<std::string>>& names) {
    if (names.size() != rows_.count() + labels_.rows.omitted.size())
      throw FalseClaim("its assignment does not have an entry for each row");
    answer_.resource.assign(rows_.count(), no_resource);
    for (std::size_t row = 1; const std::optional<std::string>& name : names) {
      if (name) answer_.resource[rows_.interval_of(row)] = resource_named(*name);
      ++row;
    }
    for (const std::size_t first : labels_.rows.repeated) answer_.resource.push_back(answer_.resource[first]);
  }

  void read_prices() {
    const int coarsest = price_exponent(resources_, labels_);
    int exponent = coarsest;
    for (const auto& [resources, prices] : certificate_.resource_prices) {
      for (const Certificate::Price& price : prices)
        exponent = std::min(exponent, price.amount.mantissa == 0 ? exponent : normalized(price.amount).exponent);
    }
    const auto units_of = [&](const Decimal& value) {
      const std::optional<Sum> units = in_units(value, exponent);
      if (!units) throw FalseClaim("its prices and the weights together need more than 128 bits");
      return *units;
    };
    answer_.price_scale = units_of({1, coarsest});
    for (const auto& [resources, prices] : certificate_.resource_prices) {
      ResourcePrices& own = answer_.prices.emplace_back();
      for (const std::string& name : resources) own.resources.push_back(resource_named(name));
      for (const Certificate::Price& price : prices)
        own.prices.push_back({rows_.interval_of(price.row.value_or(0), price.meeting), price.anchor, price.period - 1,
                              units_of(price.amount)});
    }
  }

  void expect_rows(const std::string& key, const std::optional<std::vector<std::size_t>>& claim,
                   const std::vector<std::size_t>& intervals) const {
    expect_count(certificate_, key + "_count", intervals.size());
    const auto row_of = [&](std::size_t i) { return labels_.rows.row_of(i); };
    if (claim && !std::ranges::equal(*claim, intervals, {}, {}, row_of))
      throw FalseClaim("its " + key + "_rows are not those of its assignment");
  }

  void expect_totals() const {
    Solution totals;
    std::vector<std::size_t> moved;
    std::set<Resource> used;
    for (std::size_t i = 0; i < rows_.count(); ++i) {
      const Resource resource = answer_.resource[i];
      if (resource == no_resource) totals.removed.push_back(i);
      if (resource != no_resource) used.insert(resource);
      if (resource != no_resource && resources_.current_of(i) != no_resource && resources_.current[i] != resource)
        moved.push_back(i);
    }
    expect_rows("removed", certificate_.removed_rows, totals.removed);
    expect_rows("moved", certificate_.moved_rows, moved);
    expect_count(certificate_, "resource_count", used.size());
    check_ids(certificate_, totals.removed, labels_);
    const CommonUnit unit(rows_.count(), [&](std::size_t i) { return intervals_.weight_of(i); }, labels_.unit, {});
    unit.weigh(totals);
    unit.expect_totals(certificate_, totals, labels_.unit);
  }

  // A search's bound cannot be checked, but must agree with the answer. It may meet it while ties are still unproved.
  void expect_bound(const Decimal& value) const {
    const auto claim = certificate_.numbers.find("lower_bound");
    if (claim != certificate_.numbers.end() && (claim->second > value || certificate_.optimal.value_or(false)))
      expect_number(certificate_, "lower_bound", value);
  }

  const Certificate& certificate_;
  const Intervals& intervals_;
  const NamedResources& resources_;
  const RowLabels& labels_;
  const RowFinder rows_;
  Assignment answer_;
};

}  // namespace
}  // namespace claims

AssignmentWording wording_of(const NamedResources& resources, const RowLabels& labels) {
  return {{.interval = labels.describe,
           .weight = [&unit = labels.unit](Sum units) { return unit.text(units); },
           .point = labels.point,
           .load =
               [exponent = labels.demand_exponent](Sum units) {
                 return to_string(Decimal{units, exponent});
               }},
          [&resources](Resource resource) { return in_quotes(resources.name_of(resource)); }};
}

Finding check_certificate(const Certificate& certificate, const Intervals& intervals, const NamedResources& resources,
                          Ends ends, const RowLabels& labels) {
  return claims::finding_of(
      [&] { return claims::AssignmentClaims(certificate, intervals, resources, labels).check(ends); });
}

}  // namespace ifvs
