"""The bills of a workbook or a CSV file: which sheets count, and their tables put together."""

import re
from collections.abc import Sequence

from ges_tui.core.messages import M
from ges_tui.core.notices import Refusal, refusal
from ges_tui.core.questions import not_a_choice
from ges_tui.core.text import excerpt, fold
from ges_tui.core.units import parse_unit
from ges_tui.readers.ambiguity import which_column
from ges_tui.readers.captions import read_captions, sites_named
from ges_tui.readers.extraction import Extraction
from ges_tui.readers.headers import Column
from ges_tui.readers.layout import Table, tables_of
from ges_tui.readers.model import FileReadings, Options, Series
from ges_tui.readers.remarks import Remark, place
from ges_tui.readers.roles import ROLE_KEYS, Rivals, chosen_roles, counted, has_numbers, name_of
from ges_tui.readers.sites import Sites
from ges_tui.readers.summaries import suspected_total, without_summaries
from ges_tui.tables.sheet import Progress, Sheet, is_blank, text_of

_PORTFOLIO_ENTRIES = ("meter entries", "entrees de compteur", "entrees des compteurs")


def tables_in(sheets: Sequence[Sheet], options: Options) -> list[Table]:
    if options.sheet and not any(fold(each.name) == fold(options.sheet) for each in sheets):
        raise not_a_choice(options.sheet, [each.name for each in sheets if each.name]).at(
            ("sheet",)
        )
    tables = [table for sheet in sheets for table in tables_of(sheet, options)]
    read_captions(tables)
    return tables


def wanted(tables: Sequence[Table], options: Options) -> list[Table]:
    """Those to look for bills in."""
    if options.sheet:
        return [each for each in tables if fold(each.sheet.name) == fold(options.sheet)]
    entries = [each for each in tables if fold(each.sheet.name) in _PORTFOLIO_ENTRIES]
    shown = [each for each in tables if not each.sheet.hidden or each.layout == "portfolio_manager"]
    return [each for each in entries if each.layout == "portfolio_manager"] or shown


def quantities_of(table: Table, options: Options, file: str) -> list[list[Column]]:
    filled = [each for each in table.columns if each.role != "quantity" or _is_filled(table, each)]
    years = {"year", "fiscal_year", "year_ending", "start"} & set(table.roles)
    if any(each.month for each in filled) and not (years or table.span):
        cause = M("Columns are named after months, but no year is given.")
        advice = M("Add the year to their headers, or add a column of years.")
        raise refusal("year", cause, advice, place=place(file, table.header + 1, table.sheet.name))
    try:
        found = counted(filled, "source" in table.roles, bool(table.source or options.source))
    except Rivals as rivals:
        names = [name_of(each, table.columns) for each in rivals.columns]
        where = place(file, table.header + 1, table.sheet.name)
        raise which_column(rivals.columns[0].source or "quantity", names, where, "rivals") from None
    onsite = table.roles.get("onsite")
    return found or ([[onsite]] if onsite and table.first < table.stop else [])


def _is_filled(table: Table, column: Column) -> bool:
    """With no unit in its header, a column of words is no quantity: "Gas supplier"."""
    cells = table.cells(column)
    if column.unit:
        return not all(map(is_blank, cells))
    return has_numbers(cells[:50]) or any(re.search(r"\d", text_of(cell)) for cell in set(cells))


