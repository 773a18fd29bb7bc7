"""Import tables of lines, look at what was read, and remove them."""

import asyncio
from collections.abc import Awaitable, Callable, Iterator
from dataclasses import replace
from pathlib import Path

from textual.app import ComposeResult

from ges_tui.core.answers import Answers
from ges_tui.core.documents import Document, value_at
from ges_tui.core.forms import Group
from ges_tui.core.messages import M, Mn, Series, Wording
from ges_tui.core.notices import Refusal
from ges_tui.core.questions import Option, Question
from ges_tui.i18n import Language
from ges_tui.methods.beges.file_form import OPTIONS
from ges_tui.methods.beges.files import Imported, import_table
from ges_tui.methods.beges.line_form import source_label
from ges_tui.reports.bounds import ON_PAPER, bounded
from ges_tui.reports.model import Block, Paragraph, Section, Table
from ges_tui.tables.files import SUFFIXES
from ges_tui.tui.dialogs.files import FilePicker
from ges_tui.tui.dialogs.forms import FormDialog
from ges_tui.tui.dialogs.picker import Picker
from ges_tui.tui.dialogs.simple import Confirm, Tell
from ges_tui.tui.focus import ASIDE
from ges_tui.tui.panel import Panel
from ges_tui.tui.widgets.button import ButtonBar, PushButton
from ges_tui.tui.widgets.words import Part, Words

_FILES = ("data", "files")
_PROBLEMS_SHOWN = 4
# What a table's options can settle. Anything else has to be mended in the table.
_ASKED = {
    "ambiguous_decimal": ("decimal",),
    "ambiguous_date_order": ("date_order",),
    "calorific_value": ("calorific_value",),
    "sheet": ("sheet",),
    "encoding": ("encoding",),
    "no_unit": ("unit", "columns"),
    "columns": ("columns", "source"),
    "missing": ("poste", "source", "columns"),
}


class OptionsDialog(FormDialog):
    def __init__(
        self, language: Language, name: str, refused: Refusal, keys: list[str], document: Document
    ) -> None:
        """The sources and postes on offer depend on the session, so its steps come along."""
        questions = [each for each in OPTIONS if each.key in keys]
        context = {step: document[step] for step in ("limits", "factors") if step in document}
        carried = [Question(step, "", hidden=True) for step in context]
        group = Group("", "", questions=(*carried, *questions))
        super().__init__(language, name, group, context, M("Import"))
        # The advice names keys of a session file; here the form stands in for them.
        self.causes = [replace(n, path=(), advice=None) for n in refused.notices[:_PROBLEMS_SHOWN]]

    def body(self) -> ComposeResult:
        yield Words(self.language, Series(self.causes, "\n"), "warning")
        yield from super().body()


