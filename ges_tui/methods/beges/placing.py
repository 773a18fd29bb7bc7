"""Put each line in its year, and say what is left out, repeated or missing."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta

from ges_tui.core.answers import Answers
from ges_tui.core.messages import M, Mn, Wording
from ges_tui.core.notices import Notice
from ges_tui.core.text import excerpt
from ges_tui.core.trace import Value, constant
from ges_tui.methods.beges import land
from ges_tui.methods.beges.line_form import line_title, source_label
from ges_tui.methods.beges.periods import Period

_DAY = timedelta(days=1)
_NOT_COMPARED = ("row", "notes", "name")


@dataclass(frozen=True)
class Placed:
    line: Answers
    share: Value | None = None  # of a bill that runs over an end of the period


def about(line: Answers, code: str, cause: Wording, advice: Wording | None = None) -> Notice:
    """A notice that names the line, by its file and row if it was imported."""
    if line.path[1] != "files":
        return Notice(code, cause, advice, line.path, line_title(line))
    file = line.parent and line.parent.get("path")
    place = M("{file}, row {row}", file=file, row=excerpt(line.get("row")))
    return Notice(code, cause, advice, line.path[:3], place)


def place(
    lines: Sequence[Answers], periods: Sequence[Period], warnings: list[Notice]
) -> list[list[Placed]]:
    """The lines of each period. The first period is the reporting year."""
    placed: list[list[Placed]] = [[] for _ in periods]
    for line in _once_each(lines, warnings):
        found = [_within(line, period, period is periods[0]) for period in periods]
        for some, one in zip(placed, found, strict=True):
            some += [one] if one else []
        if not any(found):
            cause = M(
                "This line is in neither the reporting nor the reference year: it is left out."
            )
            warnings.append(about(line, "outside_period", cause, M("Check its dates.")))
    for period, some in zip(periods, placed, strict=True):
        warnings += _coverage([each.line for each in some], period)
    return placed


def _within(line: Answers, period: Period, reporting: bool) -> Placed | None:
    if not land.counts_in(line, period.first.year, period.year):
        return None
    first, last = line["start"] or line["date"], line["end"] or line["date"]
    if not first:
        belongs = line["year"] == period.year if line["year"] else reporting
        return Placed(line) if belongs else None
    inside, days = period.days_within(first, last), (last - first).days + 1
    if inside in (0, days):
        return Placed(line) if inside else None
    billed = constant(days, "d", M("days billed"))
    return Placed(line, constant(inside, "d", M("days in the period")) / billed)


def _once_each(lines: Sequence[Answers], warnings: list[Notice]) -> Iterator[Answers]:
    seen: dict[object, Answers] = {}
    for line in lines:
        compared = (each for key, each in line.fields.items() if key not in _NOT_COMPARED)
        key = tuple(repr(f.raw) if isinstance(f.value, Answers) else f.value for f in compared)
        earlier = seen.setdefault(key, line)
        if earlier is not line and line["start"] and earlier["name"] == line["name"]:
            cause = M("This bill repeats an earlier line, and is counted once.")
            warnings.append(about(line, "duplicate", cause, M("Remove one, or name their meters.")))
            continue
        if earlier.path[:-1] != line.path[:-1]:
            cause = M("The same line is in another file, or was typed. Both are counted.")
            warnings.append(about(line, "duplicate", cause, M("Remove one if it is a repeat.")))
        yield line


def _coverage(lines: Sequence[Answers], period: Period) -> Iterator[Notice]:
    meters: dict[object, list[Answers]] = defaultdict(list)
    for line in (each for each in lines if each["start"]):
        meters[line["site"], line["meter"], line["source"], line["poste"]].append(line)
    for bills in meters.values():
        covered: date = period.first - _DAY
        missing = 0
        for index, bill in enumerate(sorted(bills, key=lambda each: each["start"])):
            missing += max(0, (bill["start"] - covered).days - 1)
            # A bill may start on the day that the last one ends.
            if index and bill["start"] < covered:
                cause = M("This bill overlaps an earlier one. Both are counted.")
                yield about(bill, "overlap", cause, M("Check its dates, or name their meters."))
            covered = max(covered, bill["end"])
        if missing := missing + max(0, (period.last - covered).days):
            cause = Mn(
                "{source}: the bills miss {n} day of {year}.",
                "{source}: the bills miss {n} days of {year}.",
                missing,
                source=source_label(bills[0]),
                year=period.year,
            )
            yield about(bills[0], "gap", cause, M("Add the missing bills."))
