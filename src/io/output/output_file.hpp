// Output that appears whole or not at all.
//
// A regular file is written under a temporary name beside it, and renamed when every output is complete. Anything else
// (standard output, a pipe, a device) is written directly. A failed write throws SystemFailure.
#pragma once

#include <zlib.h>

#include <cstddef>
#include <deque>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "io/source/encoding.hpp"

namespace ifvs::io {

class OutputFile {
 public:
  // "-" is standard output. A name that ends in ".gz" is compressed.
  explicit OutputFile(const std::string& path);

  // Writes to a descriptor that is already open, such as standard error.
  OutputFile(int descriptor, std::string name);

  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  // For the user's own rows: writes the encoding's mark, and converts all later text from UTF-8. On a terminal, it
  // escapes control characters instead.
  void encode_as(const Encoding& encoding);

  void write(std::string_view text) {
    buffer_ += text;
    if (buffer_.size() >= std::size_t{1} << 16) flush();
  }

  void flush();
  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] const std::string& extension() const { return extension_; }  // see extension_of()
  [[nodiscard]] bool is_standard_output() const { return is_standard_output_; }

 private:
  friend class Outputs;

  void open_beside(const std::string& path);
  void write_bytes(std::string_view bytes);
  void close();
  void put_in_place();
  [[noreturn]] void fail() const;

  std::string name_;
  std::string extension_;
  int descriptor_ = -1;
  bool is_standard_output_ = false;
  std::string target_;  // both empty if it is written directly
  std::string temporary_;
  std::string buffer_;
  std::unique_ptr<Converter> converter_;
  bool escapes_ = false;
  bool compress_ = false;
  gzFile gzip_ = nullptr;
};

// The output files of one run. Those not committed are removed.
class Outputs {
 public:
  // No output may replace one of these paths.
  explicit Outputs(std::vector<std::string> inputs) : inputs_(std::move(inputs)) {}

  // Null for an empty path. Throws BadInput if the path is that of an input or of another output.
  OutputFile* open(const std::string& path);

  [[nodiscard]] bool takes_standard_output() const;

  // Completes the files, calls `announce`, and puts them in place unless that fails for more than a closed pipe.
  void commit(const std::function<void()>& announce = nullptr);

 private:
  std::vector<std::string> inputs_;
  std::deque<OutputFile> files_;
};

// Safe to call from a signal handler.
void remove_unfinished_outputs();

}  // namespace ifvs::io
