#include "io/source/input_file.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include "base/printable.hpp"
#include "io/source/errors.hpp"

namespace ifvs::io {

std::string input_name(const std::string& path) { return path == "-" ? "standard input" : printable(path); }

InputFile::InputFile(const std::string& path)
    : name_(input_name(path)), descriptor_(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
  if (descriptor_ < 0) throw BadInput(fmt::format("cannot open {}: {}", name_, std::generic_category().message(errno)));
}

InputFile::~InputFile() {
  if (!mapping_.empty()) munmap(mapping_.data(), mapping_.size());
  close(descriptor_);
}

std::size_t InputFile::produce(std::span<char> into) {
  for (;;) {
    const ssize_t count = ::read(descriptor_, into.data(), into.size());
    if (count >= 0) {
      bytes_read_ += static_cast<std::size_t>(count);
      return static_cast<std::size_t>(count);
    }
    if (errno == EISDIR) throw BadInput(name_ + " is a folder; name a file in it");
    if (errno != EINTR) {
      throw SystemFailure(fmt::format("cannot read {}: {}", name_, std::generic_category().message(errno)));
    }
  }
}

std::string_view InputFile::map() {
  struct stat status {};
  // A shell may hand over standard input part way through a file.
  const bool from_the_top = lseek(descriptor_, 0, SEEK_CUR) == static_cast<off_t>(bytes_read_);
  if (!from_the_top || fstat(descriptor_, &status) != 0 || !S_ISREG(status.st_mode)) return {};

  const auto size = static_cast<std::size_t>(status.st_size);
  void* const first = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, descriptor_, 0);
  if (first == MAP_FAILED) return {};
  mapping_ = {static_cast<char*>(first), size};
  return {mapping_.data(), size};
}

void InputFile::release(std::string_view part) const {
  static const auto page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
  const auto begin = static_cast<std::size_t>(part.data() - mapping_.data());
  madvise(mapping_.data() + begin / page * page, part.size() + begin % page, MADV_DONTNEED);
}

}  // namespace ifvs::io
