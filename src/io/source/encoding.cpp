#include "io/source/encoding.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <utility>

#include "base/ascii.hpp"
#include "base/printable.hpp"
#include "io/source/errors.hpp"

namespace ifvs::io {
namespace {

using namespace std::string_view_literals;

// UTF-16 by where its zeros fall, for the high byte of a digit or a separator is zero. Empty if it is not that.
std::string_view unmarked_utf16(std::string_view head) {
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < head.size(); ++i) zeros.at(i % 2) += std::size_t{head[i] == 0};
  const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
  if (more * 8 <= head.size() || fewer * 8 > more) return "";
  return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

// Of <?xml version="1.0" encoding="ISO-8859-2"?>. Empty unless it is a code page: if these bytes can be read as they
// are, the file is not UTF-16, whatever it says.
std::string declared_in_xml(std::string_view head) {
  const std::string_view declaration = head.starts_with("<?xml") ? head.substr(0, head.find("?>")) : "";
  const std::size_t opening = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (opening == std::string_view::npos) return "";
  const std::string_view rest = declaration.substr(opening + 1);
  const std::string_view name = rest.substr(0, rest.find(declaration[opening]));
  const std::string letters = letters_and_digits(name);
  return letters.starts_with("utf") || letters.ends_with("ascii") ? "" : std::string(name);
}

class Decoder final : public Source {
 public:
  Decoder(std::unique_ptr<Source> encoded, const std::string& encoding, std::string name)
      : encoded_(std::move(encoded)), converter_(encoding, "UTF-8"), encoding_(encoding), name_(std::move(name)) {}

 private:
  std::size_t produce(std::span<char> into) override {
    while (decoded_.empty() && decode_more()) {
    }
    const std::size_t count = decoded_.copy(into.data(), into.size());
    decoded_.erase(0, count);
    return count;
  }

  bool decode_more() {
    const std::size_t held = input_.size();
    input_.resize(held + (std::size_t{1} << 16));
    const std::size_t count = encoded_->read(std::span(input_).subspan(held));
    input_.resize(held + count);

    std::string_view rest = input_;
    const bool valid = converter_.convert(rest, decoded_);
    line_ += std::ranges::count(decoded_, '\n');
    if (!valid || (count == 0 && held > 0)) {
      throw BadInput(fmt::format("{}, line {}: this is not {} text{}; name the right encoding with --encoding", name_,
                                 line_, printable(encoding_), valid ? ", or it is cut short" : ""));
    }
    input_.erase(0, input_.size() - rest.size());
    return count > 0;
  }

  std::unique_ptr<Source> encoded_;
  Converter converter_;
  std::string encoding_;
  std::string name_;
  std::string input_;
  std::string decoded_;
  std::int64_t line_ = 1;
};

}  // namespace

Encoding detect_encoding(std::string_view head, std::string requested) {
  // UTF-32LE comes before UTF-16LE, whose mark begins its own.
  for (const Encoding& marked :
       {Encoding{"", "\xEF\xBB\xBF"}, Encoding{"UTF-32LE", "\xFF\xFE\0\0"sv}, Encoding{"UTF-32BE", "\0\0\xFE\xFF"sv},
        Encoding{"UTF-16LE", "\xFF\xFE"}, Encoding{"UTF-16BE", "\xFE\xFF"}}) {
    if (head.starts_with(marked.mark)) return marked;
  }
  if (requested.empty()) requested = declared_in_xml(head);
  const std::string name = letters_and_digits(requested);
  if (name == "utf8" || name == "utf8sig") return {};
  if (name == "latin1") return {"ISO-8859-1", ""};  // iconv does not know Python's spelling, latin-1
  if (name == "utf16le" || name == "utf16be") return {name == "utf16le" ? "UTF-16LE" : "UTF-16BE", ""};
  return {name.empty() || name == "utf16" ? std::string(unmarked_utf16(head)) : requested, ""};
}

Converter::Converter(const std::string& from, const std::string& to) {
  iconv_t state = iconv_open(to.c_str(), from.c_str());
  if (reinterpret_cast<std::intptr_t>(state) == -1) {
    throw BadInput(fmt::format(
        "the encoding {} is not known; try --encoding utf-8, utf-16 or cp1252, or see iconv --list", in_quotes(from)));
  }
  state_.reset(state);
}

bool Converter::convert(std::string_view& in, std::string& out) {
  std::array<char, std::size_t{1} << 14> buffer;
  for (;;) {
    char* from = const_cast<char*>(in.data());  // iconv only reads it
    std::size_t left = in.size();
    char* to = buffer.data();
    std::size_t room = buffer.size();
    const bool done = left == 0 || iconv(state_.get(), &from, &left, &to, &room) != static_cast<std::size_t>(-1);
    const int error = errno;
    in.remove_prefix(in.size() - left);
    out.append(buffer.data(), to);
    if (done || error != E2BIG) return done || error == EINVAL;
  }
}

std::unique_ptr<Source> decode(std::unique_ptr<Source> encoded, const std::string& encoding, std::string name) {
  return std::make_unique<Decoder>(std::move(encoded), encoding, std::move(name));
}

}  // namespace ifvs::io
