import socket
from ipaddress import ip_address

import pytest
from cryptography import x509

from bridge.errors import InputError
from bridge.ua.security import hosts, security
from tests.ua.security.helpers import DER, PEM, SERVER_AUTH, application, authority
from tests.waiting import until

OWN = "certificate: site.crt, private_key: site.key"


def extension(der, kind):
    return x509.load_der_x509_certificate(der).extensions.get_extension_for_class(kind).value


@pytest.fixture(autouse=True)
def addresses(monkeypatch):
    addresses = ["192.0.2.10"]
    monkeypatch.setattr(hosts, "interface_addresses", lambda: addresses)
    return addresses


async def test_the_first_certificate_meets_what_ignition_checks(site, caplog):
    site.configure("name: gw1", "host_names: [gw1.plant.example, 198.51.100.7]")
    made = await site.start()
    names = extension(made.certificate, x509.SubjectAlternativeName)
    uri = f"urn:{socket.gethostname()}:ua-bridge:gw1"
    assert names.get_values_for_type(x509.UniformResourceIdentifier) == [uri]
    assert made.application_uri == uri
    assert {"gw1.plant.example", "localhost", socket.gethostname()} <= set(
        names.get_values_for_type(x509.DNSName)
    )
    assert set(names.get_values_for_type(x509.IPAddress)) == set(
        map(ip_address, ["192.0.2.10", "198.51.100.7", "127.0.0.1", "::1"])
    )
    assert extension(made.certificate, x509.KeyUsage) == x509.KeyUsage(
        True, True, True, True, False, True, False, False, False
    )
    assert SERVER_AUTH in extension(made.certificate, x509.ExtendedKeyUsage)
    certificate = x509.load_der_x509_certificate(made.certificate)
    certificate.verify_directly_issued_by(certificate)
    assert certificate.public_key() == made.private_key.public_key()
    assert "The server certificate" not in caplog.text


async def test_a_new_address_or_host_name_is_reported_and_changes_nothing(
    site, caplog, addresses, monkeypatch
):
    first = await site.start()
    addresses[:] = ["192.0.2.99"]
    monkeypatch.setattr(socket, "gethostname", lambda: "renamed")
    second = await site.start()
    assert (second.certificate, second.application_uri) == (
        first.certificate,
        first.application_uri,
    )
    assert "does not name renamed, 192.0.2.99" in caplog.text
    assert f"ua-bridge cert renew --config {site.config}" in caplog.text

    assert site.command("cert", "renew") == 0
    caplog.clear()
    assert (await site.start()).certificate != first.certificate
    assert "does not name" not in caplog.text


@pytest.mark.parametrize("setting", ["host_names: [New.Example]", "application_uri: 'urn:new'"])
async def test_a_newly_configured_name_remakes_the_certificate_once(site, caplog, setting):
    first = (await site.start()).certificate
    site.configure(setting)
    second = (await site.start()).certificate
    assert second != first
    assert "Every client must trust the new one" in caplog.text
    assert (site.state / "pki/own/previous.der").read_bytes() == first
    assert (await site.start()).certificate == second


@pytest.mark.parametrize("name", ["certificate.der", "private_key.pem"])
async def test_a_damaged_certificate_or_key_is_never_replaced(site, name):
    await site.start()
    file = site.state / "pki/own" / name
    file.write_bytes(b"damaged")
    with pytest.raises(InputError, match=name):
        await site.start()
    assert file.read_bytes() == b"damaged"


@pytest.mark.parametrize("encoding", [PEM, DER])
async def test_the_sites_own_certificate_is_used(site, encoding):
    ca = authority()
    own = application(issuer=ca, purpose=SERVER_AUTH, uri="urn:plant:gw")
    site.file(
        own.certificate.public_bytes(encoding) + ca.certificate.public_bytes(encoding), "site.crt"
    )
    site.file(own.key_bytes(encoding), "site.key")
    site.configure(OWN)
    used = await site.start()
    assert (used.certificate, used.application_uri) == (own.der, "urn:plant:gw")
    assert site.command("cert", "renew") == 2


async def test_an_unusable_site_certificate_says_why(site):
    own, nameless = application(), application(uri=None)
    for certificate, key, setting, message in [
        (own.der, application().key_bytes(), "", "not the key of"),
        (own.der, own.key_bytes(passphrase=b"secret"), "", "has a passphrase"),
        (own.der, own.pem, "", "holds no private key"),
        (nameless.der, nameless.key_bytes(), "", "has no URI"),
        (own.der, own.key_bytes(), "application_uri: 'urn:other'", "not 'urn:other'"),
    ]:
        site.file(certificate, "site.crt")
        site.file(key, "site.key")
        site.configure(OWN, setting)
        with pytest.raises(InputError, match=message):
            await site.start()


async def test_expiry_is_announced_at_the_start_and_again_each_day(site, caplog, monkeypatch):
    own, ca = application(days=30.5), authority(days=10)
    site.file(own.pem + own.key_bytes(), "site.crt")
    site.file(own.pem + own.key_bytes(), "site.key")
    site.configure(OWN)
    site.trust(ca.pem + ca.revocation_list(age=40))
    monkeypatch.setattr(security, "WARNING_INTERVAL", 0)
    monkeypatch.setattr(security, "VERDICT_LIFETIME", 0.05)
    await site.start()
    for warning in ["in 30 days", "lacks the usage serverAuth", "expires soon", "is out of date"]:
        assert warning in caplog.text
    await until(lambda: caplog.text.count("in 30 days") > 1)
