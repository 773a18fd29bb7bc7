"""The work of `ges replay`, apart from its Typer declaration in `replay`."""

import gc
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from ges_tui import api
from ges_tui.cli import inputs, output
from ges_tui.core.messages import M, Mn
from ges_tui.core.notices import Refusal, refusal
from ges_tui.core.result import Result
from ges_tui.i18n import Language
from ges_tui.services import records
from ges_tui.services.library import Library

_OBJECTS_BETWEEN_COLLECTIONS = 200_000
_FLAGS = {"--json": "as_json", "--csv": "as_csv", "--explain": "explain", "--check": "check"}


def without_typer(arguments: Sequence[str], language: Language) -> int | None:
    """Run a line of only names and flags. None for any other, which is Typer's to read.

    Scripts call this one by the hundred, and Typer takes longer to load than a project to compute.
    """
    names = [each for each in arguments if each not in _FLAGS]
    if not names or any(each.startswith("-") and each != "-" for each in names):
        return None
    return replay(
        names, language, (), **{_FLAGS[each]: True for each in arguments if each in _FLAGS}
    )


def replay(
    names: Sequence[str],
    language: Language,
    assignments: Sequence[str],
    *,
    as_json: bool = False,
    as_csv: bool = False,
    explain: bool = False,
    check: bool = False,
) -> int:
    if as_csv and (as_json or explain):
        both = ("--csv", "--json" if as_json else "--explain")
        cause = M("{first} and {second} cannot be given together.", first=both[0], second=both[1])
        raise refusal("usage", cause, M("Keep one."))
    batch = _Batch(language, [inputs.change_of(each) for each in assignments], check)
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
