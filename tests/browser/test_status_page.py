"""The page in headless Chromium. `make browser` runs these."""

import os
import re
import shutil
from pathlib import Path

import pytest
from playwright.async_api import async_playwright, expect

from bridge.sim import FAMILIES
from tests.kiln import kiln_plant
from tests.mqtt.broker import needs_mosquitto, publishing
from tests.plant import Plant
from tests.recipes.plants import settings_text
from tests.web.plants import MARKUP, small_plant

# gateway.test stands for a plant's plain http, where browsers hold back the clipboard API.
HOSTS = "MAP gateway.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
FLAGS = ["--disable-gpu", "--disable-quic", "--no-proxy-server", f"--host-resolver-rules={HOSTS}"]

expect.set_options(timeout=40_000)


@pytest.fixture(scope="module")
async def browser():
    path = os.environ.get("CHROMIUM") or shutil.which("chromium")
    assert path, "install Chromium, or name it in $CHROMIUM"
    async with async_playwright() as playwright:
        browser = await playwright.chromium.launch(executable_path=path, args=FLAGS)
        yield browser
        await browser.close()


@pytest.fixture(scope="module")
async def plant():
    async with small_plant(host_names=["gateway.test"]) as plant:
        yield plant


@pytest.fixture
async def page(browser, plant):
    """Every test also shows that no script fails, and that nothing comes from elsewhere."""
    page = await browser.new_page(viewport={"width": 1440, "height": 900})
    faults, requests = [], []
    page.on("pageerror", faults.append)
    page.on(
        "console",
        lambda m: (
            re.search("TypeError: (?!Failed to fetch)|Policy", m.text) and faults.append(m.text)
        ),
    )
    page.on("request", lambda request: requests.append(request.url))
    await page.goto(plant.app.page_url)
    yield page
    await page.close()
    assert faults == []
    assert [url for url in requests if not re.match(r"http://(127.0.0.1|gateway.test):", url)] == []


def tile(page, channel):
    return page.locator(".face").nth(channel - 1)


def measured(page, channel):
    return tile(page, channel).locator(".text").first


async def pasted(page):
    await page.locator("#find").fill("")
    await page.locator("#find").press("ControlOrMeta+V")
    text = await page.locator("#find").input_value()
    await page.locator("#find").fill("")
    return text


async def test_a_channel_follows_its_controller(page, plant):
    plant.devices["Oven"].set_temperature(1, 143)
    assert await plant.write("Oven.Channel1.Setpoint", 155.0) == "Good"
    assert await plant.call("Oven.Channel1.Stop") == "Good"
    await expect(tile(page, 1).locator(".value")).to_have_text(["143°C", "155°C", "0%"])
    await expect(tile(page, 1).locator(".state")).to_contain_text("Stopped")
    await expect(tile(page, 1).locator("path.measured")).to_have_attribute("d", re.compile("L"))
    await expect(page.locator(".line .requests")).to_have_text(re.compile("[1-9]"))


async def test_markup_in_a_label_an_alarm_or_a_description_stays_text(page, plant):
    await expect(tile(page, 2).locator(".label")).to_have_text(MARKUP)
    plant.devices["Meter"].poke(0, 1)
    await page.locator("#alarms").get_by_text("<b>Tripped</b>").click()
    await expect(page.locator("#parameters")).to_contain_text("<script>window.hacked=1</script>")
    await page.keyboard.press("Escape")
    await page.locator("#journal").scroll_into_view_if_needed()
    await expect(page.locator("#journal")).to_contain_text("RaisedMeter: <b>Tripped</b>")
    assert await page.locator("main img, main b, dialog script").count() == 0
    assert await page.evaluate("window.hacked") is None
    plant.devices["Meter"].poke(0, 0)
    await expect(page.locator("#alarms")).not_to_contain_text("Tripped")


async def test_a_broken_sensor_looks_bad_and_leaves_a_gap_in_the_trend(page, plant):
    trend = tile(page, 3).locator("path.measured")
    await expect(trend).to_have_attribute("d", re.compile("M"))
    plant.devices["Oven"].break_sensor(3)
    await expect(measured(page, 3)).to_have_text("Sensor fault")
    await expect(tile(page, 3)).to_have_css("background-image", re.compile("gradient"))
    await expect(page.locator("#alarms")).to_contain_text("Oven · Channel3Sensor fault")
    plant.devices["Oven"].break_sensor(3, False)
    await expect(trend).to_have_attribute("d", re.compile("M.*M"))


async def test_a_trend_is_enlarged_for_a_week_and_downloaded(page, plant):
    await tile(page, 1).locator(".trend").click()
    await page.locator("#chart select").select_option("Week")
    await expect(page.locator("#chart .times span").first).to_have_text(re.compile(r"^\w{3},? \d"))
    await expect(page.locator("#chart .measured")).to_have_attribute("d", re.compile("^M(99|1000)"))
    await expect(page.locator("#span")).to_have_value("604800")
    async with page.expect_download() as download:
        await page.locator("#chart a").click()
    rows = Path(await (await download.value).path()).read_text(encoding="utf-8-sig").splitlines()
    assert rows[0] == "time,path,least,greatest,unit"
    assert re.fullmatch(r".*,Oven.Channel1.Setpoint,[\d.]+,[\d.]+,°C", rows[-1])


