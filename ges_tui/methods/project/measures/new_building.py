"""A building that beats the one that would have been built (PCP guide, example 2)."""

from ges_tui.core.messages import M
from ges_tui.core.numeric import Percent
from ges_tui.methods.project import shared_questions as shared
from ges_tui.methods.project.measure import Measure, States, Work, scaled


def calculate(work: Work) -> States:
    if work.inherited is not None:
        before, rest = work.energy_of_buildings()
    else:
        rest = []
        energy = work.number("count") * shared.building_energy(work)
        before = shared.split(work, energy.named(M("Energy a year, built to code"), "GJ"))
    return [*before, *rest], [*rest, *scaled(before, 1 - work.number("improvement"))]


MEASURE = Measure(
    "new_building",
    M("Efficient new building"),
    M("A new building, compared with the same one built to code."),
    (
        *shared.own_state(shared.count(M("Number of buildings"), M("Alike in size and use."), "1")),
        *shared.BUILDING_ENERGY,
        Percent(
            "improvement",
            M("Improvement over the code"),
            help=M("How much less energy it uses than the same building built to code."),
            where=M("The architect’s energy model."),
            typical="40 %",
            usual=(0.01, 0.9),
            required=True,
        ),
        *shared.ENERGY_SHARES,
    ),
    calculate,
)
