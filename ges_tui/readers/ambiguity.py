"""What a file leaves open. A script is refused with the key that settles it; the wizard asks."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Literal

from ges_tui.core.messages import M, Series, Wording
from ges_tui.core.notices import Notice, Refusal
from ges_tui.core.questions import Option
from ges_tui.core.sources import SOURCES
from ges_tui.core.units import unit_name
from ges_tui.readers.form import DATE_ORDERS, DECIMALS, ENERGY, MONTHS
from ges_tui.readers.model import FileReadings, Options
from ges_tui.readers.remarks import Remark, reason
from ges_tui.readers.vocabulary import fits

_USUAL_UNITS = ("kWh", "GJ", "m3", "L", "MWh", "MJ", "kBtu", "MMBtu", "therm", "ft3", "ccf", "kcf")
_MORE_UNITS = ("imp gal", "US gal", "kg", "t", "lb", "klb", "short ton", "ton-hour")


class Ambiguity(Refusal):
    """`key` is an option. For one that is a table, `entry` is the key within it."""

    def __init__(
        self,
        cause: Wording,
        question: Wording,
        choices: Sequence[Option],
        key: str,
        entry: str | None = None,
        place: Wording | None = None,
    ) -> None:
        self.cause, self.question, self.choices = cause, question, choices
        self.key, self.entry = key, entry
        # With one such column, the singular key is enough.
        self.short_key = {"units": "unit", "sources": "source"}.get(key, key)
        values = [each.value for each in choices]
        self.values = values[:3]  # enough to show the form
        written = '{key} = {{ {entry} = "{value}" }}' if key == "columns" else '{key} = "{value}"'
        examples = [written.format(key=self.short_key, entry=entry, value=v) for v in self.values]
        advice = M("Add to this file’s entry: {keys}.", keys=Series(examples, "or"))
        if self.short_key != key:
            one = f'{key} = {{ "{entry}" = "{values[0]}" }}'
            advice = M(
                "Add to this file’s entry {keys}, or for this case alone {one}.",
                keys=Series(examples[:2], "or"),
                one=one,
            )
        super().__init__(Notice(f"ambiguous_{self.short_key}", cause, advice, place=place))

    def settled(self, options: Options, answer: str) -> Options:
        value: Any = {**getattr(options, self.key), self.entry: answer} if self.entry else answer
        return replace(options, **{self.key: value})


def which_order(text: str, orders: Sequence[str], place: Wording | None) -> Ambiguity:
    return Ambiguity(
        M("The date “{text}” can be read in more than one order.", text=text),
        M("In what order are the dates of this file?"),
        [each for each in DATE_ORDERS if each.value in orders],
        "date_order",
        place=place,
    )


def which_decimal(text: str, place: Wording | None) -> Ambiguity:
    whole, fraction = text.replace(",", "").replace(".", ""), text.replace(",", ".")
    return Ambiguity(
        M(
            "“{text}” can be read as {whole} or as {decimal}.",
            text=text,
            whole=whole,
            decimal=float(fraction),
        ),
        M("Which decimal mark does this file use?"),
        DECIMALS,
        "decimal",
        place=place,
    )


def which_month(header: str, place: Wording | None) -> Ambiguity:
    return Ambiguity(
        M("“{text}” has fiscal years, and their first month is not given.", text=header),
        M("In what month does the fiscal year start? A lone year is the one in which it ends."),
        sorted(MONTHS, key=lambda each: each.value not in ("january", "april", "july")),
        "fiscal_start",
        place=place,
    )


def which_unit(about: str, source: str, place: Wording | None) -> Ambiguity:
    units = dict.fromkeys((SOURCES[source].unit, "GJ", *_USUAL_UNITS, *_MORE_UNITS))
    return Ambiguity(
        M("The quantities of “{text}” have no unit.", text=about),
        M("In what unit are these quantities?"),
        [Option(each, unit_name(each)) for each in units if fits(source, each)],
        "units",
        about,
        place,
    )


def which_meaning(spelling: str, units: Sequence[str], place: Wording | None) -> Ambiguity:
    meanings = {
        "kcf": M("thousands of cubic feet"),
        "MMcf": M("millions of cubic feet"),
        "kBtu": M("thousands of Btu"),
        "MMBtu": M("millions of Btu"),
        "klb": M("thousands of pounds"),
        "MMlb": M("millions of pounds"),
        "imp gal": M("imperial gallons"),
        "US gal": M("US gallons"),
    }
    return Ambiguity(
        M("“{unit}” can mean more than one unit.", unit=spelling),
        M("In what unit are these quantities?"),
        [Option(each, meanings.get(each, each)) for each in units],
        "units",
        spelling,
        place,
    )


def which_source(about: str, unit: str | None, place: Wording | None) -> Ambiguity:
    likeliest = (
        ("fuel_oil_2", "propane") if unit == "L" else ("natural_gas", "electricity", "propane")
    )
    sources = [each for each in ENERGY if not unit or fits(each.value, unit)] or ENERGY
    return Ambiguity(
        M("The quantities of “{text}” have no energy source.", text=about),
        M("Of which energy source are these quantities?"),
        sorted(sources, key=lambda each: each.value not in likeliest),
        "sources",
        about,
        place,
    )


def open_points(file: FileReadings) -> list[Ambiguity]:
    """What the user may settle, but need not: unknown names, and what was taken for granted."""
    units = [Option(each, unit_name(each)) for each in (*_USUAL_UNITS, *_MORE_UNITS)]
    asked: dict[str, tuple[Wording, Sequence[Option], str]] = {
        "source": (M("Of which energy source are these quantities?"), ENERGY, "sources"),
        "unit": (M("In what unit are these quantities?"), units, "units"),
    }
    asked |= dict.fromkeys(("oil_grade", "chiller_type", "assumed_source"), asked["source"])
    areas = [Option(each, unit_name(each)) for each in ("m2", "ft2")]
    asked["area_unit"] = (asked["unit"][0], areas, "units")
    said = (*file.left_out, *file.remarks)
    names = dict.fromkeys(Remark(each.code, each.text) for each in said if each.code in asked)
    return [Ambiguity(reason(each), *asked[each.code], each.text) for each in list(names)[:20]]


def which_column(
    role: str, names: Sequence[str], place: Wording | None, why: Literal["none", "doubt", "rivals"]
) -> Ambiguity:
    quoted = Series([M("“{text}”", text=each) for each in names[:12]], ", ")
    cause = {
        "none": M("No column of quantities is recognised among {columns}.", columns=quoted),
        "doubt": M(
            "A meter’s index, a running total, a forecast or an output is not what was used. "
            "Choose among {columns} only if it is none of these.",
            columns=quoted,
        ),
        "rivals": M("Several columns could hold the same quantity: {columns}.", columns=quoted),
    }[why]
    choices = [Option(each, each) for each in names]
    return Ambiguity(cause, M("Which column has the quantities?"), choices, "columns", role, place)
