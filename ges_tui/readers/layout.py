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
from ges_tui.tables.dates import Span
from ges_tui.tables.sheet import Cell, Sheet, is_blank, text_of

_TITLE_ROWS = 100
# A layout is told by these headers together. It may imply the energy source.
_SIGNATURES = (
    ("bc_hydro", "electricity", {"interval start date time", "account number"}),
    ("enbridge", "natural_gas", {"billed from", "billed to", "consumption m3"}),
    ("fortis_bc", "natural_gas", {"bill from date", "billed gj"}),
    ("fortis_bc", "electricity", {"bill from date", "billed kwh"}),
    ("hydro_quebec", "electricity", {"date debut", "date fin", "kwh", "jour"}),
    ("hydro_quebec", "electricity", {"date debut", "date fin", "kwh", "montant"}),
    ("hydro_quebec", "electricity", {"contrat", "date heure"}),
    ("hydro_quebec", "electricity", {"contrat", "date", "kwh"}),
)
_FIGURE = re.compile(r"[-+(]?[0-9][0-9 .,:/-]*\)?")
_TELLING = ("start", "date", "month", "year", "quantity")


@dataclass(eq=False)
class Table:
    sheet: Sheet
    header: int  # the index of its row, or of the row above a table that has none
    first: int  # that of the first row of data
    stop: int
    columns: list[Column] = field(default_factory=list)
    layout: str = "bills"
    source: str | None = None  # that its layout or its captions imply
    span: Span | None = None  # the year or the month that only `caption` gives
    caption: str = ""
    sites: list[Cell] | None = None  # its column of sites, with the blanks filled from above

    @cached_property
    def roles(self) -> dict[str, Column]:
        return {each.role: each for each in self.columns if each.role}

    def cells(self, column: Column) -> list[Cell]:
        if self.sites and column.role == "site":
            return self.sites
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


def filled(sheet: Sheet, index: int) -> list[str]:
    return [text_of(cell) for cell in sheet.row(index) if cell != "" and not is_blank(cell)]


def _is_unit_row(sheet: Sheet, index: int) -> bool:
    texts = [text.strip("()[]") for text in filled(sheet, index)] if index < len(sheet) else []
    if any(map(_FIGURE.fullmatch, texts)):
        return False
    units = [units_meant(text) for text in texts if len(text) < 40]
    return any(each and measures(each[0]) for each in units) and 2 * sum(map(bool, units)) > len(
        texts
    ) - texts.count("$")


def _has_figures(texts: list[str]) -> bool:
    return any(_FIGURE.fullmatch(text) and not column_headed(text).span for text in texts)


def _is_header(sheet: Sheet, index: int, options: Options) -> bool:
    texts = filled(sheet, index)
    if len(texts) < 2 or _has_figures(texts):
        return False
    columns = _headed(sheet, index)
    roles = {each.role for each in columns if each.role}
    by_header = {k: v for k, v in options.columns.items() if min(len(k), len(v)) > 2}
    return ("quantity" in roles and len(roles) > 1) or bool(chosen_roles(columns, by_header))


def _likeliest(sheet: Sheet, top: range) -> list[int]:
    """With no header that is recognised: the first row that is about as wide as any."""
    rows = [filled(sheet, index) for index in top]
    widest = max(map(len, rows), default=0)
    known = [len({column_headed(text).role for text in row} - {None, "quantity"}) for row in rows]
    if max(known, default=0) > 1:
        return [known.index(max(known))]
    return [index for index, row in enumerate(rows) if row and 3 * len(row) > 2 * widest][:1]


def _later_headers(table: Table, options: Options) -> list[int]:
    column = next((table.roles[role] for role in _TELLING if role in table.roles), None)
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
    columns = _headed(sheet, header)
    if _has_figures(filled(sheet, header)) and not any(e.role in _TELLING[:-1] for e in columns):
        table = Table(sheet, header - 1, header, stop)  # its first row is a bill
        columns = [Column("", index=each.index) for each in columns]
    table.columns = assigned(columns, options.columns, table.sample)
    table.layout, table.source = _recognised(table.columns)
    dates = next(
        (table.roles[r] for r in ("start", "date", "month", "source") if r in table.roles), None
    )
    if dates and "site" in table.roles and not options.site:
        table.sites = _filled_down(table.cells(table.roles["site"]), table.cells(dates))
    return table


def _filled_down(cells: list[Cell], dates: list[Cell]) -> list[Cell] | None:
    """By hand, a site is often named on the first of its rows only."""
    dated = list(compress(cells, dates)) if "" in cells else []
    names = [cell for cell in dated if cell != "" and "total" not in fold(text_of(cell))]
    if not names or dated[0] == "" or len(set(names)) < len(names):
        return None
    if dated.count("") < max(len(names), 2):
        return None
    above = cells[0]
    return [above := above if cell == "" else cell for cell in cells]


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
