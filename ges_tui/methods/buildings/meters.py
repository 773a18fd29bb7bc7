"""Gather typed lines and the readings of files by meter."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ges_tui.core import messages
from ges_tui.core.answers import Answers
from ges_tui.core.messages import M, Wording
from ges_tui.core.notices import KeyPath
from ges_tui.core.sources import source_of
from ges_tui.methods.buildings.lines import green_share, source_in
from ges_tui.methods.buildings.memo import Memo
from ges_tui.methods.buildings.periods import calendar_year
from ges_tui.readers.entries import located, readings_of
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


_files: Memo[int, object, FileReadings] = Memo()
_filed: Memo[int, FileReadings, list[Batch]] = Memo()
_lines: dict[Answers, Batch] = {}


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
    return list(_files.map(lambda index, _: readings_of(entries[index], folder), versions).values())


def _batches_of(index: int, file: FileReadings) -> list[Batch]:
    path = ("data", "files", index)
    return [Batch((s.site or "", s.meter or "", s.source), s, path, file.name) for s in file.series]


def gather(data: Answers, files: Sequence[FileReadings]) -> dict[Meter, list[Batch]]:
    """Lines that have a problem are skipped: they stop the calculation, but not the screen."""
    meters: dict[Meter, list[Batch]] = defaultdict(list)
    for batches in _filed.map(_batches_of, dict(enumerate(files))).values():
        for batch in batches:
            meters[batch.meter].append(batch)
    if len(_lines) > 2 * len(data["lines"]):
        _lines.clear()
    for line in data["lines"]:
        typed = _lines.get(line)
        if typed is None and not line.problems:
            typed = _lines[line] = _typed(line)
        if typed:
            meters[typed.meter].append(typed)
    return meters
