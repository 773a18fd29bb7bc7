import gc

import pytest

from ges_tui.i18n import ENGLISH, FRENCH
from ges_tui.tui import RARE_COLLECTIONS


@pytest.fixture(autouse=True)
def few_collections():
    """As in the real app."""
    usual = gc.get_threshold()
    gc.set_threshold(*RARE_COLLECTIONS)
    yield
    gc.set_threshold(*usual)


@pytest.fixture(params=[ENGLISH, FRENCH], ids=["en", "fr"])
def language(request):
    return request.param
