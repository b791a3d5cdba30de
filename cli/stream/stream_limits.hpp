// The caps or floors of a stream, whose groups are known only as they come.
#pragma once

#include <string_view>

#include "flow/stream_sweep.hpp"
#include "io/limits/limits_file.hpp"
#include "terminal/limit_summary.hpp"

namespace ifvs::cli {

class StreamLimits {
 public:
  // The options have the file's outline.
  StreamLimits(io::LimitsFile file, const Options& options, ValueKind kind);
  StreamLimits(const StreamLimits&) = delete;
  StreamLimits& operator=(const StreamLimits&) = delete;

  // They refer to this.
  [[nodiscard]] SweepRules rules();

  // Once the last group has ended.
  void begin_group(Group group, std::string_view name);

  [[nodiscard]] Group group() const { return group_; }
  [[nodiscard]] const io::LimitsFile& file() const { return file_; }
  [[nodiscard]] const LimitSummary& summary() const { return summary_; }

 private:
  [[nodiscard]] Schedule<StreamPoint>::Line line(std::size_t index) const;
  [[nodiscard]] std::vector<Schedule<StreamPoint>::Line> lines_for_all_groups() const;
  void add_segment(StreamSegment segment, bool outside);

  io::LimitsFile file_;
  const Options& options_;
  ValueKind kind_;
  Schedule<StreamPoint> schedule_;
  LimitSummary summary_;
  Group group_ = 0;
};

}  // namespace ifvs::cli
