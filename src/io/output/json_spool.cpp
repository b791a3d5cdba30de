#include "io/output/json_spool.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <string>
#include <system_error>

#include "io/source/errors.hpp"

namespace ifvs::io {
namespace {

[[noreturn]] void fail(std::string_view action) {
  throw SystemFailure(fmt::format("cannot {} a temporary file: {}; set TMPDIR to a folder with room", action,
                                  std::generic_category().message(errno)));
}

int open_nameless_file() {
  const char* const folder = std::getenv("TMPDIR");
  std::string path = std::string(folder != nullptr && *folder != 0 ? folder : "/tmp") + "/ifvs-XXXXXX";
  const int descriptor = mkstemp(path.data());
  if (descriptor < 0) fail("make");
  unlink(path.c_str());
  return descriptor;
}

}  // namespace

JsonSpool::JsonSpool() : descriptor_(open_nameless_file()) {
  items_.begin_array();  // from here on, items are parted by commas
}

JsonSpool::~JsonSpool() { close(descriptor_); }

void JsonSpool::copy_to(JsonWriter& json) {
  items_.flush();
  file_.flush();
  json.begin_array();
  std::string piece(std::size_t{1} << 16, 0);
  for (off_t offset = 1;;) {  // past our own bracket
    const ssize_t count = pread(descriptor_, piece.data(), piece.size(), offset);
    if (count < 0) fail("read");
    if (count == 0) break;
    json.verbatim({piece.data(), static_cast<std::size_t>(count)});
    offset += count;
  }
  json.end_array();
}

}  // namespace ifvs::io
