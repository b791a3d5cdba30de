// Writes the user's own rows: as a workbook if the file is so named, and else in the form that they came in.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "formulation/named_resources.hpp"
#include "io/output/output_file.hpp"
#include "io/output/row_sink.hpp"
#include "io/table/read_rows.hpp"
#include "io/table/table.hpp"

namespace ifvs::io {

// Each may be null.
struct RowFiles {
  OutputFile* removed = nullptr;
  OutputFile* kept = nullptr;
  OutputFile* annotated = nullptr;

  [[nodiscard]] bool any() const { return removed != nullptr || kept != nullptr || annotated != nullptr; }
};

class RowWriter {
 public:
  // Writes the headers. Throws BadInput if a file's name asks for a form that these rows cannot take.
  RowWriter(const Table& table, RowFiles files, bool names_resources = false);

  [[nodiscard]] bool wants(Status status) const { return annotated_ != nullptr || sink_for(status) != nullptr; }

  // Writes the record that the scanner is at.
  void write(Scanner& scanner, Status status, std::string_view place);
  void write(Scanner& scanner, Status status, Lane lane);

  void flush();

  // After the last row.
  void finish();

 private:
  [[nodiscard]] RowSink* sink_for(Status status) const;

  const Layout& layout_;
  RowFiles files_;
  std::unique_ptr<RowSink> removed_;
  std::unique_ptr<RowSink> kept_;
  std::unique_ptr<RowSink> annotated_;
};

void write_row_files(const Table& table, const TableRows& rows, const Solution& solution, RowFiles files);
void write_row_files(const Table& table, const TableRows& rows, const Assignment& answer,
                     const NamedResources& resources, RowFiles files);

}  // namespace ifvs::io
