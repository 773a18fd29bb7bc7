"""The lines whose answer is picked from a list that narrows as the user types."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from textual.app import ComposeResult

from ges_tui.core.answers import Answers
from ges_tui.core.forms import Entries
from ges_tui.core.messages import M, Series, Wording
from ges_tui.core.questions import Choice, Option
from ges_tui.i18n import Language
from ges_tui.tui.focus import ASIDE, move_focus
from ges_tui.tui.form import edits, wording
from ges_tui.tui.form.plan import Line
from ges_tui.tui.form.questions import QuestionRow
from ges_tui.tui.form.row import INDENT
from ges_tui.tui.widgets.options import OptionsView, matching
from ges_tui.tui.widgets.words import Part

if TYPE_CHECKING:
    from ges_tui.tui.form.form import AnswerForm

# So short a list is shown even when it has an answer, since the others are then worth seeing.
_SHORT_LIST = 4
_MARK = 13


def offered(question: Choice, answers: Answers, typed: str, language: Language) -> list[Option]:
    found = matching(question.choices(answers), typed, language)
    if typed := typed.strip():
        named = question.lookup(typed, answers) if question.lookup else None
        searched = question.search(typed, answers) if question.search else ()
        found += [*filter(None, [named]), *searched]
    unique: dict[str, Option] = {}
    for option in found:
        unique.setdefault(option.value, option)
    return list(unique.values())


class ChoiceRow(QuestionRow):
    DEFAULT_CSS = """
    ChoiceRow {
        & > OptionsView { max-height: 9; text-wrap: wrap; }
        & > .ges-line > .ges-mark { padding-left: 0; }
    }
    """

    def __init__(self, form: AnswerForm, line: Line) -> None:
        super().__init__(form, line)
        self.options = OptionsView(self.clicked)
        self.options.display = False
        self.filter: str | None = None  # what was typed since the last pick
        self.box.back_out = self.back_out

    def between(self) -> ComposeResult:
        yield self.options

    def candidates(self, typed: str) -> Sequence[Option]:
        if isinstance(question := self.field.question, Choice):
            return offered(question, self.field.answers, typed, self.language)
        return matching(wording.YES_NO, typed, self.language)

    @property
    def current(self) -> str | None:
        return option.value if (option := wording.chosen(self.field)) else None

    def draw(self) -> None:
        if self.filter is None:
            self.draw_answer()
        if self.active and self.field.state in ("missing", "blank") and self.filter is None:
            self.box.placeholder = self.language(M("Type, or choose with ↓"))

    def marks(self) -> list[Part]:
        return [("▾ ", "quiet"), *super().marks()]

    def draw_answer(self) -> None:
        super().draw()

    def reword(self, language: Language) -> None:
        if self.options.display:
            self.list(self.options.current.value if self.options.current else None)

    def list(self, highlight: str | None) -> None:
        found = self.candidates(self.filter or "")
        if highlight is None and found and (self.filter or "").strip():
            highlight = found[0].value
        self.options.fill(found, self.language, highlight)
        self.options.display = bool(found)
        # Under the box if the options fit there, and else as wide as the form.
        longest = max((len(self.language(each.label)) for each in self.options.listed), default=0)
        spare = self.form.size.width - self.form.label_width - longest - 3
        left = self.form.label_width - INDENT * self.line.depth if spare >= 0 else 4
        self.options.styles.margin = (0, _MARK if spare >= _MARK else 0, 0, left)
        if self.filter:
            self.remark([] if found else [(M("Nothing matches."), "warning")])
        self.form.keep_focus_in_view()

    def focus_changed(self, active: bool) -> None:
        super().focus_changed(active)
        if not active:
            self.options.display = False
        elif self.is_shown and self.opens_by_itself():
            self.list(self.current)

    def opens_by_itself(self) -> bool:
        return self.current is None or len(self.candidates("")) <= _SHORT_LIST

    async def edited(self, text: str) -> None:
        if text == " ":  # Space opens the list
            self.filter = None
            self.draw()
            self.list(self.current)
        else:
            self.filter = text
            self.list(None)

    def on_click(self) -> None:
        if self.active and self.filter is None:
            self.box.select_all()
            self.list(self.current)

    async def moved(self, direction: int) -> None:
        if self.options.display and self.options.step(direction):
            self.form.keep_focus_in_view()
        else:
            await super().moved(direction)

    async def finish_answer(self) -> None:
        """What was typed is taken if it can mean only one thing, and else kept as typed."""
        await self.box.flush()
        if (typed := self.filter) is not None:
            alone = self.options.listed if typed.strip() and len(self.options.listed) == 1 else ()
            if alone:
                await self.take(alone[0].value)
            elif self.current and edits.picks_variant(self.form.sheet.answers, self.field):
                self.back_out()  # a stray key must not empty a whole measure
            else:
                await self.take(typed)

    def back_out(self) -> bool:
        """Drop the search and close the list. A short one, always shown, does not count."""
        long = self.options.display and len(self.options.listed) > _SHORT_LIST
        was_open = long or self.filter is not None
        self.filter = None
        self.options.display = False
        self.draw()
        self.form.keep_focus_in_view()
        return was_open

    async def entered(self) -> None:
        option = self.options.current if self.options.display else None
        if option:
            await self.clicked(option)
        elif (self.filter or "").strip():
            self.box.select_all()  # nothing matches, so the next key starts again
        elif self.field.state == "missing" and self.filter is None and self.candidates(""):
            self.list(self.candidates("")[0].value)  # a second Enter takes it
        else:
            await super().entered()

    async def clicked(self, option: Option) -> None:
        await self.take(option.value)
        if self.is_shown and self.screen.focused is self.box:
            move_focus(self.box, 1, skip_asides=True)

    async def take(self, text: str) -> None:
        self.filter = None
        self.options.display = False
        # A default is written only when picking it settles a doubt about it.
        if text != self.current or (self.field.state == "default" and self.line.warnings):
            await self.form.answer(
                self.field, edits.raw_of(self.field, text, self.language.decimal)
            )
        elif self.is_shown:
            self.draw()

    def hint(self) -> Wording | None:
        option = self.options.current if self.options.display else None
        if option and option.help:
            return M("{place}: {text}", place=option.label, text=option.help)
        closed = () if self.options.display else (M("Space opens the list."),)
        return Series([each for each in (super().hint(), *closed) if self.language(each)], " · ")


class EntryRow(ChoiceRow):
    """Adds a key to a table of entries."""

    @property
    def entries(self) -> Entries:
        assert isinstance(self.field.question, Entries)
        return self.field.question

    def candidates(self, typed: str) -> Sequence[Option]:
        taken = self.field.value.entries()
        found = offered(self.entries.keys, self.field.answers, typed, self.language)
        return [each for each in found if each.value not in taken]

    @property
    def current(self) -> None:
        return None

    def opens_by_itself(self) -> bool:
        return self.field.state == "missing"

    def draw_answer(self) -> None:
        self.draw_label(Series(("+", self.entries.keys.label), " "))
        self.box.put("")
        self.box.placeholder = self.language(M("Add…"))
        # Enter stops here only while the table is not right yet, as when shares are under 100 %.
        self.box.set_class(not (self.field.problem or self.field.value.problems), ASIDE)
        needed = M("required") if self.field.state == "missing" else ""
        self.mark.write(("▾ ", "quiet"), (needed, "warning"))
        self.remark(())

    async def finish_answer(self) -> None:
        await self.box.flush()
        if self.filter is not None:
            self.back_out()

    async def take(self, text: str) -> None:
        self.filter = None
        self.options.display = False
        await self.form.add(self.field, text)
