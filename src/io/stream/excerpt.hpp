// A few rows of a stream, kept as a problem of their own, so that they can be shown as any others are.
#pragma once

#include <cstddef>
#include <map>
#include <string>

#include "io/problem.hpp"
#include "io/table/table.hpp"

namespace ifvs::io {

class Excerpt {
 public:
  // The record must be a good row, and later than the last.
  void add(const Table& table, const Record& record, std::size_t row);

  [[nodiscard]] std::size_t size() const { return starts_.size(); }
  [[nodiscard]] Problem to_problem(const Table& table) &&;

 private:
  Problem problem_;
  DecimalColumn starts_;
  DecimalColumn ends_;
  DecimalColumn weights_;
  std::vector<std::size_t> endless_;
  std::map<std::size_t, std::string> ids_;
};

}  // namespace ifvs::io
