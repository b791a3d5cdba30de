#include "io/table/formula.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "base/printable.hpp"
#include "base/text_cursor.hpp"
#include "values/number.hpp"

namespace ifvs::io {
namespace {

using Action = Formula::Step::Action;

// Dijkstra's shunting yard, which needs no recursion however deep the brackets.
class FormulaParser {
 public:
  FormulaParser(std::string_view text, std::span<const std::string> names, std::size_t width)
      : in_(text), names_(names), width_(width) {
    formula_.text = text;
  }

  ParsedFormula parse() && {
    do {
      take_openings();
      if (!take_column() && !take_constant()) return {.formula = {}, .fault = no_operand()};
      for (in_.take_spaces(); in_.take(')'); in_.take_spaces()) {
        emit_waiting(sum_level);
        if (waiting_.empty()) return {.formula = {}, .fault = "a bracket is closed that was not opened"};
        waiting_.pop_back();
      }
    } while (take_operator());
    emit_waiting(sum_level);
    if (!in_.done()) return {.formula = {}, .fault = "one of + - * should come before " + in_quotes(in_.rest())};
    if (!waiting_.empty()) return {.formula = {}, .fault = "a bracket is opened and never closed"};
    return {.formula = std::move(formula_), .fault = {}};
  }

 private:
  // How tightly an operator binds.
  static constexpr int bracket_level = 0;
  static constexpr int sum_level = 1;
  static constexpr int product_level = 2;
  static constexpr int sign_level = 3;

  static bool ends_operand(std::string_view rest) {
    return rest.empty() || std::string_view(" \t+-*/)").find(rest.front()) != std::string_view::npos;
  }

  void take_openings() {
    for (in_.take_spaces(); !column_ahead(); in_.take_spaces()) {
      if (in_.take('(')) {
        waiting_.emplace_back(bracket_level, Action::operand);
      } else if (in_.take('-')) {
        waiting_.emplace_back(sign_level, Action::negate);
      } else {
        return;
      }
    }
  }

  bool take_operator() {
    const char sign = in_.peek();
    if (!in_.take_any({"+", "-", "*"})) return false;
    const int level = sign == '*' ? product_level : sum_level;
    emit_waiting(level);
    const Action of_sum = sign == '+' ? Action::add : Action::subtract;
    waiting_.emplace_back(level, sign == '*' ? Action::multiply : of_sum);
    return true;
  }

  void emit_waiting(int level) {
    for (; !waiting_.empty() && waiting_.back().first >= level; waiting_.pop_back())
      formula_.steps.push_back({waiting_.back().second});
  }

  // The column whose name comes next, and the length of that.
  [[nodiscard]] std::optional<std::pair<std::size_t, std::size_t>> column_ahead() const {
    const char first = in_.peek();
    const std::size_t quotes = first == '"' || first == '\'' || first == '`' ? 1 : 0;
    const std::string_view rest = in_.rest().substr(quotes);
    std::optional<std::pair<std::size_t, std::size_t>> best;
    for (std::size_t column = 0; column < names_.size(); ++column) {
      const std::string& name = names_[column];
      if (name.empty() || !same_word(rest.substr(0, name.size()), name)) continue;
      const std::string_view after = rest.substr(name.size());
      if (quotes == 1 ? !after.starts_with(first) : !ends_operand(after) || std::ranges::all_of(name, is_digit))
        continue;
      const std::size_t length = name.size() + 2 * quotes;
      if (!best || length > best->second || (length == best->second && rest.starts_with(name))) best = {column, length};
    }
    if (TextCursor ahead = in_; !best && ahead.take('$')) {
      const auto number = static_cast<std::size_t>(ahead.take_int(1, 6).value_or(0));
      if (number >= 1 && number <= width_) best = {number - 1, ahead.since(in_).size()};
    }
    return best;
  }

  bool take_column() {
    const auto found = column_ahead();
    if (!found) return false;
    in_.take_bytes(found->second);
    formula_.operands.push_back({found->first});
    formula_.steps.push_back({Action::operand});
    return true;
  }

  bool take_constant() {
    TextCursor ahead = in_;
    ahead.take_digits();
    if (ahead.take('.')) ahead.take_digits();
    if (TextCursor exponent = ahead;
        exponent.take_any({"e-", "e+", "e", "E-", "E+", "E"}) && !exponent.take_digits().empty())
      ahead = exponent;
    const Value number = parse_number(ahead.since(in_), DecimalMark::point);
    if (!number || number.rounded || !ends_operand(ahead.rest())) return false;
    in_ = ahead;
    formula_.steps.push_back({Action::constant, number.amount});
    return true;
  }

  [[nodiscard]] std::string no_operand() const {
    std::string_view word = in_.rest().substr(0, in_.rest().find_first_of("+-*/()"));
    word = word.substr(0, word.find_last_not_of(' ') + 1);
    return word.empty() ? "a column or a number is missing" : "there is no column " + in_quotes(word);
  }

  TextCursor in_;
  std::span<const std::string> names_;
  std::size_t width_;
  Formula formula_;
  std::vector<std::pair<int, Action>> waiting_;  // operators and open brackets, with their levels
};

std::optional<Decimal> apply_operator(Action action, const Decimal& left, const Decimal& right) {
  if (action == Action::add) return add(left, right);
  if (action != Action::multiply) return subtract(left, right);
  const std::optional<Decimal> product = multiply(left, right);
  constexpr int widest_exponent = 1000;  // as for a cell
  return product && std::abs(product->exponent) <= widest_exponent ? product : std::nullopt;
}

}  // namespace

std::vector<std::size_t> Formula::columns() const {
  std::vector<std::size_t> all;
  for (const Operand& operand : operands) {
    if (std::ranges::count(all, operand.column) == 0) all.push_back(operand.column);
  }
  return all;
}

std::optional<Decimal> Formula::evaluate(std::span<const Decimal> values, std::vector<Decimal>& stack) const {
  stack.clear();
  auto value = values.begin();
  for (const Step& step : steps) {
    if (step.action == Action::operand || step.action == Action::constant) {
      stack.push_back(step.action == Action::operand ? *value++ : step.constant);
      continue;
    }
    const Decimal right = stack.back();
    if (step.action != Action::negate) stack.pop_back();
    const std::optional<Decimal> result =
        apply_operator(step.action, step.action == Action::negate ? Decimal{} : stack.back(), right);
    if (!result) return std::nullopt;
    stack.back() = *result;
  }
  return multiply(stack.back(), scale);
}

ParsedFormula parse_formula(std::string_view text, std::span<const std::string> names, std::size_t width) {
  return FormulaParser(text, names, width).parse();
}

}  // namespace ifvs::io
