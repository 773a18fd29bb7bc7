"""A session goes from the dialogue to the wizard and back, through the store."""

import pytest

from ges_tui import api
from tests.chat.talk import TO_LIGHTING, Talk
from tests.support import ROOT
from tests.tui.driver import running, wizard


async def test_each_carries_on_at_the_question_where_the_other_stopped():
    talk = Talk()
    talk(*TO_LIGHTING, "3000")
    async with wizard("1") as screen:
        assert screen.path == ("data", "measures", 0, "power_before")
        await screen.type("250\n")
    talk = Talk(talk.draft)
    assert talk.at == "data.measures.0.power_after"
    assert "1,626.08 t" in talk("100", "11", "no", "change release", "pcp")


@pytest.mark.parametrize("page", ["docs/chat.md", "docs/fr/chat.md"])
async def test_the_documented_host_gets_the_result(page):
    example = (ROOT / page).read_text("utf-8").partition("```python")[2].partition("```")[0]
    names = {"__name__": __name__}
    exec(example, names)
    async with running(names["Host"]()) as screen:
        screen.draft.replace(api.load(ROOT / "demo_data/en/pcp-3-streetlights.toml").document)
        await screen.press("escape")
    assert screen.app.return_value == pytest.approx(1626.075)
