"""Find the tables in a sheet: their headers, under any titles, and whose export they are."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import compress, count, islice

from ges_tui.core.text import fold
from ges_tui.readers.headers import Column, column_headed
from ges_tui.readers.model import Options
from ges_tui.readers.roles import assigned, chosen_roles
from ges_tui.readers.vocabulary import measures, source_named, units_meant, words_of
from ges_tui.tables.sheet import Cell, Sheet, is_blank, text_of

_TITLE_ROWS = 100
# A layout is told by these headers together. It may imply the energy source.
_SIGNATURES = (
    ("bc_hydro", "electricity", {"interval start date time", "account number"}),
    ("enbridge", "natural_gas", {"billed from", "billed to"}),
    ("fortis_bc", "natural_gas", {"bill from date", "billed gj"}),
    ("fortis_bc", "electricity", {"bill from date", "billed kwh"}),
    ("hydro_quebec", "electricity", {"date debut", "date fin", "kwh", "jour"}),
    ("hydro_quebec", "electricity", {"date debut", "date fin", "kwh", "montant"}),
    ("hydro_quebec", "electricity", {"contrat", "date heure"}),
    ("hydro_quebec", "electricity", {"contrat", "date", "kwh"}),
)
_FIGURE = re.compile(r"[-+(]?[0-9][0-9 .,:/-]*\)?")


@dataclass(eq=False)
class Table:
    sheet: Sheet
    header: int  # the index of its row
    first: int  # that of the first row of data
    stop: int
    columns: list[Column] = field(default_factory=list)
    layout: str = "bills"
    source: str | None = None  # that its layout or its sheet's name implies

    @cached_property
    def roles(self) -> dict[str, Column]:
        return {each.role: each for each in self.columns if each.role}

    def cells(self, column: Column) -> list[Cell]:
        return self.sheet.columns[column.index][self.first : self.stop]

    def sample(self, index: int) -> list[Cell]:
        """Some different cells of a column."""
        cells = dict.fromkeys(
            self.sheet.columns[index][self.first : min(self.stop, self.first + 5000)]
        )
        return list(islice((cell for cell in cells if not is_blank(cell)), 50))


def tables_of(sheet: Sheet, options: Options) -> list[Table]:
    """One for each header: an export may repeat it, or stack a table of gas under one of power."""
    top = range(min(len(sheet), _TITLE_ROWS))
    header = next((index for index in top if _is_header(sheet, index, options)), None)
    if header is None:
        return [_table(sheet, index, len(sheet), options) for index in _likeliest(sheet, top)]
    headers = [header, *_later_headers(_table(sheet, header, len(sheet), options), options)]
    stops = [*headers[1:], len(sheet)]
    return [_table(sheet, *rows, options) for rows in zip(headers, stops, strict=True)]


def _headed(sheet: Sheet, index: int) -> list[Column]:
    """With the units in the row below, and the sources in the row above, if that is where."""
    texts = [text_of(cell) for cell in sheet.row(index)]
    if _is_unit_row(sheet, index + 1):
        units = (text_of(cell).strip("()[]") for cell in sheet.row(index + 1))
        texts = [
            f"{t} ({u})".strip() if units_meant(u) and not column_headed(t).unit else t
            for t, u in zip(texts, units, strict=True)
        ]
    columns = [replace(column_headed(text), index=number) for number, text in enumerate(texts)]
    for number, cell in enumerate(sheet.row(index - 1) if index else ()):
        column = columns[number]
        if column.role == "quantity" and not column.source and source_named(text_of(cell)):
            header = f"{text_of(cell)} {column.header}"
            columns[number] = replace(column_headed(header), index=number)
    return columns


def _filled(sheet: Sheet, index: int) -> list[str]:
    return [text_of(cell) for cell in sheet.row(index) if cell != "" and not is_blank(cell)]


def _is_unit_row(sheet: Sheet, index: int) -> bool:
    texts = [text.strip("()[]") for text in _filled(sheet, index)] if index < len(sheet) else []
    if any(map(_FIGURE.fullmatch, texts)):
        return False
    units = [units_meant(text) for text in texts if len(text) < 40]
    return any(each and measures(each[0]) for each in units) and 2 * sum(map(bool, units)) > len(
        texts
    ) - texts.count("$")


def _is_header(sheet: Sheet, index: int, options: Options) -> bool:
    texts = _filled(sheet, index)
    if len(texts) < 2 or any(
        _FIGURE.fullmatch(text) and not column_headed(text).span for text in texts
    ):
        return False
    columns = _headed(sheet, index)
    roles = {each.role for each in columns if each.role}
    by_header = {k: v for k, v in options.columns.items() if min(len(k), len(v)) > 2}
    return ("quantity" in roles and len(roles) > 1) or bool(chosen_roles(columns, by_header))


def _likeliest(sheet: Sheet, top: range) -> list[int]:
    """With no header that is recognised: the first row that is about as wide as any."""
    rows = [_filled(sheet, index) for index in top]
    widest = max(map(len, rows), default=0)
    known = [len({column_headed(text).role for text in row} - {None, "quantity"}) for row in rows]
    if max(known, default=0) > 1:
        return [known.index(max(known))]
    return [index for index, row in enumerate(rows) if row and 3 * len(row) > 2 * widest][:1]


def _later_headers(table: Table, options: Options) -> list[int]:
    telling = ("start", "date", "month", "year", "quantity")
    column = next((table.roles[role] for role in telling if role in table.roles), None)
    cells = table.cells(column) if column else []
    texts = {
        c
        for c in set(cells)
        if isinstance(c, str) and not re.search(r"\d\d", c) and not is_blank(c)
    }
    if column and column.role == "month":
        texts = {text for text in texts if column_headed(text_of(text)).role}
    rows = compress(count(table.first), map(texts.__contains__, cells)) if texts else ()
    return [index for index in islice(rows, 20_000) if _is_header(table.sheet, index, options)]


def _table(sheet: Sheet, header: int, stop: int, options: Options) -> Table:
    table = Table(sheet, header, header + 1 + _is_unit_row(sheet, header + 1), stop)
    table.columns = assigned(_headed(sheet, header), options.columns, table.sample)
    table.layout, table.source = _recognised(table.columns)
    if not table.source and (named := source_named(sheet.name)):
        table.source = named.source
    return table


def _recognised(columns: Sequence[Column]) -> tuple[str, str | None]:
    headers = {" ".join(words_of(each.header)) for each in columns}
    for layout, source, signature in _SIGNATURES:
        if signature <= headers and not any(each.role == "source" for each in columns):
            return layout, source
    marks = ("portfolio manager", "parent property")
    if any(mark in fold(each.header) for each in columns for mark in marks):
        return "portfolio_manager", None
    wide = any(each.role == "quantity" and each.source for each in columns)
    return "buildings" if wide else "bills", None
