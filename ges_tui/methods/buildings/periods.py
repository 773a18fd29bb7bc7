"""The reporting period and the base period."""

from calendar import monthrange
from datetime import date
from functools import lru_cache
from typing import NamedTuple

from ges_tui.core.answers import Answers
from ges_tui.core.messages import M, Wording
from ges_tui.methods.common.place import period_of, years_earlier


def day(ordinal: int) -> str:
    return date.fromordinal(ordinal).isoformat()


def span(first: int, last: int) -> Wording:
    return day(first) if first == last else M("{first} to {last}", first=day(first), last=day(last))


class Period(NamedTuple):
    """Days are ordinals throughout this package, since they are counted by the million."""

    first: int
    last: int  # it counts

    @property
    def days(self) -> int:
        return self.last - self.first + 1

    @property
    def start(self) -> date:
        return date.fromordinal(self.first)

    @property
    def end(self) -> date:
        return date.fromordinal(self.last)

    @property
    def year(self) -> int:
        """The year of its factors."""
        return date.fromordinal(self.last).year

    @property
    def is_calendar_year(self) -> bool:
        return self == calendar_year(self.year)

    @property
    def label(self) -> Wording:
        return _label(self)


@lru_cache(maxsize=16)
def _label(period: Period) -> Wording:
    return str(period.year) if period.is_calendar_year else span(*period)


def between(start: date, end: date) -> Period:
    return Period(start.toordinal(), end.toordinal())


def calendar_year(year: int) -> Period:
    return between(date(year, 1, 1), date(year, 12, 31))


def months_of(period: Period) -> list[Period]:
    """Its calendar months, the first and the last cut to fit."""
    months, first = [], period.first
    while first <= period.last:
        start = date.fromordinal(first)
        last = first + monthrange(start.year, start.month)[1] - start.day
        months.append(Period(first, min(last, period.last)))
        first = last + 1
    return months


def reporting_period(session: Answers) -> Period:
    return between(*period_of(session["limits"]))


def base_period(session: Answers) -> Period | None:
    """A base year is the reporting period's dates, moved back so as to end in that year."""
    baseline = session["baseline"]
    if year := baseline.get("year"):
        start, end = period_of(session["limits"])
        years = end.year - year
        # From the eve of the first day, so that February 28 and 29 each keep their role.
        eve = years_earlier(date.fromordinal(start.toordinal() - 1), years)
        return Period(eve.toordinal() + 1, years_earlier(end, years).toordinal())
    return between(*period_of(baseline)) if baseline.get("start") else None


def periods_of(session: Answers) -> tuple[Period, ...]:
    """The reporting period, then the base period if there is one."""
    base = base_period(session)
    return (reporting_period(session), *([base] if base else []))


def known_periods(session: Answers) -> tuple[Period, ...]:
    """Those that can be told from answers that may be incomplete."""
    limits, baseline = session["limits"], session["baseline"]
    start, end = limits.get("start"), limits.get("end")
    if not (limits.get("year") or (start and end and start <= end)):
        return ()
    return (reporting_period(session),) if baseline.problems else periods_of(session)
