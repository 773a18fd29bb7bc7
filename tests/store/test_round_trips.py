"""Seeded properties: nothing changes on the way through a patch, a file or the store."""

import json

from hypothesis import given, settings
from hypothesis import strategies as st

from ges_tui import api
from ges_tui.core.session import Session
from ges_tui.store.patches import changes, difference, patched
from tests.store.support import streetlights

scalars = (
    st.booleans()
    | st.integers(-(2**63), 2**63 - 1)
    | st.floats(allow_nan=False, allow_infinity=False)
    | st.sampled_from([0, 1, 1.0, "", "1"])
    | st.text(max_size=12)
)
keys = st.sampled_from(["a", "b", "to", "keys", "é.x", ""])
values = st.recursive(
    scalars,
    lambda inner: st.lists(inner, max_size=4) | st.dictionaries(keys, inner, max_size=4),
    max_leaves=10,
)


def exactly(document):
    """Unlike ==, it tells 1 from true and sees the order of keys."""
    return json.dumps(document).replace("-0.0", "0.0")


@given(values, values)
def test_a_patch_gives_the_new_value(old, new):
    before = exactly(old)
    patch = json.loads(json.dumps(difference(old, new)))
    assert exactly(patched(old, patch)) == exactly(new)
    assert exactly(old) == before
    assert changes(old, old) == []


@given(st.lists(st.integers(0, 2), max_size=6), st.lists(st.integers(0, 2), max_size=6))
def test_lists_that_share_items(old, new):
    assert patched(old, difference(old, new)) == new


@given(st.dictionaries(keys, values, max_size=3), st.text())
def test_any_draft_survives_toml_json_and_the_store(library, table, title):
    document = {"format": 1, "kind": "project", "title": title, "baseline": table}
    for style in ("toml", "json"):
        assert api.loads(api.dumps(Session(document), style).encode()).document == document
    assert exactly(library.load(library.create(Session(document)).id).document) == exactly(document)


edits = st.tuples(st.just("set"), keys, st.none() | values)


@settings(max_examples=40)
@given(st.lists(edits | st.tuples(st.sampled_from(["undo", "redo", "reload"])), max_size=12))
def test_the_store_holds_what_the_draft_shows_and_undo_returns_to_the_start(library, steps):
    draft = library.create(streetlights())
    for action, *arguments in steps:
        if action == "set":
            draft.set(("baseline", arguments[0]), arguments[1])
        else:
            getattr(draft, action)()
        assert exactly(library.load(draft.id).document) == exactly(draft.session.document)
    last, undone = draft.session.document, 0
    while draft.undo():
        undone += 1
    assert exactly(draft.session.document) == exactly(streetlights().document)
    assert all(draft.redo() for _ in range(undone))
    assert exactly(draft.session.document) == exactly(last)
