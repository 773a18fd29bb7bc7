"""Gather typed lines and the readings of files by meter."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress, count
from operator import is_not
from pathlib import Path
from typing import NamedTuple

from ges_tui.core import messages
from ges_tui.core.answers import Answers
from ges_tui.core.messages import M, Wording
from ges_tui.core.notices import KeyPath
from ges_tui.core.sources import source_of
from ges_tui.methods.buildings.lines import green_share, source_in
from ges_tui.methods.buildings.memo import Memo
from ges_tui.methods.buildings.periods import calendar_year
from ges_tui.readers.entries import located, readings_of
from ges_tui.readers.merging import superseded
from ges_tui.readers.model import FileReadings, Series, Timing
from ges_tui.readers.remarks import place

Meter = tuple[str, str, str]  # site, meter, source; the first two may be ""


@dataclass(slots=True, eq=False)
class Batch:
    """A file's series of readings, or one typed line."""

    meter: Meter
    series: Series
    path: KeyPath
    file: str = ""
    line: Answers | None = None

    def place(self, index: int) -> Wording:
        row = self.series.rows[index]
        if self.line:
            return M("line {number}", number=row)
        return place(self.file, row, self.series.sheet)


def meter_label(meter: Meter) -> Wording:
    site, name, source = meter
    label = source_of(source).label
    if name:
        label = M("{label} ({detail})", label=label, detail=name)
    return messages.Series((site, label), ", ") if site else label


def meter_of(line: Answers) -> Meter:
    return line["site"] or "", line["meter"] or "", source_in(line)


def _days(line: Answers) -> tuple[Timing, list[int], list[int]]:
    if year := line.get("year"):
        return "days", [calendar_year(year).first], [calendar_year(year).last]
    if line.get("start"):
        return "bill", [line["start"].toordinal()], [line["end"].toordinal()]
    if line.get("date"):
        return "delivery", [line["date"].toordinal()], [line["date"].toordinal()]
    return "undated", [], []


def _typed(line: Answers) -> Batch:
    """Its row is its rank among the lines, from 1."""
    meter, quantity = meter_of(line), line["quantity"]
    green = min(green_share(line), 1) * quantity.value
    series = Series(
        *meter,
        quantity.unit,
        *_days(line),
        [quantity.value],
        [int(line.path[-1]) + 1],
        [green] if green else None,
        line.get("green_region"),
        line.get("recs"),
    )
    return Batch(meter, series, line.path, line=line)


Grouped = dict[Meter, list[Batch]]


class _Typed(NamedTuple):
    lines: Sequence[Answers]
    batches: dict[Answers, Batch]
    meters: Grouped


_files: Memo[int, object, FileReadings] = Memo()
_filed: Memo[int, FileReadings, Grouped] = Memo()
_last_typed: list[_Typed] = []


def _version(entry: Answers, folder: Path | None) -> object:
    try:
        status = (path := located(entry["path"], folder).absolute()).stat()
    except (OSError, ValueError):
        return entry.raw
    return entry.raw, path, status.st_mtime_ns, status.st_size


def files_of(data: Answers, folder: Path | None) -> list[FileReadings]:
    """One for each entry. A file is read again only when it or its entry changes."""
    entries: list[Answers] = data["files"]
    versions = {index: _version(entry, folder) for index, entry in enumerate(entries)}
    files = _files.map(lambda index, _: readings_of(entries[index], folder), versions)
    return list(superseded(tuple(files.values())))


def _batches_of(index: int, file: FileReadings) -> Grouped:
    path, meters = ("data", "files", index), Grouped()
    for series in file.series:
        meter = (series.site or "", series.meter or "", series.source)
        meters.setdefault(meter, []).append(Batch(meter, series, path, file.name))
    return meters


def _edited(old: _Typed, lines: Sequence[Answers]) -> Grouped | None:
    """The last grouping with the edited lines put in, unless one moved to another meter."""
    if len(old.lines) != len(lines):
        return None
    meters = dict(old.meters)
    for index in compress(count(), map(is_not, old.lines, lines)):
        before, line = old.batches.get(old.lines[index]), lines[index]
        if line.problems or not before or before.meter != meter_of(line):
            return None
        batch = old.batches[line] = _typed(line)
        meters[batch.meter] = [batch if each is before else each for each in meters[batch.meter]]
    return meters


def _typed_meters(lines: Sequence[Answers]) -> Grouped:
    """Lines that have a problem are skipped: they stop the calculation, but not the screen."""
    old = _last_typed.pop() if _last_typed else _Typed((), {}, {})
    batches, meters = old.batches, _edited(old, lines)
    if meters is None or len(batches) > 2 * len(lines):
        batches = {each: batches.get(each) or _typed(each) for each in lines if not each.problems}
        meters = {}
        for batch in batches.values():
            meters.setdefault(batch.meter, []).append(batch)
    _last_typed[:] = [_Typed(lines, batches, meters)]
    return meters


def gather(data: Answers, files: Sequence[FileReadings]) -> Grouped:
    """Each meter's batches: those of the files, then the typed ones."""
    meters: Grouped = {}
    for some in (
        *_filed.map(_batches_of, dict(enumerate(files))).values(),
        _typed_meters(data["lines"]),
    ):
        shared = {meter: meters[meter] + some[meter] for meter in meters.keys() & some.keys()}
        meters |= some | shared
    return meters
