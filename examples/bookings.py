"""How many rooms do the bookings need, and whom would three rooms turn away? Run it from the top of a clone."""

import pickle

import ifvs


def lost_share(best: ifvs.Solution) -> float:
    total: float = best.removed_weight + best.kept_weight
    return best.removed_weight / total


def rooms_for_all(bookings: ifvs.Rows) -> int:
    return min(rooms for rooms, lost in bookings.curve().items() if lost == 0)


def main() -> None:
    bookings = ifvs.read("examples/bookings.csv", weight="price")
    best = bookings.solve(max_overlap=3)
    print(f"{rooms_for_all(bookings)} rooms would take every booking.")
    print(f"3 rooms lose {lost_share(best):.0%} of the income:", ", ".join(bookings.ids[i] for i in best.removed))

    stored = pickle.dumps(best)
    verdict = ifvs.verify(pickle.loads(stored), bookings.start, bookings.end, bookings.weight)
    print("That is proved optimal." if verdict.optimal else verdict.reason)


if __name__ == "__main__":
    main()
