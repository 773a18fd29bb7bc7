"""A list of options, and the search that fills it."""

import re
from collections.abc import Callable, Iterable, Sequence
from typing import ClassVar

from textual import events
from textual.content import Content
from textual.widgets import OptionList

from ges_tui.core.messages import Mn
from ges_tui.core.questions import Option
from ges_tui.core.text import fold
from ges_tui.i18n import Language
from ges_tui.tui.keys import called
from ges_tui.tui.scoping import Scoped
from ges_tui.tui.widgets.words import content

MOST_SHOWN = 100


def matching(options: Iterable[Option], typed: str, language: Language) -> list[Option]:
    """The options that hold every word typed, whatever its accents or case; the best first."""
    wanted = fold(typed)
    if not wanted:
        return list(options)
    words, ranked = wanted.split(), []
    # A whole word comes first: "gas" is natural gas before it is gasoline.
    whole, starts = (re.compile(rf"\b{re.escape(wanted)}{end}") for end in (r"\b", ""))
    for option in options:
        label, value = fold(language(option.label)), fold(option.value)
        if all(word in label or word in value for word in words):
            exact = wanted in (label, value, value.rpartition("-")[2])
            word = len(wanted) > 2 and bool(whole.search(label))
            rank = (
                exact,
                word,
                label.startswith(wanted),
                bool(starts.search(label)),
                wanted in label,
            )
            ranked.append((rank, option))
    return [option for _, option in sorted(ranked, key=lambda pair: pair[0], reverse=True)]


class OptionsView(OptionList, Scoped, inherit_css=False, can_focus=False):
    """It is steered from a text box that keeps the focus. A click calls `picked(option)`."""

    DEFAULT_CSS = """
    OptionsView {
        height: auto;
        max-height: 9;
        overflow: hidden auto;
        background: $foreground 4%;
        color: $foreground;
        text-wrap: nowrap;
        text-overflow: ellipsis;
        pointer: pointer;
        scrollbar-size-vertical: 1;
        scrollbar-color: $scrollbar;
        scrollbar-background: $panel;
        & > .option-list--option { padding: 0 1; }
        & > .option-list--option-highlighted {
            color: $block-cursor-foreground;
            background: $block-cursor-background;
            text-style: bold;
        }
        &:nocolor > .option-list--option-highlighted { text-style: bold reverse; }
        & > .option-list--option-disabled { color: $text-muted; }
        & > .option-list--option-hover { background: $primary 25%; }
    }
    """
    COMPONENT_CLASSES: ClassVar[set[str]] = set(OptionList.COMPONENT_CLASSES)

    def __init__(self, picked: Callable[[Option], object]) -> None:
        super().__init__(markup=False)
        self.picked = picked
        self.listed: Sequence[Option] = ()
        self._prompts: list[Content] = []

    @property
    def current(self) -> Option | None:
        index = self.highlighted
        return None if index is None or index >= len(self.listed) else self.listed[index]

    def fill(
        self,
        options: Sequence[Option],
        language: Language,
        highlight: str | None = None,
        line: Callable[[Option], Content] | None = None,
        most: int = MOST_SHOWN,
    ) -> None:
        """`highlight` is the value of an option."""
        self.listed = options[:most]
        lines = [
            line(each) if line else content(language, (each.label, "")) for each in self.listed
        ]
        if more := len(options) - len(self.listed):
            rest = Mn("{n} more: type to find it", "{n} more: type to find them", more)
            lines.append(content(language, (rest, "")))
        if lines != self._prompts:
            self._prompts = lines
            self.set_options(lines)
            if more:
                self.disable_option_at_index(len(self.listed))
        values = [each.value for each in self.listed]
        self.highlighted = values.index(highlight) if highlight in values else None

    def step(self, direction: int) -> bool:
        """Move the highlight. False at either end."""
        index = (-1 if self.highlighted is None else self.highlighted) + direction
        if 0 <= index < len(self.listed):
            self.highlighted = index
        return 0 <= index < len(self.listed)

    def on_click(self, event: events.Click) -> None:
        event.stop()

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        event.stop()
        if event.option_index < len(self.listed):
            self.app.call_later(called, self.picked, self.listed[event.option_index])
