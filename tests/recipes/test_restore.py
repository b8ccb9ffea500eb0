"""`backup`, `diff` and `restore`, as an engineer uses them."""

import asyncio
import json
import signal
from pathlib import Path
from subprocess import PIPE

import pytest
import yaml

from bridge.recipes import job, restore
from bridge.recipes.job import Job
from bridge.sim import faults
from tests.control.commands import started
from tests.holding import PATIENT_LINE, arrived, held
from tests.processes import COMMAND
from tests.recipes.plants import SettingsPlant, device
from tests.waiting import until

SLOW_POLL = {"poll": {"process": "1s"}}
POINT, LOW, HIGH = (
    f"Channel1.Configuration.{name}"
    for name in ("DecimalPoint", "SetpointLowLimit", "SetpointHighLimit")
)
SETPOINT, INTEGRAL = "Channel1.Setpoint", "Channel1.Tuning.IntegralTime"
MANY = {
    f"Channel{n}.Tuning.{name}": 17 for n in range(1, 5) for name in ("ASP1", "ASP2", "ASP3")
}  # Each takes a frame.


def is_write(frame):
    return frame.is_write


def mmc_plant(**options):
    return SettingsPlant(
        {"Oven": device("mmc", 4)}, **{"line": PATIENT_LINE | SLOW_POLL, **options}
    )


@pytest.fixture
async def mmc():
    async with mmc_plant() as plant:
        yield plant


async def test_a_spare_without_decimals_becomes_the_twin_of_one_with_a_decimal():
    units = {"Oven1": device("tx800", 2), "Oven2": device("tx800", 2, unit=2)}
    async with SettingsPlant(units, line=SLOW_POLL) as plant:
        plant.poke("Oven1.Configuration.DecimalPoint", 1)
        plant.poke(f"Oven1.{HIGH}", 4000)
        plant.poke(f"Oven1.{SETPOINT}", 1501)
        plant.poke(f"Oven2.{HIGH}", 100)
        before, backup = plant.registers("Oven2"), await plant.backup("oven1")
        assert "      Channel1.Setpoint: 150.1  # °C\n" in backup.read_text()
        assert "      Configuration.TemperatureUnit: Celsius\n" in backup.read_text()
        words = "restore", backup, "--map", "Oven1=Oven2", "--yes"

        running = await plant.command(*words)
        assert (running.returncode, units["Oven2"].writes) == (1, [])
        assert "call Stop first for Oven2.Channel1, Oven2.Channel2" in running.stderr

        assert await plant.call("Oven2.Stop") == "Good"
        units["Oven2"].writes.clear()
        done = await plant.command(*words)
        assert done.returncode == 0, done.stderr
        assert "Oven2.Channel1.Setpoint 100.0 °C 150.1 °C" in " ".join(done.stdout.split())
        assert plant.written("Oven2") == ["Configuration.DecimalPoint", HIGH, SETPOINT]
        assert plant.registers("Oven2") == plant.registers("Oven1")
        assert await plant.fresh("Oven2.Channel1.Running") is False
        assert "nothing is written" in (await plant.command(*words)).stdout
        assert len(units["Oven2"].writes) == 3

        old = done.stdout.partition("The old values are in ")[2].partition("\n")[0]
        assert (await plant.restore(old))["status"] == "Good"
        assert plant.registers("Oven2") == before


async def test_diff_shows_what_was_changed_on_the_panel_and_save_keeps_a_restore(mmc):
    backup = await mmc.backup()
    assert (await mmc.command("diff", backup)).returncode == 0
    mmc.poke(f"Oven.{INTEGRAL}", 99)
    mmc.poke("Oven.Alarms.Alarm2.Type", 2)
    mmc.poke("Oven.Channel2.Configuration.Output1HighCalibration", 7000)
    done = await mmc.command("diff", backup)
    assert (done.returncode, mmc.devices["Oven"].writes) == (1, [])
    assert done.stdout == (
        "Setting                            Controller    File\n"
        "Oven.Channel1.Tuning.IntegralTime  99.0 s        240.0 s\n"
        "Oven.Alarms.Alarm2.Type            AbsoluteHigh  AlwaysOff\n"
        "Calibration differs, and is left alone: "
        "Oven.Channel2.Configuration.Output1HighCalibration.\n"
        "Differences: 2\n"
    )
    assert "RAM only" in (await mmc.restore(backup))["notes"][-1]
    assert mmc.written("Oven") == [INTEGRAL, "Alarms.Alarm2.Type"]
    assert "RAM only" not in str((await mmc.restore(backup, "--save"))["notes"])
    mmc.devices["Oven"].power_cycle()
    assert await mmc.fresh(f"Oven.{INTEGRAL}") == 240
    lines = await mmc.audited(3)
    assert {each["context"] for each in lines} == {"restore backup.yaml"}
    assert all(each["user"].startswith("local:") for each in lines)


