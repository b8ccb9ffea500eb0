import pytest

from tests import chaos


@pytest.mark.parametrize("port", chaos.PORTS)
async def test_random_faults_give_no_wrong_value_and_no_false_success(port, monkeypatch):
    monkeypatch.setattr("bridge.modbus.connection._LEAST_PATIENCE", 0)
    outcome = await chaos.run(port, seed=1, transactions=1000, rate=0.05, calm_spell=100)
    assert outcome.failures == []
    assert outcome.faults.total() > 25
    assert outcome.faults.keys() >= set(chaos.UPSETS[port])
    assert outcome.good_values > 500
    assert outcome.writes["Good"] > 5
