"""Put each line in its year, and say what is left out."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from ges_tui.core.answers import Answers
from ges_tui.core.messages import M
from ges_tui.core.notices import Notice
from ges_tui.core.trace import Value, constant
from ges_tui.methods.beges import land
from ges_tui.methods.beges.meters import Meters, once_each
from ges_tui.methods.beges.periods import Period
from ges_tui.methods.beges.row_notices import about


@dataclass(frozen=True)
class Placed:
    line: Answers
    share: Value | None = None  # of a bill, or of a year's depreciation, that is in the period


def place(
    lines: Sequence[Answers], periods: Sequence[Period], warnings: list[Notice]
) -> list[list[Placed]]:
    """The lines of each period. The first period is the reporting year."""
    placed: list[list[Placed]] = [[] for _ in periods]
    lines = list(once_each(lines, warnings))
    meters = Meters(lines)
    for line in lines:
        found = [_within(line, period, period is periods[0], meters) for period in periods]
        for some, one in zip(placed, found, strict=True):
            some += [one] if one else []
        if not any(found):
            warnings.append(_outside(line))
    for period in periods:
        warnings += meters.gaps_and_overlaps(period)
    return placed


def _within(line: Answers, period: Period, reporting: bool, meters: Meters) -> Placed | None:
    if not land.counts_in(line, period.first.year, period.year):
        return None
    if line["date"] and line.get("depreciation_years"):
        return _still_depreciated(line, line["date"], period.last)
    first, last = line["start"] or line["date"], meters.last_day(line) or line["date"]
    if not first:
        belongs = line["year"] == period.year if line["year"] else reporting
        return Placed(line) if belongs else None
    inside, days = period.days_within(first, last), (last - first).days + 1
    if inside in (0, days):
        return Placed(line) if inside else None
    billed = constant(days, "d", M("days billed"))
    return Placed(line, constant(inside, "d", M("days in the period")) / billed)


def _still_depreciated(line: Answers, delivered: date, last: date) -> Placed | None:
    """It counts from the year of its delivery, for as many years as it is depreciated."""
    past = last.year - delivered.year - ((last.month, last.day) < (delivered.month, delivered.day))
    left = line["depreciation_years"].value - past
    if past < 0 or left <= 0:
        return None
    return Placed(line, constant(left, "", M("years of depreciation left")) if left < 1 else None)


def _outside(line: Answers) -> Notice:
    cause = M("This line is in neither the reporting nor the reference year: it is left out.")
    advice = M("Check its dates.")
    if line["year"] and line.get("depreciation_years"):
        advice = M("If that is the year of purchase, give the delivery date instead.")
    return about(line, "outside_period", cause, advice)
