"""A screen's help and its menu, both drawn from its commands."""

from collections.abc import Sequence

from textual.content import Content

from ges_tui.core.messages import M, Series
from ges_tui.core.questions import Option
from ges_tui.i18n import Language
from ges_tui.reports.model import Block, Facts, Section
from ges_tui.tui.dialogs.picker import Picker
from ges_tui.tui.dialogs.simple import Tell
from ges_tui.tui.keys import Command, key_name
from ges_tui.tui.screen import CLOSE, LANGUAGE, MENU
from ges_tui.tui.widgets.words import content


class HelpDialog(Tell):
    def __init__(
        self, language: Language, blocks: Sequence[Block], commands: Sequence[Command]
    ) -> None:
        keys = [
            (key_name("enter"), M("Accept and move on")),
            (Series(("↑ ↓", key_name("tab")), ", "), M("Move around")),
            (Series((key_name("pageup"), key_name("pagedown")), ", "), M("Scroll")),
            *((Series(each.key_names, ", "), each.label) for each in commands if each.keys),
        ]
        super().__init__(language, M("Help"), *blocks, Section("keys", M("Keys"), [Facts(keys)]))

    def commands(self) -> list[Command]:
        return [LANGUAGE, CLOSE]

    async def action_help(self) -> None:
        self.finish()


class MenuDialog(Picker):
    """Every command of a screen. It replaces Textual's palette, which belongs to the host."""

    def __init__(self, language: Language, commands: Sequence[Command]) -> None:
        self.by_action = {each.action: each for each in commands if each != MENU}
        options = [Option(action, each.label) for action, each in self.by_action.items()]
        super().__init__(language, M("Menu"), options)

    def line(self, option: Option) -> Content:
        keys = Series(self.by_action[option.value].key_names, ", ")
        return content(self.language, (self.language(option.label).ljust(49) + " ", ""), (keys, ""))
