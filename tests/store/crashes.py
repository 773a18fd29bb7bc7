"""Kill a process that edits and imports, at seeded random moments, and look at what it left.

Each victim is forked from this process, which has already paid for the imports.
"""

import os
import random
import signal
import time
from itertools import count
from pathlib import Path

from ges_tui import api
from ges_tui.core.documents import value_at, with_value
from ges_tui.services.exporting import with_readings
from ges_tui.services.library import Library

BILLS = 120


def work(id, folder, acknowledge):
    """Each step writes its number as the title, alone or with an import of that many kWh."""
    draft = Library().open(id)
    for number in count(int(draft.session.document["title"]) + 1):
        if number % 4:
            draft.set(("title",), str(number))
        else:
            rows = (
                f"Site {n},electricity,2022-01-01,2022-12-31,{number},kWh\n" for n in range(BILLS)
            )
            text = "site,source,start,end,quantity,unit\n" + "".join(rows)
            (folder / "bills.csv").write_text(text, encoding="utf-8")
            named = draft.session.with_value(("data", "files"), [{"path": "bills.csv"}])
            draft.replace(with_value(with_readings(named).document, ("title",), str(number)))
        acknowledge(number)


def killed(id, folder, delay, *, after_first):
    """The numbers that the victim acknowledged."""
    reading, writing = os.pipe()
    victim = os.fork()
    if not victim:
        try:
            work(id, folder, lambda number: os.write(writing, b"%d\n" % number))
        finally:
            os._exit(1)
    os.close(writing)
    with os.fdopen(reading, "rb") as pipe:
        first = pipe.readline() if after_first else b""
        time.sleep(delay)
        os.kill(victim, signal.SIGKILL)
        assert os.waitstatus_to_exitcode(os.waitpid(victim, 0)[1]) == -signal.SIGKILL
        return [int(each) for each in (first + pipe.read()).split()]


def fresh(folder):
    library = Library()
    text = 'format = 1\nkind = "buildings"\ntitle = "0"\nlimits = {region = "CA-AB", year = 2022}'
    id = library.create(api.loads(text, folder=folder)).id
    library.close()
    return id


def run(folder, kills):
    folder, chance, acknowledged = Path(folder), random.Random(7), 0
    for kill in range(kills):
        if kill % 10 == 0:
            id, last = fresh(folder), 0
        # One in five may die while it opens the store or recovers its log.
        numbers = killed(id, folder, chance.uniform(0, 0.03), after_first=kill % 5 > 0)
        acknowledged += len(numbers)
        library = Library()
        draft = library.open(id)
        floor, last = max([last, *numbers]), int(draft.session.document["title"])
        assert floor <= last <= floor + 1, (kill, floor, last)
        if last >= 4:
            imported = draft.result.scenario.sources["electricity"].quantity.value
            assert imported == BILLS * (last - last % 4), (kill, last, imported)
        else:
            assert value_at(draft.session.document, ("data", "files")) is None
        library.close()
    print(acknowledged)
