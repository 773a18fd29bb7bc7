"""Decode text files as Windows, macOS and spreadsheets save them."""

import codecs

from ges_tui.core.messages import M
from ges_tui.core.notices import Refusal, refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decoded(content: bytes) -> str:
    """By the byte-order mark, else UTF-8, else the code page of French and English Windows."""
    encodings = [name for mark, name in _MARKS if content.startswith(mark)][:1]
    if not encodings and b"\0" in content[:2]:
        encodings = ["utf-16-be" if content[0] == 0 else "utf-16-le"]
    for encoding in encodings or ["utf-8", "cp1252"]:
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text
    raise refusal("encoding", M("This is not a text file."), M("Save it as UTF-8 text."))


def unreadable(error: Exception) -> Refusal:
    """Why a file could not be opened, without the system's own wording."""
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return refusal("file", M("There is no such file."), M("Check its name and folder."))
    if isinstance(error, IsADirectoryError):
        return refusal("file", M("This is a folder."), M("Name a file in it."))
    cause = M("The file cannot be read.")
    return refusal("file", cause, M("Check its permissions, and close it in other programs."))
