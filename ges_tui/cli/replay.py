"""`ges replay`"""

import gc
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Annotated

import typer

from ges_tui import api
from ges_tui.cli import inputs, output
from ges_tui.cli.declaring import SESSION, argument, language_of, option
from ges_tui.core.messages import M, Mn
from ges_tui.core.notices import Refusal, refusal
from ges_tui.core.result import Result
from ges_tui.i18n import Language
from ges_tui.services import records
from ges_tui.services.library import Library

DETAILS = M("A bad session is reported, the others still run, and the exit code is 2.")
EXAMPLES = (
    "ges replay town.toml --explain",
    "ges replay *.toml --csv > results.csv",
    "ges replay 3 --json --set data.measures.0.count=500",
)
_OBJECTS_BETWEEN_COLLECTIONS = 200_000


def command(
    context: typer.Context,
    names: Annotated[
        list[str], argument(SESSION, M("A file, a stored id, or - for standard input."))
    ],
    as_json: Annotated[bool, option("--json", help=M("Write JSON, a line a session."))] = False,
    as_csv: Annotated[bool, option("--csv", help=M("Write CSV, a row a session."))] = False,
    explain: Annotated[
        bool, option("--explain", help=M("Add each equation and each factor."))
    ] = False,
    assignments: Annotated[
        list[str] | None,
        option(
            "--set",
            metavar=M("KEY=VALUE"),
            help=M("Change an answer, for this run only. It can be repeated."),
        ),
    ] = None,
    check: Annotated[
        bool, option("--check", help=M("Exit 1 if the result recorded in a session has moved."))
    ] = False,
) -> int:
    language = language_of(context)
    if as_csv and (as_json or explain):
        both = ("--csv", "--json" if as_json else "--explain")
        cause = M("{first} and {second} cannot be given together.", first=both[0], second=both[1])
        raise refusal("usage", cause, M("Keep one."))
    batch = _Batch(language, [inputs.change_of(each) for each in assignments or ()], check)
    with _without_collector():
        results = batch.results(names)
        if as_csv:
            from ges_tui.reports import csv

            table = csv.as_csv(results, language)
            if batch.refused < len(names):
                output.show_bytes(table)
        for index, result in enumerate(results):
            named = len(names) > 1
            if as_json:
                output.show_json(_json(result, language, named=named, explain=explain))
            else:
                heading = f"==> {result.session.name} <==\n" if named else ""
                output.show("\n" * bool(index) + heading + _text(result, language, explain))
    if batch.refused and len(names) > 1:
        count, total = batch.refused, len(names)
        text = Mn("{n} of {total} was refused.", "{n} of {total} were refused.", count, total=total)
        output.tell(language(text))
    return batch.code


class _Batch:
    def __init__(self, language: Language, changes: list[inputs.Change], check: bool) -> None:
        self.language, self.changes, self.check = language, changes, check
        self.code, self.refused = output.OK, 0

    def results(self, names: Sequence[str]) -> Iterator[Result]:
        library = Library()
        for name in names:
            if gc.get_count()[0] > _OBJECTS_BETWEEN_COLLECTIONS:
                gc.collect()
            try:
                result = api.compute(inputs.changed(inputs.load(name, library), self.changes))
            except Refusal as refused:
                self.refused += 1
                self._fail(refused, output.BAD_INPUT)
                continue
            moved = records.moved(result)
            if not self.changes:  # with --set, it is meant to move
                result.warnings += moved
            yield result
            if self.check:
                self._check(result, Refusal(*moved))

    def _check(self, result: Result, moved: Refusal) -> None:
        name = result.session.name
        if moved.notices:
            self._fail(moved.in_file(name), output.FAILED_CHECK)
        elif records.has_record(result):
            place = M("{place}: {text}", place=name, text=M("The recorded result holds."))
            output.tell(self.language(place))
        else:
            cause = M("This session has no recorded result to check.")
            advice = M("Finish it in the wizard, or write it with ges export.")
            self._fail(refusal("no_record", cause, advice).in_file(name), output.BAD_INPUT)

    def _fail(self, refused: Refusal, code: int) -> None:
        output.tell(self.language(refused))
        self.code = max(self.code, code)


@contextmanager
def _without_collector() -> Iterator[None]:
    """A calculation frees almost nothing, so collecting while it reads bills only costs time."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.freeze()  # or the first allocation would pay for all that was put off
            gc.enable()


def _json(result: Result, language: Language, *, named: bool, explain: bool) -> dict[str, object]:
    line = api.as_json(result, language)
    if named:
        line["session"] = result.session.name
    if explain:
        line["explanation"] = _text(result, language, explain, 100)
    return line


def _text(result: Result, language: Language, explain: bool, width: int | None = None) -> str:
    from ges_tui.reports import sections
    from ges_tui.reports.text import as_text

    if explain:
        parts = (sections.summary, sections.breakdown, sections.equations, sections.factors)
        found = [each for part in (*parts, sections.checks) for each in part(result, None)]
    else:
        found = [*sections.summary(result), *sections.breakdown(result), *sections.checks(result)]
    return as_text(found, language, width or output.width() - 1)
