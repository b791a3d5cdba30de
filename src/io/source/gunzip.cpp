#include <fmt/core.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <new>
#include <utility>
#include <vector>

#include "io/source/errors.hpp"
#include "io/source/size_limits.hpp"
#include "io/source/source.hpp"

namespace ifvs::io {
namespace {

class Gunzip final : public Source {
 public:
  Gunzip(std::unique_ptr<Source> compressed, std::string name)
      : compressed_(std::move(compressed)), name_(std::move(name)) {
    constexpr int expect_gzip_header = 16;
    if (inflateInit2(&stream_, MAX_WBITS + expect_gzip_header) != Z_OK) throw std::bad_alloc();
    watch_header();
  }

  ~Gunzip() override { inflateEnd(&stream_); }

 private:
  std::size_t produce(std::span<char> into) override {
    const auto room = static_cast<uInt>(std::min(into.size(), std::size_t{1} << 20));
    stream_.next_out = reinterpret_cast<Bytef*>(into.data());
    stream_.avail_out = room;
    while (stream_.avail_out == room && (stream_.avail_in > 0 || refill())) inflate_some();

    const std::size_t count = room - stream_.avail_out;
    if (count == 0 && in_member_) throw BadInput(name_ + ": the gzip data is cut short; copy or make the file again");
    if (count == 0 && awaits_closing_block_) {
      throw BadInput(name_ +
                     ": the bgzip file lacks its closing block, and so is probably cut short; copy or make it again, "
                     "or if it is whole, pipe it through zcat");
    }
    bytes_out_ += count;
    if (!size_limits::may_expand(bytes_in_, bytes_out_)) {
      throw BadInput(fmt::format("{}: the gzip data expands more than {} times; if that is right, pipe it through zcat",
                                 name_, size_limits::compression_ratio));
    }
    return count;
  }

  void watch_header() {
    header_ = {};
    header_.extra = extra_field_.data();
    header_.extra_max = static_cast<uInt>(extra_field_.size());
    inflateGetHeader(&stream_, &header_);
  }

  bool refill() {
    stream_.next_in = reinterpret_cast<Bytef*>(input_.data());
    stream_.avail_in = static_cast<uInt>(compressed_->read(input_));
    bytes_in_ += stream_.avail_in;
    return stream_.avail_in > 0;
  }

  void inflate_some() {
    if (!in_member_ && *stream_.next_in == 0) {  // tapes and some archivers pad with zeros
      ++stream_.next_in;
      --stream_.avail_in;
      return;
    }
    const int status = inflate(&stream_, Z_NO_FLUSH);
    in_member_ = status != Z_STREAM_END;
    if (status == Z_STREAM_END) {
      // bgzip marks its members with "BC", and ends with an empty one so that a cut between members shows.
      const bool is_bgzip =
          header_.extra != nullptr && header_.extra_len >= 2 && extra_field_[0] == 'B' && extra_field_[1] == 'C';
      awaits_closing_block_ = is_bgzip && stream_.total_out > 0;
      inflateReset(&stream_);
      watch_header();
    } else if (status == Z_MEM_ERROR) {
      throw std::bad_alloc();
    } else if (status != Z_OK) {
      throw BadInput(fmt::format("{}: the gzip data is damaged ({}); copy or make the file again", name_,
                                 stream_.msg != nullptr ? stream_.msg : zError(status)));
    }
  }

  std::unique_ptr<Source> compressed_;
  std::string name_;
  std::vector<char> input_ = std::vector<char>(std::size_t{1} << 16);
  z_stream stream_{};
  gz_header header_{};
  std::array<Bytef, 2> extra_field_{};
  bool in_member_ = false;
  bool awaits_closing_block_ = false;
  std::size_t bytes_in_ = 0;
  std::size_t bytes_out_ = 0;
};

}  // namespace

std::unique_ptr<Source> gunzip(std::unique_ptr<Source> compressed, std::string name) {
  return std::make_unique<Gunzip>(std::move(compressed), std::move(name));
}

}  // namespace ifvs::io
