"""The same useful energy from other sources or better equipment (CANMET guide, examples 2, 4)."""

from collections.abc import Iterator
from dataclasses import replace

from ges_tui.core.answers import Answers
from ges_tui.core.forms import Entries
from ges_tui.core.messages import M, Series
from ges_tui.core.notices import Notice, refusal
from ges_tui.core.numeric import Percent
from ges_tui.core.sources import source_of
from ges_tui.core.trace import Origin, Value, total
from ges_tui.methods.project import shared_questions as shared
from ges_tui.methods.project.measure import Measure, States, Use, Work, stands_alone


def calculate(work: Work) -> States:
    replaced, rest = _replaced(work)
    energy = total([work.converted(use, "GJ") for use in replaced])
    useful = (energy * work.number("efficiency_before")).named(M("Useful energy"), "GJ")
    shares: Answers = work.answers["shares"]
    efficiencies = _efficiencies(work)
    work.warnings += _doubts(
        [(replaced[0].source, work.number("efficiency_before")), *efficiencies.items()]
    )
    after = [
        Use(
            source,
            (useful * shares.number(share.key) / efficiencies[source]).named(
                M("{source}, after", source=source_of(source).label)
            ),
            share.path,
        )
        for source, share in shares.entries().items()
    ]
    return [*replaced, *rest], [*rest, *after]


def _replaced(work: Work) -> tuple[list[Use], list[Use]]:
    source = work.answers["source"]
    if work.inherited is None:
        return [Use(source, work.answers.amount("quantity"), work.path("quantity"))], []
    sources = list(dict.fromkeys(use.source for use in work.instead_of or work.inherited))
    if not source and len(sources) > 1:
        labels = Series([source_of(each).label for each in sources])
        raise refusal(
            "missing",
            M("The measure that this one applies to uses {sources}.", sources=labels),
            M("Say which source is replaced."),
            work.path("source"),
        )
    source = source or next(iter(sources), None)
    what = source_of(source).label if source else M("Energy source")
    return work.taken(lambda use: use.source == source, what)


def _efficiencies(work: Work) -> dict[str, Value]:
    table: Answers = work.answers["efficiency_after"]
    shares = work.answers["shares"].entries()
    given = {source: table.number(each.key) for source, each in table.entries().items()}
    for source in given.keys() - shares.keys():
        raise refusal(
            "unused",
            M("{source} has an efficiency but no share.", source=source_of(source).label),
            M("Give it a share, or remove its efficiency."),
            work.path("efficiency_after", source),
        )
    for source in shares.keys() - given.keys():
        label = M("{label} ({detail})", label=_AFTER.label, detail=source_of(source).label)
        given[source] = Value(1.0, "%", label, Origin("default", (*table.path, source)))
    return given


def _doubts(efficiencies: list[tuple[str, Value]]) -> Iterator[Notice]:
    """A furnace is neither lossless nor a heat pump. With no efficiency given, they cancel."""
    stated = any(each.origin and each.origin.kind == "input" for _, each in efficiencies)
    for source, each in efficiencies:
        if not each.origin or source_of(source).family != "fuel":
            continue
        values = {"source": source_of(source).label, "value": each.quantity}
        if each.value > 1.1:
            cause = M("{source}: an efficiency of {value} is that of a heat pump.", **values)
            yield Notice("unit_slip", cause, M("Check the number and its unit."), each.origin.path)
        elif stated and each.origin.kind == "default":
            cause = M("{source}: no efficiency was given, so it counts as {value}.", **values)
            yield Notice("efficiency", cause, M("Give its efficiency too."), each.origin.path)


def _all_lossless(answers: Answers) -> dict[str, str] | None:
    shares = answers.get("shares")
    return dict.fromkeys(shares.entries(), "100 %") if shares and shares.fields else None


_BEFORE = Percent(
    "efficiency_before",
    M("Efficiency before"),
    help=M("The share of the energy bought that becomes useful heat, over a year."),
    where=M("The equipment’s seasonal rating or an energy audit."),
    typical=M("80 % for an older boiler, 95 % for a condensing one, 300 % for a heat pump"),
    above=True,
    high=10,
    usual=(0.3, 6),
    default="100 %",
)
_AFTER = replace(_BEFORE, key="", label=M("Efficiency after"))

MEASURE = Measure(
    "fuel_switch",
    M("Fuel switch or heat pump"),
    M("The same heat from another source, or from more efficient equipment."),
    (
        replace(
            shared.ENERGY_SOURCE,
            label=M("Source replaced"),
            help=M("What is burned or bought today."),
            required=stands_alone,
        ),
        *shared.own_state(shared.QUANTITY),
        _BEFORE,
        shared.shares(
            M("Share of the heat, after"), M("Which sources supply the heat after. Total: 100 %.")
        ),
        Entries(
            "efficiency_after",
            _AFTER.label,
            help=M("For each new source. A source that you leave out counts as 100 %."),
            where=_AFTER.where,
            typical=_AFTER.typical,
            keys=shared.ENERGY_SOURCE,
            value=_AFTER,
            default=_all_lossless,
        ),
    ),
    calculate,
)
