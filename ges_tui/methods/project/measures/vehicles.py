"""Vehicles that are replaced, or driven more frugally (PCP guide, example 4)."""

from dataclasses import replace

from ges_tui.core.answers import Answers
from ges_tui.core.messages import M, Wording
from ges_tui.core.numeric import Number, Percent
from ges_tui.core.questions import Basis, Choice, Option
from ges_tui.core.sources import source_of
from ges_tui.core.trace import Value, constant, total
from ges_tui.core.units import split_rate
from ges_tui.methods.common.source_choices import LARGEST_AMOUNT, amount_units, options_of
from ges_tui.methods.project import shared_questions as shared
from ges_tui.methods.project.measure import Measure, States, Use, Work, scaled, stands_alone
from ges_tui.methods.project.vehicle_choices import CLASSES, technologies

HUNDRED_KM = constant(100, "km", M("100 km"))


def calculate(work: Work) -> States:
    answers = work.answers
    distance, rest = None, list[Use]()
    if work.inherited is not None:
        # A consumption only means something for the fuel that it was given for.
        fuel = _earlier(answers, "fuel_before") if answers["change"] == "replacement" else None
        before, rest = work.taken(
            lambda u: bool(u.vehicle) and fuel in (None, u.source), M("Vehicles")
        )
    elif answers["basis"] == "distance":
        distance = (work.number("count") * work.number("distance")).named(_ALL_DISTANCE, "km")
        before = [_driven(work, distance, "before", M("{source}, before", **_fuel(work, "before")))]
    else:
        used = work.number("count") * answers.amount("fuel_used")
        used = used.named(M("{source}, before", **_fuel(work, "before")), answers["fuel_used"].unit)
        before = [Use(answers["fuel_before"], used, work.path("fuel_used"), _vehicle(answers, ""))]
    if answers["change"] == "savings":
        return [*before, *rest], [*rest, *scaled(before, 1 - work.number("savings"))]
    if distance is None:
        rate = work.number("consumption_before")
        blamed = [replace(use, path=work.path("consumption_before")) for use in before]
        burned = total([work.converted(use, split_rate(rate.unit)[0]) for use in blamed])
        distance = (burned / rate * HUNDRED_KM).named(_ALL_DISTANCE, "km")
    after = _driven(work, distance, "after", M("{source}, after", **_fuel(work, "after")))
    return [*before, *rest], [*rest, after]


def _fuel(work: Work, side: str) -> dict[str, Wording]:
    return {"source": source_of(work.answers[f"fuel_{side}"]).label}


def _driven(work: Work, distance: Value, side: str, label: Wording) -> Use:
    rate = work.number(f"consumption_{side}")
    amount = (distance * rate / HUNDRED_KM).named(label, split_rate(rate.unit)[0])
    vehicle = _vehicle(work.answers, "_after" if side == "after" else "")
    return Use(work.answers[f"fuel_{side}"], amount, work.path(f"consumption_{side}"), vehicle)


def _vehicle(answers: Answers, suffix: str) -> str:
    return "/".join(
        filter(None, map(answers.get, (f"vehicle_class{suffix}", f"technology{suffix}")))
    )


def _earlier(answers: Answers, key: str) -> object:
    """What the vehicles are before this measure: its own answer, or the earlier measure's."""
    if stands_alone(answers):
        return answers.get(key)
    after = {"fuel_before": "fuel_after"}.get(key, f"{key}_after")
    for other in answers.root.get("data", "measures"):
        if other.get("name") == answers.get("applies_to"):
            return other.get(after) or _earlier(other, key)
    return None


def _rate_units(fuel: object) -> tuple[str, ...]:
    if fuel == "electricity":
        return ("kWh/100km",)
    volume = source_of(str(fuel)).unit or "L"
    return (f"{volume}/100km", "kWh/100km", "kg/100km")


def _technologies_before(answers: Answers) -> list[Option]:
    return technologies(answers.get("fuel_before"), answers.get("vehicle_class"))


def _technologies_after(answers: Answers) -> list[Option]:
    return technologies(answers.get("fuel_after"), answers.get("vehicle_class_after"))


def _technology_after(answers: Answers) -> object:
    """The same as before if it can be, so that no credit is taken for what was not stated."""
    known, before = [each.value for each in _technologies_after(answers)], "technology"
    return _earlier(answers, before) if _earlier(answers, before) in known else known[0]


