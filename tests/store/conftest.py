import pytest

from ges_tui.services.library import Library
from tests.store.support import streetlights


@pytest.fixture
def library():
    opened = Library()
    yield opened
    opened.close()


@pytest.fixture
def draft(library):
    return library.create(streetlights())
