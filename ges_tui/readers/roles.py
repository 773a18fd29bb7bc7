"""Settle which column plays which role, from the headers, the cells and the user's word."""

import re
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from ges_tui.core.messages import M
from ges_tui.core.questions import Option
from ges_tui.core.sources import SOURCES
from ges_tui.core.text import fold
from ges_tui.core.units import dimension
from ges_tui.readers.form import ENERGY
from ges_tui.readers.headers import Column, as_quantity
from ges_tui.readers.vocabulary import source_named, units_meant
from ges_tui.tables.sheet import Cell, column_letter, text_of

IGNORE = "ignore"
# Those that a user may give a column. An energy source stands for a column of its quantities.
ROLES = (
    Option(IGNORE, M("Not used")),
    Option("site", M("Site")),
    Option("meter", M("Meter")),
    Option("source", M("Energy source")),
    Option("quantity", M("Quantity")),
    Option("unit", M("Unit")),
    Option("start", M("First day")),
    Option("end", M("Last day")),
    Option("date", M("Date of delivery or reading")),
    Option("month", M("Month")),
    Option("year", M("Year")),
    Option("fiscal_year", M("Fiscal year")),
    Option("year_ending", M("Last day of a year")),
    Option("region", M("Province or territory")),
    Option("zip", M("ZIP code")),
    Option("floor_area", M("Floor area")),
    Option("green", M("Green power")),
    Option("green_region", M("Origin of the green power")),
    Option("recs", M("Certificates kept")),
    *ENERGY,
)
ROLE_KEYS = [each.value for each in ROLES]
_SOURCE_KEYS = {each.value for each in ENERGY}
# Time-of-use and tier columns add up to the whole.
_PARTS = """bas haut on off mid peak onpeak offpeak midpeak pointe hors heures creuses pleines tier
step palier tranche 1 2 3 day night jour nuit ulo overnight weekend"""
_PART_WORDS = frozenset(_PARTS.split())
_FIGURE = re.compile(r"[-+−–(]? ?[.,]?\d")
_UNIT_WORDS = (("unit",), ("units",), ("unite",), ("unites",))
_DATES = {"start", "end", "date", "month", "year", "fiscal_year", "year_ending"}


def name_of(column: Column, columns: Sequence[Column]) -> str:
    """Its header, or its letter when the header does not single it out."""
    alike = [each for each in columns if fold(each.header) == fold(column.header)]
    return column.header if column.header and len(alike) == 1 else column_letter(column.index)


def chosen_roles(
    columns: Sequence[Column], wishes: Mapping[str, str]
) -> dict[str, tuple[int, str]]:
    """The wishes that apply here, as `header = role` or `role = header`, by their key."""
    names = {fold(column_letter(each.index)): each.index for each in columns}
    names |= {fold(each.header): each.index for each in reversed(columns) if each.header}
    found = {}
    for key, value in wishes.items():
        if key in ROLE_KEYS and fold(value) in names:
            found[key] = (names[fold(value)], key)
        elif value in ROLE_KEYS and fold(key) in names:
            found[key] = (names[fold(key)], value)
    return found


def assigned(
    columns: Sequence[Column], wishes: Mapping[str, str], sample: Callable[[int], list[Cell]]
) -> list[Column]:
    """At most one column for each role, except quantities."""
    columns = [_by_content(each, sample) for each in columns]
    for index, role in chosen_roles(columns, wishes).values():
        columns[index] = _given(columns[index], role)
    _pair_units(columns)
    best: dict[str, Column] = {}
    for column in sorted(columns, key=lambda each: (not each.chosen, each.rank)):
        if column.role and column.role != "quantity":
            best.setdefault(column.role, column)
    if any(each.chosen and each.role in _DATES - {"start", "end"} for each in columns):
        best = {
            role: each
            for role, each in best.items()
            if each.chosen or role not in _DATES - {"year", "fiscal_year", "month"}
        }
    return [
        each
        if each.role == "quantity" or best.get(each.role or "") is each
        else replace(each, role=None)
        for each in columns
    ]


def _pair_units(columns: list[Column]) -> None:
    """In "Electricity, Unit, Gas, Unit", each unit is that of the column before it."""
    units = [each for each in columns if _is_of_units(each)]
    fuels = [each.index for each in columns if each.source and each.role and each not in units]
    # Units that come before their columns are not used, and so are asked for.
    follow = not any(
        each.index < min(fuels, default=0) and columns[each.index - 1].role != "floor_area"
        for each in units
    )
    for unit in units:
        left = columns[unit.index - 1]
        if left.role == "floor_area":
            columns[unit.index] = replace(unit, role="area_unit")
        elif fuels and (len(units) > 1 or min(fuels) < unit.index < max(fuels)):
            columns[unit.index] = replace(unit, role=None)
            if follow:
                role = left.role if left.chosen else left.role or "quantity"
                columns[left.index] = replace(left, role=role, units_at=unit.index)


