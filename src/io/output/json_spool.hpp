// A JSON array that waits in a temporary file, for lists that are longer than memory should hold.
#pragma once

#include "base/json_writer.hpp"
#include "io/output/output_file.hpp"

namespace ifvs::io {

class JsonSpool {
 public:
  // The file is under $TMPDIR and has no name, so nothing is ever left behind. Throws SystemFailure.
  JsonSpool();
  JsonSpool(const JsonSpool&) = delete;
  JsonSpool& operator=(const JsonSpool&) = delete;
  ~JsonSpool();

  [[nodiscard]] JsonWriter& items() { return items_; }

  // Writes the items so far as an array.
  void copy_to(JsonWriter& json);

 private:
  int descriptor_;
  OutputFile file_{descriptor_, "a temporary file"};
  JsonWriter items_{file_};
};

}  // namespace ifvs::io
