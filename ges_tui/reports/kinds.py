"""What one kind of session adds to the presentation, from `reports/<kind>/sections.py`.

A section's key places it. "summary" joins the first page. The key of one of the first four steps
joins that step of a report. Any other is part of the Reduction step. `LISTED` has the paths of
the answers that these sections show in full, which a report then does not repeat.
"""

from importlib import import_module
from importlib.util import find_spec
from types import ModuleType
from weakref import ref

from ges_tui.core.documents import STEPS
from ges_tui.core.messages import Wording
from ges_tui.core.notices import KeyPath
from ges_tui.core.result import Result
from ges_tui.reports.model import Block, Section

_PLACED = ("summary", *STEPS[:-1])
# One presentation asks several times for the sections of the same result.
_last: list[tuple[ref[Result], list[Section]]] = []


def _module(result: Result) -> ModuleType | None:
    package = f"ges_tui.reports.{result.kind}"
    found = find_spec(package) and find_spec(f"{package}.sections")
    return import_module(f"{package}.sections") if found else None


def _sections(result: Result) -> list[Section]:
    for known, sections in _last:
        if known() is result:
            return sections
    module = _module(result)
    sections = list(module.sections(result)) if module else []
    _last[:] = [(ref(result), sections)]
    return sections


def placed(result: Result, key: str) -> list[Section]:
    return [section for section in _sections(result) if section.key == key]


def summary_blocks(result: Result) -> list[Block]:
    return [block for section in placed(result, "summary") for block in section.blocks]


def own_sections(result: Result) -> list[Section]:
    return [section for section in _sections(result) if section.key not in _PLACED]


def caveats(result: Result) -> list[Wording]:
    found = getattr(_module(result), "caveats", None)
    return list(found(result)) if found else []


def listed(result: Result) -> list[KeyPath]:
    return list(getattr(_module(result), "LISTED", ()))
