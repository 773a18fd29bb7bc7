"""`ges --plain`: the dialogue line by line, for screen readers, dumb terminals and pipes."""

import codecs
import sys
from collections.abc import Iterator

from ges_tui.chat.dialogue import Dialogue
from ges_tui.chat.state import State
from ges_tui.core.text import printable
from ges_tui.i18n import Language
from ges_tui.services.library import Library
from ges_tui.tables.decoding import decoded

_PROMPT = "> "
_LONGEST = 1 << 20


def run(session: str | None, language: Language) -> int:
    """0 when the session is complete or the person quits; 2 when the input ends before that."""
    dialogue = Dialogue(Library(), State(language.code))
    try:
        print(dialogue.begin(dialogue.library.open(session)) if session else dialogue.greet())
        for line in _typed() if sys.stdin and sys.stdin.isatty() else _piped():
            print(dialogue.reply(line))
            if dialogue.over:
                return 0
        complete, text = dialogue.end_of_input()
        sys.stdout.flush()
        print(text, file=sys.stdout if complete else sys.stderr)
        return 0 if complete else 2
    finally:
        dialogue.library.close()


def _piped() -> Iterator[str]:
    """Shown as they are taken, so that the output reads as the conversation that it was."""
    for chunk in _chunks():
        for line in decoded(chunk).splitlines() or [""]:
            print(f"{_PROMPT}{printable(line)}")
            yield line


def _chunks() -> Iterator[bytes]:
    """A line at a time, so that a program at the other end can read each question first."""
    while sys.stdin:
        sys.stdout.flush()
        if not (chunk := sys.stdin.buffer.readline(_LONGEST)):
            return
        # Windows PowerShell writes UTF-16, which cannot be cut at line-feed bytes.
        is_utf16 = chunk.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        yield chunk + sys.stdin.buffer.read(_LONGEST) if is_utf16 else chunk


def _typed() -> Iterator[str]:
    while True:
        try:
            yield input(_PROMPT)
        except EOFError:
            print()
            return
