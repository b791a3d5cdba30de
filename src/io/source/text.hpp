// A file as text: unzipped, without its byte-order mark, and with ASCII standing for itself.
#pragma once

#include <cstddef>
#include <cstdlib>
#include <memory>
#include <string>
#include <string_view>

#include "io/source/converted.hpp"
#include "io/source/encoding.hpp"
#include "io/source/errors.hpp"
#include "io/source/input_file.hpp"
#include "io/source/size_limits.hpp"
#include "io/source/source.hpp"

namespace ifvs::io {

// Holds the whole text, or for streaming a window that slides along it.
class Text {
 public:
  enum class Zip : bool { refused, allowed };
  enum class LongLines : bool { refused, allowed };

  // Reads nothing yet. `path` may be "-" and `encoding` empty. A binary file throws BadInput, which names its kind; but
  // a zip archive that is allowed gives its bytes.
  Text(const std::string& path, const std::string& encoding, Zip zip = Zip::refused);

  // All of a document's rows.
  Text(std::string name, Converted rows);

  // The first few thousand bytes, before anything is read.
  [[nodiscard]] std::string_view head();
  [[nodiscard]] bool is_zip() const { return is_zip_; }

  void read_all(LongLines long_lines = LongLines::refused);

  // Forgets the first `done` bytes of the view, and adds at least `more` unless the text ends.
  void slide(std::size_t done, std::size_t more);

  // Whole lines only. A change of the window moves it.
  [[nodiscard]] std::string_view view() const { return view_; }
  [[nodiscard]] bool reaches_the_end() const { return ended_; }

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] const Encoding& encoding() const { return encoding_; }

  // Of a part of the view, from the top of the file.
  [[nodiscard]] std::size_t offset_of(std::string_view place) const {
    return bytes_forgotten_ + static_cast<std::size_t>(place.data() - view_.data());
  }

  // Null unless the rows are a document's.
  [[nodiscard]] const Converted* converted() const { return converted_.get(); }

  // "line 4", or what the document calls it. It counts from the top of the view, so it is for messages only.
  [[nodiscard]] std::string place_of(std::string_view place) const;

  // "FILE, line 4: problem"
  [[nodiscard]] std::string located(std::string_view place, std::string_view problem) const;

  // Says that a part of the view will not be read again soon, so that a mapped file need not stay in memory.
  void release(std::string_view part) const;

 private:
  void read_more();
  [[noreturn]] void refuse_line(std::string_view place) const;

  std::string name_;
  std::size_t longest_line_ = size_limits::line_bytes;
  bool is_zip_ = false;
  std::unique_ptr<const Converted> converted_;
  Encoding encoding_;
  std::unique_ptr<Source> source_;
  InputFile* plain_file_ = nullptr;  // the source, if no stage stands between
  bool mapped_ = false;
  bool ended_ = false;

  // Grown by realloc, which moves pages where a vector would hold two copies.
  std::unique_ptr<char, void (*)(void*)> buffer_{nullptr, std::free};
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
  std::string_view view_;
  std::size_t bytes_forgotten_ = 0;
  std::size_t lines_forgotten_ = 0;
};

}  // namespace ifvs::io
