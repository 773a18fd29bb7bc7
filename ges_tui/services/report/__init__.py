"""Write a report to a file, for the command and the wizard alike."""

import contextlib
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from ges_tui.analysis.plan import Plan
from ges_tui.core.messages import M
from ges_tui.core.notices import refusal
from ges_tui.core.result import Result
from ges_tui.i18n import Language
from ges_tui.readers.entries import located
from ges_tui.reports.document import report_of
from ges_tui.reports.formats import format_of
from ges_tui.services.records import moved
from ges_tui.services.writing import write_atomically


def write_report(
    results: Sequence[Result], path: Path, language: Language, plan: Plan | None = None
) -> None:
    """The format is that of the file's name. A failure leaves an existing file intact."""
    check_target(results, path)
    if len(results) == 1:
        results = [replace(each, warnings=[*moved(each), *each.warnings]) for each in results]
    write_atomically(path, format_of(path).render(report_of(results, plan), language))


def check_target(results: Sequence[Result], path: Path) -> None:
    """Refuse at once what could not be written, and never put a report over its own data."""
    format_of(path).require()
    for source in _sources(results):
        with contextlib.suppress(OSError, ValueError):
            if path.samefile(source):
                cause = M("The session reads its data from this file.")
                advice = M("Give the report another name.")
                raise refusal("write", cause, advice).in_file(str(path))


def _sources(results: Sequence[Result]) -> Iterator[Path]:
    for result in results:
        if result.session.name:
            yield Path(result.session.name)
        for entry in result.answers.get("data", "files") or ():
            if written := entry.get("path"):
                yield located(written, result.session.folder)
