"""Text that follows the screen's language."""

from collections.abc import Sequence

from textual.content import Content
from textual.messages import Update
from textual.widget import Widget

from ges_tui.core.text import printable
from ges_tui.i18n import Language
from ges_tui.tui.scoping import Scoped

Part = tuple[object, str]  # something that a Language can word, and a style

STYLES = {
    "quiet": "$foreground-muted",
    "strong": "bold",
    "heading": "bold $text-primary",
    "key": "bold $text-accent",
    "good": "$text-success",
    "figure": "bold $text-success",
    "warning": "$text-warning",
    "error": "$text-error",
}


def content(language: Language, *parts: Part) -> Content:
    """Never read as markup, since any part may be the user's text."""
    return Content("").join(
        Content.styled(printable(language(text)).replace("\t", " "), STYLES.get(style, style))
        for text, style in parts
        if text is not None and text != ""
    )


class Words(Widget, Scoped):
    DEFAULT_CSS = "Words { height: auto; }"

    def __init__(
        self, language: Language, text: object = "", style: str = "", *, classes: str = ""
    ) -> None:
        super().__init__(classes=classes)
        self.language = language
        self._parts: Sequence[Part] = ((text, style),)
        self.shown = content(language, *self._parts)

    def say(self, text: object, style: str = "") -> None:
        self.write((text, style))

    def write(self, *parts: Part) -> None:
        self._parts = parts
        shown = content(self.language, *parts)
        if not shown.is_same(self.shown):
            self.shown = shown
            self.refresh(layout=self.styles.auto_dimensions)
            if self.is_running and self.is_attached and self.display:
                # Left to our own idle time, this would just miss the frame that echoes the key.
                self.screen.post_message(Update(self))

    def reword(self, language: Language) -> None:
        self.language = language
        self.write(*self._parts)

    def render(self) -> Content:
        return self.shown
