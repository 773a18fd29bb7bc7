"""Published figures as tables for people, with their citations."""

from collections import defaultdict
from collections.abc import Sequence

from ges_tui.analysis.uses import use_names
from ges_tui.cli import output
from ges_tui.core.factors import co2e_unit
from ges_tui.core.messages import M, Mc, Series, Wording
from ges_tui.core.quantities import Quantity
from ges_tui.core.releases import Figure
from ges_tui.i18n import Language
from ges_tui.methods.beges.stages import stage_name
from ges_tui.services.figures import Found

_ROLES: dict[str, Wording] = {
    "emission": "",
    "marginal": M("marginal"),
    "conversion": Mc("figure", "conversion"),
    "gwp": M("GWP"),
    "projection": Mc("figure", "projection"),
    "displacement": Mc("figure", "displacement"),
}
_GASES: dict[str, Wording] = {
    "co2e": "",
    "co2": "CO₂",
    "ch4": "CH₄",
    "n2o": "N₂O",
    "ch4_fossil": M("fossil CH₄"),
    "ch4_biogenic": M("biogenic CH₄"),
    "other": M("other gases"),
    "biogenic": Mc("figure", "biogenic"),
}


def show_figures(found: Sequence[Found], language: Language) -> None:
    """A table for each source and use, then the citations and notes that its rows refer to."""
    tables: dict[str, list[Figure]] = defaultdict(list)
    for each in found:
        tables[_heading(each, language)].append(each.figure)
    numbers: dict[str, int] = {}

    def references(figure: Figure) -> str:
        texts: list[Wording] = [figure.citation, *(note.text for note in figure.notes)]
        return str([numbers.setdefault(language(each), len(numbers) + 1) for each in texts])

    for heading, figures in tables.items():
        output.show(output.wrapped(heading, "  ", ""))
        rows = [[*map(language, _cells(each)), references(each)] for each in figures]
        used = [column for column in zip(*rows, strict=True) if any(column)]
        output.show_table([("", *row) for row in zip(*used, strict=True)])
        output.show()
    for text, number in numbers.items():
        output.show(output.wrapped(text, "    ", f"[{number}] "))


def _heading(found: Found, language: Language) -> str:
    """The names of uses are too long for a column."""
    heading = f"{language(found.label)} ({found.figure.source}, {found.release})"
    uses = [Series(names, ", ") for use in found.figure.uses if (names := use_names(use))]
    return f"{heading} – {language(Series(uses, ' · '))}" if uses else heading


def _cells(figure: Figure) -> list[Wording]:
    margin = figure.uncertainty
    return [
        _ROLES.get(figure.role, figure.role),
        figure.region,
        str(figure.year or ""),
        " ".join(use for use in figure.uses if not use_names(use)),
        stage_name(figure.stage),
        _gas(figure.gas),
        Quantity(figure.value, _unit(figure)),
        "" if margin is None else Series(("±", Quantity(margin, "%")), " "),
    ]


def _gas(key: str) -> Wording:
    if part := key.partition(".")[2]:
        return M("of which {gas}", gas=_GASES.get(part, part))
    return _GASES.get(key, key)


def _unit(figure: Figure) -> str:
    in_co2e = figure.role not in ("conversion", "gwp") and figure.gas.startswith("co2e")
    return co2e_unit(figure.unit) if in_co2e else figure.unit