async def test_a_backup_that_cannot_read_all_leaves_the_good_file(mmc):
    backup = await mmc.backup()
    text = backup.read_text()
    mmc.devices["Oven"].refused.add(mmc.parameters("Oven")[INTEGRAL].address)
    done = await mmc.command("backup", "-o", backup)
    assert (done.returncode, backup.read_text()) == (1, text)
    assert f"Oven.{INTEGRAL} cannot be read" in done.stderr
    mmc.bus.unplug()
    done = await mmc.command("backup", "-o", backup)
    assert (done.returncode, backup.read_text()) == (1, text)
    assert "Oven cannot be read (BadNoCommunication)" in done.stderr


async def test_an_alarm_that_watches_no_channel_does_not_spoil_a_backup(mmc):
    backup = await mmc.backup()
    mmc.poke("Oven.Alarms.Alarm5.SourceChannel", 0)
    mmc.poke("Oven.Alarms.Alarm5.Limit", 77)
    async with asyncio.timeout(job._STALL):
        done = await mmc.command("backup", "-o", mmc.folder / "unused.yaml")
    assert done.returncode == 0
    assert "no scale: Oven.Alarms.Alarm5.Limit, Oven.Alarms.Alarm5.Hysteresis" in done.stderr
    assert (await mmc.restore(backup))["summary"] == "2 written"
    assert await mmc.fresh("Oven.Alarms.Alarm5.Limit") == 0


async def test_one_bad_value_and_nothing_is_written():
    overrides = {"Channel2.Setpoint": {"max": 250}}
    async with mmc_plant(controllers={"Oven": {"overrides": overrides}}) as plant:
        values = {
            INTEGRAL: 17,
            HIGH: 200,
            SETPOINT: 250,  # within the limit of now, but not the file's own
            "Channel2.Setpoint": 240,
            "Channel2.Configuration.SetpointOffset": 20,
            "Channel3.Configuration.DecimalPoint": 0,
            "Channel3.Setpoint": 150.1,
            "Channel4.Configuration.InputType": 77,
        }
        done = await plant.command("restore", plant.file(values, "mmc"), "--yes")
        assert (done.returncode, plant.devices["Oven"].writes) == (2, [])
        assert [line.partition(".yaml:")[2] for line in done.stderr.splitlines()] == [
            "8: Channel1.Setpoint: 250 is out of range; use -50 to 200",
            "9: Channel2.Setpoint: "
            "Channel2.Setpoint with its offset would be 260, above its max 250",
            "10: Channel2.Configuration.SetpointOffset: "
            "Channel2.Setpoint with its offset would be 260, above its max 250",
            "12: Channel3.Setpoint: the controller cannot hold 150.1; the nearest is 150.0",
            "13: Channel4.Configuration.InputType: 77 is not a documented code",
        ]


async def test_limits_and_offsets_never_pass_through_a_forbidden_state():
    offset = "Channel1.Configuration.SetpointOffset"
    async with mmc_plant(controllers={"Oven": {"overrides": {SETPOINT: {"max": 500}}}}) as plant:
        steps = [
            ({LOW: 0, HIGH: 120}, [LOW, HIGH]),
            ({SETPOINT: 400, LOW: 300, HIGH: 600, offset: 90}, [HIGH, SETPOINT, offset, LOW]),
            ({SETPOINT: 490, offset: 0}, [offset, SETPOINT]),
            ({SETPOINT: 60, LOW: 50, HIGH: 100}, [LOW, SETPOINT, HIGH]),
        ]
        for number in range(1, 9):
            plant.poke(f"Oven.Channel1.Program.Segment{number}.Target", 1000)
        for values, order in steps:
            plant.devices["Oven"].writes.clear()
            assert (await plant.restore(plant.file(values, "mmc")))["status"] == "Good"
            assert plant.written("Oven") == order


