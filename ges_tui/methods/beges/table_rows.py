"""The rows of a table as the lines that a session would hold. The form then validates them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ges_tui.core.answers import Answers
from ges_tui.core.documents import Document
from ges_tui.core.messages import M, Series
from ges_tui.core.notices import Notice, Refusal, refusal
from ges_tui.core.numbers import NUMBER, not_a_number, plain
from ges_tui.core.text import fold
from ges_tui.core.units import Unit, parse_unit
from ges_tui.methods.beges import table_headings
from ges_tui.methods.beges.line_units import units_for
from ges_tui.methods.beges.sources import OWN, SOURCE, release_of
from ges_tui.methods.beges.table_words import translated
from ges_tui.readers.ambiguity import which_decimal, which_order
from ges_tui.readers.form import DECIMAL_MARKS
from ges_tui.tables.dates import span_of
from ges_tui.tables.numbers import decimal_mark, either_way, number_of
from ges_tui.tables.sheet import Cell, Sheet, column_letter, is_blank, text_of

MOST_ROWS = 50_000
_NUMBERS = (
    "quantity",
    "uncertainty",
    "depreciation_years",
    "factor",
    "factor_uncertainty",
    "green",
)
_DATES = ("start", "end", "date")
_TOTAL = re.compile(r"(?:sous[- ]?|sub[- ]?|grand )?tota(?:l|ux)\b")


@dataclass
class Rows:
    lines: list[Document]
    skipped: Document  # row numbers by reason, and the headings under "columns"
    problems: list[tuple[int, Notice]]  # by position in `lines`, where only its row is given


def read_rows(sheets: Sequence[Sheet], entry: Answers) -> Rows:
    """`entry` is the file's own table of answers, under data.files."""
    chosen = table_headings.chosen_columns(entry["columns"])
    sheet, start = _find(sheets, entry, chosen)
    if len(sheet) > MOST_ROWS:
        cause = M("This table has more than {most} rows.", most=float(MOST_ROWS))
        raise refusal("too_large", cause, M("Add up its rows by source and poste."))
    headings = table_headings.headings_of(sheet.row(start), chosen)
    table_headings.check(headings, chosen)
    table = _Table(sheet, start, headings, entry)
    lines, problems = list[Document](), list[tuple[int, Notice]]()
    totals, notes, doubts = list[int](), list[int](), list[int]()
    for number, row in enumerate(sheet.rows[start + 1 :], start + 2):
        filled = [text_of(cell) for cell in row if not is_blank(cell)]
        cells = {key: row[i] for key, i in headings.columns.items() if not is_blank(row[i])}
        if not filled:
            continue
        says_total = any(_TOTAL.match(fold(text)) for text in filled)
        if says_total and not _is_from_total(filled, cells, entry):
            totals.append(number)
        elif row == sheet.rows[start] or (len(filled) == 1 and _is_note(cells, entry)):
            notes.append(number)
        else:
            if says_total:
                doubts.append(number)
            try:
                lines.append(table.line(cells) | {"row": number})
            except Refusal as refused:
                problems.append((len(lines), refused.notices[0]))
                lines.append({"row": number})
    if not lines:
        raise refusal("empty", M("This table has no line."), M("Fill in its rows."))
    skipped: Document = {
        "totals": totals,
        "notes": notes,
        "doubts": doubts,
        "columns": [
            heading or column_letter(index)
            for index, heading in headings.unknown.items()
            if not all(map(is_blank, sheet.columns[index][start + 1 :]))
        ],
    }
    return Rows(lines, {key: found for key, found in skipped.items() if found}, problems)


def _find(sheets: Sequence[Sheet], entry: Answers, chosen: dict[str, str]) -> tuple[Sheet, int]:
    found = []
    wanted = fold(entry["sheet"] or "")
    for sheet in (s for s in sheets if (fold(s.name) == wanted if wanted else not s.hidden)):
        index, headings = table_headings.likeliest(sheet, chosen)
        keys = headings.columns
        if "quantity" in keys and ("source" in keys or "factor" in keys or entry["source"]):
            found.append((sheet, index))
    if len(found) > 1:
        names = [sheet.name for sheet, _ in found]
        cause = M("Several sheets hold lines: {names}.", names=Series(names, ", "))
        example = f'sheet = "{names[0]}"'
        advice = M("Add to this file’s entry: {keys}.", keys=example)
        raise refusal("sheet", cause, advice)
    if not found:
        cause = M("No row of headings with a source and a quantity was found.")
        raise refusal("columns", cause, table_headings.name_them())
    return found[0]


def _is_from_total(filled: list[str], cells: dict[str, Cell], entry: Answers) -> bool:
    """Fuel from the supplier "Total" names its source. It is counted, with a warning."""
    subtotal = any(_TOTAL.match(text) and not text.startswith("tota") for text in map(fold, filled))
    in_source = _TOTAL.match(fold(text_of(cells.get("source", ""))))
    return not (subtotal or in_source) and _names_source(cells, entry)


