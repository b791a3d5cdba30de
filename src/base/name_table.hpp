// Numbers distinct names in order of first appearance. Millions of them cost no allocation each.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace ifvs {

class NameTable {
 public:
  // The name's number, which is size() before the call if it is new.
  std::uint32_t add(std::string_view name);

  [[nodiscard]] std::optional<std::uint32_t> find(std::string_view name) const;

  // Brings what add() will read for these few names into the cache, all at once. Worth it with millions of names.
  void prefetch(std::span<const std::string> names) const;

  [[nodiscard]] std::size_t size() const { return ends_.size() - 1; }

  [[nodiscard]] std::string_view operator[](std::size_t number) const {
    return std::string_view(letters_).substr(ends_[number], ends_[number + 1] - ends_[number]);
  }

 private:
  struct Slot {
    std::uint32_t hash = 0;  // spares a look at the letters, and hashing them again to grow
    std::uint32_t number_plus_one = 0;
  };

  // Where the name is, or else the free slot where it belongs.
  [[nodiscard]] std::size_t slot_for(std::string_view name, std::uint32_t hash) const;
  void grow();

  std::string letters_;
  std::vector<std::size_t> ends_{0};
  std::vector<Slot> slots_;  // open addressing, at most half full
};

}  // namespace ifvs
