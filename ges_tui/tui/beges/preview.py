"""What a table of lines was understood to say, before it is imported."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ges_tui import api
from ges_tui.core.answers import Answers
from ges_tui.core.documents import Document
from ges_tui.core.forms import Group
from ges_tui.core.messages import M, Mn
from ges_tui.core.notices import Refusal
from ges_tui.core.questions import Option, Question
from ges_tui.core.session import Session
from ges_tui.i18n import Language
from ges_tui.methods.beges import table_headings
from ges_tui.methods.beges.file_form import COLUMNS, OPTIONS
from ges_tui.methods.beges.files import Imported, import_table
from ges_tui.methods.beges.row_notices import by_row
from ges_tui.reports.beges.sections import imported_lines
from ges_tui.reports.bounds import ON_PAPER, bounded
from ges_tui.reports.model import Block, Paragraph, Section
from ges_tui.tables.files import read_tables
from ges_tui.tables.sheet import Progress, text_of
from ges_tui.tui.bills.columns import Shown, ask_columns
from ges_tui.tui.bills.preview import PreviewDialog
from ges_tui.tui.dialogs.forms import FormDialog
from ges_tui.tui.widgets.button import PushButton

# The option that settles each refusal, which is asked at once.
_SETTLED_BY = {
    "ambiguous_decimal": "decimal",
    "ambiguous_date_order": "date_order",
    "calorific_value": "calorific_value",
    "sheet": "sheet",
}
_FILL = M("Poste, year…")
_ROLES = [
    Option(table_headings.IGNORE, M("Not used")),
    *(Option(key, label) for key, label in COLUMNS.items()),
]


def lines_of(file: Answers) -> Sequence[Block]:
    return bounded([Section("", "", [imported_lines(file)])], ON_PAPER)[0].blocks


class LinesDialog(PreviewDialog[Imported]):
    def __init__(self, language: Language, session: Session, path: Path) -> None:
        super().__init__(language, path.name)
        self.session, self.path = session, path
        self.options: Document = {}
        self._columns: list[Shown] = []

    def work(self, progress: Progress) -> Imported:
        sheets = read_tables(self.path, self.options.get("encoding"), lambda f: progress(f / 2))
        chosen = table_headings.chosen_columns(self.options.get("columns"))
        named = [each for each in sheets if each.name == self.options.get("sheet")]
        found = [(each, *table_headings.likeliest(each, chosen)) for each in named or sheets]
        for sheet, start, headings in sorted(found, key=lambda each: len(each[2].columns))[-1:]:
            self._columns = [
                Shown(name, headings.roles[name], column[start + 1 : start + 4])
                for column in sheet.columns
                if len(column) > start and (name := text_of(column[start]))
            ]
        return import_table(self.session, self.path, self.options)

    def blocks(self, found: Imported) -> Sequence[Block]:
        outcome = {
            "added": Mn("{n} line was read.", "{n} lines were read.", found.count),
            "replaced": M("It replaces the table of the same name."),
            "unchanged": M("These lines are already in the session: nothing changed."),
        }[found.outcome]
        file = api.answers_of(found.session).get("data", "files", found.index)
        warnings = [*found.left_out, *by_row(file.warnings, found.session.document)]
        said = [Paragraph(replace(each, path=()), "warning") for each in warnings]
        dated = (line.get(key) for line in file["lines"] for key in ("year", "start", "date"))
        if file.root.get("baseline", "year") and not any(dated):
            text = M(
                "No row has a year, so all count in the reporting year. For the reference year, "
                "choose “{button}”.",
                button=_FILL,
            )
            said.insert(0, Paragraph(text, "warning"))
        return [Paragraph(outcome, "good"), *said, *lines_of(file)]

    def tools(self) -> list[PushButton]:
        every = [each.key for each in OPTIONS if each.key != "columns"]
        return [
            PushButton(self.language, M("Columns…"), self._ask_columns),
            PushButton(self.language, _FILL, lambda: self._ask(every)),
        ]

    async def refused(self, refusal: Refusal) -> None:
        # Advice that names a key of a session file is of no use here: a question stands in for it.
        asked = (*_SETTLED_BY, "columns")
        notices = [
            replace(each, path=(), advice=None if each.code in asked else each.advice)
            for each in refusal.notices
        ]
        await super().refused(Refusal(*notices))
        keys = [_SETTLED_BY[each.code] for each in notices if each.code in _SETTLED_BY]
        if keys := [key for key in keys if key not in self.options]:
            await self._ask(keys, required=True)

    async def _ask(self, keys: list[str], required: bool = False) -> None:
        def answered(answers: Answers | None) -> None:
            if answers:
                kept = {key: raw for key, raw in self.options.items() if key not in keys}
                self._read_with(kept | {k: answers.raw[k] for k in keys if answers.given(k)})

        # The postes and sources on offer depend on these steps, so they come along unseen.
        document = self.session.document
        raw: Document = {step: document.get(step) for step in ("limits", "factors")}
        questions = [Question(step, "", hidden=True) for step in raw]
        questions += [
            replace(each, required=required, advanced=False, if_missing=None)
            for each in OPTIONS
            if each.key in keys
        ]
        raw |= {key: value for key, value in self.options.items() if key in keys}
        title = M("What the file does not say")
        form = FormDialog(self.language, title, Group("", title, questions=questions), raw)
        await self.app.push_screen(form, answered)

    async def _ask_columns(self) -> None:
        def chosen(roles: dict[str, str]) -> None:
            self._read_with(self.options | {"columns": roles})

        if self._columns:
            await ask_columns(self, self._columns, _ROLES, chosen)

    def _read_with(self, options: Document) -> None:
        self.options = options
        self.accept.focus()
        self.read()
