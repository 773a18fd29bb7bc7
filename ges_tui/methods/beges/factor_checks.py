"""Whether the factors of an inventory go together."""

from collections.abc import Iterator

from ges_tui.catalog.ademe.figures import PREFIX
from ges_tui.core.messages import Bilingual, M, Series
from ges_tui.core.result import Check, Result
from ges_tui.core.sources import source_of
from ges_tui.core.text import fold
from ges_tui.methods.beges.checklist import METHOD_GWP, other_gwps
from ges_tui.methods.beges.line_checks import is_electricity
from ges_tui.methods.beges.postes import postes
from ges_tui.methods.beges.sources import DEFAULT_RELEASES


def checks(result: Result) -> Iterator[Check]:
    approaches = {
        isinstance(each.label, Bilingual) and "usage" in fold(each.label.fr)
        for each in result.factors
        if each.source == "electricity" or is_electricity(each.label)
    }
    if len(approaches) > 1:
        text = M("Electricity is counted both by use and at the average. Keep one approach.")
        yield Check("electricity_approach", False, text)
    yield from _replaced(result)
    method = result.answers["limits"]["method"]
    if other_gwps(result):
        text = M(
            "{method} uses the GWPs of {expected}, and this session those of {used}. The report "
            "must explain why.",
            method=method,
            expected=METHOD_GWP[method],
            used=result.gwp,
        )
        yield Check("gwp_set", bool(result.answers["factors"]["explanation"]), text)
    by_id = any(each.source.startswith(PREFIX) and each.release for each in result.factors)
    if by_id and result.release == DEFAULT_RELEASES["v4"]:
        text = M("Factors taken by identifier are from Base Carbone V23.6, with AR6 GWPs in them.")
        yield Check("gwp_mixed", None, text)


def _replaced(result: Result) -> Iterator[Check]:
    """What the user's own factor for an energy quietly takes away."""
    limits = result.answers["limits"]
    own = {
        each.activity.source: each.factor.label
        for each in result.scenario.emissions
        if each.factor.release is None
        and source_of(each.activity.source).family in ("electricity", "fuel")
        and postes(limits["method"])[each.poste or ""].mandatory
    }
    if own and limits["indirect"]:
        text = M(
            "Your own factor is counted whole in its line’s poste, so no upstream emissions are "
            "reported for: {sources}.",
            sources=Series(list(own.values()), ", "),
        )
        yield Check("own_factor_whole", None, text)
    if "electricity" in own:
        text = M("A BEGES counts electricity at the grid’s average, not at a supplier’s factor.")
        yield Check("location_based", None, text)
