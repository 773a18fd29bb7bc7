"""Tables of lines: reading them, and storing their lines in the session."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from ges_tui.core.answers import Answers
from ges_tui.core.documents import Document, value_at
from ges_tui.core.messages import M, Series, Wording
from ges_tui.core.notices import Notice, Refusal
from ges_tui.core.reading import read
from ges_tui.core.session import Session
from ges_tui.core.text import excerpt, fold
from ges_tui.methods.beges.file_form import table_name
from ges_tui.methods.beges.form import FORM
from ges_tui.methods.beges.row_notices import at_most_a_page, by_row, skipped_notices

_FILES = ("data", "files")


@dataclass(frozen=True)
class Imported:
    session: Session
    count: int
    left_out: list[Notice]
    outcome: Literal["added", "replaced", "unchanged"]
    index: int  # of its entry under data.files


def import_table(session: Session, path: Path, options: Document) -> Imported:
    """It replaces the table of the same file and sheet. Any bad row refuses the whole table."""
    before = value_at(session.document, _FILES) or []
    same = (i for i, each in enumerate(before) if _is_same(each, path, options.get("sheet")))
    index = next(same, len(before))
    kept = before[index] if index < len(before) and isinstance(before[index], dict) else {}
    if not options.get("sheet") and value_at(kept, ("sheet",)):
        kept = {}  # another sheet may be meant, so it is asked for again
    entry = {k: v for k, v in kept.items() if k not in ("lines", "skipped")} | options
    changed = session.with_value((*_FILES, index), {**entry, "path": path.name})
    changed = _with_lines(changed, index, path)
    entry = value_at(changed.document, (*_FILES, index))
    count, left_out = len(entry["lines"]), skipped_notices(entry)
    for twin, each in enumerate(before):
        if value_at(each, ("lines",)) == entry["lines"]:
            return Imported(session, count, left_out, "unchanged", twin)
    return Imported(
        changed, count, left_out, "added" if index == len(before) else "replaced", index
    )


def with_files_read(session: Session) -> Session:
    """The same session, needing no other file."""
    from ges_tui.readers.entries import located

    entries = value_at(session.document, _FILES)
    for index, entry in enumerate(entries if isinstance(entries, list) else []):
        if value_at(entry, ("lines",)) is None:
            written = entry if isinstance(entry, str) else excerpt(value_at(entry, ("path",)), 4096)
            if isinstance(entry, str):
                session = session.with_value((*_FILES, index), {"path": entry})
            session = _with_lines(session, index, located(written, session.folder))
    return session


def read_answers(session: Session, answers: Answers) -> Answers:
    """These answers, with the lines of the files that are only named."""
    if all(each.given("lines") for each in answers["data"]["files"]):
        return answers
    return read(FORM, with_files_read(session).document)


def file_warnings(answers: Answers) -> list[Notice]:
    files = answers["data"]["files"]
    return [
        replace(notice, path=each.path) for each in files for notice in skipped_notices(each.raw)
    ]


def template_rows() -> list[list[Wording]]:
    """Headings, with no rows: an example left in by mistake would be counted."""
    return [
        [
            M("Poste"),
            M("Source"),
            M("Name"),
            M("Quantity"),
            M("Unit"),
            M("Uncertainty"),
            M("Data quality"),
            M("Years of depreciation"),
            M("Site"),
            M("Year"),
        ]
    ]


def _is_same(entry: object, path: Path, sheet: object) -> bool:
    """A workbook often has a sheet for each year or site: they are separate tables."""
    sheets = {fold(excerpt(each)) for each in (value_at(entry, ("sheet",)), sheet) if each}
    name = table_name(value_at(entry, ("path",)) or entry)
    return name.casefold() == path.name.casefold() and len(sheets) < 2


def _with_lines(session: Session, index: int, path: Path) -> Session:
    from ges_tui.methods.beges.table_rows import read_rows
    from ges_tui.tables.files import read_tables

    at = (*_FILES, index)
    entry = _valid(session, index)
    try:
        rows = read_rows(read_tables(path, entry["encoding"]), entry)
    except Refusal as refused:
        places = (
            (each, Series([path.name, *filter(None, [each.place])], ", "))
            for each in refused.notices
        )
        raise Refusal(*(replace(each, path=at, place=place) for each, place in places)) from None
    session = session.with_value((*at, "lines"), rows.lines)
    session = session.with_value((*at, "skipped"), rows.skipped or None)
    _valid(session, index, rows.problems)
    return session


def _valid(session: Session, index: int, unread: Sequence[tuple[int, Notice]] = ()) -> Answers:
    """The entry's answers. Every bad row is told at once, whether it was `unread` or is invalid."""
    entry: Answers = read(FORM, session.document).get(*_FILES, index)
    skipped = {(*entry.path, "lines", position): notice for position, notice in unread}
    problems = [each for each in entry.problems if each.path[:5] not in skipped]
    problems += [replace(notice, path=path) for path, notice in skipped.items()]
    if problems:
        problems.sort(key=lambda each: each.path[4:5] if each.path[3:4] == ("lines",) else ())
        raise Refusal(*at_most_a_page(by_row(problems, session.document)))
    return entry
