"""The readings of a session's `data.files`."""

from collections.abc import Sequence
from pathlib import Path

from ges_tui.core.answers import Answers
from ges_tui.core.notices import Notice
from ges_tui.readers.model import FileReadings


def read_entries(entries: Sequence[Answers], folder: Path | None) -> list[FileReadings]:
    if entries:
        raise NotImplementedError
    return []


def warnings_of(files: Sequence[FileReadings]) -> list[Notice]:
    return []
