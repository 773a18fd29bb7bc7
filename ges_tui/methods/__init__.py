"""The kinds of session. A method decides how activities arise and how emissions are grouped."""

from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module

from ges_tui.core.answers import Answers
from ges_tui.core.documents import Document
from ges_tui.core.forms import Group
from ges_tui.core.messages import M, Wording
from ges_tui.core.questions import Option
from ges_tui.core.result import Result
from ges_tui.core.session import Session

KINDS = (
    Option(
        "project",
        M("Municipal project"),
        M("The tonnes that a project saves each year: lighting, fleet, buildings, waste, solar."),
    ),
    Option(
        "buildings",
        M("Building inventory"),
        M("The emissions of your buildings from their bills, by the Portfolio Manager method."),
    ),
    Option(
        "beges",
        M("French regulatory inventory (BEGES)"),
        M("The inventory that organisations in France file with ADEME."),
    ),
)


@dataclass(frozen=True)
class Method:
    form: Group
    compute: Callable[[Session, Answers], Result]  # given answers that have no problem
    # Spells out a file's shorter forms, so that every answer has one path to be edited at.
    tidy: Callable[[Document], Document] = lambda document: document


def kind_label(kind: str) -> Wording:
    return next(each.label for each in KINDS if each.value == kind)


def method(kind: str) -> Method:
    """Imported on demand, so that replaying one kind does not pay for the others."""
    found: Method = import_module(f"ges_tui.methods.{kind}.method").METHOD
    return found