_ALL_DISTANCE = M("Distance a year, all vehicles")
_LOGS = M("Your fleet’s odometer readings or fuel cards.")
_FUEL = Choice(
    "fuel_before",
    M("Fuel before"),
    help=M("What the vehicles run on."),
    options=options_of(
        *("gasoline", "diesel", "electricity", "propane", "natural_gas", "biodiesel", "ethanol"),
        *("renewable_natural_gas", "aviation_gasoline", "jet_fuel", "kerosene"),
        *("fuel_oil_2", "fuel_oil_6"),
    ),
    required=True,
)
_CONSUMPTION = Number(
    "consumption_before",
    M("Consumption before"),
    help=M("The fuel or electricity used for a given distance."),
    where=M("Your fuel records, or Natural Resources Canada’s Fuel Consumption Guide."),
    typical=M("9 L/100 km for a gasoline car, 21.2 kWh/100 km for an electric one"),
    units=lambda a: _rate_units(_earlier(a, "fuel_before")),
    low=0,
    above=True,
    high=1e7,
    usual=(1, 300),
    required=True,
    when=lambda a: a.get("basis") == "distance" or a.get("change") == "replacement",
)
_CLASS = Choice(
    "vehicle_class",
    M("Vehicle class"),
    help=M("It selects the methane and nitrous oxide factors."),
    options=CLASSES,
    default="light_duty_vehicle",
)
_TECHNOLOGY = Choice(
    "technology",
    M("Emission control"),
    help=M("Older controls emit more methane and nitrous oxide. The newest is the default."),
    where=M("The emission label under the hood."),
    options=_technologies_before,
    default=lambda a: _technologies_before(a)[0].value,
    when=lambda a: bool(_technologies_before(a)),
    advanced=True,
)
_AFTER = ("fuel_after", "consumption_after", "vehicle_class_after", "technology_after")

MEASURE = Measure(
    "vehicles",
    M("Vehicles"),
    M("Electric or smaller vehicles, eco-driving, less idling."),
    (
        Basis(
            "change",
            M("What changes"),
            help=M("Other vehicles cover the same distance, or the same ones use less fuel."),
            options=(
                Option("replacement", M("The vehicles are replaced"), keys=_AFTER),
                Option("savings", M("They use less fuel"), keys=("savings",)),
            ),
        ),
        *shared.own_state(
            Basis(
                "basis",
                M("What you know"),
                help=M("Choose the data that you have. Both give the fuel used in a year."),
                options=(
                    Option("distance", M("The distance driven"), keys=("distance",)),
                    Option("fuel", M("The fuel used"), keys=("fuel_used",)),
                ),
            ),
            shared.count(M("Number of vehicles"), M("Alike in type and use."), "1"),
            Number(
                "distance",
                M("Distance a year, per vehicle"),
                help=M("The average for one vehicle."),
                where=_LOGS,
                typical="24000 km",
                units=("km",),
                low=0,
                high=1e8,
                usual=(200, 3e5),
                required=True,
            ),
            _FUEL,
            Number(
                "fuel_used",
                M("Fuel a year, per vehicle"),
                help=M("The average for one vehicle."),
                where=_LOGS,
                typical="2160 L",
                units=lambda a: amount_units(a, "fuel_before"),
                low=0,
                high=LARGEST_AMOUNT,
                required=True,
            ),
        ),
        _CONSUMPTION,
        *shared.own_state(_CLASS),
        _TECHNOLOGY,
        replace(
            _FUEL,
            key="fuel_after",
            label=M("Fuel after"),
            required=lambda a: not stands_alone(a),
            default=lambda a: _earlier(a, "fuel_before"),
        ),
        replace(
            _CONSUMPTION,
            key="consumption_after",
            label=M("Consumption after"),
            units=lambda a: _rate_units(a.get("fuel_after")),
            above=False,
            when=None,
        ),
        replace(
            _CLASS,
            key="vehicle_class_after",
            label=M("Vehicle class after"),
            default=lambda a: _earlier(a, "vehicle_class"),
            advanced=True,
        ),
        replace(
            _TECHNOLOGY,
            key="technology_after",
            label=M("Emission control after"),
            options=_technologies_after,
            default=_technology_after,
            when=lambda a: bool(_technologies_after(a)),
        ),
        Percent(
            "savings",
            M("Fuel savings"),
            help=M("The share of the fuel saved by eco-driving or by idling less."),
            where=M("A trial on part of the fleet, or your telematics."),
            typical="5 %",
            usual=(0.005, 0.5),
            required=True,
        ),
    ),
    calculate,
)
