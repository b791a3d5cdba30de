// The XML files in a zip archive, each parsed as it is unpacked, so that none is ever held whole.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

#include "io/source/text.hpp"

struct zip;

namespace ifvs::io {

// Here and in XmlVisitor, names are without their prefixes.
class XmlAttributes {
 public:
  explicit XmlAttributes(const char* const* pairs) : pairs_(pairs) {}

  // Empty if there is none.
  [[nodiscard]] std::string_view operator[](std::string_view name) const;
  [[nodiscard]] bool is_true(std::string_view name) const { return (*this)[name] == "1" || (*this)[name] == "true"; }

 private:
  const char* const* pairs_;
};

class XmlVisitor {
 public:
  XmlVisitor() = default;
  XmlVisitor(const XmlVisitor&) = delete;
  XmlVisitor& operator=(const XmlVisitor&) = delete;
  virtual ~XmlVisitor() = default;

  // Returns the string to which the element's text is to be appended, or null.
  virtual std::string* open(std::string_view name, XmlAttributes attributes) = 0;
  virtual void close(std::string_view /*name*/) {}
};

// Every function throws BadInput for what is damaged or passes a limit.
class Archive {
 public:
  explicit Archive(std::shared_ptr<const Text> file);

  [[nodiscard]] const Text& file() const { return *file_; }
  [[nodiscard]] bool has(const std::string& path) const;
  void parse(const std::string& path, XmlVisitor& visitor);

  [[noreturn]] void refuse_as_damaged(std::string_view problem) const;

 private:
  void check_expansion(std::size_t more) const;

  std::shared_ptr<const Text> file_;
  std::unique_ptr<zip, void (*)(zip*)> zip_;
  std::size_t unpacked_ = 0;
};

}  // namespace ifvs::io
