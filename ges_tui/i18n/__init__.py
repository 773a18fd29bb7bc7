"""Word the core's messages, numbers and dates in French or English."""

from ges_tui.i18n.language import ENGLISH, FRENCH, LANGUAGES, Language

__all__ = ["ENGLISH", "FRENCH", "LANGUAGES", "Language"]
