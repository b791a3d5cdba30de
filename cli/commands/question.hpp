// What the arguments ask of the library, and the words for it and for its refusals.
#pragma once

#include <cstddef>
#include <ifvs/error.hpp>
#include <ifvs/solve.hpp>
#include <string>
#include <vector>

#include "commands/arguments.hpp"
#include "io/limits/limits_file.hpp"
#include "io/table/problem.hpp"
#include "io/table/table.hpp"

namespace ifvs::cli {

// The file of --caps or --floors. It has no lines if there is none.
[[nodiscard]] io::LimitsFile read_limits(const io::Table& input, const Arguments& arguments, io::Notes& notes);

// `lines` are the caps or the floors.
[[nodiscard]] Options question_of(Ends ends, const Arguments& arguments, const std::vector<Limit>& lines = {},
                                  int demand_exponent = 0);
[[nodiscard]] inline Options question_of(const io::Problem& problem, const Arguments& arguments) {
  return question_of(problem.ends, arguments, problem.limits, problem.demand_exponent);
}

// Such as "a cap of 3" or "the floors of rota.csv, and elsewhere 1".
[[nodiscard]] std::string describe_limits(const Arguments& arguments);

// Where the pins pass the cap, and which they are. `point` is the text of the refusal's own, if it has one.
[[nodiscard]] std::string describe_pins(const io::Problem& problem, const PinsExceedCap& refusal,
                                        const std::string& point);

// `row` is such as: row 3 ("Lee").
[[noreturn]] void refuse_missing_limit(const std::string& file, const std::string& row, const std::string& point,
                                       const Arguments& arguments);
[[noreturn]] void refuse_missing_limit(const io::Problem& problem, const NoLimit& refusal, const Arguments& arguments);

}  // namespace ifvs::cli
