// Writes the user's own rows, byte for byte, under their header and in their encoding.
#pragma once

#include <cstdint>
#include <ifvs/solve.hpp>
#include <map>
#include <string_view>
#include <utility>
#include <vector>

#include "io/output/output_file.hpp"
#include "io/table/read_rows.hpp"
#include "io/table/table.hpp"

namespace ifvs::io {

enum class Status : std::uint8_t { kept, removed, skipped, excluded };

// Each may be null.
struct RowFiles {
  OutputFile* removed = nullptr;
  OutputFile* kept = nullptr;
  OutputFile* annotated = nullptr;

  [[nodiscard]] bool any() const { return removed != nullptr || kept != nullptr || annotated != nullptr; }
};

class RowWriter {
 public:
  // Writes the headers.
  RowWriter(const Table& table, RowFiles files);

  [[nodiscard]] bool wants(Status status) const { return files_.annotated != nullptr || file_for(status) != nullptr; }

  // Writes the record that the scanner is at.
  void write(Scanner& scanner, Status status, Lane lane);

  void flush();

 private:
  [[nodiscard]] OutputFile* file_for(Status status) const;
  void copy(const Record& record, Status status);
  void annotate(const Record& record, std::string_view status, std::string_view lane);
  void write_cells(OutputFile& out, bool wrapped) const;

  const Table& table_;
  const Layout& layout_;
  RowFiles files_;
  std::string separator_;
  std::size_t width_;
  std::vector<std::string_view> cells_;
  std::map<std::pair<Status, std::size_t>, std::string>
      above_;  // what an empty cell would stand for, by file and column
};

void write_row_files(const Table& table, const TableRows& rows, const Solution& solution, RowFiles files);

}  // namespace ifvs::io
