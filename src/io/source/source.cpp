#include "io/source/source.hpp"

#include <algorithm>

namespace ifvs::io {

std::size_t Source::read(std::span<char> into) {
  if (peeked_.empty()) return produce(into);
  const std::size_t count = peeked_.copy(into.data(), into.size());
  skip(count);
  return count;
}

std::string_view Source::peek(std::size_t count) {
  while (peeked_.size() < count) {
    const std::size_t held = peeked_.size();
    peeked_.resize(count);
    peeked_.resize(held + produce(std::span(peeked_).subspan(held)));
    if (peeked_.size() == held) break;
  }
  return std::string_view(peeked_).substr(0, count);
}

}  // namespace ifvs::io
