"""What a file of bills comes to."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple


class Details(NamedTuple):
    """What few readings have."""

    green: float = 0.0  # off-site green power, in the reading's unit
    green_region: str | None = None
    recs: bool | None = None  # on-site generation: whether its certificates were kept
    estimated: bool = False  # by the utility


class Reading(NamedTuple):
    """A bill has `start` and `end`, as printed. A delivery has only `start`.

    With neither, it belongs to the reporting period. Hourly data are summed by local day.
    """

    site: str  # "" when the file does not say, as for the meter
    meter: str
    source: str
    quantity: float
    unit: str  # a symbol of core.units
    start: date | None
    end: date | None
    row: int  # as a spreadsheet numbers it; in Green Button, the reading's rank
    sheet: str = ""
    details: Details | None = None


class Site(NamedTuple):
    name: str
    region: str | None = None
    zip: str | None = None  # in the United States
    floor_area: float | None = None  # m2


class Remark(NamedTuple):
    """Why a row was left out, or how a file was understood. `readers.remarks` words it."""

    code: str
    text: str = ""  # the cell, the header or the file that it is about
    row: int = 0
    sheet: str = ""


@dataclass(frozen=True, eq=False)
class FileReadings:
    name: str
    layout: str  # a key of `readers.remarks.LAYOUTS`
    readings: list[Reading]
    sites: list[Site] = field(default_factory=list)  # only those that the file describes
    left_out: list[Remark] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)


@dataclass(frozen=True)
class Options:
    """What a file does not say: the keys of its entry under `data.files`."""

    site: str | None = None
    meter: str | None = None
    source: str | None = None
    unit: str | None = None
    date_order: str | None = None  # "day_first", "month_first" or "year_first"
    decimal: str | None = None  # "comma" or "point"
    sheet: str | None = None
    encoding: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)  # what a column holds
    units: Mapping[str, str] = field(default_factory=dict)  # by header, source or spelling
    sources: Mapping[str, str] = field(default_factory=dict)  # by header or spelling
