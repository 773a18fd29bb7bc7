from datetime import timedelta

import pytest

from ges_tui import api
from ges_tui.core.documents import value_at, with_value
from ges_tui.methods.buildings import form as buildings_form
from ges_tui.services import draft as drafts
from ges_tui.services.draft import Conflict
from ges_tui.services.library import Library
from tests.store.support import COUNT, streetlights
from tests.support import session


def count_in(draft):
    return value_at(draft.session.document, COUNT)


def test_an_incomplete_draft_resumes_where_it_was(library):
    draft = library.create(api.new_session("project"))
    draft.answer(draft.answers.field_at(("limits", "region")), "Québec")
    draft.position = ("limits", "year")
    again = Library().open(draft.id)
    assert again.session.document["limits"] == {"region": "CA-QC"}
    assert again.position == ("limits", "year")
    assert again.result is None
    assert ("limits", "year") in [each.path for each in again.problems]


def test_a_bad_answer_is_kept_as_typed(draft):
    problem = draft.answer(draft.answers.field_at(COUNT), "3 mille")
    assert problem.path == COUNT
    assert draft.result is None
    assert count_in(Library().open(draft.id)) == "3 mille"


def test_a_french_number_is_stored_with_a_point_and_a_blank_clears(draft):
    power = (*COUNT[:-1], "power_after")
    assert draft.answer(draft.answers.field_at(power), "99,5", ",") is None
    assert value_at(draft.session.document, power) == "99.5 W"
    draft.answer(draft.answers.field_at(power), "  ")
    assert value_at(draft.session.document, power) is None


def test_the_calculations_refusal_is_a_problem(draft):
    draft.set(("limits", "region"), "DE")
    assert not draft.answers.problems
    assert draft.result is None
    assert draft.problems


def test_keystrokes_on_one_key_are_one_step(library, draft):
    for typed in (5, 50, 500):
        draft.set(COUNT, typed)
    assert len(library.history(draft.id)) == 2
    assert count_in(Library().open(draft.id)) == 500
    assert draft.undo()
    assert count_in(draft) == 3000
    assert not draft.undo()


def test_a_pause_or_another_field_starts_a_new_step(library, draft, monkeypatch):
    draft.set(COUNT, 1)
    draft.position = ("limits",)
    draft.set(COUNT, 2)
    monkeypatch.setattr(drafts, "_TYPING_PAUSE", timedelta(seconds=-1))
    draft.set(COUNT, 3)
    assert len(library.history(draft.id)) == 4


def test_typing_then_erasing_leaves_no_revision(library, draft):
    for typed in (30001, 3000, 3000):
        draft.set(COUNT, typed)
    assert len(library.history(draft.id)) == 1
    assert not draft.can_undo


def test_removing_two_items_is_two_steps(library):
    draft = library.create(streetlights(reduction={"actions": ["a", "b", "c"]}))
    draft.set(("reduction", "actions", 0), None)
    draft.set(("reduction", "actions", 0), None)
    draft.undo()
    assert draft.session.document["reduction"]["actions"] == [{"name": "b"}, {"name": "c"}]


def test_undo_and_redo_outlive_the_process(draft):
    draft.set(COUNT, 500)
    draft.set(("title",), "Phase 2")
    draft.undo()
    again = Library().open(draft.id)
    assert again.redo()
    assert again.session.document["title"] == "Phase 2"
    assert again.undo() and again.undo()
    assert again.session.document == streetlights().document


def test_what_was_undone_stays_in_the_history(library, draft):
    draft.set(COUNT, 500)
    draft.undo()
    draft.set(COUNT, 7)
    assert not draft.redo()
    assert value_at(library.revision(draft.id, 2).document, COUNT) == 500


def test_finishing_records_the_release_and_the_result(library):
    draft = library.create(streetlights(factors={}))
    result = draft.finish()
    document = Library().load(draft.id).document
    assert document["factors"]["set"] == document["result"]["release"] == "eccc-2026"
    assert document["result"]["reduction_t"] == result.reduction_t
    (listed,) = library.sessions()
    assert (listed.finished, listed.reduction_t) == (True, result.reduction_t)


def test_an_incomplete_session_cannot_be_finished(library):
    with pytest.raises(api.Refusal, match="missing"):
        library.create(api.new_session("project")).finish()


