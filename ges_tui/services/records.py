"""The result that a finished session records, and whether it still holds."""

from dataclasses import replace
from math import isclose

from ges_tui import api
from ges_tui.core.documents import Document, with_value
from ges_tui.core.messages import M, Wording
from ges_tui.core.notices import Notice
from ges_tui.core.quantities import TONNES, Quantity
from ges_tui.core.result import Result

RECORD = "result"


def _record(result: Result) -> dict[str, str | float | None]:
    return {
        "release": result.release,
        "gwp": result.gwp,
        "baseline_t": result.baseline.total.value if result.baseline else None,
        "scenario_t": result.scenario.total.value,
        "reduction_t": result.reduction_t,
    }


def recorded(result: Result) -> Document:
    """The session's document, with its release, its other pinned defaults and its result."""
    record = {key: value for key, value in _record(result).items() if value is not None}
    return with_value(api.pinned(result.session, result.answers).document, (RECORD,), record)


def has_record(result: Result) -> bool:
    """A table that holds no tonnes records nothing."""
    return any(result.answers.get(RECORD, k) is not None for k in _record(result) if "_t" in k)


def moved(result: Result) -> list[Notice]:
    """Each recorded figure that the calculation no longer gives."""
    notices = []
    for key, now in _record(result).items():
        then = result.answers.get(RECORD, key)
        if then is None:
            continue
        if isinstance(then, Quantity) and isinstance(now, float | int):
            # Sums may differ in their last bits from one machine to another.
            if isclose(then.value, now, rel_tol=1e-9, abs_tol=1e-9):
                continue
            then, shown = _told_apart(then.value, now)
        elif then == now:
            continue
        else:
            shown = M("no figure") if now is None else str(now)
        cause = M(
            "The recorded result has moved: it was {then}, and is {now}.", then=then, now=shown
        )
        notices.append(Notice("moved", cause, path=(RECORD, key)))
    return notices


def with_moved(result: Result) -> Result:
    """With what has `moved` first among its warnings."""
    notices = [each for each in moved(result) if each not in result.warnings]
    return replace(result, warnings=[*notices, *result.warnings]) if notices else result


def _told_apart(then: float, now: float) -> tuple[Wording, Wording]:
    decimals = next((n for n in range(3, 10) if round(then, n) != round(now, n)), 10)
    return Quantity(then, TONNES, decimals), Quantity(now, TONNES, decimals)
