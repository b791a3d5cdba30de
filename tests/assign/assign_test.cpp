// assign(), against trying every answer, against solve(), and on large inputs whose optimum is planted.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <ifvs/ifvs.hpp>
#include <numeric>

#include "questions.hpp"

namespace ifvs::test {
namespace {

using Reason = NoAssignment::Reason;
using testing::ElementsAre;

// Returns whether the prices alone prove the optimum.
bool expect_the_best(const Question& question) {
  const std::optional<Score> best = best_score(question);
  try {
    const Assignment answer = question.answer();
    EXPECT_TRUE(best == score_of(question, answer));
    EXPECT_TRUE(answer.optimal);
    EXPECT_TRUE(answer.lower_bound == (question.resources.fewest ? answer.resource_count : answer.cost));
    const AssignmentVerdict verdict = verify(question.view(), question.resources, answer, question.options);
    EXPECT_EQ(verdict.fault, std::nullopt);
    EXPECT_TRUE(verdict.gap >= 0);
    EXPECT_EQ(verdict.peak_overlap, answer.peak_overlap);
    return verdict.gap == 0;
  } catch (const NoAssignment& refusal) {
    EXPECT_FALSE(best) << refusal.what();
    EXPECT_NE(refusal.reason(), Reason::none_in_time);
    return true;
  }
}

void expect_the_best_of_many(std::uint64_t count, std::size_t intervals, std::size_t resources) {
  std::uint64_t proved_by_prices = 0;
  for (std::uint64_t seed = 0; seed < count && !testing::Test::HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    proved_by_prices += std::uint64_t{expect_the_best(random_question(seed, intervals, resources))};
  }
  EXPECT_GT(proved_by_prices, count * 85 / 100);
}

TEST(Assign, MatchesEveryAnswerOfTinyQuestions) { expect_the_best_of_many(1500, 5, 2); }
TEST(Assign, MatchesEveryAnswerOfSmallQuestions) { expect_the_best_of_many(500, 9, 3); }
TEST(Assign, IsOptimalWhereBranchingIsNeeded) { expect_the_best_of_many(150, 14, 4); }

// Rooms that are nearly full, so that the search starts from the few items around the new one.
TEST(Assign, IsOptimalWhenItLooksOnlyNearANewBooking) {
  for (std::uint64_t seed = 0; seed < 200 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Question question{.intervals = {{3, 6, 50}},
                      .resources = {.size = 3, .current = {no_resource}},
                      .options = {.ends = Ends::half_open}};
    for (Resource room = 0; room < 3; ++room) {
      for (Coordinate start = random.between(0, 1); start < 30;
           start = question.intervals.back().end + Coordinate{random.one_in(3)}) {
        question.intervals.push_back({start, start + random.between(2, 3), random.between(5, 60)});
        question.resources.current.push_back(room);
      }
    }
    question.resources.move_cost.assign(question.intervals.size(), 10);
    std::vector<std::size_t> order(question.intervals.size());  // by start, so that trying all is quick
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::ranges::sort(order, {}, [&](std::size_t i) { return question.intervals[i].start; });
    const Question given = question;
    for (std::size_t i = 0; i < order.size(); ++i) {
      question.intervals[i] = given.intervals[order[i]];
      question.resources.current[i] = given.resources.current[order[i]];
    }
    expect_the_best(question);
  }
}

TEST(Assign, TakesNoIntervalsAndNoResources) {
  EXPECT_EQ(assign({}, {.size = 2}).resource_count, 0);
  EXPECT_EQ(assign({}, {.fewest = true}).resource_count, 0);
  const std::vector<Interval> two{{0, 1, 3}, {4, 5, 4}};
  EXPECT_THAT(assign(two, {}).unsuited, ElementsAre(0, 1));
}

TEST(Assign, OnEqualResourcesIsSolveWithItsProof) {
  Random random(1);
  const std::vector<Interval> intervals = random_intervals(random, {.count = 20'000, .span = 50'000, .longest = 100});
  const Resources resources{.size = 3,
                            .counts = {{.count = 5, .group = 0}, {.count = 1, .group = 1}, {.count = 9, .group = 2}}};
  const Assignment answer = assign(intervals, resources, {.time_limit = 0});
  EXPECT_TRUE(answer.optimal && answer.cost == solve(intervals, {.max_overlap = 15}).removed_weight);
  const AssignmentVerdict verdict = verify(intervals, resources, answer);
  EXPECT_TRUE(verdict && verdict.gap == 0);
}

TEST(Assign, TheFewestNamelessResourcesAreThePeakUnlessLinksInterfere) {
  Question question{.intervals = {{0, 0}, {0, 0}, {1, 1}, {1, 1}, {2, 2}, {2, 2}}, .resources = {.fewest = true}};
  EXPECT_EQ(question.answer().resource_count, 2);
  question.link = {1, 2, 2, 3, 3, 1};  // each meets both others
  const Assignment answer = question.answer();
  EXPECT_TRUE(answer.resource_count == 3 && answer.optimal);
  EXPECT_TRUE(verify(question.view(), question.resources, answer));
}

// Each of the first workers has tasks back to back, so no fewer will do. A task suits its own, and a third of the rest.
Question planted_shifts(Resource needed, Resource workers) {
  Random random(7);
  Question question{
      .intervals = {}, .resources = {.size = workers, .fewest = true}, .options = {.ends = Ends::half_open}};
  for (Resource own = 0; own < needed; ++own) {
    for (Coordinate start = 0; start < 1000; start = question.intervals.back().end + random.between(0, 40)) {
      question.intervals.push_back({start, start + random.between(50, 200)});
      std::vector<Place>& list = question.resources.allowed.emplace_back();
      for (Resource worker = 0; worker < workers; ++worker) {
        if (worker == own || random.one_in(3)) list.push_back({workers - 1 - worker});
      }
    }
  }
  return question;
}

TEST(Assign, FindsThePlantedNumberOfWorkers) {
  const Question question = planted_shifts(40, 48);
  const Assignment answer = question.answer();
  EXPECT_TRUE(answer.optimal && answer.resource_count == 40);
  EXPECT_TRUE(verify(question.view(), question.resources, answer, question.options).gap == 0);
}

// Room 0 would be free for it but for one night, whose guest can have room 1. No other room is ever free.
TEST(Assign, FitsOneMoreBookingInWithTheFewestMoves) {
  Question question{.intervals = {{0, 10}, {11, 12}, {20, 30}, {0, 11}},
                    .resources = {.size = 40, .current = {0, 0, 0, 1}},
                    .options = {.ends = Ends::half_open}};
  for (Resource room = 2; room < 40; ++room) {
    for (Coordinate start = 0; start < 60; start += 7) {
      question.intervals.push_back({start, start + 7});
      question.resources.current.push_back(room);
    }
  }
  question.intervals.push_back({10, 14});
  question.resources.current.push_back(no_resource);
  const Assignment answer = question.answer();
  EXPECT_TRUE(answer.optimal && answer.removed.empty());
  EXPECT_THAT(answer.moved, ElementsAre(1));
}

TEST(Assign, HasAFeasibleAnswerAtOnce) {
  Question question = planted_shifts(40, 36);
  question.resources.fewest = false;
  question.options.time_limit = 0;
  const Assignment answer = question.answer();
  EXPECT_FALSE(answer.optimal);
  EXPECT_TRUE(verify(question.view(), question.resources, answer, question.options));
}

TEST(Threads, DoNotChangeAnAssignment) {
  Question question{.intervals = {}, .resources = {.size = 4}};
  Random random(3);
  for (Coordinate day = 0; day < 12; ++day) {
    for (int i = 0; i < 20; ++i) {
      const Coordinate start = 100 * day + random.between(0, 20);
      question.intervals.push_back({start, start + random.between(1, 8), random.between(1, 50)});
      question.resources.allowed.push_back(
          {{static_cast<Resource>(random.below(2))}, {static_cast<Resource>(2 + random.below(2)), 3}});
    }
  }
  const Assignment alone = question.answer();
  question.options.threads = 3;
  EXPECT_TRUE(alone.optimal && alone == question.answer());
}

TEST(Progress, CanStopAnAssignment) {
  Question question = planted_shifts(40, 48);
  question.options.progress = [](double /*fraction*/) { return false; };
  EXPECT_THROW((void)question.answer(), Cancelled);
}

void expect_refusal(const Question& question, Reason reason, const std::vector<std::size_t>& intervals) {
  try {
    (void)question.answer();
    ADD_FAILURE() << "it was answered";
  } catch (const NoAssignment& refusal) {
    EXPECT_EQ(refusal.reason(), reason);
    EXPECT_THAT(refusal.intervals(), testing::UnorderedElementsAreArray(intervals));
  }
}

TEST(Assign, NamesThePinsThatCannotBeKept) {
  const std::vector<Interval> pins{{0, 5, 1, 0, true}, {9, 9}, {4, 6, 1, 0, true}};
  expect_refusal({.intervals = pins, .resources = {.size = 2, .current = {1, 1, 1}}}, Reason::pins_clash, {0, 2});
  expect_refusal({.intervals = pins, .link = {1, 0, 1}, .resources = {.size = 2, .current = {0, 1, 1}}},
                 Reason::pins_differ, {0, 2});
  expect_refusal({.intervals = pins, .resources = {.size = 2, .allowed = {{{0}}, {}, {{0}}}, .current = {0, 1, 1}}},
                 Reason::cannot_stay, {2});
  expect_refusal({.intervals = pins, .resources = {.size = 2, .allowed = {{{0}}, {}, {}}}}, Reason::suits_none, {2});
  expect_refusal({.intervals = pins, .resources = {.size = 1}}, Reason::no_room, {0, 2});
}

TEST(Assign, TellsTheUnsuitedFromThoseThatFindNoRoom) {
  Question question{.intervals = {{0, 5, 9}, {0, 5, 1}, {6, 8, 9}},
                    .resources = {.size = 1, .counts = {{.count = 1}, {.count = 0, .start = 8}}}};
  for (const bool is_flow : {true, false}) {
    if (!is_flow) question.link = {1, 2, 3};
    EXPECT_THAT(question.answer().removed, ElementsAre(1, 2));
    EXPECT_THAT(question.answer().unsuited, ElementsAre(2));
  }
}

TEST(Assign, RefusesWhatItCannotTake) {
  const std::vector<Interval> one{{0, 1}};
  EXPECT_THROW((void)assign(one, {.size = 1, .allowed = {{{1}}}}), InvalidInput);
  EXPECT_THROW((void)assign(one, {.size = 1, .allowed = {{{0, -1}}}}), InvalidInput);
  EXPECT_THROW((void)assign(one, {.size = 1, .allowed = {{{0, max_total_weight}}}}), InvalidInput);
  EXPECT_THROW((void)assign(one, {.size = 1, .current = {0, 0}}), InvalidInput);
  EXPECT_THROW((void)assign(one, {.size = 1}, {.seed = 1}), InvalidInput);
}

}  // namespace
}  // namespace ifvs::test
