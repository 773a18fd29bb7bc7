"""Compare text as people type it."""

import unicodedata
from collections.abc import Iterable
from functools import lru_cache

_PLAIN = str.maketrans({"’": "'", "œ": "oe", "æ": "ae", "–": "-", "‐": "-", "−": "-"})


@lru_cache(maxsize=16384)
def fold(text: str) -> str:
    """Lower case without accents or odd spaces, so that "elec" finds "Électricité"."""
    letters = unicodedata.normalize("NFKD", text).casefold().translate(_PLAIN)
    kept = "".join(c for c in letters if unicodedata.category(c) not in ("Mn", "Cf"))
    return " ".join(kept.split())


def nearest(text: str, known: Iterable[str]) -> str | None:
    from difflib import get_close_matches

    folded = {fold(each): each for each in known}
    matches = get_close_matches(fold(text[:80]), folded, n=1, cutoff=0.6)
    return folded[matches[0]] if matches else None


def printable(text: str) -> str:
    """Users' text with its control characters made visible, so it cannot drive a terminal."""
    if text.isprintable():
        return text
    unsafe = ("Cc", "Cs")
    return "".join(
        "\ufffd" if unicodedata.category(c) in unsafe and c not in "\n\t" else c for c in text
    )


def excerpt(value: object, length: int = 60) -> str:
    """A value that is short enough to quote in a message."""
    if isinstance(value, list | dict):
        return "[…]" if isinstance(value, list) else "{…}"
    if isinstance(value, int) and abs(value) > 10**length:
        return "…"
    text = printable(str(value).lower() if isinstance(value, bool) else str(value))
    return text if len(text) <= length else text[: length - 1] + "…"