def read_sheets(
    file: str, sheets: Sequence[Sheet], options: Options, progress: Progress | None = None
) -> FileReadings:
    tables = tables_in(sheets, options)
    _check_columns(tables, options)
    candidates = wanted(tables, options)
    plans = {each: found for each in candidates if (found := quantities_of(each, options, file))}
    if not plans:
        raise _no_bills(candidates, file)
    sites, captioned = Sites(tables, options, file), sites_named(list(plans))
    series: list[Series] = []
    left_out: list[Remark] = []
    remarks: list[Remark] = []
    for done, (table, quantities) in enumerate(plans.items()):
        if progress:
            progress(done / len(plans))
        site = options.site or sites.name(captioned.get(table) or "", "") or None
        extraction = Extraction(table, options, file, sites, site)
        extraction.read(quantities)
        series += extraction.series
        left_out += extraction.left_out
        remarks += [*extraction.remarks.values(), *_unread_columns(table, quantities)]
    named = {each.site or "" for each in series}
    for table in tables:
        sites.describe(table, named)
    layout = next(iter(plans)).layout
    read = {each.sheet for each in plans}
    for table in tables:
        if table.sheet in read:
            left_out += _unread_rows(table, tables, table in plans)
        elif layout != "portfolio_manager" and not options.sheet and _may_have_bills(table):
            remarks.append(Remark("unread_sheet", table.sheet.name))
    if len(read) > 1:
        series = without_summaries(series, left_out)
    left_out.sort(key=lambda each: (each.sheet, each.row))
    remarks += [*sites.remarks, *suspected_total(series), *_unused_keys(series, options)]
    remarks = list(dict.fromkeys(remarks))
    return FileReadings(file, layout, series, sites.described, left_out, remarks)


def _unused_keys(series: list[Series], options: Options) -> list[Remark]:
    """They fill in what rows lack, and may be mistaken for a way to overrule them."""
    unit = options.unit and parse_unit(options.unit).symbol
    given = {"site": options.site, "source": options.source, "unit": unit}
    return [
        Remark("unused_key", f"{key} = {value}")
        for key, value in given.items()
        if value and series and all(fold(getattr(e, key) or "") != fold(value) for e in series)
    ]


def _check_columns(tables: Sequence[Table], options: Options) -> None:
    used = {key for each in tables for key in chosen_roles(each.columns, options.columns)}
    for key, value in options.columns.items():
        if key not in used:
            headers = [each.header for table in tables for each in table.columns if each.header]
            if key in ROLE_KEYS or value in ROLE_KEYS:
                header = value if key in ROLE_KEYS else key
                raise not_a_choice(header, headers).at(("columns", excerpt(key)))
            raise not_a_choice(value, ROLE_KEYS).at(("columns", excerpt(key)))


def _no_bills(tables: Sequence[Table], file: str) -> Refusal:
    for table in sorted(tables, key=lambda each: (-len(each.roles), each.first - each.stop)):
        free = [
            each
            for each in table.columns
            if (each.doubtful or not each.role) and has_numbers(table.sample(each.index))
        ]
        if free and all(each.doubtful for each in table.columns if each.role == "quantity"):
            names = [name_of(each, table.columns) for each in free]
            where = place(file, table.header + 1, table.sheet.name)
            return which_column(
                "quantity", names, where, "doubt" if "quantity" in table.roles else "none"
            )
    return refusal(
        "no_bills",
        M("No quantity of energy was found in this file."),
        M("It needs a row of headers, and bills under it. ges import --template writes a model."),
    )


def _unread_columns(table: Table, quantities: list[list[Column]]) -> list[Remark]:
    """Those that look like energy, other than what an export is known to hold twice."""
    sure = "source" in table.roles  # that another unit is the same energy
    used = {e.index for alike in quantities for e in alike if sure or e.source or e is alike[0]}
    return [
        Remark("unread_column", each.header, 0, table.sheet.name)
        for each in table.columns
        if each.index not in used
        and not each.chosen
        and table.layout in ("bills", "buildings", "portfolio_manager")
        and each.role == "quantity"
        and (each.source or "total" not in fold(each.header))
        and _is_filled(table, each)
    ]


def _unread_rows(table: Table, tables: Sequence[Table], is_read: bool) -> list[Remark]:
    """Figures above the first header, and a table without quantities among others."""
    sheet = table.sheet
    is_top = next(each for each in tables if each.sheet is sheet) is table
    rows = [
        *(range(table.header) if is_top else ()),
        *(() if is_read else range(table.first, table.stop)),
    ]
    return [
        Remark("heading" if index < table.header else "no_quantity", "", index + 1, sheet.name)
        for index in rows
        if sum(has_numbers([cell]) for cell in sheet.row(index)) > (index < table.header)
    ]


def _may_have_bills(table: Table) -> bool:
    describes_sites = {"region", "zip", "floor_area"} & set(table.roles)
    return not describes_sites and any(
        has_numbers(table.sample(each.index)) for each in table.columns
    )