def test_an_edit_drops_the_record_but_a_new_title_does_not(library, draft):
    draft.finish()
    draft.set(("title",), "Renamed")
    assert library.sessions()[0].reduction_t == pytest.approx(1626.075)
    draft.set(COUNT, 1000)
    assert "result" not in draft.session.document
    assert not library.sessions()[0].finished
    draft.undo()
    assert library.sessions()[0].reduction_t == pytest.approx(1626.075)


def test_finishing_is_not_a_step_to_undo(library, draft):
    draft.set(COUNT, 1000)
    draft.finish()
    draft.finish()
    assert [each.action for each in library.history(draft.id)] == ["create", "edit", "finish"]
    draft.undo()
    assert count_in(draft) == 3000


def test_a_record_that_no_longer_holds_is_noticed(library):
    draft = library.create(streetlights(result={"reduction_t": 1626.07}))
    assert [each.path for each in draft.moved] == [("result", "reduction_t")]


def inventory(**limits):
    sites = [each["name"] for each in limits.get("sites", [{"name": "Hall"}])]
    lines = [{"site": site, "source": "electricity", "quantity": "1000 kWh"} for site in sites]
    return session("buildings", limits={"year": 2022, **limits}, data={"lines": lines})


def test_a_pinned_release_follows_a_change_of_country(library):
    draft = library.create(inventory(region="CA-ON"))
    assert draft.finish().release == "eccc-2026"
    draft.set(("limits", "year"), 2023)
    assert draft.session.document["factors"]["set"] == "eccc-2026"
    draft.set(("limits", "region"), "US-RFCW")
    assert draft.result.release == "espm-2024"


def test_a_draft_keeps_its_release_when_a_later_ges_has_another_default(library, monkeypatch):
    draft = library.create(inventory(region="CA-ON"))
    draft.set(("title",), "Never finished")
    assert draft.answers.field_at(("factors", "set")).state == "default"
    tonnes = draft.result.scenario.total.value
    monkeypatch.setattr(buildings_form, "country_of", lambda region: "elsewhere")
    assert api.compute(inventory(region="CA-ON")).release == "espm-2024"
    for name in (draft.id, f"{draft.id}@1"):
        assert api.compute(library.load(name)).scenario.total.value == tonnes
    assert len(library.history(draft.id)) == 2  # reading wrote nothing
    reopened = library.open(draft.id)
    assert not reopened.unsaved
    while reopened.undo():
        assert reopened.result.release == "eccc-2026"


def test_a_finished_site_does_not_keep_the_grid_of_its_old_zip_code(library):
    draft = library.create(inventory(region="US", sites=[{"name": "Hall", "zip": "60601"}]))
    chicago = draft.finish().scenario.total.value
    draft.set(("limits", "sites", 0, "zip"), "94102")
    fresh = api.compute(inventory(region="US", sites=[{"name": "Hall", "zip": "94102"}]))
    assert draft.result.scenario.total.value == fresh.scenario.total.value != chicago


def test_the_second_writer_is_told_and_loses_nothing(library, draft):
    other = Library().open(draft.id)
    draft.set(COUNT, 1)
    with pytest.raises(Conflict, match="another window"):
        other.set(COUNT, 2)
    assert value_at(library.load(draft.id).document, COUNT) == 1
    assert (other.unsaved, count_in(other)) == (True, 2)
    other.keep_as_copy()
    assert other.id != draft.id
    assert value_at(library.load(other.id).document, COUNT) == 2


def test_a_conflict_is_seen_between_keystrokes_of_one_step(draft):
    draft.set(COUNT, 1)
    other = Library().open(draft.id)
    draft.set(COUNT, 12)
    with pytest.raises(Conflict):
        other.set(("title",), "Mine")
    other.reload()
    other.set(("title",), "Mine")
    assert count_in(other) == 12


def test_a_deleted_session_is_a_conflict(library, draft):
    library.delete(draft.id)
    with pytest.raises(Conflict):
        draft.set(COUNT, 1)


def test_a_keystroke_among_20000_bills_stores_only_itself(library):
    lines = [{"source": "diesel", "quantity": f"{n} L"} for n in range(20_000)]
    draft = library.create(api.new_session("buildings"))
    draft.replace(with_value(draft.session.document, ("data", "lines"), lines))
    draft.set(("data", "lines", 12_345, "quantity"), "1 L")
    draft.set(("data", "lines", 7), None)
    sizes = library.store.database.connection.execute("SELECT length(patch) FROM ges_revision")
    assert max(size for (size,) in sizes.fetchall()[2:]) < 150
    assert Library().load(draft.id).document == draft.session.document
