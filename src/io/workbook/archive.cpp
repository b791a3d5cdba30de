#include "io/workbook/archive.hpp"

#include <expat.h>
#include <fmt/format.h>
#include <zip.h>

#include <algorithm>
#include <exception>
#include <utility>
#include <vector>

#include "base/printable.hpp"
#include "io/source/lazy_function.hpp"
#include "io/source/size_limits.hpp"

namespace ifvs::io {
namespace {

IFVS_LAZY(zip, zip_discard);
IFVS_LAZY(zip, zip_fclose);
IFVS_LAZY(zip, zip_file_strerror);
IFVS_LAZY(zip, zip_fopen);
IFVS_LAZY(zip, zip_fread);
IFVS_LAZY(zip, zip_name_locate);
IFVS_LAZY(zip, zip_open_from_source);
IFVS_LAZY(zip, zip_source_buffer_create);
IFVS_LAZY(zip, zip_source_free);
IFVS_LAZY(zip, zip_stat);
IFVS_LAZY(zip, zip_strerror);

std::string_view without_prefix(std::string_view name) {
  const auto* const colon = std::ranges::find(name, ':');
  return colon == name.end() ? name : std::string_view(colon + 1, name.end());
}

// Expat, and not the parser that reads GraphML: a tree of a million rows would take gigabytes.
class XmlStream {
 public:
  XmlStream(const Archive& archive, const std::string& path, XmlVisitor& visitor)
      : archive_(archive), path_(path), visitor_(visitor) {
    if (parser_ == nullptr) throw std::bad_alloc();
    XML_SetUserData(parser_.get(), this);
    XML_SetStartElementHandler(parser_.get(), [](void* self, const char* name, const char** attributes) {
      call(self, [&](XmlStream& stream) { stream.open(without_prefix(name), XmlAttributes(attributes)); });
    });
    XML_SetEndElementHandler(parser_.get(), [](void* self, const char* name) {
      call(self, [&](XmlStream& stream) { stream.close(without_prefix(name)); });
    });
    XML_SetCharacterDataHandler(parser_.get(), [](void* self, const char* text, int size) {
      call(self, [&](XmlStream& stream) { stream.collect({text, static_cast<std::size_t>(size)}); });
    });
    XML_SetStartDoctypeDeclHandler(parser_.get(), [](void* self, const char*, const char*, const char*, int) {
      call(self, [](XmlStream& stream) { stream.refuse("has a DOCTYPE, whose entities could expand without end"); });
    });
  }

  // No bytes mark the end.
  void feed(std::string_view bytes) {
    since_event_ += bytes.size();
    const XML_Status status =
        XML_Parse(parser_.get(), bytes.data(), static_cast<int>(bytes.size()), int{bytes.empty()});
    if (failure_) std::rethrow_exception(failure_);
    if (status != XML_STATUS_OK)
      refuse(fmt::format("is not XML: {}", XML_ErrorString(XML_GetErrorCode(parser_.get()))));
    if (since_event_ > size_limits::cell_bytes) refuse_length();
  }

 private:
  // An exception must not pass through the parser, which is C.
  template <class Handle>
  static void call(void* self, const Handle& handle) {
    auto& stream = *static_cast<XmlStream*>(self);
    stream.since_event_ = 0;
    try {
      if (!stream.failure_) handle(stream);
    } catch (...) {
      stream.failure_ = std::current_exception();
      XML_StopParser(stream.parser_.get(), XML_FALSE);
    }
  }

  void open(std::string_view name, XmlAttributes attributes) {
    if (++depth_ > size_limits::nesting_depth)
      refuse(fmt::format("nests more than {} deep", size_limits::nesting_depth));
    // Of the branches of an AlternateContent, each Choice needs some extension, so the Fallback is the one for us.
    if (name == "Choice" && skipped_from_ == 0) skipped_from_ = depth_;
    text_ = skipped_from_ == 0 ? visitor_.open(name, attributes) : nullptr;
  }

  void close(std::string_view name) {
    text_ = nullptr;
    if (skipped_from_ == 0) visitor_.close(name);
    if (skipped_from_ == depth_--) skipped_from_ = 0;
  }

  void collect(std::string_view text) {
    if (text_ != nullptr && text_->append(text).size() > size_limits::cell_bytes) refuse_length();
  }

  [[noreturn]] void refuse(std::string_view problem) const {
    archive_.refuse_as_damaged(fmt::format("{} {}", abridged(path_), problem));
  }
  [[noreturn]] void refuse_length() const {
    refuse(fmt::format("has a cell or a tag of more than {} MiB", size_limits::cell_bytes >> 20));
  }

  const Archive& archive_;
  const std::string& path_;
  XmlVisitor& visitor_;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_{XML_ParserCreate(nullptr), XML_ParserFree};
  std::string* text_ = nullptr;
  int depth_ = 0;
  int skipped_from_ = 0;  // the depth of the element that is being passed over, if any
  std::size_t since_event_ = 0;
  std::exception_ptr failure_;
};

}  // namespace

std::string_view XmlAttributes::operator[](std::string_view name) const {
  for (const char* const* pair = pairs_; *pair != nullptr; pair += 2) {
    if (without_prefix(pair[0]) == name) return pair[1];
  }
  return {};
}

Archive::Archive(std::shared_ptr<const Text> file) : file_(std::move(file)), zip_(nullptr, zip_discard.get()) {
  zip_source_t* const source = zip_source_buffer_create(file_->view().data(), file_->view().size(), 0, nullptr);
  if (source != nullptr && !file_->view().empty()) zip_.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
  if (zip_ != nullptr) return;
  zip_source_free(source);
  throw BadInput(file_->name() + " is no workbook, or is cut short; copy or save it again");
}

bool Archive::has(const std::string& path) const {
  return zip_name_locate(zip_.get(), path.c_str(), ZIP_FL_NOCASE) >= 0;
}

void Archive::parse(const std::string& path, XmlVisitor& visitor) {
  const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> entry(zip_fopen(zip_.get(), path.c_str(), ZIP_FL_NOCASE),
                                                                zip_fclose.get());
  if (entry == nullptr) refuse_as_damaged(fmt::format("{}: {}", abridged(path), zip_strerror(zip_.get())));
  if (zip_stat_t declared; zip_stat(zip_.get(), path.c_str(), ZIP_FL_NOCASE, &declared) == 0)
    check_expansion(
        std::min<std::size_t>(declared.size, std::size_t{1} << 60));  // it may lie, so the bytes are counted too

  XmlStream xml(*this, path, visitor);
  std::vector<char> buffer(std::size_t{1} << 17);
  for (zip_int64_t count = 1; count > 0;) {
    count = zip_fread(entry.get(), buffer.data(), buffer.size());
    if (count < 0) refuse_as_damaged(fmt::format("{}: {}", abridged(path), zip_file_strerror(entry.get())));
    unpacked_ += static_cast<std::size_t>(count);
    check_expansion(0);
    xml.feed({buffer.data(), static_cast<std::size_t>(count)});
  }
}

void Archive::check_expansion(std::size_t more) const {
  if (size_limits::may_expand(file_->view().size(), unpacked_ + more)) return;
  throw BadInput(fmt::format("{}: the workbook expands more than {} times; if that is right, save the sheet as CSV",
                             file_->name(), size_limits::compression_ratio));
}

void Archive::refuse_as_damaged(std::string_view problem) const {
  throw BadInput(fmt::format("{}: the workbook is damaged ({}); open it and save it again", file_->name(), problem));
}

}  // namespace ifvs::io
