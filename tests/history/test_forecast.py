import pytest

from tests.processes import command

PLANT = """
history: %s
lines:
  - name: bus
    port: /dev/null
    baud: 38400
    poll: {process: 1s}
    controllers: [{name: Oven, profile: tx800, unit: 1, channels: 8}]
"""


@pytest.mark.parametrize(
    ("history", "told"),
    [
        ("true", "History: 24 variables, up to 16 samples a second. 256 MB lasts about"),
        ("{max_size: 2MB}", "Warning: a retention of 7 days may need a history.max_size of"),
        ("false", "History: off."),
    ],
)
def test_check_says_how_long_the_history_lasts(tmp_path, history, told):
    (tmp_path / "gateway.yaml").write_text(PLANT % history)
    printed = command("check", tmp_path / "gateway.yaml").stdout
    assert told in printed
    assert ("may need" in printed) == ("max_size" in history)
