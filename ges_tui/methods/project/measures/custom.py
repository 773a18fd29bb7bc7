"""Any activity, before and after."""

from dataclasses import replace

from ges_tui.core.answers import Answers
from ges_tui.core.forms import Group, Items
from ges_tui.core.messages import M, Series, Wording
from ges_tui.core.notices import Notice, refusal
from ges_tui.core.sources import source_of
from ges_tui.methods.common.factors_step import ANY_SOURCE
from ges_tui.methods.common.source_choices import family
from ges_tui.methods.project import shared_questions as shared
from ges_tui.methods.project.measure import Measure, States, Use, Work


def calculate(work: Work) -> States:
    def uses(key: str) -> list[Use]:
        return [
            Use(line["source"], line.amount("quantity"), (*line.path, "quantity"))
            for line in work.answers[key]
        ]

    before, after = uses("before") if work.inherited is None else work.inherited, uses("after")
    if not before and not after:
        cause = M("This measure has nothing before and nothing after.")
        raise refusal("missing", cause, M("Add a source."), work.path("before"))
    kept = {use.source for use in after}
    if gone := dict.fromkeys(u.source for u in work.inherited or () if u.source not in kept):
        cause = M(
            "This measure is counted as ending all use of: {sources}.",
            sources=Series([source_of(source).label for source in gone], ", "),
        )
        advice = M("List under “After” everything that is still used.")
        work.warnings.append(Notice("dropped_source", cause, advice, work.path("after")))
    return before, after


def _title(line: Answers) -> Wording:
    return source_of(line["source"]).label if line.get("source") else M("Source")


_LINE = Group(
    "",
    M("Source"),
    questions=(
        replace(
            ANY_SOURCE,
            help=M("A fuel, an energy that is bought, or a gas that is released."),
            options=(*shared.BOUGHT, *family("gas")),
            required=True,
        ),
        shared.QUANTITY,
    ),
    margins=True,
)
_BEFORE = Items(
    "before",
    M("Before"),
    help=M("Everything that is used in a year without the project."),
    item=_LINE,
    add=M("Add a source"),
    title=_title,
)

MEASURE = Measure(
    "custom",
    M("Other activity"),
    M("Any quantities of fuel, energy or gas, before and after."),
    (
        *shared.own_state(_BEFORE),
        replace(
            _BEFORE,
            key="after",
            label=M("After"),
            help=M("Everything that is used in a year with the project. It may be nothing."),
        ),
    ),
    calculate,
)
