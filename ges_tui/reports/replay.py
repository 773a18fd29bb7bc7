"""How a reader gets the figures of a report again."""

import re
from collections.abc import Iterator, Sequence
from pathlib import PureWindowsPath

from ges_tui import __version__
from ges_tui.core.messages import M, Series
from ges_tui.core.result import Result
from ges_tui.reports.model import Block, Code, Facts, Paragraph, Section

_STORED = re.compile(r"\d+(@\d+)?")  # an id, with or without its revision
_ANY_FILE = "session.toml"


def replay_section(results: Sequence[Result]) -> Section:
    text = M(
        "A factor release never changes, so the same session gives the same figures on any "
        "computer that has ges. Keep the session file with this report, and run:"
    )
    names = [each.session.name or "" for each in results]
    commands = "\n".join(line for name in names for line in _commands(name))
    blocks: list[Block] = [Paragraph(text), Code(commands)]
    if any(map(_STORED.fullmatch, names)):
        blocks.append(
            Paragraph(M("ges export writes the file of a session kept in the store."), "quiet")
        )
    facts = [
        (M("Factor release"), Series(list(dict.fromkeys(r.release for r in results)), ", ")),
        (M("GWP set"), Series(list(dict.fromkeys(r.gwp for r in results)), ", ")),
        (M("Version of ges"), __version__),
    ]
    return Section("replay", M("How to replay it"), [*blocks, Facts(facts)])


def _commands(name: str) -> Iterator[str]:
    # Without its folders, which mean nothing to the reader. A Windows path takes both slashes.
    file = PureWindowsPath(name).name
    if _STORED.fullmatch(name):
        file = f"session-{name.replace('@', '-')}.toml"
        yield f"ges export {name} -o {file}"
    yield f"ges replay {_quoted(file)} --explain"


def _quoted(file: str) -> str:
    """As both Windows and POSIX shells read it. A name that no quoting makes safe is replaced."""
    if re.fullmatch(r"\w[\w.-]*", file):
        return file
    return f'"{file}"' if re.fullmatch(r"\w[\w.,()'’&+ -]*", file) else _ANY_FILE
