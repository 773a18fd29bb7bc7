"""The bills of each meter: the days that they cover, and what is repeated or missing."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from itertools import pairwise

from ges_tui.core.answers import Answers
from ges_tui.core.messages import M, Mn
from ges_tui.core.notices import Notice
from ges_tui.core.text import fold
from ges_tui.methods.beges.line_checks import v5_poste
from ges_tui.methods.beges.line_form import source_label
from ges_tui.methods.beges.periods import Period
from ges_tui.methods.beges.row_notices import about

_DAY = timedelta(days=1)
_NOT_COMPARED = ("row", "notes", "name")


def _is_bill(line: Answers) -> bool:
    """Only energy is billed without a break. Two trips or purchases may share their dates."""
    return bool(line["start"]) and v5_poste(line) in ("1.1", "1.2", "2.1", "2.2")


def once_each(lines: Sequence[Answers], warnings: list[Notice]) -> Iterator[Answers]:
    amounts = Counter((line["source"], line["quantity"]) for line in lines)
    first: dict[object, Answers] = {}
    bills = set[object]()
    for line in lines:
        if amounts[line["source"], line["quantity"]] > 1:
            compared = (each for key, each in line.fields.items() if key not in _NOT_COMPARED)
            key = tuple(repr(f.raw) if isinstance(f.value, Answers) else f.value for f in compared)
            if (key, line["name"]) in bills:
                cause = M("This bill repeats an earlier line, and is counted once.")
                advice = M("Remove one, or name their meters.")
                warnings.append(about(line, "duplicate", cause, advice))
                continue
            bills |= {(key, line["name"])} if _is_bill(line) else set()
            if first.setdefault(key, line).path[:-1] != line.path[:-1]:
                cause = M("The same line is in another file, or was typed. Both are counted.")
                warnings.append(about(line, "duplicate", cause, M("Remove one if it is a repeat.")))
        yield line


class Meters:
    def __init__(self, lines: Sequence[Answers]) -> None:
        self._bills: dict[object, list[Answers]] = defaultdict(list)
        self._shortened = set[Answers]()
        for line in sorted(filter(_is_bill, lines), key=lambda each: each["start"]):
            names = (fold(line[key] or "") for key in ("site", "meter"))
            self._bills[*names, line["source"], line["poste"]].append(line)
        for bills in self._bills.values():
            steps = {(after["start"] - before["end"]).days for before, after in pairwise(bills)}
            if 0 in steps and 1 not in steps:
                self._shortened.update(each for each in bills if each["start"] < each["end"])

    def last_day(self, line: Answers) -> date | None:
        """An end date counts, unless the meter's bills start on the day that the last one ends."""
        end: date | None = line["end"]
        return end - _DAY if end and line in self._shortened else end

    def gaps_and_overlaps(self, period: Period) -> Iterator[Notice]:
        for bills in self._bills.values():
            spans = [(each, each["start"], self.last_day(each) or each["end"]) for each in bills]
            spans = [each for each in spans if period.days_within(*each[1:])]
            covered, missing = period.first - _DAY, 0
            for index, (bill, first, last) in enumerate(spans):
                missing += max(0, (first - covered).days - 1)
                if index and first <= covered:
                    cause = M("This bill overlaps an earlier one. Both are counted.")
                    yield about(bill, "overlap", cause, M("Check its dates, or name their meters."))
                covered = max(covered, last)
            if spans and (missing := missing + max(0, (period.last - covered).days)):
                cause = Mn(
                    "{source}: the bills miss {n} day of {year}.",
                    "{source}: the bills miss {n} days of {year}.",
                    missing,
                    source=source_label(bills[0]),
                    year=period.year,
                )
                yield about(spans[0][0], "gap", cause, M("Add the missing bills."))
