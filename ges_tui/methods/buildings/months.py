"""A period's emissions by calendar month, each bill being spread evenly over its days."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from ges_tui.methods.buildings.accounts import Entry
from ges_tui.methods.buildings.periods import Period, months_of


@dataclass
class Month:
    period: Period
    tonnes: float = 0.0
    estimated: float = 0.0  # of these tonnes

    @property
    def key(self) -> str:
        return self.period.start.isoformat()[:7]


def by_month(entries: Iterable[Entry], period: Period) -> tuple[list[Month], float]:
    """The months, and the tonnes of the readings that have no dates."""
    spans: dict[bool, dict[tuple[int, int], float]] = {k: defaultdict(float) for k in (False, True)}
    for entry in entries:
        if entry.tonnes:
            rate, tonnes = entry.tonnes / entry.portion.amount.value, spans[entry.portion.estimated]
            for first, last, quantity, _ in entry.portion.bills:
                tonnes[first, last] += quantity * rate
    undated = spans[False].pop((0, 0), 0.0)
    months = [Month(each) for each in months_of(period)]
    starts = [each.period.first for each in months]
    for estimated, some in spans.items():
        for (first, last), whole in some.items():
            touched = months[max(bisect_right(starts, first) - 1, 0) : bisect_right(starts, last)]
            for month in touched:
                days = min(last, month.period.last) - max(first, month.period.first) + 1
                part = whole * days / (last - first + 1)
                month.tonnes += part
                month.estimated += part * estimated
    return months, undated
