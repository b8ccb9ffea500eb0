import re
import shlex

import pytest
from cryptography import x509
from hypothesis import given
from hypothesis import strategies as st

from bridge.cli import main
from bridge.log_limit import LogLimit
from bridge.ua.security import CertificateRefused
from bridge.ua.security.trust_store import MAX_REJECTED
from tests.ua.security.helpers import PEER, SERVER_AUTH, application, authority, key
from tests.waiting import until


@pytest.fixture(autouse=True)
async def started(site):
    await site.start()


async def test_the_logged_command_lets_a_refused_client_in(site, caplog, capsys):
    client = application("Ignition\nforged line")
    assert [site.verdict(client), site.verdict(client)] == ["BadCertificateUntrusted"] * 2
    [line] = [each for each in caplog.messages if "Refused" in each]
    assert "\n" not in line
    assert line.endswith(f"ua-bridge cert trust {client.thumbprint} --config {site.config}")
    site.command("cert", "list")
    assert re.search(f"^rejected +{client.thumbprint}", capsys.readouterr().out, re.M)

    assert main(shlex.split(line.partition("run: ua-bridge")[2])) == 0
    assert site.verdict(client) == "Good"
    site.command("cert", "list")
    assert re.findall(rf"^(\w+) +{client.thumbprint}  ", capsys.readouterr().out, re.M) == [
        "trusted"
    ]


async def test_revoking_reaches_an_open_session_and_trusting_undoes_it(site):
    client = application()
    site.trust(client.der)
    assert site.verdict(client) == "Good"
    assert site.security.still_trusted(client.der)
    as_shown = ":".join(re.findall("..", client.thumbprint.lower()))
    assert site.command("cert", "revoke", as_shown) == 0
    await until(lambda: not site.security.still_trusted(client.der))
    assert site.verdict(client) == "BadCertificateRevoked"
    assert site.command("cert", "trust", client.thumbprint) == 0
    await until(lambda: site.security.still_trusted(client.der))


@pytest.mark.parametrize("encoding", ["ascii", "utf-8-sig", "utf-16"])
def test_a_pem_file_saved_on_windows_is_read(site, encoding):
    client = application()
    site.trust(f"Bag Attributes\n{client.pem.decode()}".replace("\n", "\r\n").encode(encoding))
    assert site.verdict(client) == "Good"


def test_many_strangers_fill_neither_the_disk_nor_the_log(site, caplog):
    for n in range(MAX_REJECTED + 10):
        site.verdict(last := application(f"Stranger {n}"))
    assert len(list((site.state / "pki/rejected").iterdir())) == MAX_REJECTED
    assert sum("Refused" in each for each in caplog.messages) == LogLimit.SUBJECTS
    assert site.command("cert", "trust", last.thumbprint) == 0


def test_an_authority_lets_in_what_it_issued_until_its_list_revokes_it(site, capsys):
    ca = authority()
    kept, lost = application("Kept", ca), application("Lost", ca)
    site.trust(ca.pem)
    site.trust(lost.der)
    assert [site.verdict(kept), site.verdict(lost, ca)] == ["Good", "Good"]
    site.trust(ca.revocation_list(lost))
    assert [site.verdict(kept), site.verdict(lost)] == ["Good", "BadCertificateRevoked"]
    assert site.command("cert", "trust", site.file(ca.revocation_list(age=5))) == 2
    assert "newer revocation list" in capsys.readouterr().err
    assert site.verdict(lost) == "BadCertificateRevoked"


def test_one_client_of_an_authority_can_be_revoked_by_hand(site):
    ca = authority()
    client = application(issuer=ca)
    site.trust(ca.der)
    assert site.command("cert", "revoke", site.file(client.pem + ca.pem)) == 0
    assert site.verdict(client) == "BadCertificateRevoked"
    assert site.verdict(application("Other", ca)) == "Good"


def test_an_intermediate_comes_from_the_client_and_can_be_revoked(site):
    root = authority("Root")
    middle = authority("Middle", root)
    client = application(issuer=middle)
    site.trust(root.der)
    assert site.verdict(client) == "BadCertificateUntrusted"
    assert site.verdict(client, middle) == "Good"
    assert site.security.still_trusted(client.der)
    site.trust(root.revocation_list(middle))
    assert site.verdict(client, middle) == "BadCertificateIssuerRevoked"
    assert not site.security.still_trusted(client.der + middle.der)


def test_an_authority_of_the_same_name_vouches_for_nobody(site):
    real, other = authority(), authority()
    site.trust(real.der)
    assert site.verdict(application(issuer=other), other) == "BadCertificateUntrusted"
    client = application(issuer=real)
    assert site.command("cert", "trust", site.file(other.revocation_list(client))) == 2
    (site.state / "pki/trusted/other.crl").write_bytes(other.revocation_list(client))
    assert site.verdict(client) == "Good"


def test_a_trusted_client_with_the_ca_flag_vouches_for_nobody(site):
    client = application(ca=True)
    site.trust(client.der)
    assert site.verdict(client) == "Good"
    assert site.verdict(application("Friend", client), client) == "BadCertificateUntrusted"


