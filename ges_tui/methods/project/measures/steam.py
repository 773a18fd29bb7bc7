"""A process that needs more or less steam (CANMET guide, examples 1 and 3)."""

from dataclasses import replace

from ges_tui.core.messages import M, Wording
from ges_tui.core.numeric import Number, Percent
from ges_tui.core.sources import source_of
from ges_tui.core.trace import constant
from ges_tui.methods.project import shared_questions as shared
from ges_tui.methods.project.citations import CANMET_TABLE_1
from ges_tui.methods.project.measure import Measure, States, Use, Work, scaled

HEAT = constant(2.33, "MJ/kg", M("energy of saturated steam"), CANMET_TABLE_1)


def calculate(work: Work) -> States:
    fuel = work.answers["fuel"]
    if work.inherited is not None:
        burned, rest = work.taken(lambda use: use.source == fuel, source_of(fuel).label)
        change = work.number("steam_after") / work.number("steam_before")
        return work.inherited, [*rest, *scaled(burned, change)]

    def boiler(key: str, label: Wording) -> list[Use]:
        energy = work.number(key) * HEAT / work.number("efficiency")
        return [Use(fuel, energy.named(label, "MJ"), work.path("fuel"))]

    return (
        boiler("steam_before", M("{source}, before", source=source_of(fuel).label)),
        boiler("steam_after", M("{source}, after", source=source_of(fuel).label)),
    )


_STEAM = Number(
    "steam_before",
    M("Steam a year, before"),
    help=M("The mass of steam produced in a year. Give 0 if there is none."),
    where=M("The steam meter or the process design."),
    typical="1000000 lb",
    units=("kg",),
    low=0,
    high=1e13,
    required=True,
)

MEASURE = Measure(
    "steam",
    M("Steam"),
    M("A process that needs more or less steam from a boiler."),
    (
        _STEAM,
        replace(_STEAM, key="steam_after", label=M("Steam a year, after")),
        replace(
            shared.ENERGY_SOURCE,
            key="fuel",
            label=M("Boiler fuel"),
            help=M("What the boiler burns."),
            required=True,
        ),
        *shared.own_state(
            Percent(
                "efficiency",
                M("Boiler efficiency"),
                help=M("The share of the fuel’s energy that ends up in the steam."),
                where=M("The equipment’s seasonal rating or an energy audit."),
                typical="80 %",
                above=True,
                usual=(0.3, 1),
                default="100 %",
            )
        ),
    ),
    calculate,
)
