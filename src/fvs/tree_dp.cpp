#include "fvs/tree_dp.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

namespace ifvs::fvs {
namespace {

constexpr std::size_t places = widest_decomposition + 1;
constexpr std::size_t largest_table = 1 << 18;  // of states; it bounds the time between looks at the clock
using Mask = std::uint32_t;

// For each place in a table's scope, the first place that it is connected to. A removed vertex is alone.
using Partition = std::array<std::uint8_t, places>;

constexpr Partition all_apart = [] {
  Partition apart{};
  std::iota(apart.begin(), apart.end(), 0);
  return apart;
}();

struct State {
  Sum weight = 0;
  Mask removed = 0;
  Index trace = 0;
  Partition first = all_apart;
  Mask joined = 0;  // the places that are not the first of their part

  // False if they were connected already.
  bool connect(std::size_t a, std::size_t b) {
    const auto [low, high] = std::minmax(first[a], first[b]);
    const std::uint8_t to = low;
    const std::uint8_t from = high;
    for (std::uint8_t& each : first) each = each == from ? to : each;
    joined |= Mask{1} << from;
    return to != from;
  }

  [[nodiscard]] bool connects_no_more_than(const State& other) const {
    if ((joined & ~other.joined) != 0) return false;
    for (Mask rest = joined; rest != 0; rest &= rest - 1) {
      const auto place = static_cast<std::size_t>(std::countr_zero(rest));
      if (other.first[place] != other.first[first[place]]) return false;
    }
    return true;
  }

  void detach(std::size_t place) {
    std::uint8_t heir = places;
    for (auto p = static_cast<std::uint8_t>(place + 1); p < places; ++p) {
      if (first[p] == place) first[p] = heir = std::min(heir, p);
    }
    first[place] = static_cast<std::uint8_t>(place);
    joined &= ~(Mask{1} << place | Mask{1} << heir);
  }
};

struct Table {
  std::vector<Vertex> scope;  // by their steps, descending, so the next to go is last
  std::vector<State> states;
};

// The removals behind a state: a vertex and what came before, or the two states that were joined.
struct Trace {
  Index first;
  Index second;
  bool second_is_vertex;
};

class Solver {
 public:
  Solver(const Piece& graph, const Elimination& elimination, std::size_t most_states, const Deadline& deadline)
      : graph_(graph),
        order_(elimination.order),
        step_of_(graph.size()),
        waiting_(graph.size()),
        states_left_(most_states),
        deadline_(deadline) {
    for (Index step = 0; step < order_.size(); ++step) step_of_[order_[step]] = step;
  }

  std::optional<Removal> solve() {
    Removal removed(graph_.size());
    for (Index step = 0; step < order_.size(); ++step) {
      Table table = eliminate(step);
      if (has_given_up_) return std::nullopt;
      table.scope.empty() ? write(table.states.front().trace, removed)
                          : waiting_[table.scope.back()].push_back(std::move(table));
    }
    return removed;
  }

 private:
  Table eliminate(Index step) {
    const Vertex v = order_[step];
    std::vector<Table> parts = std::exchange(waiting_[step], {});
    std::ranges::sort(parts, [](const Table& a, const Table& b) {
      return a.states.size() != b.states.size() ? a.states.size() > b.states.size() : a.scope > b.scope;
    });
    if (parts.empty()) parts.push_back(table_of_edge(step, step));
    Table table = std::move(parts.front());
    for (const Table& part : std::span(parts).subspan(1)) table = join(table, part);
    for (const Vertex u : graph_.out[v]) {
      if (step_of_[u] > step) table = join(table, table_of_edge(step_of_[u], step));
    }

    table.scope.pop_back();
    const std::size_t place = table.scope.size();
    if (graph_.is_pinned(v))
      std::erase_if(table.states, [&](const State& state) { return (state.removed >> place & 1) != 0; });
    for (State& state : table.states) {
      if ((state.removed >> place & 1) != 0) {
        state.weight += graph_.weight[v];
        state.trace = add_trace({state.trace, v, true});
      }
      state.removed &= ~(Mask{1} << place);
      state.detach(place);
    }
    prune(table);
    return table;
  }

  static Table table_of_edge(Index later, Index step) {
    if (later == step) return {{step}, {{.removed = 0}, {.removed = 1}}};
    Table table{{later, step}, {{.removed = 0}, {.removed = 1}, {.removed = 2}, {.removed = 3}}};
    table.states.front().connect(0, 1);
    return table;
  }

  // In the places of a scope that holds the table's own.
  static std::pair<std::vector<State>, Mask> widen(const Table& table, const std::vector<Vertex>& scope) {
    std::array<std::uint8_t, places> place{};
    Mask all = 0;
    for (std::size_t p = 0; p < table.scope.size(); ++p) {
      place[p] = static_cast<std::uint8_t>(std::ranges::find(scope, table.scope[p]) - scope.begin());
      all |= Mask{1} << place[p];
    }
    if (table.scope.size() == scope.size()) return {table.states, all};
    std::vector<State> states(table.states.size());
    for (std::size_t s = 0; s < states.size(); ++s) {
      const State& old = table.states[s];
      State& state = states[s] = {.weight = old.weight, .trace = old.trace};
      for (std::size_t p = 0; p < table.scope.size(); ++p) {
        state.removed |= (old.removed >> p & 1) << place[p];
        state.joined |= (old.joined >> p & 1) << place[p];
        state.first[place[p]] = place[old.first[p]];
      }
    }
    return {std::move(states), all};
  }

