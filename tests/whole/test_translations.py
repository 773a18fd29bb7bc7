import ast
import re
import runpy
from collections import defaultdict

import pytest
from babel.messages.pofile import read_po

from ges_tui.core.messages import M
from ges_tui.i18n import FRENCH
from ges_tui.i18n.catalogue import catalogue
from tests.support import ROOT

TOOL = runpy.run_path(str(ROOT / ".ci/catalogues.py"))
PACKAGES = TOOL["packages"]()


def french(package):
    path = ROOT / "locales/fr" / f"{package}.po"
    if not path.exists():
        return {}
    with path.open("rb") as file:
        return {(m.context, m.id): m for m in read_po(file) if m.id}


def forms(text):
    return [text] if isinstance(text, str) else list(text)


def placeholders(texts):
    return {name for text in forms(texts) for name in re.findall(r"{(\w*)}", text)}


@pytest.mark.parametrize("package", PACKAGES)
def test_every_message_has_its_french_with_the_same_placeholders(package):
    known = french(package)
    wanted = {(m.context, m.id) for m in TOOL["extracted"](PACKAGES[package]) if m.id}
    assert set(known) == wanted, "run python .ci/catalogues.py"
    for message in known.values():
        assert all(forms(message.string)) and not message.fuzzy, message.id
        assert placeholders(message.string) == placeholders(message.id), message.id


def test_one_english_text_has_one_french_text():
    versions = defaultdict(set)
    for package in PACKAGES:
        for key, message in french(package).items():
            versions[key].add(message.string)
    assert {key: texts for key, texts in versions.items() if len(texts) > 1} == {}


def test_each_message_is_a_literal_that_is_given_its_placeholders():
    for path in (path for paths in PACKAGES.values() for path in paths):
        for call in ast.walk(ast.parse(path.read_text("utf-8"))):
            name = getattr(getattr(call, "func", None), "id", "")
            if name not in ("M", "Mn", "Mc"):
                continue
            place, texts = f"{path.name}:{call.lineno}", call.args[: 1 if name == "M" else 2]
            assert all(isinstance(each, ast.Constant) for each in texts), place
            given = {each.arg for each in call.keywords} | ({"n"} if name == "Mn" else set())
            assert None in given or placeholders([each.value for each in texts]) <= given, place


def test_french_has_its_own_plurals():
    plurals = [m for package in PACKAGES for m in french(package).values() if m.pluralizable]
    assert plurals
    for count, form in ((0, 0), (1, 0), (2, 1), (1_000_000, 1)):
        for message in plurals:
            assert catalogue("fr").ngettext(*message.id, count) == message.string[form]


def test_a_question_mark_ends_its_sentence():
    assert FRENCH(M("An answer is missing: {label}.", label="Qui?")).endswith("Qui?")
