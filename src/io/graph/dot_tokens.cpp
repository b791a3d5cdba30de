#include "io/graph/dot_tokens.hpp"

#include <algorithm>
#include <utility>

#include "base/ascii.hpp"
#include "io/graph/lines.hpp"

namespace ifvs::io {
namespace {

constexpr std::string_view dot_symbols = "{}[];,:=";
constexpr std::string_view dot_blanks = " \t\r\n\f\x1A";

bool starts_with_edge(std::string_view text) { return text.starts_with("->") || text.starts_with("--"); }

}  // namespace

bool DotToken::is_keyword(std::string_view keywords) const { return kind == Kind::word && is_one_of(text, keywords); }

std::string_view skip_dot_comments(std::string_view text) {
  for (;;) {
    text.remove_prefix(std::min(text.find_first_not_of(dot_blanks), text.size()));
    if (text.starts_with("//") || text.starts_with('#')) {
      text.remove_prefix(std::min(text.find_first_of("\r\n"), text.size()));
    } else if (const std::size_t end = text.starts_with("/*") ? text.find("*/", 2) : 0; end != 0 && end < text.size()) {
      text.remove_prefix(end + 2);
    } else {
      return text;
    }
  }
}

bool is_dot(std::string_view text) {
  const std::string head = to_lower(skip_dot_comments(text).substr(0, 1000));
  const std::string_view opening = std::string_view(head).substr(0, head.find('{'));
  const std::string_view word = opening.substr(0, opening.find_first_of(" \t\r\n\""));
  const bool has_attributes = head.find("{'") != std::string::npos;  // of an edge, by networkx
  return opening.size() < head.size() && !has_attributes && std::ranges::count(opening, '\n') < 3 &&
         (is_one_of(word, "digraph strict") || (word == "graph" && !head.substr(opening.size()).starts_with("{}")));
}

DotToken DotTokens::take() {
  rest_ = skip_dot_comments(rest_);
  DotToken token{.kind = DotToken::Kind::symbol, .text = {}, .place = rest_};
  if (rest_.starts_with("/*")) refuse(text_, rest_, "a comment is not closed; is the file cut short?");
  if (rest_.empty()) {
    token.kind = DotToken::Kind::end;
  } else if (starts_with_edge(rest_) || dot_symbols.find(rest_.front()) != std::string_view::npos) {
    token.text = rest_.substr(0, starts_with_edge(rest_) ? 2 : 1);
    rest_.remove_prefix(token.text.size());
  } else if (rest_.front() == '"' || rest_.front() == '<') {
    token.kind = DotToken::Kind::quoted;
    token.text = rest_.front() == '"' ? take_quoted() : take_html();
  } else {
    token.kind = DotToken::Kind::word;
    token.text = take_word();
  }
  return std::exchange(next_, std::move(token));
}

// Only a quote and a line break can be escaped. Strings with + between them are one.
std::string DotTokens::take_quoted() {
  std::string text;
  for (std::size_t at = 1; at < rest_.size(); ++at) {
    const std::string_view two = rest_.substr(at, 2);
    if (two == "\\\"" || two == "\\\\") {
      text += two.substr(two == "\\\"" ? 1 : 0);
      ++at;
    } else if (two == "\\\n" || two == "\\\r") {
      at += rest_.substr(at + 1, 2) == "\r\n" ? 2U : 1U;
    } else if (rest_[at] != '"') {
      text += rest_[at];
    } else {
      rest_ = skip_dot_comments(rest_.substr(at + 1));
      if (!rest_.starts_with('+') || !skip_dot_comments(rest_.substr(1)).starts_with('"')) return text;
      rest_ = skip_dot_comments(rest_.substr(1));
      at = 0;
    }
  }
  refuse(text_, rest_, "a quote is not closed; is the file cut short?");
}

std::string DotTokens::take_html() {
  std::size_t depth = 0;
  for (std::size_t at = 0; at < rest_.size(); ++at) {
    depth += std::size_t{rest_[at] == '<'};
    if (rest_[at] == '>' && --depth == 0)
      return std::string(std::exchange(rest_, rest_.substr(at + 1)).substr(1, at - 1));
  }
  refuse(text_, rest_, "a < is not closed; is the file cut short?");
}

// Graphviz wants quotes round a name such as os.path, but tools leave them out.
std::string DotTokens::take_word() {
  std::size_t length = 1;
  const auto ends_word = [](std::string_view rest) {
    return rest.empty() || starts_with_edge(rest) || rest.starts_with("//") || rest.starts_with("/*") ||
           rest.front() == '"' || rest.front() == '#' || dot_symbols.find(rest.front()) != std::string_view::npos ||
           dot_blanks.find(rest.front()) != std::string_view::npos;
  };
  while (!ends_word(rest_.substr(length))) ++length;
  return std::string(std::exchange(rest_, rest_.substr(length)).substr(0, length));
}

}  // namespace ifvs::io
