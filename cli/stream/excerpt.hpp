// A few rows of a stream, kept as a problem of their own, so that they can be shown as any others are.
#pragma once

#include <cstddef>
#include <map>
#include <string>

#include "io/table/problem.hpp"
#include "io/table/table.hpp"

namespace ifvs::cli {

class Excerpt {
 public:
  // The record must be a good row, and later than the last.
  void add(const io::Table& table, const io::Record& record, std::size_t row);

  [[nodiscard]] std::size_t size() const { return starts_.size(); }
  [[nodiscard]] io::Problem to_problem(const io::Table& table) &&;

 private:
  io::Problem problem_;
  DecimalColumn starts_;
  DecimalColumn ends_;
  DecimalColumn weights_;
  std::vector<std::size_t> endless_;
  std::map<std::size_t, std::string> ids_;
};

}  // namespace ifvs::cli
