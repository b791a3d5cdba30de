// What libFuzzer drives. A target may refuse its input with BadInput; anything else that it throws is a finding.
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

#include "io/table/read_options.hpp"

namespace ifvs::fuzz {

void numbers(std::string_view bytes);
void places(std::string_view bytes);
void times(std::string_view bytes);
void table(std::string_view bytes, io::Format format);
void graph(std::string_view bytes, io::Format format);
void certificate(std::string_view bytes);
void solvers(std::string_view bytes);

inline void expect(bool holds, const char* promise) {
  if (!holds) throw std::logic_error(std::string("broken promise: ") + promise);
}

}  // namespace ifvs::fuzz
