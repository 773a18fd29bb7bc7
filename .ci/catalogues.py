"""Bring locales/fr up to date with the source: python .ci/catalogues.py [PACKAGE ...]

Each package has its own catalogue: ges_tui/methods/project has locales/fr/methods.project.po.
"""

import sys
from pathlib import Path

from babel.messages import Catalog
from babel.messages.extract import extract_from_file
from babel.messages.pofile import read_po, write_po

ROOT = Path(__file__).resolve().parent.parent
SOURCE, FRENCH = ROOT / "ges_tui", ROOT / "locales" / "fr"
KEYWORDS = {"M": (1,), "Mn": (1, 2), "Mc": ((1, "c"), 2)}
HEADER = "# Canadian French for ges. Model-labelled, with the terms of the cited publications."


def packages() -> dict[str, list[Path]]:
    found: dict[str, list[Path]] = {}
    for path in sorted(SOURCE.rglob("*.py")):
        found.setdefault(".".join(path.relative_to(SOURCE).parts[:-1][:2]) or "api", []).append(
            path
        )
    return found


def extracted(paths: list[Path]) -> Catalog:
    catalogue = Catalog(locale="fr_CA", project="ges", header_comment=HEADER, fuzzy=False)
    # Babel would add a third form, for exact millions, which no message needs.
    catalogue.mime_headers = [("Plural-Forms", "nplurals=2; plural=(n > 1);")]
    for path in paths:
        for _, text, _, context in extract_from_file("python", path, keywords=KEYWORDS):
            catalogue.add(text, context=context).flags.clear()
    return catalogue


def translations() -> dict[tuple[object, object], object]:
    known = {}
    for path in sorted(FRENCH.glob("*.po")):
        with path.open("rb") as file:
            known |= {(m.context, m.id): m.string for m in read_po(file) if m.id and any(m.string)}
    return known


def save(package: str, catalogue: Catalog) -> None:
    path, scratch = FRENCH / f"{package}.po", FRENCH / f"{package}.new"
    if not len(catalogue):
        path.unlink(missing_ok=True)
        return
    if path.exists():
        with path.open("rb") as file:
            catalogue.creation_date = read_po(file).creation_date
    catalogue.revision_date = catalogue.creation_date
    catalogue.version, catalogue.msgid_bugs_address = "1", ""
    catalogue.last_translator = catalogue.language_team = "ges"
    with scratch.open("wb") as file:
        write_po(file, catalogue, width=0, no_location=True)
    scratch.replace(path)


def main(names: list[str]) -> None:
    known = translations()
    for package, paths in packages().items():
        if names and package not in names:
            continue
        catalogue = extracted(paths)
        for message in catalogue:
            if message.id:
                message.string = known.get((message.context, message.id), message.string)
        save(package, catalogue)
        if missing := sum(1 for m in catalogue if m.id and not any(m.string or "")):
            print(f"{package}.po: {missing} to translate")


if __name__ == "__main__":
    main(sys.argv[1:])
