"""Warnings and refusals: the place, the cause and the next step."""

from dataclasses import dataclass, replace

from ges_tui.core.messages import Wording

KeyPath = tuple[str | int, ...]


@dataclass(frozen=True, slots=True)
class Notice:
    code: str
    message: Wording
    advice: Wording | None = None
    path: KeyPath = ()
    place: Wording | None = None  # where a key cannot say it: "bills.csv, row 12"


class Refusal(Exception):
    """The one error for bad input. A `Language` words it; str() gives English."""

    def __init__(self, *notices: Notice, file: str | None = None) -> None:
        super().__init__(*notices)
        self.notices = notices
        self.file = file

    def at(self, path: KeyPath) -> "Refusal":
        """The same refusal, with this key on the notices that have none."""
        placed = (each if each.path else replace(each, path=path) for each in self.notices)
        return Refusal(*placed, file=self.file)

    def in_file(self, file: str | None) -> "Refusal":
        return Refusal(*self.notices, file=self.file or file)

    def __str__(self) -> str:
        # Looked up by name: only a traceback in a user's script needs the core to word anything.
        from importlib import import_module

        return str(import_module("ges_tui.i18n").ENGLISH(self))


def refusal(
    code: str,
    message: Wording,
    advice: Wording | None = None,
    path: KeyPath = (),
    place: Wording | None = None,
) -> Refusal:
    return Refusal(Notice(code, message, advice, path, place))
