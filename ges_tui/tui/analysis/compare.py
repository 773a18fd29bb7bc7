"""Compare a session with another, with one of its revisions, or with itself under a release."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from ges_tui import api
from ges_tui.analysis.diff import Comparison, compare
from ges_tui.analysis.variants import under_release
from ges_tui.catalog import releases
from ges_tui.core.messages import M, Series
from ges_tui.core.notices import Refusal
from ges_tui.core.questions import Option
from ges_tui.core.result import Result
from ges_tui.i18n import Language
from ges_tui.reports.analysis.comparison import comparison_sections
from ges_tui.reports.model import Block, Paragraph
from ges_tui.services.library import Revision, StoredId
from ges_tui.tui.analysis.view import AnalysisView, StorePicker, stored_label
from ges_tui.tui.dialogs.files import FilePicker
from ges_tui.tui.dialogs.simple import Tell
from ges_tui.tui.keys import Command
from ges_tui.tui.widgets.button import PushButton
from ges_tui.tui.widgets.options import matching

_SWAP = M("Swap A and B")
_RECENT = 3  # revisions listed before the other sessions


class CompareView(AnalysisView):
    KEYS = (Command("f5,ctrl+t", "swap", _SWAP),)

    def __init__(self, language: Language, found: Comparison, *notes: Block) -> None:
        super().__init__(language, "")
        self.notes = notes
        self._draw(found)

    def buttons(self) -> list[PushButton]:
        return [PushButton(self.language, _SWAP, self.action_swap), *super().buttons()]

    def action_swap(self) -> None:
        self._draw(compare(self.found.new, self.found.old))

    def _draw(self, found: Comparison) -> None:
        self.found = found
        first, *others = comparison_sections(found)
        self.show([*first.blocks, *self.notes, *others], first.title)


class ComparePicker(StorePicker):
    """An option's value is what it is and which: "release eccc-2026", "revision 4"."""

    def __init__(self, language: Language, id: StoredId, result: Result) -> None:
        super().__init__(language, M("Compare this session with…"), result.kind)
        self.own_id, self.result = id, result
        self.choices: list[Option] = []
        try:
            self.choices.extend(self._choices())
        except Refusal as refused:
            self.trouble = refused

    def _choices(self) -> Iterator[Option]:
        newer = releases.successor(self.result.release)
        if newer:
            label = M("Itself under {release}, the newer release", release=newer)
            yield Option(f"release {newer}", label, releases.title(newer))
        revisions = [*map(_revision, reversed(self.library.history(self.own_id)[:-1]))]
        yield from revisions[:_RECENT]
        for each in self.stored:
            if each.id != self.own_id:
                changed = M("Last changed: {time}", time=each.updated)
                yield Option(f"session {each.id}", stored_label(each), changed)
        yield Option("file", M("A session file…"), M("A .toml or .json file. It is only read."))
        for name in releases.folders():
            if name not in (newer, self.result.release):
                label = M("Itself under {release}", release=name)
                yield Option(f"release {name}", label, releases.title(name))
        yield from revisions[_RECENT:]

    def found(self, typed: str) -> Sequence[Option]:
        return matching(self.choices, typed, self.language)

    def pick(self, option: Option) -> None:
        if option.value != "file":
            return self._open(*option.value.split(" ", 1))

        def chosen(path: Path | None) -> None:
            if path:
                self._open("file", str(path))

        picker = FilePicker(self.language, M("A session file…"), suffixes=(".toml", ".json"))
        self.app.push_screen(picker, chosen)
        return None

    def _open(self, what: str, which: str) -> None:
        notes = []
        try:
            if what == "release":
                found = compare(self.result, under_release(self.result, which))
                text = M(
                    "Nothing was changed. To adopt {release}, choose it at the emission factors "
                    "step.",
                    release=which,
                )
                notes.append(Paragraph(text, "quiet"))
            elif what == "revision":
                earlier = self.library.revision(self.own_id, int(which))
                found = compare(api.compute(earlier), self.result)
            else:
                other = api.load(which) if what == "file" else self.library.load(StoredId(which))
                found = compare(self.result, api.compute(other))
        except Refusal as refused:
            self.app.push_screen(Tell(self.language, M("These cannot be compared"), refused))
        else:
            self.app.push_screen(CompareView(self.language, found, *notes))


def _revision(revision: Revision) -> Option:
    label = M("Its revision {number}, {time}", number=revision.number, time=revision.time)
    changed = revision.action in ("edit", "undo", "redo")
    about = Series((revision.label, revision.summary), " · ") if changed else revision.label
    return Option(f"revision {revision.number}", label, about)