class TablesPanel(Panel):
    DEFAULT_CSS = "TablesPanel > Words { padding: 0 2; }"

    replaces = (_FILES,)

    def compose(self) -> ComposeResult:
        def button(label: Wording, action: Callable[[], object], kind: str = "") -> PushButton:
            return PushButton(self.language, label, action, classes=f"{ASIDE} {kind}")

        yield Words(self.language)
        yield ButtonBar(
            button(M("Import a table…"), self._pick),
            button(M("See its lines"), lambda: self._choose(self._see), "ges-of-file"),
            button(M("Remove a table"), lambda: self._choose(self._remove), "ges-of-file"),
        )

    def hint(self) -> Wording:
        return M("A CSV file or a workbook, one line a row, with a source, a quantity and a poste.")

    @property
    def files(self) -> list[Answers]:
        return list(self.draft.answers.get(*_FILES) or [])

    def show(self) -> None:
        parts = [part for line in self._lines() for part in (("\n", ""), line)][1:]
        words = self.query_one(Words)
        words.write(*parts)
        words.display = bool(parts)
        for button in self.query(".ges-of-file"):
            button.display = bool(self.files)

    def _lines(self) -> Iterator[Part]:
        for file in self.files:
            count, name = len(file.get("lines") or []), file.get("path")
            counted = Mn("{file}: {n} line", "{file}: {n} lines", count, file=name)
            yield (counted if count else name), "strong"
        problems = [each for each in self.draft.problems if each.path[:2] == _FILES]
        yield from ((each, "error") for each in problems[:_PROBLEMS_SHOWN])

    async def _pick(self) -> None:
        def picked(path: Path | None) -> None:
            if path:
                self._start(path, {})

        folder = self.draft.session.folder
        picker = FilePicker(self.language, M("Import a table…"), folder, SUFFIXES)
        await self.app.push_screen(picker, picked)

    def _start(self, path: Path, options: Document) -> None:
        self.run_worker(self._import(path, options), exclusive=True)

    async def _import(self, path: Path, options: Document) -> None:
        self.loading = True
        try:
            done = await asyncio.to_thread(import_table, self.draft.session, path, options)
        except Refusal as refused:
            await self._ask(path, options, refused)
        else:
            await self._keep(path, done)
        finally:
            self.loading = False

    async def _ask(self, path: Path, options: Document, refused: Refusal) -> None:
        asked = (key for each in refused.notices for key in _ASKED.get(each.code, ()))
        if not (keys := [key for key in asked if key not in options]):
            told = Refusal(*(replace(each, path=()) for each in refused.notices))
            nothing = Paragraph(M("Nothing was imported."), "warning")
            await self.app.push_screen(Tell(self.language, path.name, nothing, told))
            return

        def answered(answers: Answers | None) -> None:
            if answers:
                given = {key: answers.raw[key] for key in keys if answers.given(key)}
                self._start(path, options | given)

        dialog = OptionsDialog(self.language, path.name, refused, keys, self.draft.session.document)
        await self.app.push_screen(dialog, answered)

    async def _keep(self, path: Path, done: Imported) -> None:
        outcome = {
            "added": Mn("{n} line was imported.", "{n} lines were imported.", done.count),
            "replaced": M("It replaces the table of the same name."),
            "unchanged": M("These lines are already in the session: nothing changed."),
        }[done.outcome]
        said: list[Block] = [Paragraph(outcome, "good")]
        said += [Paragraph(each, "warning") for each in done.left_out]
        if done.outcome != "unchanged":
            # Only this list is taken: answers may have been typed while the file was read.
            self.set(_FILES, value_at(done.session.document, _FILES))
            said += [b for f in self.files if f.get("path") == path.name for b in _preview(f)]
        await self.app.push_screen(Tell(self.language, path.name, *said))

    async def _choose(self, then: Callable[[Answers], Awaitable[None]]) -> None:
        files = self.files

        async def chosen(index: str | None) -> None:
            if index is not None:
                await then(files[int(index)])

        if len(files) == 1:
            return await then(files[0])
        names = [Option(str(index), each.get("path") or "") for index, each in enumerate(files)]
        await self.app.push_screen(Picker(self.language, M("Tables of lines"), names), chosen)
        return None

    async def _see(self, file: Answers) -> None:
        await self.app.push_screen(Tell(self.language, file.get("path"), *_preview(file)))

    async def _remove(self, file: Answers) -> None:
        def confirmed(yes: bool | None) -> None:
            if yes:
                self.set(file.path, None)

        text = M("Its lines leave the session. The file itself is not touched.")
        dialog = Confirm(self.language, file.get("path"), text, M("Remove"))
        await self.app.push_screen(dialog, confirmed)


def _preview(file: Answers) -> list[Block]:
    rows = [
        [*map(line.get, ("row", "poste")), source_label(line), *map(line.get, ("quantity", "year"))]
        for line in file.get("lines") or []
    ]
    table = Table([M("Row"), M("Poste"), M("Source"), M("Quantity"), M("Year")], rows)
    return list(bounded([Section("", "", [table])], ON_PAPER)[0].blocks)
