"""Merge a language's .po files into one .mo. The build hook runs this file on its own."""

import io
from pathlib import Path

from babel.messages import Catalog
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po


def compile_folder(folder: Path) -> bytes:
    merged = Catalog(locale=folder.name, fuzzy=False)
    for path in sorted(folder.glob("*.po")):
        with path.open("rb") as file:
            catalogue = read_po(file)
            merged.mime_headers = [("Plural-Forms", catalogue.plural_forms)]
            for message in catalogue:
                if message.id and message.string and any(message.string):
                    merged.add(message.id, message.string, context=message.context)
    compiled = io.BytesIO()
    write_mo(compiled, merged)
    return compiled.getvalue()
