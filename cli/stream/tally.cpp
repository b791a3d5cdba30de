#include "stream/tally.hpp"

#include <utility>

namespace ifvs::cli {
namespace {

std::shared_ptr<io::JsonSpool> spool_if(bool wanted) { return wanted ? std::make_shared<io::JsonSpool>() : nullptr; }

Result::List list_of(const std::shared_ptr<io::JsonSpool>& spool) {
  if (!spool) return nullptr;
  return [spool](JsonWriter& json) { spool->copy_to(json); };
}

}  // namespace

Tally::Tally(const io::Table& table, const SortedJob& job)
    : table_(table),
      job_(job),
      rows_(spool_if(job.with_lists || job.with_prices)),
      ids_(spool_if(rows_ && table.columns.id)),
      prices_(spool_if(job.with_prices)) {}

void Tally::add(std::size_t row, const DecidedRow& decision, io::Scanner& scanner, std::size_t offset) {
  Totals& totals = result_.totals;
  Decimal& total = decision.removed ? totals.removed_weight : totals.kept_weight;
  const std::optional<Decimal> sum = ifvs::add(total, decision.weight);
  if (!sum) throw io::BadInput(std::string(weights_too_wide));
  total = *sum;
  ++result_.count;
  totals.removed_count += std::size_t{decision.removed};
  if (rows_ && decision.removed) rows_->items().number(row);
  const bool shown = decision.removed != job_.options.is_cover() && first_listed_.size() < job_.rows_to_show;
  const bool named = ids_ && decision.removed;
  if (!shown && !named) return;
  scanner.seek(offset);
  const io::Record record = scanner.next();
  if (shown) first_listed_.add(table_, record, row);
  if (named) ids_->items().string(table_.id(record));
}

void Tally::add(const StreamPrice& price) {
  if (prices_) write_price(prices_->items(), price.point.row, price.amount, price.point.anchor, price.point.line + 1);
}

SortedResult Tally::result() && {
  result_.question = job_.options;
  result_.removed_rows = list_of(rows_);
  result_.removed_ids = list_of(ids_);
  result_.prices = list_of(prices_);
  result_.first_listed = std::move(first_listed_).to_problem(table_);
  return std::move(result_);
}

}  // namespace ifvs::cli
