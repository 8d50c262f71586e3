import pytest

from checking import in_process
from surfcond.checking import command_check


@pytest.fixture
def check_port(monkeypatch):
    """Judge a port that runs in this process, with one further deck of each kind."""
    monkeypatch.setattr(
        command_check, "card_decks", lambda x: in_process.further_decks(x[0].subject.name)
    )
    return in_process.judge


@pytest.fixture
def verdict_only(monkeypatch):
    """Leave out the diagnosis and the further decks, for speed."""
    monkeypatch.setattr("surfcond.checking.verdict.tested_causes", lambda _: [])
    monkeypatch.setattr("surfcond.checking.verdict.describe_regimes", lambda *_: [])
    monkeypatch.setattr(command_check, "card_decks", lambda _: [])
    return in_process.judge
