// Bytes, pulled through a chain of stages: a file, then gzip, then decoding.
#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <string_view>

namespace ifvs::io {

class Source {
 public:
  Source() = default;
  Source(const Source&) = delete;
  Source& operator=(const Source&) = delete;
  virtual ~Source() = default;

  // Fills some of `into`, waiting for no more than one byte. Returns 0 only at the end.
  std::size_t read(std::span<char> into);

  // The next `count` bytes, or all that are left, which read() then gives again.
  std::string_view peek(std::size_t count);

  // Drops bytes that peek() has shown.
  void skip(std::size_t count) { peeked_.erase(0, count); }

 private:
  virtual std::size_t produce(std::span<char> into) = 0;

  std::string peeked_;
};

// Reads every member, as bgzip writes many. A stream that is cut short or damaged throws BadInput.
[[nodiscard]] std::unique_ptr<Source> gunzip(std::unique_ptr<Source> compressed, std::string name);

[[nodiscard]] inline bool is_gzip(std::string_view head) { return head.starts_with("\x1f\x8b"); }

}  // namespace ifvs::io
