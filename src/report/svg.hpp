// Writes SVG shapes. All styling is by class, from assets/chart.css.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace ifvs::report {

struct Box {
  double x = 0;
  double y = 0;
  double width = 0;
  double height = 0;

  [[nodiscard]] double right() const { return x + width; }
  [[nodiscard]] double bottom() const { return y + height; }
};

struct Path {
  std::string data;

  Path& move(double x, double y);
  Path& line(double x, double y);
  Path& box(const Box& box);
};

struct Svg {
  std::string markup;

  void path(std::string_view style, const Path& path);
  void dot(std::string_view style, double x, double y, double radius);

  // These take displayable text. A caption is a bold name and then a faint detail.
  void text(std::string_view style, double x, double y, std::string_view text);
  void caption(double x, double y, std::string_view name, std::string_view detail);
};

// There is no font to measure with, so these estimate, on the wide side.
[[nodiscard]] double text_width(std::string_view text, double font_size);
[[nodiscard]] std::string shorten(std::string_view text, double font_size, double width);

}  // namespace ifvs::report