  Table join(const Table& a, const Table& b) {
    Table both;
    if (has_given_up_) return give_up();
    std::ranges::set_union(a.scope, b.scope, std::back_inserter(both.scope), std::greater());
    const auto [left, in_left] = widen(a, both.scope);
    auto [right, in_right] = widen(b, both.scope);
    const auto shared_removals = [shared = in_left & in_right](const State& state) { return state.removed & shared; };
    std::ranges::sort(
        right, {}, [&](const State& state) { return std::tuple(shared_removals(state), state.removed, state.first); });
    for (const State& one : left) {
      const auto matches = std::span(std::ranges::lower_bound(right, shared_removals(one), {}, shared_removals),
                                     std::ranges::upper_bound(right, shared_removals(one), {}, shared_removals));
      if (!spend(matches.size()) || both.states.size() > largest_table) return give_up();
      for (const State& other : matches) combine(one, other, both.states);
    }
    if (b.states.size() > 4) prune(both);
    return both;
  }

  void combine(State one, const State& other, std::vector<State>& into) {
    for (Mask rest = other.joined; rest != 0; rest &= rest - 1) {
      const auto place = static_cast<std::size_t>(std::countr_zero(rest));
      if (!one.connect(place, other.first[place])) return;
    }
    one.removed |= other.removed;
    one.weight += other.weight;
    if (other.trace != 0) one.trace = one.trace == 0 ? other.trace : add_trace({one.trace, other.trace, false});
    into.push_back(one);
  }

  // Among the first of a group, which are the lightest, if each weighed `extra` more.
  static bool has_stand_in(const State& state, std::span<const State> group, Sum extra) {
    for (const State& other : group.first(std::min<std::size_t>(group.size(), 200))) {
      if (other.weight + extra > state.weight) return false;
      if (other.connects_no_more_than(state)) return true;
    }
    return false;
  }

  // Takes the sets of removals from the largest down, so that whatever could stand in for a state is kept already.
  void prune(Table& table) {
    std::vector<State>& states = table.states;
    std::ranges::sort(states, [](const State& a, const State& b) {
      if (a.removed != b.removed) return a.removed > b.removed;
      if (a.weight != b.weight) return a.weight < b.weight;
      return std::pair(std::popcount(a.joined), a.first) < std::pair(std::popcount(b.joined), b.first);
    });
    std::size_t kept = 0;
    std::vector<std::pair<Mask, Index>> groups;
    std::vector<std::pair<std::size_t, std::span<const State>>> others;
    for (std::size_t s = 0; s < states.size() && !has_given_up_;) {
      const Mask removed = states[s].removed;
      const std::size_t begin = kept;
      groups.emplace_back(removed, begin);
      others.clear();
      for (std::size_t place = 0; place < table.scope.size(); ++place) {
        const Mask more = removed | Mask{1} << place;
        const auto group = std::ranges::lower_bound(groups, more, std::greater(), &std::pair<Mask, Index>::first);
        if (more != removed && group->first == more)
          others.emplace_back(place, std::span(&states[group->second], group[1].second - group->second));
      }
      for (; s < states.size() && states[s].removed == removed && spend(0); ++s) {
        const State& state = states[s];
        const bool is_repeat = kept > begin && states[kept - 1].first == state.first;
        const auto after_removal = [&](const auto& other) {
          return has_stand_in(state, other.second, graph_.weight[order_[table.scope[other.first]]]);
        };
        if (!is_repeat && !has_stand_in(state, std::span(states).subspan(begin, kept - begin), 0) &&
            std::ranges::none_of(others, after_removal))
          states[kept++] = state;
      }
    }
    states.resize(std::max<std::size_t>(kept, 1));
  }

  Table give_up() {
    has_given_up_ = true;
    return table_of_edge(0, 0);
  }

  bool spend(std::size_t states) {
    has_given_up_ = has_given_up_ || states > states_left_ || deadline_.passed_after(10 * states + 10);
    states_left_ -= std::min(states, states_left_);
    return !has_given_up_;
  }

  Index add_trace(Trace trace) {
    traces_.push_back(trace);
    return static_cast<Index>(traces_.size() - 1);
  }

  void write(Index trace, Removal& removed) const {
    for (std::vector<Index> open{trace}; !open.empty();) {
      const Index next = open.back();
      open.pop_back();
      if (next == 0) continue;
      open.push_back(traces_[next].first);
      if (traces_[next].second_is_vertex) {
        removed[traces_[next].second] = 1;
      } else {
        open.push_back(traces_[next].second);
      }
    }
  }

  const Piece& graph_;
  const std::vector<Vertex>& order_;
  std::vector<Index> step_of_;
  std::vector<std::vector<Table>> waiting_;  // by the step that takes them up
  std::vector<Trace> traces_{{}};            // the first stands for no removals
  std::size_t states_left_;
  const Deadline& deadline_;
  bool has_given_up_ = false;
};

}  // namespace

std::optional<Removal> solve_over_decomposition(const Piece& graph, const Elimination& elimination,
                                                std::size_t most_states, const Deadline& deadline) {
  return Solver(graph, elimination, most_states, deadline).solve();
}

}  // namespace ifvs::fvs