def test_trusting_a_client_with_its_chain_does_not_trust_its_issuer(site):
    ca = authority()
    client = application(issuer=ca)
    site.trust(client.pem + ca.pem)
    assert site.verdict(client) == "Good"
    assert site.verdict(application("Other", ca), ca) == "BadCertificateUntrusted"


def test_each_fault_of_a_chain_has_its_status(site):
    ca, old = authority(depth=0), authority("Old CA", days=-1)
    site.trust(ca.pem + old.pem)
    middle = authority("Middle", ca)
    for chain, status in [
        ([application(issuer=ca, days=-1)], "TimeInvalid"),
        ([application(issuer=ca, days=1001)], "TimeInvalid"),
        ([application(issuer=old)], "IssuerTimeInvalid"),
        ([application(issuer=ca, key=key(0, 1024))], "PolicyCheckFailed"),
        ([application(issuer=ca, purpose=SERVER_AUTH)], "UseNotAllowed"),
        ([ca], "UseNotAllowed"),
        ([application(issuer=middle), middle], "IssuerUseNotAllowed"),
        ([], "Invalid"),
        ([application(issuer=ca)] * 100, "Invalid"),
    ]:
        assert site.verdict(*chain) == f"BadCertificate{status}"


def test_a_damaged_revocation_list_does_not_let_its_entries_back_in(site, caplog):
    ca, pinned = authority(), application()
    lost = application("Lost", ca)
    site.trust(ca.pem + ca.revocation_list(lost))
    site.trust(pinned.der)
    [file] = (site.state / "pki/trusted").glob("*.crl")
    file.write_bytes(file.read_bytes()[:100])
    assert site.verdict(lost) == "BadCertificateRevocationUnknown"
    assert site.verdict(pinned) == "Good"
    assert str(file) in caplog.text


def scope(**only):
    whole = dict.fromkeys(["full_name", "relative_name", "only_some_reasons"])
    kinds = [f"only_contains_{kind}_certs" for kind in ("user", "ca", "attribute")]
    return x509.IssuingDistributionPoint(
        **whole | dict.fromkeys([*kinds, "indirect_crl"], False) | only
    )


@pytest.mark.parametrize(
    ("extension", "cause"),
    [
        (x509.DeltaCRLIndicator(1), "delta list"),
        (scope(only_contains_ca_certs=True), "one kind of certificate"),
        (scope(only_contains_user_certs=True), "one kind of certificate"),
        (scope(only_some_reasons=frozenset([x509.ReasonFlags.superseded])), "some reasons"),
        (scope(indirect_crl=True), "indirect"),
        (scope(full_name=[x509.DNSName("part2")]), "one distribution point"),
        (x509.UnrecognizedExtension(x509.ObjectIdentifier("1.2.3"), b"\x05\x00"), "1.2.3"),
    ],
)
def test_a_partial_revocation_list_does_not_replace_the_full_one(site, capsys, extension, cause):
    ca = authority()
    lost = application("Lost", ca)
    site.trust(ca.pem + ca.revocation_list(lost, age=1))
    assert site.command("cert", "trust", site.file(ca.revocation_list(extension=extension))) == 2
    assert cause in capsys.readouterr().err
    assert site.verdict(lost) == "BadCertificateRevoked"


async def test_a_delta_list_that_is_already_there_applies_with_a_warning(site, caplog):
    ca = authority()
    lost = application("Lost", ca)
    site.trust(ca.pem)
    delta = ca.revocation_list(lost, extension=x509.DeltaCRLIndicator(1))
    (site.state / f"pki/trusted/{ca.thumbprint}.crl").write_bytes(delta)
    await site.start()
    assert "is a delta list" in caplog.text
    assert site.verdict(lost) == "BadCertificateRevoked"


def test_a_spoilt_certificate_is_refused_cleanly(site):
    client = application()
    site.trust(client.der)

    @given(st.integers(0, len(client.der) - 1), st.integers(1, 255), st.booleans())
    def check(position, change, cut):
        spoilt = bytearray(client.der)
        spoilt[position] ^= change
        with pytest.raises(CertificateRefused):
            site.security.check_client(bytes(spoilt[:position] if cut else spoilt), PEER)

    check()
    assert site.command("cert", "list") == 0


def test_a_wrong_argument_says_what_is_wrong(site, capsys):
    client = application()
    for argument, message in [
        ("AB" * 20, "let the client try to connect first"),
        ("AB" * 4, "whole thumbprint"),
        (site.folder / "absent.der", "No such file"),
        (site.file(b"", "empty"), "not a certificate"),
        (site.file(client.key_bytes(), "key"), "not a certificate"),
        (site.file(client.pem + client.pem[:200], "cut"), "not a certificate"),
        (site.file(application(key=key(0, 1024)).der, "weak"), "2048 to 4096 bits"),
    ]:
        assert site.command("cert", "trust", argument) == 2
        assert message in capsys.readouterr().err
    assert not (site.state / "pki/trusted").exists()
