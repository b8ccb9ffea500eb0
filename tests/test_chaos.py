import pytest

from tests import chaos


@pytest.mark.parametrize(
    ("port", "upsets"),
    [
        ("serial", ["stalled", "slow to apply"]),
        ("rtu", ["another master", "hangs up"]),
        ("tcp", ["dead", "unplugged", "refused"]),
    ],
)
async def test_random_faults_give_no_wrong_value_and_no_false_success(port, upsets):
    outcome = await chaos.run(port, 1, transactions=1000, rate=0.05, upsets=upsets, calm_spell=300)
    assert outcome.failures == []
    assert outcome.faults.total() > 25
    assert outcome.faults.keys() >= set(upsets)
    assert outcome.good_values > 500
    assert outcome.writes["Good"] > 5
    assert outcome.reloads
