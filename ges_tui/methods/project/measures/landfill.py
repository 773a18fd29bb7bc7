"""Waste that is diverted, and landfill gas that is captured (PCP guide, example 5)."""

from dataclasses import replace

from ges_tui.core.answers import Answers
from ges_tui.core.forms import Entries
from ges_tui.core.messages import M
from ges_tui.core.notices import Notice, refusal
from ges_tui.core.numeric import Number, Percent
from ges_tui.core.quantities import percent
from ges_tui.core.questions import Basis, Choice, Option
from ges_tui.core.sources import source_of
from ges_tui.core.trace import Value, total
from ges_tui.methods.project import shared_questions as shared
from ges_tui.methods.project.measure import Measure, States, Use, Work, stands_alone
from ges_tui.methods.project.methane import CARBON, CORRECTION, MATERIALS, TREATMENTS, Landfill


def calculate(work: Work) -> States:
    if work.inherited is None:
        old, rest = _described(work), list[Use]()
        potential = old.potential()
        methane = old.methane(potential).named(M("Landfill methane, before"), "t")
        before = [Use("ch4_biogenic", methane, work.path("waste"), state=old)]
    else:
        before, rest = work.taken(lambda use: use.state is not None, M("Landfilled waste"))
        old = before[0].state
        potential = old.potential()
    new, treated = _diverted(work, old)
    if work.answers["capture_after"] is not None:
        new = replace(new, capture=work.number("capture_after"))
    if new.capture.value < old.capture.value:
        cause = M("Less gas is captured after the project than before.")
        advice = M("If the capture does not change, give the same share for both.")
        work.warnings.append(Notice("capture", cause, advice, work.path("capture_after")))
    methane = new.methane(potential if new.shares is old.shares else new.potential())
    after = [
        Use("ch4_biogenic", methane.named(M("Landfill methane, after"), "t"), work.path(), "", new)
    ]
    for gas, rate in TREATMENTS.get(work.answers["treatment"], {}).items():
        label = M("{source}, from treatment", source=source_of(gas).label)
        after.append(Use(gas, (treated * rate).named(label, "kg"), work.path("treatment")))
    return [*before, *rest], [*rest, *after]


def _shares(table: Answers) -> dict[str, Value]:
    return {material: table.number(each.key) for material, each in table.entries().items()}


def _described(work: Work) -> Landfill:
    waste = (work.number("waste") * work.number("own_share")).named(M("Waste landfilled, before"))
    return Landfill(
        waste,
        _shares(work.answers["composition"]),
        CORRECTION[work.answers["site_type"]],
        work.number("oxidation"),
        work.number("capture_before"),
    )


def _diverted(work: Work, old: Landfill) -> tuple[Landfill, Value]:
    """What is still landfilled, and the mass that goes to treatment."""
    label = M("Waste treated")
    if work.answers["diverted"] == "overall":
        diversion = work.number("diversion")
        waste = (old.waste * (1 - diversion)).named(M("Waste landfilled, after"))
        organic = total(share for key, share in old.shares.items() if key in CARBON)
        return replace(old, waste=waste), (old.waste * diversion * organic).named(label)
    rates = _shares(work.answers["diversion_by_material"])
    for material in [key for key in rates if key in CARBON]:
        if material not in old.shares or not old.shares[material].value:
            cause = M("The waste holds none of this: {what}.", what=MATERIALS[material])
            advice = M("Give it a share of the composition.")
            path = work.path("diversion_by_material", material)
            work.warnings.append(Notice("unused", cause, advice, path))
    left = {k: share * (1 - rates[k]) if k in rates else share for k, share in old.shares.items()}
    organic = total(
        share * rates[k] for k, share in old.shares.items() if k in rates.keys() & CARBON
    )
    return replace(old, shares=left), (old.waste * organic).named(label)


def _at_most_whole(composition: Answers) -> None:
    whole = shared.total_share(composition)
    if whole > 1 + 1e-9:
        cause = M("The shares total {total}.", total=percent(whole, None))
        raise refusal("shares", cause, M("Make them total 100 % or less: the rest is inert."))


