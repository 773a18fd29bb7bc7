"""What a type of measure declares, and what it works with."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ges_tui.core.answers import Answers
from ges_tui.core.engine import Engine
from ges_tui.core.messages import M, Wording
from ges_tui.core.notices import KeyPath, Notice, Refusal, refusal
from ges_tui.core.questions import Question
from ges_tui.core.sources import source_of
from ges_tui.core.trace import Value


@dataclass(frozen=True)
class Use:
    """A year's amount of one source."""

    source: str
    amount: Value
    path: KeyPath  # the answer that it comes from
    vehicle: str = ""
    state: Any = None  # what a later measure of the same type needs to carry on


@dataclass
class Work:
    """One run of a measure. `inherited` is its before-state when it applies to another."""

    answers: Answers
    engine: Engine
    region: str
    inherited: Sequence[Use] | None = None
    # In a run that only learns what it would save alone: the before-state of its real run.
    instead_of: Sequence[Use] | None = None
    warnings: list[Notice] = field(default_factory=list)

    def number(self, key: str) -> Value:
        return self.answers.number(key)

    def path(self, *keys: str) -> KeyPath:
        return (*self.answers.path, *keys)

    def converted(self, use: Use, unit: str) -> Value:
        try:
            return self.engine.convert(use.amount, use.source, unit, self.region)
        except Refusal as refused:
            raise refused.at(use.path) from None

    def taken(self, wanted: Callable[[Use], bool], what: Wording) -> tuple[list[Use], list[Use]]:
        """The inherited uses that this measure changes, and those that it leaves."""
        inherited = self.inherited or ()
        changed = [use for use in inherited if wanted(use)]
        if not changed:
            raise refusal(
                "applies_to",
                M("The measure that this one applies to leaves none of this: {what}.", what=what),
                M("Apply it to another measure, or to none."),
                self.path("applies_to"),
            )
        return changed, [use for use in inherited if not wanted(use)]

    def energy_of_buildings(self) -> tuple[list[Use], list[Use]]:
        return self.taken(
            lambda use: not use.vehicle and source_of(use.source).family != "gas",
            M("Energy source"),
        )


States = tuple[Sequence[Use], Sequence[Use]]  # before and after


@dataclass(frozen=True)
class Measure:
    type: str
    label: Wording
    help: Wording
    questions: Sequence[Question]
    calculate: Callable[[Work], States]


def stands_alone(answers: Answers) -> bool:
    """Whether a measure describes its own before-state."""
    return not answers.raw.get("applies_to")


def scaled(uses: Sequence[Use], by: Value) -> list[Use]:
    return [
        replace(
            use,
            amount=(use.amount * by).named(
                M("{source}, after", source=source_of(use.source).label)
            ),
        )
        for use in uses
    ]