def _is_of_units(column: Column) -> bool:
    of_a_fuel = column.role == "quantity" and column.rest[-1:] in _UNIT_WORDS
    return column.role == "unit" or (of_a_fuel and not column.chosen)


def _by_content(column: Column, sample: Callable[[int], list[Cell]]) -> Column:
    """ "Type" may be a type of building, and "Energy" either a source or a quantity."""
    if column.role != "source" or fold(column.header).split()[0] in ("meter", "fuel"):
        return column
    cells = sample(column.index)
    if any(source_named(text_of(cell)) for cell in cells):
        return column
    if fold(column.header) in ("energy", "energie") and has_numbers(cells):
        return replace(column, role="quantity")
    vague = ("type", "category", "categorie", "service", "utility", "product", "produit")
    return replace(column, role=None) if fold(column.header) in vague else replace(column, rank=99)


def _given(column: Column, role: str) -> Column:
    if role == "quantity" or role in _SOURCE_KEYS:
        found = as_quantity(column.header)
        if role != "quantity":
            found = replace(found, source=role, remark=None)
        return replace(found, role="quantity", index=column.index, chosen=True)
    return replace(column, role=None if role == IGNORE else role, chosen=True)


def has_numbers(cells: Sequence[Cell]) -> bool:
    return any(_FIGURE.match(text_of(cell)) for cell in cells)


class Rivals(Exception):
    """Columns of which only one should count."""

    def __init__(self, columns: list[Column]) -> None:
        self.columns = columns


def counted(columns: Sequence[Column], has_source: bool, one_source: bool) -> list[list[Column]]:
    """The columns that add up. Those in one list are the same energy in different units."""
    quantities = [e for e in columns if e.role == "quantity" and (e.chosen or not e.doubtful)]
    if any(each.chosen and not each.source for each in quantities):
        quantities = [each for each in quantities if each.chosen or each.source]
    quantities = [each for each in quantities if each.chosen or not _sums(each, quantities)]
    named = {each.source for each in quantities if each.source}
    if named and not has_source:
        quantities = [each for each in quantities if _stands_beside(each, named)]
    elif any(not each.source and not each.rest for each in quantities):
        quantities = [each for each in quantities if each.chosen or not each.source]
    groups: dict[object, list[Column]] = defaultdict(list)
    for each in quantities:
        # Without a column of sources, kWh and m3 may well be two of them.
        unit = (
            None if each.source or has_source or one_source else tuple(map(dimension, _unit(each)))
        )
        groups[each.source, each.when, unit].append(each)
    return [alike for group in groups.values() for alike in _distinct(group)]


def _sums(column: Column, columns: Sequence[Column]) -> bool:
    """ "Total" or "2023", beside a column for each month."""
    others = [each for each in columns if each.source == column.source and each.when != column.when]
    if not (whole := column.span):
        return not column.month and any(each.when for each in others)
    return any(
        each.span and whole.first <= each.span.first and each.span.last <= whole.last
        for each in others
    )


def _stands_beside(column: Column, named: set[str]) -> bool:
    """Among columns of fuels, one with no fuel is a total, unless it is the missing kWh."""
    if column.source or column.chosen:
        return True
    total = any(word in fold(column.header) for word in ("total", "energ", "ekwh"))
    return _unit(column) == ("kWh",) and "electricity" not in named and not (total or column.rest)


def _distinct(group: list[Column]) -> list[list[Column]]:
    group = (
        [each for each in group if each.chosen]
        or [each for each in group if not each.rest]
        or [each for each in group if each.unit]
    )
    by_words: dict[tuple[str, ...], list[Column]] = defaultdict(list)
    for each in group:
        by_words[each.rest].append(each)
    if group and group[0].chosen:
        return [
            part
            for alike in by_words.values()
            for part in ([alike] if _units_differ(alike) else [[each] for each in alike])
        ]
    parts = all(set(words) <= _PART_WORDS for words in by_words)
    if (len(by_words) > 1 and not parts) or not all(map(_units_differ, by_words.values())):
        raise Rivals(group)
    return [sorted(alike, key=_preference) for alike in by_words.values()]


def _preference(column: Column) -> tuple[object, ...]:
    """The unit that the source is billed in is the least rounded."""
    usual = column.source and _unit(column) == (SOURCES[column.source].unit,)
    return not usual, not column.unit, _unit(column)


def _unit(column: Column) -> tuple[str, ...]:
    return units_meant(column.unit) if column.unit else ()


def _units_differ(columns: list[Column]) -> bool:
    return len(set(map(_unit, columns))) == len(columns)
