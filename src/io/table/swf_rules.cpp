// Which lines of the Standard Workload Format are whole jobs that ran.
#include "base/ascii.hpp"
#include "io/table/format_rules.hpp"

namespace ifvs::io {
namespace {

std::optional<Remark> why_no_job(const Record& record, const Columns& columns) {
  constexpr std::size_t submit_time = 1;
  constexpr std::size_t run_time = 3;
  constexpr std::size_t status = 10;
  const auto is_unknown = [&](std::size_t column) { return is_one_of(record.cell(column), "-1 -1.0 -1.00"); };
  if (is_unknown(run_time)) return Remark::never_ran;
  if (columns.start.column == submit_time && is_unknown(submit_time)) return Remark::unknown_submission;
  return is_one_of(record.cell(status), "2 3 4") ? std::optional(Remark::partial_run) : std::nullopt;
}

}  // namespace

constinit const FormatRules swf_rules{.has_fixed_width = true, .exclusion = why_no_job};

}  // namespace ifvs::io
