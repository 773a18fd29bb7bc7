"""Put in a session the readings of the files that it only names."""

from ges_tui import api
from ges_tui.core.answers import Answers
from ges_tui.core.documents import Document, value_at
from ges_tui.core.notices import Refusal
from ges_tui.core.session import Session
from ges_tui.readers.entries import readings_of
from ges_tui.readers.form import options_of
from ges_tui.readers.stored import encode, is_stored

FILES = ("data", "files")


def embedded(session: Session) -> Session:
    """The same session if it names none. Refuses if one cannot be read."""
    kind, raw = session.document.get("kind"), value_at(session.document, FILES)
    if kind == "beges":
        from ges_tui.methods.beges.files import with_files_read

        return with_files_read(session)
    if kind != "buildings" or not isinstance(raw, list):
        return session
    if all(isinstance(each, dict) and is_stored(each) for each in raw):
        return session
    return session.with_value(FILES, [_whole(each, session) for each in entries_of(session)])


def entries_of(session: Session) -> list[Answers]:
    found = api.answers_of(session).field_at(FILES)
    entries: list[Answers] = found.value if found else []
    problems = [found.problem] if found and found.problem else []
    if problems := problems + [problem for each in entries for problem in each.problems]:
        raise Refusal(*problems[:20])
    return entries


def _whole(entry: Answers, session: Session) -> Document:
    if is_stored(entry.raw):
        return entry.raw
    return entry.raw | encode(readings_of(entry, session.folder), options_of(entry))
