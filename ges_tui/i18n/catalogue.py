"""Load a language's messages."""

import contextlib
import gettext
import io
import os
from functools import cache

from ges_tui.paths import IN_CHECKOUT, LOCALES, SHIPPED


@cache
def catalogue(language: str) -> gettext.NullTranslations:
    if language == "en":
        return gettext.NullTranslations()
    compiled = _from_checkout(language) if IN_CHECKOUT else _from_wheel(language)
    return gettext.GNUTranslations(io.BytesIO(compiled))


def _from_wheel(language: str) -> bytes:
    return (SHIPPED / f"{language}.mo").read_bytes()


def _from_checkout(language: str) -> bytes:
    folder, compiled = LOCALES / language, LOCALES / f"{language}.mo"
    newest = max((path.stat().st_mtime for path in folder.glob("*.po")), default=0.0)
    if compiled.exists() and compiled.stat().st_mtime > newest:
        return compiled.read_bytes()
    from ges_tui.i18n.compiler import compile_folder

    content = compile_folder(folder)
    # The .mo is only a cache, so a read-only checkout just compiles each time.
    with contextlib.suppress(OSError):
        scratch = compiled.with_suffix(f".{os.getpid()}.mo")
        scratch.write_bytes(content)
        scratch.replace(compiled)
    return content
