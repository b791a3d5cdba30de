#include "io/output/output_file.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <filesystem>
#include <optional>
#include <system_error>
#include <utility>

#include "base/printable.hpp"
#include "io/source/errors.hpp"
#include "io/source/format.hpp"

namespace ifvs::io {
namespace {

namespace fs = std::filesystem;
using FileStatus = struct stat;

// The temporary files that exist, where a signal handler can find them.
std::array<std::atomic<const char*>, 16> unfinished;

void replace_unfinished(const char* before, const char* after) {
  for (std::atomic<const char*>& slot : unfinished) {
    if (const char* expected = before; slot.compare_exchange_strong(expected, after)) return;
  }
}

std::optional<FileStatus> status_of(int descriptor) {
  FileStatus status{};
  return fstat(descriptor, &status) == 0 ? std::optional(status) : std::nullopt;
}

std::optional<FileStatus> status_of(const std::string& path, int descriptor_for_dash) {
  if (path == "-") return status_of(descriptor_for_dash);
  FileStatus status{};
  return stat(path.c_str(), &status) == 0 ? std::optional(status) : std::nullopt;
}

bool same_file(const std::optional<FileStatus>& a, const std::optional<FileStatus>& b) {
  return a && b && a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

std::string printable_lines(std::string_view text) {
  std::string shown;
  while (!text.empty()) {
    const std::size_t size = std::min(text.size(), text.find_first_of("\t\r\n"));
    shown += printable(text.substr(0, size));
    if (size < text.size() && !text.substr(size).starts_with("\r\n")) shown += text[size] == '\t' ? '\t' : '\n';
    text.remove_prefix(std::min(text.size(), size + 1));
  }
  return shown;
}

// Holds SIGPIPE back until it goes out of scope.
class DelayedSigpipe {
 public:
  DelayedSigpipe() {
    sigset_t sigpipe;
    sigemptyset(&sigpipe);
    sigaddset(&sigpipe, SIGPIPE);
    pthread_sigmask(SIG_BLOCK, &sigpipe, &before_);
  }
  DelayedSigpipe(const DelayedSigpipe&) = delete;
  DelayedSigpipe& operator=(const DelayedSigpipe&) = delete;
  ~DelayedSigpipe() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

  [[nodiscard]] static bool has_come() {
    sigset_t pending;
    return sigpending(&pending) == 0 && sigismember(&pending, SIGPIPE) == 1;
  }

 private:
  sigset_t before_{};
};

// The file that a write to this path would land in, even if it does not exist yet.
fs::path through_links(fs::path path) {
  std::error_code ignored;
  for (int links = 0; links < 40 && fs::is_symlink(path, ignored); ++links) {
    path = path.parent_path() / fs::read_symlink(path, ignored);
  }
  return fs::weakly_canonical(fs::absolute(path, ignored), ignored);
}

}  // namespace

OutputFile::OutputFile(int descriptor, std::string name) : name_(std::move(name)), descriptor_(dup(descriptor)) {}

OutputFile::OutputFile(const std::string& path)
    : name_(path == "-" ? "standard output" : printable(path)), extension_(extension_of(path)) {
  const std::optional<FileStatus> existing = status_of(path, STDOUT_FILENO);
  const bool is_stream = path == "-" || path.starts_with("/dev/std") || path.starts_with("/dev/fd/");
  is_standard_output_ = path != "/dev/null" && path != "/dev/stderr" && same_file(existing, status_of(STDOUT_FILENO));
  if (is_standard_output_ || path == "/dev/stderr") {
    descriptor_ = dup(is_standard_output_ ? STDOUT_FILENO : STDERR_FILENO);  // opening it anew would lose its place
  } else if (is_stream || (existing && !S_ISREG(existing->st_mode))) {
    descriptor_ = path == "-" ? dup(STDOUT_FILENO) : ::open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
  } else if (!existing || access(path.c_str(), W_OK) == 0) {
    open_beside(path);
    if (existing && descriptor_ >= 0) fchmod(descriptor_, existing->st_mode & 0777);
  }
  if (descriptor_ < 0) fail();
  compress_ = path.ends_with(".gz");
}

void OutputFile::open_beside(const std::string& path) {
  static std::atomic<int> made = 0;
  const fs::path target = through_links(path);
  target_ = target;
  do {
    temporary_ = target.parent_path() / fmt::format(".ifvs-{}-{}.part", getpid(), made++);
    descriptor_ = ::open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  } while (descriptor_ < 0 && errno == EEXIST);
  if (descriptor_ >= 0) replace_unfinished(nullptr, temporary_.c_str());
}

OutputFile::~OutputFile() {
  if (gzip_ != nullptr) gzclose(gzip_);
  if (descriptor_ >= 0) ::close(descriptor_);
  if (temporary_.empty()) return;
  unlink(temporary_.c_str());
  replace_unfinished(temporary_.c_str(), nullptr);
}

void OutputFile::encode_as(const Encoding& encoding) {
  flush();
  escapes_ = isatty(descriptor_) != 0;
  if (escapes_) return;
  write_bytes(encoding.mark);
  if (!encoding.name.empty()) converter_ = std::make_unique<Converter>("UTF-8", encoding.name);
}

void OutputFile::flush() {
  if (escapes_) buffer_ = printable_lines(buffer_);
  if (converter_) {
    std::string encoded;
    if (std::string_view text = buffer_; !converter_->convert(text, encoded) || !text.empty()) fail();
    buffer_ = std::move(encoded);
  }
  write_bytes(buffer_);
  buffer_.clear();
}

void OutputFile::write_bytes(std::string_view bytes) {
  if (compress_) {
    if (gzip_ == nullptr) gzip_ = gzdopen(dup(descriptor_), "wb");
    if (gzip_ == nullptr || gzfwrite(bytes.data(), 1, bytes.size(), gzip_) != bytes.size()) fail();
    return;
  }
  while (!bytes.empty()) {
    const ssize_t count = ::write(descriptor_, bytes.data(), bytes.size());
    if (count < 0 && errno != EINTR) fail();
    bytes.remove_prefix(static_cast<std::size_t>(std::max<ssize_t>(count, 0)));
  }
}

void OutputFile::close() {
  flush();
  if (gzip_ != nullptr && gzclose(std::exchange(gzip_, nullptr)) != Z_OK) fail();
  if (::close(std::exchange(descriptor_, -1)) != 0) fail();
}

void OutputFile::put_in_place() {
  if (temporary_.empty()) return;
  if (rename(temporary_.c_str(), target_.c_str()) != 0) fail();
  replace_unfinished(temporary_.c_str(), nullptr);
  temporary_.clear();
}

void OutputFile::fail() const {
  throw SystemFailure(fmt::format("cannot write {}: {}", name_, std::generic_category().message(errno)));
}

OutputFile* Outputs::open(const std::string& path) {
  if (path.empty()) return nullptr;
  const std::optional<FileStatus> existing = status_of(path, STDOUT_FILENO);
  for (const std::string& input : inputs_) {
    if (same_file(existing, status_of(input, STDIN_FILENO)) && S_ISREG(existing.value_or(FileStatus{}).st_mode)) {
      throw BadInput(fmt::format("{} is an input, and would be overwritten; choose another name for the output",
                                 path == "-" ? "standard output" : printable(path)));
    }
  }
  OutputFile& file = files_.emplace_back(path);
  const auto collides = [&](const OutputFile& other) {
    return (file.is_standard_output_ && other.is_standard_output_) ||
           (!file.target_.empty() && file.target_ == other.target_);
  };
  if (std::any_of(files_.begin(), files_.end() - 1, collides)) {
    throw BadInput(fmt::format("two outputs would go to {}; give each a name of its own", file.name_));
  }
  return &file;
}

bool Outputs::takes_standard_output() const { return std::ranges::any_of(files_, &OutputFile::is_standard_output); }

void Outputs::commit(const std::function<void()>& announce) {
  for (OutputFile& file : files_) file.close();
  const DelayedSigpipe sigpipe;
  try {
    if (announce) announce();
  } catch (const SystemFailure&) {
    if (!DelayedSigpipe::has_come()) throw;
  }
  for (OutputFile& file : files_) file.put_in_place();
}

void remove_unfinished_outputs() {
  for (const std::atomic<const char*>& slot : unfinished) {
    if (const char* const path = slot.load()) unlink(path);
  }
}

}  // namespace ifvs::io
