#include "io/source/lazy_function.hpp"

#include <dlfcn.h>
#include <fmt/format.h>

#include <string>

#include "io/source/errors.hpp"

namespace ifvs::io {

void* find_function(const char* library, const char* name) {
  if (void* const linked = dlsym(RTLD_DEFAULT, name)) return linked;
  const std::string path = library;
  const std::string file = path.substr(path.rfind('/') + 1);
  for (const std::string& place : {path, file}) {
    void* const loaded = dlopen(place.c_str(), RTLD_NOW | RTLD_LOCAL);
    if (void* const function = loaded != nullptr ? dlsym(loaded, name) : nullptr) return function;
  }
  throw SystemFailure(fmt::format("this format needs the library {}; on Debian or Ubuntu, run apt-get install {}-dev",
                                  file, file.substr(0, file.find('.'))));
}

}  // namespace ifvs::io
