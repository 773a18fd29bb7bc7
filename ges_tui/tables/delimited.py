"""CSV and its cousins, whichever the separator."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice

from ges_tui.core.messages import M
from ges_tui.core.notices import Refusal, refusal
from ges_tui.tables.limits import check_shape
from ges_tui.tables.sheet import Progress, Sheet

_SEPARATORS = "\t;|,"
_DECLARED = re.compile(r'"?sep=(.)"?[ \t;,]*(?:\r\n|\r|\n)', re.I)
_WORD = re.compile(r"[^\W\d_]")
_BATCH = 2_000  # rows: few enough to stay in the processor's cache
_PIECE = 1 << 20


def read_delimited(text: str, progress: Progress | None = None) -> Sheet:
    lines = max(text.count("\n"), text.count("\r"), 1)
    check_shape(lines, 1)
    if declared := _DECLARED.match(text):
        text = text[declared.end() :]
    separator = declared[1] if declared and declared[1] in _SEPARATORS else _separator(text)
    sheet = Sheet(delimiter=separator)
    # The closing line shows a quotation mark that was never closed: it ends up inside a cell.
    source = chain(chain.from_iterable(_pieces(text.rstrip("\x1a"))), ["\n", "\x1f"])
    reader = csv.reader(source, delimiter=separator, skipinitialspace=True)
    rows: list[list[str]] = []
    try:
        while not rows.extend(islice(reader, _BATCH)) and rows:  # type: ignore[func-returns-value]
            if reader.line_num - len(sheet) > len(rows):
                _check_quotes(rows, len(sheet), separator)
            sheet.extend(rows)
            rows.clear()
            if progress:
                progress(min(1.0, reader.line_num / lines))
    except csv.Error:
        raise _unclosed(len(sheet) + len(rows) + 1) from None
    if sheet.columns[0][-1] != "\x1f":
        raise _unclosed(len(sheet))
    for column in sheet.columns:
        del column[-2:]
    return sheet


def _pieces(text: str) -> Iterator[io.StringIO]:
    """Whole lines, a megabyte at a time: a StringIO takes four bytes a character."""
    start = 0
    while start < len(text):
        end = text.find("\n", start + _PIECE) + 1 or len(text)
        yield io.StringIO(text[start:end], newline="")
        start = end


def _separator(text: str) -> str:
    """The one that gives most rows the same width. Decimal commas split no header."""
    sample = text[:65536]

    def fit(separator: str) -> tuple[bool, int]:
        reader = csv.reader(io.StringIO(sample, newline=""), delimiter=separator)
        rows = [row for row in islice(reader, 200) if len(row) > 1]
        if not rows:
            return False, 0
        width, count = Counter(map(len, rows)).most_common(1)[0]
        words = max(sum(bool(_WORD.search(cell)) for cell in row) for row in rows)
        return words > 1 and 2 * words >= width, count * min(width, words + 1)

    best = max(_SEPARATORS, key=fit)
    return best if fit(best)[1] else ","


def _check_quotes(rows: list[list[str]], before: int, separator: str) -> None:
    """Two stray quotation marks would swallow the rows between them."""
    for index, row in enumerate(rows):
        for cell in row:
            if "\n" in cell and cell.count(separator) >= max(2, len(rows[-1]) - 1, len(row) - 1):
                lines = cell.splitlines()
                if any(re.search(rf"\d{re.escape(separator)}\S", each) for each in lines[1:]):
                    raise _unclosed(before + index + 1)


def _unclosed(row: int) -> Refusal:
    return refusal(
        "quote",
        M("A quotation mark is opened here and not closed."),
        M("Close it or remove it. If the file was cut short, download it again."),
        place=M("row {row}", row=row),
    )
