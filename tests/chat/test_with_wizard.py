"""A session goes from the dialogue to the wizard and back, through the store."""

from tests.chat.talk import TO_LIGHTING, Talk
from tests.tui.driver import wizard


async def test_each_carries_on_at_the_question_where_the_other_stopped():
    talk = Talk()
    talk(*TO_LIGHTING, "3000")
    async with wizard("1") as screen:
        assert screen.path == ("data", "measures", 0, "power_before")
        await screen.type("250\n")
    talk = Talk(talk.draft)
    assert talk.at == "data.measures.0.power_after"
    assert "1,626.08 t" in talk("100", "11", "no", "change release", "pcp")