@pytest.mark.parametrize("host", ["127.0.0.1", "gateway.test"])
async def test_a_node_id_is_copied_from_a_tile_and_from_the_list(page, plant, host):
    await page.goto(plant.app.page_url.replace("127.0.0.1", host))
    assert await page.evaluate("isSecureContext") == (host == "127.0.0.1")
    await measured(page, 4).click()
    await expect(page.locator("#toast")).to_contain_text("Copied")
    assert await pasted(page) == "ns=2;s=Oven.Channel4.ProcessValue"

    await tile(page, 4).locator(".label").click()
    await page.locator("#details-find").fill("tuning.integral")
    await page.locator(".parameter:visible button").click()
    await expect(page.locator("#toast")).to_contain_text("IntegralTime")
    await page.keyboard.press("Escape")
    assert await pasted(page) == "ns=2;s=Oven.Channel4.Tuning.IntegralTime"


async def test_an_unplugged_line_says_why(page, plant):
    plant.bus.unplug()
    await expect(page.locator(".line .badge")).to_have_text("Disconnected")
    await expect(page.locator(".controller .badge")).to_have_text(["Offline", "Offline"])
    await expect(page.locator(".controller .reason").first).to_contain_text("tty")
    await expect(page.locator("#alarm-count")).to_have_text("Some alarms unknown")
    await expect(measured(page, 1)).to_have_text("Offline")
    plant.bus.plug()
    await expect(measured(page, 1)).to_have_text(re.compile(r"\d"))


async def test_a_page_that_lost_the_gateway_shows_no_number_and_recovers(page, plant):
    await expect(measured(page, 1)).to_have_text(re.compile(r"\d"))
    await plant.stop()
    await expect(page.locator("#lost")).to_be_visible()
    assert set(await page.locator(".face .value").all_text_contents()) == {"No data"}
    await plant.start()
    await expect(page.locator("#lost")).to_be_hidden()
    await expect(measured(page, 1)).to_have_text(re.compile(r"\d"))


async def test_an_open_page_follows_a_reload(page):
    async with small_plant() as plant:
        await page.goto(plant.app.page_url)
        await expect(page.locator(".controller h2")).to_have_text(["Oven", "Meter"])
        await plant.reload(lambda file: file["lines"][0]["controllers"].pop(0))
        await expect(page.locator(".controller h2")).to_have_text(["Meter"])
        plant.edit(lambda file: file.update(lnies=[]))
        await expect(page.locator("#file")).to_contain_text("The gateway file has a mistake")


async def test_96_channels_fit_a_phone_and_a_desk_with_no_number_cut_off(page):
    ovens = {f"Oven{n}": FAMILIES["tx800"](unit=n, channels=8, speed=0) for n in range(1, 13)}
    labels = {"Oven1": {"labels": {1: "W" * 200}}}
    cut_off = "values => values.filter(each => each.scrollWidth > each.clientWidth).length"
    web = {"web": {"listen": "127.0.0.1:0"}}
    async with Plant(ovens, controllers=labels, gateway=web) as large:
        await page.goto(large.app.page_url)
        await expect(page.locator('.face[data-quality="good"]')).to_have_count(96)
        for width in (360, 768, 1920):
            await page.set_viewport_size({"width": width, "height": 800})
            assert await page.evaluate("document.documentElement.scrollWidth") <= width
            assert await page.locator(".face .value").evaluate_all(cut_off) == 0
        await page.locator("#find").fill("oven12 channel8")
        await expect(page.locator(".face:visible")).to_have_count(1)


@needs_mosquitto
async def test_the_page_shows_the_connection_to_the_broker(page):
    async with publishing(kiln_plant, history=True) as own:
        await own.reload(lambda file: file.update(web={"listen": "127.0.0.1:0"}))
        await page.goto(own.app.page_url)
        await expect(page.locator("#mqtt")).to_contain_text("MQTT connected")
        await expect(page.locator("#mqtt-problem")).to_be_hidden()
        own.link.close()
        await expect(page.locator("#mqtt")).to_contain_text("MQTT offline · backlog")
        await expect(page.locator("#mqtt-problem")).to_contain_text("closed")


async def test_the_page_follows_the_dark_setting(page):
    colour = "getComputedStyle(document.body).backgroundColor.match(/\\d+/g).map(Number)"
    assert min(await page.evaluate(colour)) > 200
    await page.emulate_media(color_scheme="dark")
    assert max(await page.evaluate(colour)) < 50


async def test_the_active_recipe_is_shown_as_text_and_says_when_it_has_drifted(page, tmp_path):
    (tmp_path / "<b>Hot.yaml").write_text(settings_text({"Channel1.Setpoint": 250}))
    gateway = {"web": {"listen": "127.0.0.1:0"}, "recipes": {"folder": str(tmp_path)}}
    async with Plant({"Oven": FAMILIES["tx800"](channels=2, speed=0)}, gateway=gateway) as plant:
        await page.goto(plant.app.page_url)
        assert await plant.call("Recipes.Apply", "<b>Hot") == "Good"
        await expect(page.locator("#recipe")).to_have_text("Recipe <b>Hot")
        assert await plant.write("Oven.Channel1.Setpoint", 20.0) == "Good"
        await expect(page.locator("#recipe")).to_have_text("Recipe <b>Hot: changed since")
