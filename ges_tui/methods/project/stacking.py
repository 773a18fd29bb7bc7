"""Run a project's measures in order, each on what the one that it applies to leaves."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ges_tui.core.activities import Activity, Emission
from ges_tui.core.answers import Answers
from ges_tui.core.engine import Engine
from ges_tui.core.messages import M, Series, Wording
from ges_tui.core.notices import Notice, Refusal, refusal
from ges_tui.core.quantities import TONNES
from ges_tui.core.result import MeasureResult
from ges_tui.core.sources import source_of
from ges_tui.core.trace import Value, leaves, total
from ges_tui.methods.project.form import measure_name
from ges_tui.methods.project.measure import Use, Work
from ges_tui.methods.project.measures import MEASURES

_ROAD_FUELS = ("gasoline", "diesel", "propane", "natural_gas")
_PCP_CAR = ("pcp-guide", "gasoline", "light_duty_vehicle")


@dataclass
class _Chain:
    """Measures that act on the same energy or waste, one after the other."""

    original: Sequence[Use]
    current: Sequence[Use]
    last: Wording


@dataclass
class Stack:
    engine: Engine
    region: str
    year: int
    scopes: str
    measures: list[MeasureResult] = field(default_factory=list)
    warnings: list[Notice] = field(default_factory=list)
    _chains: list[_Chain] = field(default_factory=list)
    _chain_of: dict[str, int] = field(default_factory=dict)
    _emitted: dict[int, tuple[Use, list[Emission]]] = field(default_factory=dict)
    _left_out: dict[Wording, None] = field(default_factory=dict)

    def add(self, answers: Answers) -> None:
        name, target = measure_name(answers), answers.get("applies_to")
        index = self._chain_of[target] if target else len(self._chains)
        chain = self._extended(index, answers) if target else None
        work = Work(answers, self.engine, self.region, chain.current if chain else None)
        before, after = MEASURES[answers["type"]].calculate(work)
        old = self._emissions(before, index, M("{name}, baseline", name=name))
        new = self._emissions(after, index, M("{name}, project", name=name))
        reduction = alone = _saved(old, new, M("{name}: reduction", name=name))
        if chain:
            alone = self._alone(answers, chain, index) or reduction
            chain.current, chain.last = after, name
        else:
            self._chains.append(_Chain(before, after, name))
        if answers["name"]:
            self._chain_of[answers["name"]] = index
        self.warnings += work.warnings
        self.measures.append(
            MeasureResult(name, answers["type"], old, new, reduction, alone, target)
        )

    def baseline(self) -> list[Emission]:
        return [
            e for chain in self._chains for u in chain.original for e in self._emitted[id(u)][1]
        ]

    def project(self) -> list[Emission]:
        return [e for chain in self._chains for u in chain.current for e in self._emitted[id(u)][1]]

    def scope_warnings(self) -> list[Notice]:
        if not self._left_out:
            return []
        cause = M(
            "These are outside the scopes that you chose, and are not counted: {sources}.",
            sources=Series(list(self._left_out), ", "),
        )
        return [Notice("scopes", cause, M("The reduction may be misstated."), ("limits", "scopes"))]

    def _extended(self, index: int, answers: Answers) -> _Chain:
        chain, target = self._chains[index], answers["applies_to"]
        path = (*answers.path, "applies_to")
        if chain.last != target:
            raise refusal(
                "applies_to",
                M("“{last}” already follows “{name}”.", last=chain.last, name=target),
                M("Apply this measure to “{last}”, or a saving counts twice.", last=chain.last),
                path,
            )
        if answers["type"] not in ("landfill", "custom") and any(u.state for u in chain.current):
            cause = M("“{name}” is about waste, and this measure is about energy.", name=target)
            raise refusal("applies_to", cause, M("Apply it to another measure, or to none."), path)
        return chain

    def _alone(self, answers: Answers, chain: _Chain, index: int) -> Value | None:
        name = measure_name(answers)
        work = Work(answers, self.engine, self.region, chain.original, instead_of=chain.current)
        try:
            before, after = MEASURES[answers["type"]].calculate(work)
            label = M("{name}, alone", name=name)
            old, new = self._emissions(before, index, label), self._emissions(after, index, label)
        except Refusal:
            # A heat pump's electricity, say, is not in the original baseline for lamps to save.
            cause = M("“{name}” cannot stand alone, so no other figure is given for it.", name=name)
            self.warnings.append(Notice("alone", cause, path=(*answers.path, "applies_to")))
            return None
        return _saved(old, new, M("{name}: reduction if alone", name=name))

    def _emissions(self, uses: Sequence[Use], group: int, side: Wording) -> list[Emission]:
        """A use that a measure leaves untouched keeps the emissions that it already has."""
        for use in uses:
            if id(use) not in self._emitted:
                self._emitted[id(use)] = (use, self._emit(use, group, side))
        return [emission for use in uses for emission in self._emitted[id(use)][1]]

    def _emit(self, use: Use, group: int, side: Wording) -> list[Emission]:
        source = source_of(use.source)
        if ("1" if source.direct else "2") not in self.scopes:
            self._left_out[source.label] = None
            return []
        activity = Activity(
            use.source,
            use.amount,
            self.region,
            self.year,
            use.vehicle,
            label=M("{label} ({detail})", label=source.label, detail=side),
            path=use.path,
            group=group,
            uncertain=any(x.origin and x.origin.spread is not None for x in leaves(use.amount)),
        )
        emissions = self.engine.emit(activity)
        factor, vehicle_class = emissions[0].factor, use.vehicle.partition("/")[0]
        # The PCP guide's one gasoline factor is that of a light-duty vehicle.
        as_published = (factor.release, use.source, vehicle_class) == _PCP_CAR
        if (
            use.vehicle
            and factor.release
            and use.source in _ROAD_FUELS
            and not (factor.use or as_published)
        ):
            cause = M(
                "{source}: {release} has no factor for this class, so its general one is used.",
                source=source.label,
                release=factor.release,
            )
            self.engine.warnings[factor, "use"] = Notice("factor_use", cause)
        return emissions


def _saved(old: list[Emission], new: list[Emission], label: Wording) -> Value:
    before, after = (total([each.tonnes for each in side], TONNES) for side in (old, new))
    return (before - after).named(label, TONNES)
