"""The session that bills are imported into: new or existing, stored or a file."""

import re
from pathlib import Path

from ges_tui import api
from ges_tui.core.messages import M, Wording
from ges_tui.core.notices import refusal
from ges_tui.core.questions import not_a_choice
from ges_tui.core.session import Session
from ges_tui.services import records
from ges_tui.services.bills.embedding import embedded
from ges_tui.services.library import Library
from ges_tui.services.writing import write_atomically

KINDS = ("buildings", "beges")
_STRINGS = re.compile(rb'"[^"\n]*"|\'[^\'\n]*\'')


def kind_named(kind: str | None) -> str:
    if kind and kind not in KINDS:
        raise not_a_choice(kind, KINDS).in_file("--kind")
    return kind or KINDS[0]


class Target:
    def __init__(self, into: str | None, output: str | None, kind: str | None) -> None:
        self.library, self.is_new = Library(), not into
        self.output = Path(output) if output else None
        self.name = output or into or ""
        self.session = self.library.load(into) if into else api.new_session(kind_named(kind))
        self._draft = None
        if self.output:
            _check_output(self.output)
        elif into:
            id, revision = self.library.stored_name(into)
            if revision is not None:
                cause = M("An earlier revision cannot be changed.")
                raise refusal("usage", cause, M("Add --output to write a copy."), place=into)
            self._draft = self.library.open(id) if id else None
            self.session = self._draft.session if self._draft else self.session

    def save(self, session: Session) -> list[Wording]:
        """Says where it went."""
        if self._draft:
            self._draft.replace(session.document)
            return [M("Saved in session {id}.", id=self._draft.id)]
        if not self.name:
            self.name = self.library.create(session).id
            return [M("Saved in session {id}.", id=self.name)]
        if session.document is self.session.document and not self.output:
            return []
        if records.RECORD in session.document and session.document is not self.session.document:
            session = Session(
                records.reopened(api.answers_of(self.session), session.document),
                session.name,
                session.folder,
            )
        path, said = Path(self.name), [M("Saved in {file}.", file=self.name)]
        if self.output:
            session = embedded(session)  # its files may not be beside the new one
        elif path.suffix.lower() != ".json" and b"#" in _STRINGS.sub(
            b"", before := path.read_bytes()
        ):
            copies = (path.with_name(f"{path.name}.{n or ''}bak") for n in range(1000))
            copy = next((each for each in copies if not each.exists()), path.with_suffix(".bak"))
            write_atomically(copy, before)
            said.append(M("Its comments are not kept: they are in {file}.", file=str(copy)))
        write_atomically(
            path, api.dumps(session, "json" if path.suffix.lower() == ".json" else "toml")
        )
        return list(said)


def _check_output(path: Path) -> None:
    if path.suffix.lower() not in (".toml", ".json"):
        cause = M("A session is a TOML or JSON file.")
        raise refusal("usage", cause, M("End its name with .toml or .json."), place=str(path))
    if path.exists():
        advice = M("To add bills to it, use --into.")
        raise refusal("usage", M("This file exists already."), advice, place=str(path))