def _is_note(cells: dict[str, Cell], entry: Answers) -> bool:
    quantity = NUMBER.match(text_of(cells.get("quantity", "")))
    return not quantity and not _names_source(cells, entry)


def _names_source(cells: dict[str, Cell], entry: Answers) -> bool:
    source = translated("source", text_of(cells.get("source", "")), release_of(entry))
    return "factor" in cells or bool(source and SOURCE.option(source, entry))


class _Table:
    def __init__(
        self, sheet: Sheet, start: int, headings: table_headings.Headings, entry: Answers
    ) -> None:
        def cells(keys: Sequence[str]) -> list[Cell]:
            columns = [headings.columns[key] for key in keys if key in headings.columns]
            return [c for i in columns for c in sheet.columns[i][start + 1 :] if not is_blank(c)]

        self.entry, self.units, self.workbook = entry, headings.units, not sheet.delimiter
        self.release = release_of(entry)
        numbers = [_split(cell)[0] for cell in cells(_NUMBERS)]
        self.decimal = DECIMAL_MARKS.get(entry["decimal"]) or decimal_mark(numbers)
        # Where commas part the columns, a point is a decimal point.
        self.trusts_points = sheet.delimiter == ","
        dates = set(cells(_DATES))
        orders = [entry["date_order"]] if entry["date_order"] else ["day_first", "month_first"]
        self.orders = [o for o in orders if all(span_of(d, o) for d in dates)] or orders[:1]

    def line(self, cells: dict[str, Cell]) -> Document:
        line: Document = {}
        for key, cell in cells.items():
            if key in _NUMBERS:
                line[key] = self._amount(key, cell, text_of(cells.get("unit", "")))
            elif key in _DATES:
                line |= self._dates(key, cell)
            elif key == "note":
                line["notes"] = {"quantity": text_of(cell)}
            elif key != "unit":
                line[key] = translated(key, text_of(cell), self.release)
        if "factor" in line and "source" not in line:
            line["source"] = OWN
        if "factor" in line and line["source"] != OWN:
            cause = M("This row has both a source and a factor of its own.")
            raise refusal("factor", cause, M("Clear one of them."))
        blanks = ["source", "poste", "site"]
        if line.keys().isdisjoint(_DATES):
            blanks.append("year")
        source = SOURCE.option(line.get("source") or self.entry["source"] or "", self.entry)
        unit = _known(line.get("quantity", "").partition(" ")[2])
        bare = unit and unit.dimension == "energy"
        if bare and source and "kWh PCS" in (units_for(source.value, self.entry) or ()):
            blanks.append("calorific_value")
        return {key: self.entry[key] for key in blanks if self.entry[key]} | line

    def _amount(self, key: str, cell: Cell, row_unit: str) -> str:
        digits, unit = _split(cell)
        mark = either_way(digits) if isinstance(digits, str) else None
        if mark and not self.decimal and not (mark == "." and self.trusts_points):
            raise which_decimal(str(digits), None)
        if (value := number_of(digits, self.decimal)) is None:
            raise not_a_number(text_of(cell))
        if key == "quantity":
            if unit and row_unit and (_known(unit) or unit) != (_known(row_unit) or row_unit):
                cause = M("This row has two units: {units}.", units=Series((unit, row_unit)))
                raise refusal("unit", cause, M("Keep one."))
            unit = unit or row_unit or self.units[key] or self.entry["unit"] or ""
        elif not unit:
            unit = self.units[key]
            # A workbook holds a cell that shows 5 % as 0.05.
            if "uncertainty" in key and (not unit or (self.workbook and 0 < value < 1)):
                cause = M("The ± “{text}” may be a percentage or an amount.", text=text_of(cell))
                raise refusal("no_unit", cause, M("Write it as text with its unit, like “5 %”."))
        known = _known(unit)
        return f"{plain(value)} {known.symbol if known else unit}".strip()

    def _dates(self, key: str, cell: Cell) -> Document:
        span, *others = (span_of(cell, order) for order in self.orders)
        if any(other != span for other in others):
            raise which_order(text_of(cell), self.orders, None)
        if span is None:
            return {key: text_of(cell)}
        if key == "date" and span.first < span.last:
            return {"start": span.first.isoformat(), "end": span.last.isoformat()}
        return {key: (span.last if key == "end" else span.first).isoformat()}


def _known(unit: str) -> Unit | None:
    """None for the form to judge: it may be the factor's own word, such as meals."""
    try:
        return parse_unit(unit)
    except Refusal:
        return None


def _split(cell: Cell) -> tuple[Cell, str]:
    """A number and its unit."""
    found = NUMBER.match(text := text_of(cell)) if isinstance(cell, str) else None
    return (found[0], text[found.end() :].strip()) if found else (cell, "")