@pytest.mark.parametrize(
    ("family", "values", "status", "words"),
    [
        ("mmc", {"Channel1.Operational.Mode": "Automatic"}, 2, "could start a heater"),
        ("mmc", {"Channel1.Configuration.ControlAction": "Cooling"}, 1, "call Stop first"),
        ("mmc", {"Channel1.Configuration.OutputsOnFault": "BothOn"}, 1, "call Stop first"),
        ("ai8x88", {"Channel1.Configuration.InputGroup": 0}, 1, "call Stop first"),
        ("kce", {"Channel1.Configuration.InputType": "J1"}, 1, "call Stop first"),
        ("us9256p", {"Operational.StartMode": "Scheduled"}, 1, "call Stop first"),
        ("us9256p", {"Program.Number": 5}, 1, "while Oven.Operational.State is Running"),
    ],
)
async def test_what_could_make_it_heat_is_refused_before_any_write(family, values, status, words):
    async with SettingsPlant({"Oven": (unit := device(family))}, line=SLOW_POLL) as plant:
        assert await plant.call("Oven.Run") == "Good"
        unit.set_temperature(1, 200)  # A controller that idles is not stopped.
        unit.writes.clear()
        done = await plant.command("restore", plant.file({SETPOINT: 44, **values}, family), "--yes")
        assert (done.returncode, unit.writes) == (status, [])
        assert words in done.stderr


async def test_a_kce_keeps_its_writes_first_is_locked_last_and_is_not_switched_on():
    keep, group = "Configuration.KeepModbusWrites", "Channel1.Program.Group"
    target = "Channel1.Program.Segment1.Target"
    async with SettingsPlant({"Oven": (unit := device("kce"))}, line=SLOW_POLL) as plant:
        assert await plant.call("Oven.Stop") == "Good"
        report = await plant.restore(plant.file({INTEGRAL: 17}, "kce"))
        assert "RAM only" in report["notes"][-1]
        unit.writes.clear()
        lock = {"Configuration.PanelLock": "LockOnly"}
        values = {**lock, target: 55, group: 2, keep: True, INTEGRAL: 17}
        report = await plant.restore(plant.file(values, "kce"), "--save")
        assert (report["status"], "RAM only" in str(report["notes"])) == ("Good", False)
        assert plant.written("Oven") == [keep, group, target, *lock, INTEGRAL]
        # The segment that was overwritten is that of group 2, which was not shown at first.
        old = yaml.safe_load(Path(report["overwritten"][1]).read_text())
        assert old["controllers"]["Oven"]["values"] == {group: 2, target: 0}

        values = {
            "Configuration.OnOffSwitchEnabled": False,
            "Channel1.Configuration.InputFilter": 9,
        }
        report = await plant.restore(plant.file(values, "kce"))
        assert (report["status"], report["summary"]) == (
            "BadInvalidState",
            "1 written, 1 not written",
        )
        assert await plant.fresh("Oven.Channel1.Output") == 0
        unit.power_cycle()
        assert await plant.fresh(f"Oven.{INTEGRAL}") == 17


async def test_calibration_goes_only_to_its_own_unit():
    units = {"Oven": device("ai8x88", 1), "Spare": device("ai8x88", 1, unit=2)}
    async with SettingsPlant(units, line=SLOW_POLL) as plant:
        path = plant.file({SETPOINT: 50}, "ai8x88", serial_number="2024-9")
        for words, reason in [
            (["--map", "Oven=Spare"], "that is Oven, not Spare"),
            ([], "number 2024-9; the number of Oven is 2024-1"),
        ]:
            done = await plant.command("restore", path, "--yes", "--calibration", *words)
            assert (done.returncode, reason in done.stderr) == (2, True)
        assert not any(each.writes for each in units.values())


async def test_it_asks_first_and_writes_only_what_it_showed(mmc):
    path = mmc.file({INTEGRAL: 17, SETPOINT: 100}, "mmc")

    async def answering(answer, meanwhile=lambda: None):
        words = *COMMAND, "restore", path, "--config", mmc.config
        process = await asyncio.create_subprocess_exec(*words, stdin=PIPE, stdout=PIPE, stderr=PIPE)
        assert INTEGRAL.encode() in await process.stdout.readuntil(b"[y/N]")
        meanwhile()
        await process.communicate(answer)
        return process.returncode, mmc.written("Oven")

    assert (await mmc.command("restore", path, "--dry-run")).returncode == 0
    assert await answering(b"") == await answering(b"n\n") == (1, [])
    assert await answering(b"y\n", lambda: mmc.poke(f"Oven.{SETPOINT}", 900)) == (1, [])
    assert await answering(b"y\n") == (0, [SETPOINT, INTEGRAL])


def assert_truthful(plant, report):
    written = [each["path"] for each in report["differences"] if each["written"]]
    assert written == [f"Oven.{path}" for path in plant.written("Oven") if path in MANY]
    assert 0 < len(written) < len(MANY) == len(report["differences"])


