"""What a person types, from the menu on, for one session of each kind in each language."""

import json
import subprocess
import sys

import pytest

from tests.chat.talk import plain


def _brickworks(yes, skip, decimal):
    lines = [
        ("co2", "1", "4000 t", "10 t"),
        ("diesel", "2", "250 t", "5 t"),
        ("co2", "3", "200 t", "5 t"),
        ("HFC-23", "4", f"1{decimal}5 kg", f"0{decimal}2 kg"),
        ("pfc-5-1-14", "4", f"0{decimal}5 kg", f"0{decimal}1 kg"),
        ("electricity", "6", "7000 MWh", "15 MWh"),
    ]
    told = [[yes, source, skip, *figures, skip, skip] for source, *figures in lines]
    limits = ["v4", skip, "2015", skip, skip]
    return ["BEGES", skip, *limits, skip, *(each for line in told for each in line), skip, skip]


def _script(text):
    return [each.strip() for each in text.split("|")]


SCRIPTS = {
    ("project", "en"): _script(
        "project | Streetlights | Alberta | 2018 | no | lighting | skip | skip | 3,000 | 250 W"
        "| 100 W | 11 | no | change release | pcp-guide"
    ),
    ("project", "fr"): _script(
        "projet | Lampadaires | alberta | 2018 | non | éclairage | passer | passer | 3 000"
        "| 0,25 kW | 100 | 11 | non | modifier édition | pcp"
    ),
    ("buildings", "en"): _script(
        "2 | Arena | Quebec | skip | 2023 | no | skip | no | yes | Arena | electricity"
        "| 1,000,000 kWh | skip | no | no"
    ),
    ("buildings", "fr"): _script(
        "bâtiments | Aréna | Québec | passer | 2023 | non | passer | non | oui | Aréna"
        "| électricité | 1 000 MWh | passer | non | non"
    ),
    ("beges", "en"): _brickworks("yes", "skip", "."),
    ("beges", "fr"): _brickworks("oui", "passer", ","),
}
# The PCP guide's example 3; a GWh at Québec's 1.87 g/kWh of 2023; the BEGES guide's brickworks.
TONNES = {"project": 1626.075, "buildings": 1.87, "beges": 5541.555}
SHOWN = {"project": "1,626.08 t", "buildings": "1.87 t", "beges": "5,541.56 t"}


def run(module, *arguments, lines=(), content=None):
    """Run ges or llm as its own process, and return its exit code, output and errors."""
    done = subprocess.run(
        [sys.executable, "-X", "utf8", "-m", module, *arguments],
        input=content or "".join(f"{line}\n" for line in lines).encode(),
        capture_output=True,
        timeout=300,
    )
    return done.returncode, plain(done.stdout.decode()), plain(done.stderr.decode())


def check_against_replay(kind, language, output):
    shown = SHOWN[kind]
    assert (shown if language == "en" else shown.replace(",", " ").replace(".", ",")) in output
    code, replayed, errors = run("ges_tui", "replay", "1", "--json", "--check")
    assert code == 0, errors
    result = json.loads(replayed)
    tonnes = result["reduction_t"] or result["scenario"]["total_t"]
    assert (result["kind"], tonnes) == (kind, pytest.approx(TONNES[kind]))
