// verify() of assignments: it rejects each kind of forgery, and no prices can make it claim too much.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <ifvs/ifvs.hpp>

#include "questions.hpp"

namespace ifvs::test {
namespace {

TEST(VerifyAssignment, RejectsEachKindOfForgery) {
  const Question question{
      .intervals = {{0, 5, 9, 0, true}, {2, 3, 5}, {7, 8, 5}, {9, 9, 5}},
      .link = {0, 0, 1, 1},
      .resources = {.size = 3, .allowed = {{{0}, {1}}}, .list_of = {0, 0, 0, 0}, .current = {0, 1, 0, 0}}};
  const auto fault = [&](const Assignment& forged) {
    return verify(question.view(), question.resources, forged).fault.value_or("none");
  };
  const auto with = [](std::vector<Resource> resource) {
    return Assignment{.resource = std::move(resource), .removed = {}, .moved = {}, .unsuited = {}};
  };
  using testing::HasSubstr;
  EXPECT_EQ(fault(with({0, 1, 0, 0})), "none");
  EXPECT_THAT(fault(with({0, 1, 0})), HasSubstr("for each interval"));
  EXPECT_THAT(fault(with({0, 3, 0, 0})), HasSubstr("not there"));
  EXPECT_THAT(fault(with({0, 2, 0, 0})), HasSubstr("may not use"));
  EXPECT_THAT(fault(with({0, 0, 0, 0})), HasSubstr("holds 2 at 2"));
  EXPECT_THAT(fault(with({1, 0, 0, 0})), HasSubstr("is moved"));
  EXPECT_THAT(fault(with({no_resource, 1, 0, 0})), HasSubstr("must be kept"));
  EXPECT_THAT(fault(with({0, 1, 0, 1})), HasSubstr("go together"));
  EXPECT_THAT(fault(with({0, no_resource, 0, 0})), HasSubstr("should be 5"));
  for (const ResourcePrices& prices :
       std::vector<ResourcePrices>{{{0}, {{.amount = -1}}},
                                   {{0, 0}, {}},
                                   {{0}, {{.interval = 4}}},
                                   {{0}, {{.anchor = Anchor::period_start}}},
                                   {{0}, std::vector<PointPrice>(4, {.amount = max_total_weight})}}) {
    Assignment forged = with({0, 1, 0, 0});
    forged.prices = {prices};
    EXPECT_THAT(fault(forged), HasSubstr("a price"));
  }
}

TEST(VerifyAssignment, NoPricesProveMoreThanTheOptimum) {
  int checked = 0;
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    const Question question = random_question(seed, 6, 3);
    if (!best_score(question)) continue;
    Assignment answer = question.answer();
    Random random(seed);
    for (int forgery = 0; forgery < 20; ++forgery, ++checked) {
      answer.price_scale = random.between(1, 3);
      answer.prices.clear();
      for (Resource resource = 0; resource < question.resources.size; ++resource) {
        ResourcePrices& list = answer.prices.emplace_back(ResourcePrices{{resource}, {}});
        while (!random.one_in(2))
          list.prices.push_back({.interval = random.below(question.intervals.size()),
                                 .amount = random.between(0, question.resources.fewest ? 2 : 9)});
      }
      const AssignmentVerdict verdict = verify(question.view(), question.resources, answer, question.options);
      ASSERT_TRUE(verdict && verdict.gap >= 0) << seed;
    }
  }
  EXPECT_GT(checked, 5000);
}

}  // namespace
}  // namespace ifvs::test
