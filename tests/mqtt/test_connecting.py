"""Passwords, TLS, and the cause of each failure to connect."""

import ipaddress
import logging
from contextlib import asynccontextmanager
from datetime import UTC, datetime, timedelta

import pytest
import yaml
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

from bridge.config import load_gateway
from bridge.mqtt import front_end, serving_mqtt
from bridge.mqtt_state import MqttState
from bridge.plant import Plant
from tests.mqtt.broker import Mosquitto, needs_mosquitto
from tests.waiting import until

pytestmark = [needs_mosquitto, pytest.mark.usefixtures("short_waits")]

PASSWORD = "correct hörse"


@asynccontextmanager
async def connecting(folder, **mqtt):
    """Only the MQTT front end, on a plant that does not poll. Gives its state."""
    line = {"name": "l", "port": str(folder / "tty")}
    line["controllers"] = [{"name": "Oven", "profile": "tx800", "unit": 1, "channels": 2}]
    content = {"server": {"state_dir": "."}, "history": False, "lines": [line]}
    (folder / "gateway.yaml").write_text(yaml.safe_dump(content | {"mqtt": {"group": "G", **mqtt}}))
    gateway, state = load_gateway(folder / "gateway.yaml"), MqttState()
    async with serving_mqtt(Plant(gateway), gateway.mqtt, state):
        yield state


async def says(state, words):
    try:
        await until(lambda: words in state.problem)
    except AssertionError:
        raise AssertionError(f"{words!r} is not in {state.problem!r}") from None


def certify(folder, name, issuer=None, address=None):
    """Writes NAME.pem and NAME.key. Without an issuer it is an authority."""
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    issuer_name, issuer_key = issuer or (subject, key)
    times = now - timedelta(days=1), now + timedelta(days=1)
    builder = x509.CertificateBuilder(
        issuer_name, subject, key.public_key(), x509.random_serial_number(), *times
    ).add_extension(x509.BasicConstraints(not issuer, None), True)
    if address:
        names = x509.SubjectAlternativeName([x509.IPAddress(ipaddress.ip_address(address))])
        builder = builder.add_extension(names, False)
    pem, signed = serialization.Encoding.PEM, builder.sign(issuer_key, hashes.SHA256())
    (folder / f"{name}.pem").write_bytes(signed.public_bytes(pem))
    plain = serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    (folder / f"{name}.key").write_bytes(key.private_bytes(pem, *plain))
    return subject, key


async def test_a_wrong_password_is_named_and_never_shown(tmp_path, caplog):
    caplog.set_level(logging.DEBUG)
    login = {"username": "gw1", "password_file": "password"}
    async with Mosquitto(users={"gw1": PASSWORD}) as broker:
        async with connecting(tmp_path, broker=broker.url) as state:
            await says(state, "wants a login")
        async with connecting(tmp_path, broker=broker.url, **login) as state:
            await says(state, "password: cannot be read")
            (tmp_path / "password").write_text("wrong hörse")
            await says(state, "refused the user gw1 or its password")
            (tmp_path / "password").write_bytes(f"{PASSWORD} \r\n \r\n".encode("utf-16"))
            await until(lambda: state.publishing and not state.problem)
            assert "hörse" not in caplog.text + repr(state)
            assert "refused the user gw1" in caplog.text


async def test_tls_verifies_the_broker_and_shows_our_certificate(tmp_path):
    authority = certify(tmp_path, "ca")
    certify(tmp_path, "other")
    certify(tmp_path, "broker", authority, "127.0.0.1")
    certify(tmp_path, "client", authority)
    files = {"cafile": "ca.pem", "certfile": "broker.pem", "keyfile": "broker.key"}
    options = [f"{key} {tmp_path / name}" for key, name in files.items()]
    identity = {"certificate": "client.pem", "private_key": "client.key"}
    stranger = {"certificate": "other.pem", "private_key": "other.key"}
    async with Mosquitto(*options, "require_certificate true") as broker:
        url = broker.url.replace("mqtt:", "mqtts:")
        for keys, words in (
            (identity, "unknown authority"),
            (identity | {"ca": "other.pem"}, "unknown authority"),
            ({"ca": "ca.pem", "broker": url.replace("127.0.0.1", "localhost")}, "mismatch"),
            ({"ca": "ca.pem"}, "need a client `certificate`"),
            (stranger | {"ca": "ca.pem"}, "refuse our `certificate`"),
            (identity | {"ca": "ca.pem", "private_key": "other.key"}, "its own key"),
            ({"ca": "ca.key"}, "holds no certificate"),
            ({"broker": broker.url}, "may need mqtts://"),
        ):
            async with connecting(tmp_path, **{"broker": url} | keys) as state:
                await says(state, words)
                assert not state.connected
        for keys in ({"ca": "ca.pem"}, {"verify": False}):
            async with connecting(tmp_path, broker=url, **identity, **keys) as state:
                await until(lambda: state.publishing)


async def test_an_absent_broker_is_named_and_tried_again(tmp_path):
    async with Mosquitto() as broker:
        broker.kill()
        async with connecting(tmp_path, broker=broker.url) as state:
            await says(state, "cannot be reached: Connection refused")
            await broker.start()
            await until(lambda: state.publishing)


async def test_a_second_gateway_with_the_same_name_is_named(tmp_path, monkeypatch):
    (tmp_path / "second").mkdir()
    async with Mosquitto() as broker, connecting(tmp_path, broker=broker.url) as first:
        async with connecting(tmp_path / "second", broker=broker.url) as second:
            for state in (first, second):
                await says(state, "a second gateway has the same name, G/gateway")
        monkeypatch.setattr(front_end, "STEADY", 0.1)
        await until(lambda: first.publishing and not first.problem)
