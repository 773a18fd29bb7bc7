"""Existing buildings that use less energy (PCP guide, example 1)."""

from ges_tui.core.messages import M
from ges_tui.core.numeric import Percent
from ges_tui.methods.project import shared_questions as shared
from ges_tui.methods.project.measure import Measure, States, Work, scaled


def calculate(work: Work) -> States:
    if work.inherited is not None:
        before, rest = work.energy_of_buildings()
    else:
        rest = []
        buildings = work.number("count") * work.number("participation")
        energy = buildings.named(M("Buildings retrofitted")) * shared.building_energy(work)
        before = shared.split(work, energy.named(M("Energy a year, before"), "GJ"))
    return [*before, *rest], [*rest, *scaled(before, 1 - work.number("savings"))]


MEASURE = Measure(
    "retrofit",
    M("Building retrofit"),
    M("Homes or buildings that use less energy after the work."),
    (
        *shared.own_state(
            shared.count(M("Number of buildings"), M("All those that could take part."), "100000"),
            Percent(
                "participation",
                M("Participation"),
                help=M("The share of those buildings that is retrofitted."),
                where=M("The target of your program."),
                typical="30 %",
                default="100 %",
                usual=(0.01, 1),
            ),
        ),
        *shared.BUILDING_ENERGY,
        Percent(
            "savings",
            M("Energy savings"),
            help=M("The share of the energy that the work saves."),
            where=M("An energy audit or the contractor’s estimate."),
            typical=M("50 % for a deep retrofit (PCP guide)"),
            usual=(0.01, 0.9),
            required=True,
        ),
        *shared.ENERGY_SHARES,
    ),
    calculate,
)
