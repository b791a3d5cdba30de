#include <algorithm>

#include "result/result.hpp"

namespace ifvs {
namespace {

// Of ascending intervals, those that are not later meetings.
std::span<const std::size_t> first_meetings(const std::vector<std::size_t>& intervals, const RowNumbers& rows) {
  return {intervals.begin(), std::ranges::lower_bound(intervals, rows.first_repeat)};
}

// Omitted rows have their places too, so that a row's number finds its resource.
void write_names(JsonWriter& json, const Assignment& answer, const NamedResources& resources, const RowNumbers& rows) {
  std::vector<std::string> quoted(std::max(resources.size, answer.resource_count));
  for (Resource each = 0; each < quoted.size(); ++each)
    quoted[each] = JsonWriter().string(resources.name_of(each)).take();
  const std::size_t count = answer.resource.size() - rows.repeated.size() + rows.omitted.size();
  auto omitted = rows.omitted.begin();
  json.begin_array();
  for (std::size_t row = 1, interval = 0; row <= count; ++row) {
    const bool is_omitted = omitted != rows.omitted.end() && *omitted == row;
    omitted += is_omitted ? 1 : 0;
    const Resource resource = is_omitted ? no_resource : answer.resource[interval++];
    json.value_of(resource == no_resource ? std::string_view("null") : quoted[resource]);
  }
  json.end_array();
}

void write_resource_prices(JsonWriter& json, const Assignment& answer, const NamedResources& resources,
                           const RowLabels& labels) {
  const int exponent = price_exponent(resources, labels) - normalized({answer.price_scale, 0}).exponent;
  json.array(answer.prices, [&](const ResourcePrices& each) {
    json.begin_object().key("resources").array(each.resources, [&](Resource resource) {
      json.string(resources.name_of(resource));
    });
    json.key("prices").array(each.prices, [&](const PointPrice& price) {
      write_price(json, labels.rows.row_of(price.interval), normalized({price.amount, exponent}), price.anchor,
                  price.line + 1, labels.rows.meeting_of(price.interval));
    });
    json.end_object();
  });
}

}  // namespace

Result result_of(const Assignment& answer, const NamedResources& resources, Ends ends, const RowLabels& labels,
                 SearchFeatures features) {
  const WeightUnit& unit = labels.unit;
  const std::span<const std::size_t> removed = first_meetings(answer.removed, labels.rows);
  const Decimal bound = resources.fewest ? Decimal{answer.lower_bound, 0} : unit.value(answer.lower_bound);
  Result result = result_of(answer.resource.size(), removed, labels, features);
  result.question = {.ends = ends, .only_caps = true};
  result.totals = {.peak_overlap = Decimal{answer.peak_overlap, labels.demand_exponent},
                   .removed_count = removed.size(),
                   .removed_weight = unit.value(answer.removed_weight),
                   .kept_weight = unit.value(answer.kept_weight),
                   .error_bound = unit.error_bound,
                   .bound_if_unproved = answer.optimal ? std::nullopt : std::optional(bound),
                   .optimum = bound};
  result.assignment = [&answer, &resources, labels](JsonWriter& json) {
    json.key("fewest").boolean(resources.fewest).key("cost").number(labels.unit.value(answer.cost));
    json.key("resource_count").number(answer.resource_count).key("moved_count").number(answer.moved.size());
    write_rows(json, labels, answer.moved, "moved_rows");
    write_rows(json, labels, first_meetings(answer.unsuited, labels.rows), "unsuited_rows");
    write_names(json.key("assignment"), answer, resources, labels.rows);
  };
  result.prices = [&answer, &resources, labels](JsonWriter& json) {
    write_resource_prices(json, answer, resources, labels);
  };
  return result;
}

}  // namespace ifvs
