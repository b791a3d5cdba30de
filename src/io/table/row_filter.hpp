// Decides which rows are part of the question: those that pass --where, and are jobs rather than parts of one.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/table/cell_reader.hpp"
#include "io/table/format_rules.hpp"

namespace ifvs::io {

class RowFilter {
 public:
  // Throws BadInput for a value of --where that the file's conventions cannot read.
  RowFilter(const Table& table, CellReader& cells, Remarks& remarks);

  [[nodiscard]] bool admits(const Record& record) {
    return !may_exclude_ || (is_whole_job(record) && passes_tests(record));
  }

  [[nodiscard]] static bool may_exclude(const Table& table) {
    return !table.columns.tests.empty() || table.columns.job_steps ||
           (table.columns.rules != nullptr && table.columns.rules->exclusion != nullptr);
  }

 private:
  bool is_whole_job(const Record& record);
  bool passes_tests(const Record& record);
  bool passes(const Record& record, const RowTest& test, const Value& wanted);
  Value read(const Record& record, const RowTest& test, std::string_view cell);

  const Table& table_;
  CellReader& cells_;
  Remarks& remarks_;
  bool may_exclude_;
  std::vector<Value> wanted_;  // for each test
  std::string scratch_;
};

// A test that no row passes is likely to have a slip in it, and a file with content was meant to have rows.
void note_if_none_passed(const Table& table, std::size_t admitted, Notes& notes);

// If the cell says that its row takes no time.
[[nodiscard]] std::optional<Remark> idle_status(const StatusColumn& of, std::string_view status);

// Of an id such as 4101.batch or 4101_7.0, the job, and whether the step is a number.
struct StepId {
  std::string_view job;
  bool numbered;
};
[[nodiscard]] std::optional<StepId> parse_step_id(std::string_view id);

}  // namespace ifvs::io
