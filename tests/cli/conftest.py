import io
import json
import sys
from typing import NamedTuple

import pytest

from ges_tui import api
from ges_tui.cli.main import run
from tests.store.support import streetlights


class Ran(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def json(self):
        assert self.code == 0, self.err
        return json.loads(self.out)


@pytest.fixture
def ges(capsys, monkeypatch, tmp_path):
    """Run a command line in this process, in a folder that holds lamps.toml."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "80")
    (tmp_path / "lamps.toml").write_text(api.dumps(streetlights()), encoding="utf-8")

    def ran(*arguments, stdin=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin), encoding="utf-8"))
        code = run([str(each) for each in arguments])
        return Ran(code, *capsys.readouterr())

    return ran
