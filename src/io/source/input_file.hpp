// A file, a pipe or standard input, read piece by piece or mapped whole.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

#include "io/source/source.hpp"

namespace ifvs::io {

// What messages call a path, where "-" is standard input.
[[nodiscard]] std::string input_name(const std::string& path);

class InputFile final : public Source {
 public:
  explicit InputFile(const std::string& path);
  ~InputFile() override;

  // All of a regular file, valid while this object lives. Empty for whatever cannot be mapped.
  [[nodiscard]] std::string_view map();

  // Takes a part of the mapping out of resident memory. It can still be read.
  void release(std::string_view part) const;

 private:
  std::size_t produce(std::span<char> into) override;

  std::string name_;
  int descriptor_;
  std::size_t bytes_read_ = 0;
  std::span<char> mapping_;
};

}  // namespace ifvs::io
