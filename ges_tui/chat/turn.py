"""One turn of a dialogue: what it says, and how it settles a choice."""

from dataclasses import dataclass, field

from ges_tui.chat.choosing import Choices
from ges_tui.chat.prompts import Listing
from ges_tui.chat.state import State
from ges_tui.chat.words import Reply
from ges_tui.core.messages import M
from ges_tui.core.notices import refusal
from ges_tui.core.questions import Option
from ges_tui.core.text import excerpt, printable
from ges_tui.i18n import LANGUAGES, Language


@dataclass
class Turn:
    """A language model, unlike a person, names choices by value and removes nothing."""

    state: State
    by_model: bool = False
    whole_list: bool = False
    lines: list[str] = field(default_factory=list)

    @property
    def language(self) -> Language:
        return LANGUAGES[self.state.language]

    @property
    def decimal(self) -> str | None:
        """A model's "1,234" is refused: its habits are not those of the session's language."""
        return None if self.by_model else self.language.decimal

    @property
    def listing(self) -> Listing:
        return Listing(self.state.query, self.by_model, self.whole_list)

    @property
    def text(self) -> str:
        return printable("\n".join(self.lines)).strip("\n")

    def say(self, *things: object) -> None:
        self.lines += filter(None, map(self.language, things))

    def pause(self) -> None:
        self.lines += [""] if self.lines and self.lines[-1] else []

    def choose(self, choices: Choices, reply: Reply) -> Option | None:
        """None when several fit: they are then the ones listed."""
        text, state = reply.text, self.state
        found = choices.matching(text)
        counted = None if reply.quoted or self.by_model else choices.at_position(text, state.query)
        if counted and found and [counted.value] != [each.value for each in found]:
            raise refusal(
                "ambiguous",
                M(
                    "{text} can mean {listed} or {other}.",
                    text=text,
                    listed=counted.label,
                    other=found[0].label,
                ),
                M(
                    'Type {value} for the first, or "{text}" with its quotation marks.',
                    value=counted.value,
                    text=text,
                ),
            )
        if counted or len(found) == 1:
            state.query = ""
            return counted or found[0]
        if not found:
            cause = M("“{text}” is not one of the choices.", text=excerpt(text))
            raise refusal("choice", cause, M("Choose from the list."))
        state.query = text
        self.say(M("“{text}” fits several choices. Which one?", text=excerpt(text)))
        return None
