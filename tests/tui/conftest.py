import gc

import pytest

from ges_tui.i18n import ENGLISH, FRENCH


@pytest.fixture(autouse=True)
def few_collections():
    """As in the real app."""
    usual = gc.get_threshold()
    gc.set_threshold(50_000, 20, 100)
    yield
    gc.set_threshold(*usual)


@pytest.fixture(params=[ENGLISH, FRENCH], ids=["en", "fr"])
def language(request):
    return request.param
