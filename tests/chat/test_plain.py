"""`ges --plain`, as its own process, from piped answers."""

import pytest

from tests.chat.scripts import SCRIPTS, check_against_replay, run
from tests.chat.talk import STREETLIGHTS, TO_LIGHTING


@pytest.mark.parametrize(("kind", "language"), SCRIPTS)
def test_a_session_of_each_kind_is_completed_and_replays(kind, language):
    code, output, errors = run(
        "ges_tui", "--plain", "--lang", language, lines=SCRIPTS[kind, language]
    )
    assert (code, errors) == (0, "")
    check_against_replay(kind, language, output)
    assert not set(output) & set("\x1b═─│█▏"), "a screen reader would spell these out"


def test_answers_that_run_out_exit_2_and_can_be_carried_on():
    code, _, errors = run("ges_tui", "--plain", lines=["1", *TO_LIGHTING, "3000"])
    assert code == 2
    assert "Next question: Data, Lighting, Power before" in errors
    assert "ges open 1 --plain" in errors
    code, output, _ = run("ges_tui", "open", "1", "--plain", lines=["250", "100", "11"])
    assert code == 0
    assert "Reduction each year, 60.0 % below the baseline" in output


def test_a_measure_that_is_half_told_is_not_complete_though_its_defaults_would_do():
    told = [*STREETLIGHTS[:4], "landfill", "", "1000 t"]
    code, output, _ = run("ges_tui", "--plain", lines=["1", *told])
    assert code == 2
    assert "CO₂e" not in output


def test_no_input_at_all_exits_2():
    assert run("ges_tui", "--plain")[0] == 2


@pytest.mark.parametrize("encoding", ["cp1252", "utf-8-sig", "utf-16"])
def test_answers_saved_on_windows_are_read(encoding):
    content = "1\r\nDEL\r\nQuébec\r\nquit\r\n".encode(encoding)
    code, output, _ = run("ges_tui", "--plain", content=content)
    assert code == 0
    assert "Province or territory: Québec" in output