async def test_after_ctrl_c_it_says_what_was_written_and_a_second_run_finishes(mmc):
    path = mmc.file(MANY, "mmc")
    async with started(mmc.config, "restore", path, "--yes", "--json") as process:
        async with held(mmc.bus, is_write, process.communicate()) as output:
            process.send_signal(signal.SIGINT)
            await asyncio.sleep(0.3)  # Nothing shows that the gateway has noticed.
        report = json.loads((await output)[0])
    assert (process.returncode, report["status"]) == (1, "BadRequestCancelledByClient")
    assert_truthful(mmc, report)
    assert (await mmc.restore(path))["matches"]
    assert mmc.written("Oven") == list(MANY)


async def test_a_fault_ends_it_and_is_named():
    async with mmc_plant(line=SLOW_POLL) as plant:
        sixth = plant.parameters("Oven")[list(MANY)[5]].address
        plant.bus.inject(faults.Refuse(4), when=lambda f: f.is_write and f.address == sixth)
        done = await plant.command("restore", path := plant.file(MANY, "mmc"), "--yes")
        (failed,) = [line for line in done.stdout.splitlines() if "Bad" in line]
        assert (done.returncode, failed.split()[0]) == (1, f"Oven.{list(MANY)[5]}")
        assert "NOT written" in failed
        assert (await plant.restore(path))["matches"]
        assert sorted(plant.written("Oven")) == sorted(MANY)


async def test_a_stop_between_two_requests_ends_it(mmc, monkeypatch):
    submit = Job.submit

    async def submit_then_stop(self, *arguments):
        outcomes = await submit(self, *arguments)
        assert await mmc.call("Oven.Channel4.Stop") == "Good"
        return outcomes

    monkeypatch.setattr(Job, "submit", submit_then_stop)
    report = await mmc.restore(mmc.file(MANY, "mmc"))
    assert (report["status"], report["reason"]) == ("BadOperationAbandoned", "a Stop came for Oven")
    assert_truthful(mmc, report)


async def test_another_client_waits_only_for_one_short_request(mmc, monkeypatch):
    monkeypatch.setattr(restore, "_LONGEST_REQUEST", 0.5)
    async with held(mmc.bus, is_write, mmc.restore(mmc.file(MANY, "mmc"))) as restoring:
        other = await arrived(mmc, mmc.write(f"Oven.{SETPOINT}", 55.0))
        await asyncio.sleep(0.5)
    assert (await other, (await restoring)["summary"]) == ("Good", "12 written")
    assert mmc.written("Oven") == [next(iter(MANY)), SETPOINT, *list(MANY)[1:]]


async def test_a_value_that_changes_back_is_found_by_the_last_read(mmc):
    last = mmc.parameters("Oven")[list(MANY)[-1]].address
    restoring = mmc.restore(mmc.file(MANY, "mmc"))
    async with held(mmc.bus, lambda f: f.is_write and f.address == last, restoring) as restoring:
        mmc.poke(f"Oven.{next(iter(MANY))}", 3)
    report = await restoring
    assert (report["status"], report["summary"]) == ("BadDeviceFailure", "11 written, 1 in doubt")


async def test_a_reload_of_the_controller_ends_it(mmc):
    def narrow(file):
        file["lines"][0]["controllers"][0]["overrides"] = {SETPOINT: {"max": 200}}

    controller = mmc.app.plant.controllers["Oven"]
    async with held(mmc.bus, is_write, mmc.restore(mmc.file(MANY, "mmc"))) as restoring:
        reloading = asyncio.create_task(mmc.reload(narrow))
        await until(lambda: controller.requests._queue.holds_requests)
    await reloading
    report = await restoring
    assert report["reason"] == "a reload changed Oven"
    assert_truthful(mmc, report)


async def test_a_program_that_was_cut_in_its_read_back_is_written_again():
    chamber = device("us9256p", 2)
    async with SettingsPlant({"Oven": chamber}, line=PATIENT_LINE | SLOW_POLL) as plant:
        steps = [{"temperature": 20 + n, "minutes": 9} for n in range(12)]
        too_hot = {3: {"steps": steps}, 4: {"steps": [{"temperature": 300, "minutes": 1}]}}
        done = await plant.command("restore", plant.file({}, "us9256p", programs=too_hot), "--yes")
        assert (done.returncode, "temperature must be from -200 to 250" in done.stderr) == (2, True)
        assert 3 not in chamber.programs

        path = plant.file({}, "us9256p", programs={3: {"steps": steps}})
        header = lambda frame: frame.is_write and frame.address == 2500  # noqa: E731
        async with held(plant.bus, header, plant.restore(path)) as restoring:
            stopping = await arrived(plant, plant.call("Oven.Stop"))
        assert (await stopping, (await restoring)["summary"]) == ("Good", "1 in doubt")
        assert (await plant.restore(path))["summary"] == "1 written"
        assert (await plant.restore(path))["summary"] == "nothing written"
