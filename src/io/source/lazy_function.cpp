#include "io/source/lazy_function.hpp"

#include <dlfcn.h>
#include <fmt/format.h>

#include <string>

#include "io/source/errors.hpp"

namespace ifvs::io {
namespace {

std::string file_name_of(const std::string& path) { return path.substr(path.rfind('/') + 1); }

void* try_to_find(const std::string& library, const char* name) {
  if (void* const linked = dlsym(RTLD_DEFAULT, name)) return linked;
  for (const std::string& place : {library, file_name_of(library)}) {
    void* const loaded = dlopen(place.c_str(), RTLD_NOW | RTLD_LOCAL);
    if (void* const function = loaded != nullptr ? dlsym(loaded, name) : nullptr) return function;
  }
  return nullptr;
}

}  // namespace

std::vector<OptionalPart> optional_parts() {
  const auto has = [](const std::string& library, const char* name) {
    return !library.empty() && try_to_find(library, name) != nullptr;
  };
  return {{"reading workbooks", has(IFVS_LIBRARY_zip, "zip_discard")},
          {"writing workbooks", has(IFVS_LIBRARY_xlsxwriter, "format_set_bold")},
          {"reading calendars", has(IFVS_LIBRARY_ical, "icalrecur_iterator_free")}};
}

void* find_function(const char* library, const char* name) {
  if (void* const function = try_to_find(library, name)) return function;
  const std::string file = file_name_of(library);
  throw SystemFailure(fmt::format("this format needs the library {}; on Debian or Ubuntu, run apt-get install {}-dev",
                                  file, file.substr(0, file.find('.'))));
}

}  // namespace ifvs::io
