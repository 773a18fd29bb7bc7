"""Recognise the columns of a table of lines, in French or English."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ges_tui.core.messages import M, Series, Wording
from ges_tui.core.notices import refusal
from ges_tui.core.questions import not_a_choice
from ges_tui.core.text import fold
from ges_tui.methods.beges.file_form import COLUMNS
from ges_tui.readers.vocabulary import words_of
from ges_tui.tables.sheet import Cell, Sheet, text_of

_SPELLINGS = {
    "source": "énergie|energy|combustible|fuel|gaz|gas|source d’émission|emission source"
    "|identifiant|id|id Base Carbone|Base Carbone id|identifiant de l’élément",
    "name": "nom|libellé|label|description|désignation|activité|activity",
    "poste": "poste d’émission|poste d’émissions|poste BEGES|code poste",
    "quantity": "quantité|qté|qty|consommation|consumption|valeur|value|donnée d’activité",
    "unit": "unité|units|unités",
    "calorific_value": "PCS ou PCI|PCS or PCI|PCS PCI|PCI PCS|pouvoir calorifique",
    "depreciation_years": "amortissement|durée d’amortissement|années d’amortissement"
    "|depreciation|years of depreciation",
    "uncertainty": "incertitude",
    "quality": "qualité|qualité des données|qualité de la donnée|data quality",
    "site": "établissement|bâtiment|building|facility",
    "year": "année|exercice",
    "start": "début|date de début|start date|premier jour|first day",
    "end": "fin|date de fin|end date|dernier jour|last day",
    "date": "date de livraison|delivery date",
    "meter": "compteur",
    "factor": "facteur|facteur d’émission|emission factor",
    "citation": "référence|reference|source du facteur",
    "factor_uncertainty": "incertitude du facteur",
    "land_before": "usage avant",
    "land_after": "usage après",
    "change_year": "année du changement",
    "green": "garanties d’origine|guarantees of origin",
    "note": "notes|commentaire|commentaires|comment|comments|provenance",
}
IGNORE = "ignore"
_NEAR_TOP = 30
_BRACKETS = re.compile(r"(.*?)[(\[]([^()\[\]]*)[)\]] *\*?")


def _squeezed(text: str) -> str:
    return "".join(words_of(text))


_KEYS = {
    _squeezed(spelling): key
    for key in COLUMNS
    for spelling in (key, *filter(None, _SPELLINGS.get(key, "").split("|")))
}


@dataclass
class Headings:
    columns: dict[str, int] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)  # written in brackets after a heading
    unknown: dict[int, str] = field(default_factory=dict)
    roles: dict[str, str] = field(default_factory=dict)  # of every heading
    repeated: list[str] = field(default_factory=list)


def chosen_columns(columns: Mapping[str, str] | None) -> dict[str, str]:
    """What the user says that each heading holds. A pair may be written either way round."""
    chosen, roles = {}, [*COLUMNS, IGNORE]
    for left, right in (columns or {}).items():
        heading, key = (right, left) if left in roles and right not in roles else (left, right)
        if key not in roles:
            raise not_a_choice(key, roles)
        chosen[heading] = key
    return chosen


def headings_of(cells: Sequence[Cell], chosen: Mapping[str, str]) -> Headings:
    found, by_heading = Headings(), {fold(heading): key for heading, key in chosen.items()}
    for index, text in enumerate(map(text_of, cells)):
        bracketed = _BRACKETS.fullmatch(text[:200])
        name, unit = bracketed.groups() if bracketed else (text, "")
        key = _KEYS.get(_squeezed(name))
        key = by_heading.get(fold(text)) or (None if key in chosen.values() else key)
        found.roles[text] = key or IGNORE
        if key is None:
            found.unknown[index] = text
        elif key in found.columns:
            found.repeated += [text_of(cells[found.columns[key]]), text]
        elif key != IGNORE:
            found.columns[key], found.units[key] = index, unit.strip("± ")
    return found


def likeliest(sheet: Sheet, chosen: Mapping[str, str]) -> tuple[int, Headings]:
    """The row near the top with the most known headings, or else the most cells."""
    rows = [(i, headings_of(sheet.row(i), chosen)) for i in range(min(len(sheet), _NEAR_TOP))]
    return max(
        rows,
        key=lambda row: ("quantity" in row[1].columns, len(row[1].columns), len(row[1].roles)),
        default=(0, Headings()),
    )


def check(found: Headings, chosen: Mapping[str, str]) -> None:
    if found.repeated:
        cause = M("Two columns hold the same thing: {names}.", names=Series(found.repeated[:2]))
        raise refusal("columns", cause, name_them())
    for heading in chosen:
        if fold(heading) not in map(fold, found.roles):
            cause = M("The table has no column “{name}”.", name=heading)
            raise refusal("columns", cause, name_them())


def name_them() -> Wording:
    return M("Say which is which, like {example}.", example='columns = { Conso = "quantity" }')
