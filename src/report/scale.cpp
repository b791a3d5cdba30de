#include "report/scale.hpp"

#include <algorithm>

namespace ifvs::report {
namespace {

// Cuts wherever nothing happens for a twelfth of the whole.
std::vector<Piece> busy_pieces(std::span<const Piece> bars, Offset whole) {
  std::vector<Piece> pieces;
  for (const Piece& bar : bars) {
    if (pieces.empty() || Sum{bar.first} - pieces.back().last > whole / 12) pieces.push_back(bar);
    pieces.back().last = std::max(pieces.back().last, bar.last);
  }
  return pieces;
}

}  // namespace

Offset Scale::span() const { return std::max<Offset>(pieces.back().at + pieces.back().length(), 1); }

// Local time runs backward in autumn, so a place may lie a little outside its piece.
Offset Scale::offset(Place place) const {
  const Piece& piece = *(std::ranges::upper_bound(pieces.begin() + 1, pieces.end(), place, {}, &Piece::first) - 1);
  return piece.at + static_cast<Offset>(Sum{std::clamp(place, piece.first, piece.last)} - piece.first);
}

Scale make_scale(const Ruler& ruler, const Intervals& intervals, std::span<const Index> members) {
  if (members.empty()) return {};
  std::vector<Piece> bars;
  for (const Index i : members) {
    const Place first = ruler.place(intervals.start[i]);
    bars.push_back({first, std::max(first, ruler.place(intervals.end[i]))});
  }
  const Piece whole{bars.front().first, std::ranges::max(bars, {}, &Piece::last).last};

  // Breaks cost the reader an effort. They pay when most bars would be slivers, and they win half of the width.
  const auto slivers =
      std::ranges::count_if(bars, [&](const Piece& bar) { return bar.length() < whole.length() / 100; });
  if (ruler.kind == AxisKind::number || 2 * slivers < std::ssize(bars)) return {{whole}};
  std::vector<Piece> pieces = busy_pieces(bars, whole.length());
  Offset busy = 0;
  for (const Piece& piece : pieces) busy += piece.length();
  if (busy > whole.length() / 2 || busy < 20) return {{whole}};

  for (std::size_t i = 1; i < pieces.size(); ++i)
    pieces[i].at = pieces[i - 1].at + pieces[i - 1].length() + (busy / 20);
  return {pieces};
}

std::vector<Tick> make_ticks(const Ruler& ruler, const Scale& scale, double width) {
  std::vector<Tick> ticks;
  for (const Piece& piece : scale.pieces) {
    const double share = std::max(width * static_cast<double>(piece.length()) / static_cast<double>(scale.span()), 1.0);
    std::vector<Tick> own = make_ticks(ruler, piece.first, piece.last, share);
    if (own.empty()) {  // a narrow piece still needs its date
      own = make_ticks(ruler, piece.first, piece.last, 400);
      own.resize(std::min<std::size_t>(own.size(), 1));
    }
    ticks.insert(ticks.end(), own.begin(), own.end());
  }
  return ticks;
}

}  // namespace ifvs::report
