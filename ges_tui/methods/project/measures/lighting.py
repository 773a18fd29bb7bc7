"""Lamps, signals or appliances that draw less power (PCP guide, example 3)."""

from ges_tui.core.messages import M, Wording
from ges_tui.core.numeric import Number
from ges_tui.core.questions import Basis, Option
from ges_tui.core.sources import source_of
from ges_tui.core.trace import Value, constant, in_unit
from ges_tui.methods.project import shared_questions as shared
from ges_tui.methods.project.measure import Measure, States, Use, Work, scaled

DAYS = constant(365, "d", M("days in a year"))


def calculate(work: Work) -> States:
    old, new = work.number("power_before"), work.number("power_after")
    if work.inherited is not None:
        lit, rest = work.taken(lambda u: u.source == "electricity", source_of("electricity").label)
        return work.inherited, [*rest, *scaled(lit, new / old)]
    if work.answers["basis"] == "energy":
        before = [Use("electricity", work.number("energy_before"), work.path("energy_before"))]
        return before, scaled(before, new / old)
    hours = (work.number("hours_per_day") * DAYS).named(M("Hours a year"), "h")

    def electricity(power: Value, label: Wording) -> list[Use]:
        energy = work.number("count") * power * hours
        energy.unit = "Wh"
        return [Use("electricity", in_unit(energy, "kWh").named(label), work.path())]

    return electricity(old, M("Electricity, before")), electricity(new, M("Electricity, after"))


def _power(key: str, label: Wording, typical: Wording, *, above: bool) -> Number:
    return Number(
        key,
        label,
        help=M("What one lamp or appliance draws, with its ballast or driver."),
        where=M("The nameplate or the manufacturer’s data sheet."),
        typical=typical,
        units=("W",),
        low=0,
        above=above,
        high=1e7,
        usual=(1, 5000),
        required=True,
    )


MEASURE = Measure(
    "lighting",
    M("Lighting"),
    M("Streetlights, traffic signals, indoor lamps or appliances that draw less power."),
    (
        *shared.own_state(
            Basis(
                "basis",
                M("What you know"),
                help=M("Choose the data that you have. Both give the energy used in a year."),
                options=(
                    Option("hours", M("The number and hours"), keys=("count", "hours_per_day")),
                    Option("energy", M("The electricity used"), keys=("energy_before",)),
                ),
            ),
            shared.count(M("Number of lamps"), M("Those that are replaced."), "3000"),
            Number(
                "energy_before",
                M("Electricity a year, before"),
                help=M("For all the lamps that are replaced."),
                where=M("Twelve months of bills or deliveries."),
                typical="3011250 kWh",
                units=("kWh",),
                low=0,
                high=1e12,
                required=True,
            ),
        ),
        _power("power_before", M("Power before"), M("250 W for a sodium streetlight"), above=True),
        _power("power_after", M("Power after"), M("100 W for an LED streetlight"), above=False),
        *shared.own_state(
            Number(
                "hours_per_day",
                M("Hours a day"),
                help=M("How long they are on, on average over the year."),
                where=M("Your lighting schedule or your utility’s tariff."),
                typical=M("11 h for streetlights, 24 h for signals"),
                units=("h",),
                bare=True,
                each="d",
                low=0,
                high=24,
                required=True,
            )
        ),
    ),
    calculate,
)
