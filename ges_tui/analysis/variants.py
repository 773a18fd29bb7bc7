"""A session computed again with some of its answers changed."""

from collections.abc import Mapping

from ges_tui.core.notices import KeyPath, Refusal
from ges_tui.core.reading import read
from ges_tui.core.result import Result
from ges_tui.methods import method


def variant(result: Result, changes: Mapping[KeyPath, object]) -> Result:
    """None removes an answer. The session itself is left as it is."""
    session, its_method = result.session, method(result.kind)
    for path, value in changes.items():
        session = session.with_value(path, value)
    answers = read(its_method.form, session.document)
    try:
        if answers.problems:
            raise Refusal(answers.problems[0])
        return its_method.compute(session, answers)
    except Refusal as refused:
        raise refused.in_file(session.name) from None


def under_release(result: Result, release: str) -> Result:
    """The same answers with other factors. The GWP set follows the release, unless one is named."""
    return variant(result, {("factors", "set"): release})