_MATERIAL = Choice("", M("Material"), options=[Option(*each) for each in MATERIALS.items()])
_AUDIT = M("A waste audit, or a regional or provincial study.")
_SHARE = Percent(
    "",
    M("Composition"),
    help=M("Each material’s share of the waste, by weight. What you leave out is inert."),
    where=_AUDIT,
    typical=M("The defaults are the PCP guide’s, for North America."),
    required=True,
)
_DIVERSION = Percent(
    "diversion",
    M("Waste diverted"),
    help=M("The share that no longer goes to landfill."),
    where=M("The target of your program."),
    typical="30 %",
    default="0 %",
    usual=(0.01, 1),
)
_CAPTURE = Percent(
    "capture_before",
    M("Gas captured before"),
    help=M("The share of the methane that is collected and destroyed."),
    where=M("The landfill’s operator."),
    typical="75 %",
    default="0 %",
    usual=(0.01, 0.95),
)
_NORTH_AMERICA = {"food": 34, "garden": 0, "paper": 23, "wood": 6, "textile": 4, "industrial": 33}

MEASURE = Measure(
    "landfill",
    M("Waste and landfill gas"),
    M("Less waste sent to landfill, or more of its methane captured."),
    (
        *shared.own_state(
            Number(
                "waste",
                M("Waste landfilled a year"),
                help=M("Before the project. The result counts all the future methane of it."),
                where=M("The weigh-scale records or your hauler’s invoices."),
                typical=M("9305 t for a small town (PCP guide)"),
                units=("t",),
                low=0,
                high=1e9,
                usual=(10, 1e7),
                required=True,
            )
        ),
        Basis(
            "diverted",
            M("How diversion is given"),
            help=M("By material, recycling metal or glass saves no methane, as it should."),
            options=(
                Option("overall", M("For all the waste"), keys=("diversion",)),
                Option("by_material", M("By material"), keys=("diversion_by_material",)),
            ),
        ),
        _DIVERSION,
        Entries(
            "diversion_by_material",
            _DIVERSION.label,
            help=M("The share of each material that no longer goes to landfill."),
            where=_DIVERSION.where,
            keys=_MATERIAL,
            value=replace(_DIVERSION, default=None, required=True),
            required=True,
        ),
        *shared.own_state(_CAPTURE),
        replace(
            _CAPTURE,
            key="capture_after",
            label=M("Gas captured after"),
            default=lambda a: "0 %" if stands_alone(a) else None,
        ),
        Choice(
            "treatment",
            M("Treatment of what is diverted"),
            help=M(
                "Composting and digestion give off some methane and nitrous oxide of their own."
            ),
            options=(
                Option("none", M("Not counted")),
                Option("composting", M("Composting")),
                Option("digestion", M("Anaerobic digestion")),
            ),
            default="none",
        ),
        *shared.own_state(
            Choice(
                "site_type",
                M("Type of landfill"),
                help=M("It sets the methane correction factor and the oxidation."),
                where=M("The landfill’s operator."),
                options=(
                    Option("managed", M("Managed")),
                    Option("unmanaged_deep", M("Unmanaged, 5 m deep or more")),
                    Option("unmanaged_shallow", M("Unmanaged, less than 5 m deep")),
                    Option("uncategorised", M("Uncategorised")),
                ),
                default="managed",
            ),
            Percent(
                "own_share",
                M("Your share of the waste"),
                help=M("At a shared landfill, the part of that waste that comes from your town."),
                where=M("The weigh-scale records or your hauler’s invoices."),
                typical="100 %",
                default="100 %",
                advanced=True,
            ),
            Percent(
                "oxidation",
                M("Oxidation"),
                help=M("The share of the methane that the cover soil destroys."),
                where=M("The landfill’s operator."),
                typical=M("0.1 on a managed site, 0 elsewhere (PCP guide)"),
                bare=True,
                default=lambda a: 0.1 if a.get("site_type") == "managed" else 0,
                advanced=True,
            ),
            Entries(
                "composition",
                _SHARE.label,
                help=_SHARE.help,
                where=_AUDIT,
                typical=_SHARE.typical,
                keys=_MATERIAL,
                value=_SHARE,
                check=_at_most_whole,
                default={material: f"{share} %" for material, share in _NORTH_AMERICA.items()},
                advanced=True,
            ),
        ),
    ),
    calculate,
)
