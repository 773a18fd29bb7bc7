"""What one kind of session adds to the presentation, from `reports/<kind>/sections.py`.

A section's key places it. "summary" joins the first page. The key of one of the first four steps
joins that step of a report. Any other is part of the Reduction step. `LISTED` has the paths of
the answers that these sections show in full, which a report then does not repeat.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple
from weakref import ref

from ges_tui.core.documents import STEPS
from ges_tui.core.messages import M, Wording
from ges_tui.core.notices import KeyPath
from ges_tui.core.result import Result
from ges_tui.reports.model import Block, Section

_PLACED = ("summary", *STEPS[:-1])
# One presentation asks several times for the sections of the same result.
_last: list[tuple[ref[Result], list[Section]]] = []


class _Kind(NamedTuple):
    sections: Callable[[Result], list[Section]]
    caveats: Callable[[Result], list[Wording]]
    listed: Sequence[KeyPath] = ()


def _kind(result: Result) -> _Kind:
    """Imported on demand, so that one kind does not pay for the others."""
    if result.kind == "beges":
        from ges_tui.reports.beges import sections as beges

        return _Kind(beges.sections, beges.caveats, beges.LISTED)
    if result.kind == "buildings":
        from ges_tui.reports.buildings import sections as buildings

        return _Kind(buildings.sections, buildings.caveats)
    return _Kind(lambda _: [], _project_caveats)


def _sections(result: Result) -> list[Section]:
    for known, sections in _last:
        if known() is result:
            return sections
    sections = _kind(result).sections(result)
    _last[:] = [(ref(result), sections)]
    return sections


def placed(result: Result, key: str) -> list[Section]:
    return [section for section in _sections(result) if section.key == key]


def summary_blocks(result: Result) -> list[Block]:
    return [block for section in placed(result, "summary") for block in section.blocks]


def own_sections(result: Result) -> list[Section]:
    return [section for section in _sections(result) if section.key not in _PLACED]


def caveats(result: Result) -> list[Wording]:
    return _kind(result).caveats(result)


def listed(result: Result) -> list[KeyPath]:
    return list(_kind(result).listed)


def _project_caveats(result: Result) -> list[Wording]:
    """What a reader of a project's first page should know, though nothing is wrong."""
    found: list[Wording] = []
    baseline = result.answers["baseline"]
    if baseline.get("type") == "hypothetical":
        found.append(
            M("The baseline is hypothetical: it is what would have been, not a measurement.")
        )
    if not baseline.get("additionality"):
        found.append(M("It is not stated whether this would have happened without the project."))
    if any(each.code == "interactive_effects" for each in result.checks):
        found.append(
            M(
                "The measures are added up. If two of them act on the same energy, vehicles or "
                "waste, the total is overstated."
            )
        )
    told = ("methane_commitment", "unquantified")
    return found + [each.message for each in result.checks if each.code in told]
