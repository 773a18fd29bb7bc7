"""A session whose result is known, and ways to run the store in other processes."""

import os
import subprocess
import sys

import pytest

from tests.support import ROOT, project

COUNT = ("data", "measures", 0, "count")
posix_only = pytest.mark.skipif(os.name != "posix", reason="it needs POSIX signals or limits")


LAMPS = {"type": "lighting", "count": 3000, "hours_per_day": 11}
LAMPS |= {"power_before": "250 W", "power_after": "100 W"}


def streetlights(lamps=None, **tables):
    """3,000 × 150 W × 11 h × 365 = 1,806,750 kWh, at 0.9 kg/kWh: 1,626.075 t."""
    tables = {"title": "Streetlights", "factors": {"set": "pcp-guide"}} | tables
    return project(LAMPS | (lamps or {}), region="CA-AB", year=2018, **tables)


def python(code, *arguments):
    """Run it in a new process, and return what it prints."""
    done = subprocess.run(
        [sys.executable, "-c", code, *map(str, arguments)],
        cwd=ROOT,
        capture_output=True,
        encoding="utf-8",
        env=os.environ | {"PYTHONIOENCODING": "utf-8"},
        timeout=300,
    )
    assert done.returncode == 0, done.stderr
    return done.stdout
