// Keys that the results of several commands share.
#pragma once

#include <cstddef>
#include <span>
#include <string_view>

#include "io/output/json_writer.hpp"
#include "io/problem.hpp"

namespace ifvs::io {

// `exact`, and `error_bound` if it is false.
void write_exactness(JsonWriter& json, const std::optional<Decimal>& error_bound);

// The intervals' row numbers under `key`.
void write_row_numbers(JsonWriter& json, std::string_view key, const Problem& problem,
                       std::span<const std::size_t> intervals);

// Their ids under `key`, if the problem has ids.
void write_ids(JsonWriter& json, std::string_view key, const Problem& problem, std::span<const std::size_t> intervals);

// `skipped_rows` and `excluded_count`.
void write_omitted_rows(JsonWriter& json, std::span<const std::size_t> skipped, std::size_t excluded_count);

// A number, or a time as text.
void write_coordinate(JsonWriter& json, const Decimal& value, ValueKind kind);

}  // namespace ifvs::io
