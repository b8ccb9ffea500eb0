import pytest

from bridge.mqtt import front_end, progress, session, sparkplug, stream


@pytest.fixture
def short_waits(monkeypatch):
    monkeypatch.setattr(front_end, "FIRST_PAUSE", 0.05)
    monkeypatch.setattr(front_end, "LONGEST_PAUSE", 0.1)
    monkeypatch.setattr(progress, "BROKER_MARGIN", 0.3)
    monkeypatch.setattr(session, "REBIRTH_PAUSE", 0.2)
    monkeypatch.setattr(sparkplug, "RESCALE_PAUSE", 0.2)
    monkeypatch.setattr(stream, "BATCH_PERIOD", 0.05)
