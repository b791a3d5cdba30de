#include "io/output/json_keys.hpp"

namespace ifvs::io {

void write_exactness(JsonWriter& json, const std::optional<Decimal>& error_bound) {
  json.key("exact").boolean(!error_bound);
  if (error_bound) json.key("error_bound").number(*error_bound);
}

void write_row_numbers(JsonWriter& json, std::string_view key, const Problem& problem,
                       std::span<const std::size_t> intervals) {
  json.key(key).begin_array();
  for (const std::size_t interval : intervals) json.number(problem.row_of(interval));
  json.end_array();
}

void write_ids(JsonWriter& json, std::string_view key, const Problem& problem, std::span<const std::size_t> intervals) {
  if (!problem.has_ids()) return;
  json.key(key).begin_array();
  for (const std::size_t interval : intervals) json.string(problem.id(interval));
  json.end_array();
}

void write_omitted_rows(JsonWriter& json, std::span<const std::size_t> skipped, std::size_t excluded_count) {
  json.key("skipped_rows").begin_array();
  for (const std::size_t row : skipped) json.number(row);
  json.end_array().key("excluded_count").number(excluded_count);
}

void write_coordinate(JsonWriter& json, const Decimal& value, ValueKind kind) {
  kind == ValueKind::number ? json.number(value) : json.string(to_string(value, kind));
}

}  // namespace ifvs::io
