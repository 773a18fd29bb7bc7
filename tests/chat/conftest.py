import pytest

from tests.chat.standin import StandIn


@pytest.fixture
def model(monkeypatch):
    """The scripted model, with every proxy setting pointed at it."""
    server = StandIn()
    for name, value in server.environment.items():
        monkeypatch.setenv(name, value)
    yield server
    server.close()
