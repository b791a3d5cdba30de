// The two ways in which reading and writing fail. Their messages are safe to print.
#pragma once

#include <stdexcept>
#include <string>
#include <vector>

namespace ifvs::io {

// The user can mend it. The message names the file, the line, the cause and the way out.
class BadInput : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// A read or a write failed.
class SystemFailure : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Guesses and omissions that do not stop the work, but that the user should hear of.
using Notes = std::vector<std::string>;

}  // namespace ifvs::io
