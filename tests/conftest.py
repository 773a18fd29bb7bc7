import pytest
from hypothesis import HealthCheck, settings

from tests.support import SHARED

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=100,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """Each test has its own empty store, and English unless it asks for French."""
    folder = tmp_path / "ges-home"
    monkeypatch.setenv("GES_HOME", str(folder))
    monkeypatch.setenv("GES_LANG", "en")
    return folder


@pytest.fixture
def shared():
    if not SHARED.is_dir():
        pytest.skip("the reference material is not beside this checkout")
    return SHARED
