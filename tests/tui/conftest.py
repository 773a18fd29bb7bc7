import pytest

from ges_tui.i18n import ENGLISH, FRENCH


@pytest.fixture(params=[ENGLISH, FRENCH], ids=["en", "fr"])
def language(request):
    return request.param
