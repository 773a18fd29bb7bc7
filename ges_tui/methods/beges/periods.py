"""The reporting year and the reference year."""

from dataclasses import dataclass
from datetime import date, timedelta

from ges_tui.core.answers import Answers
from ges_tui.core.messages import M, Series
from ges_tui.core.trace import Value, constant
from ges_tui.methods.beges.postes import GUIDE
from ges_tui.methods.common.place import period_of, years_earlier

_DAY = timedelta(days=1)


@dataclass(frozen=True)
class Period:
    first: date
    last: date
    scale: Value | None = None  # what brings a partial year to a whole one

    @property
    def year(self) -> int:
        """Its name, and the year of its factors."""
        return self.last.year

    @property
    def days(self) -> int:
        return (self.last - self.first).days + 1

    @property
    def months(self) -> int | None:
        """None unless it is a whole number of months."""
        after = self.last + _DAY
        months = (after.year - self.first.year) * 12 + after.month - self.first.month
        return months if after.day == self.first.day else None

    @property
    def whole(self) -> bool:
        return self.days in (365, 366)

    def days_within(self, first: date, last: date) -> int:
        return max(0, (min(last, self.last) - max(first, self.first)).days + 1)


def is_partial(limits: Answers) -> bool:
    start, end = limits.get("start"), limits.get("end")
    return bool(start and end and start <= end and not Period(start, end).whole)


def reporting_period(limits: Answers) -> Period:
    period = Period(*period_of(limits))
    if not limits.get("scale"):
        return period
    cited = Series((GUIDE, "§3.1"), ", ")
    if period.months:
        year = constant(12, "", M("months in a year"), cited)
        covered = constant(period.months, "", M("months in the period"))
    else:
        year = constant(365, "", M("days in a year"), cited)
        covered = constant(period.days, "", M("days in the period"))
    return Period(period.first, period.last, (year / covered).named(M("Scaling to a year"), ""))


def reference_period(reporting: Period, year: int | None) -> Period | None:
    """Twelve months, offset like the reporting year. None for a first inventory."""
    if year is None or year == reporting.year:
        return None
    if not reporting.whole:
        return Period(date(year, 1, 1), date(year, 12, 31))
    years = reporting.year - year
    eve = years_earlier(reporting.last, years + 1)
    return Period(eve + _DAY, years_earlier(reporting.last, years))
