"""What the server offers to connect with, and who may open a channel."""

# asyncua's cryptography has no annotations.
# mypy: allow-untyped-calls

from urllib.parse import urlsplit

from asyncua import ua
from asyncua.crypto import security_policies as policies
from asyncua.crypto import uacrypto

from bridge.roles import Role
from bridge.ua.stack.contracts import Guard, StackSettings
from bridge.ua.stack.server_object import PRODUCT_URI, TRANSPORT
from bridge.ua.stack.status import Code, ServiceError

# Protects a password on a channel that is itself unencrypted.
PASSWORD_POLICY = policies.SecurityPolicyBasic256Sha256

_NONE = policies.SecurityPolicyNone
# Weakest first.
_ENCRYPTED = (
    policies.SecurityPolicyBasic256Sha256,
    policies.SecurityPolicyAes128Sha256RsaOaep,
    policies.SecurityPolicyAes256Sha256RsaPss,
)
_Mode = ua.MessageSecurityMode


class Endpoints:
    def __init__(self, settings: StackSettings, guard: Guard | None) -> None:
        self._settings = settings
        self._guard = guard
        self.allow_unencrypted = settings.allow_unencrypted or guard is None
        self.certificate = leaf_certificate(guard.certificate) if guard else None

    @property
    def remedy(self) -> str:
        """For a client that has asked for security that is not offered."""
        if self._guard is None:
            return "Choose the security mode None in the client"
        names = " or ".join(policy.URI.partition("#")[2] for policy in _ENCRYPTED)
        return f"Choose SignAndEncrypt in the client, with {names}"

    def admit(self, header: ua.AsymmetricAlgorithmHeader, peer: str) -> policies.SecurityPolicy:
        """The policy of a new channel. None is always let in, since discovery needs it.

        Raises CertificateRefused for a client that is not trusted.
        """
        if header.SecurityPolicyURI == _NONE.URI:
            return _NONE()
        policy = next((each for each in _ENCRYPTED if header.SecurityPolicyURI == each.URI), None)
        if policy is None or self._guard is None:
            name = (header.SecurityPolicyURI or "").rpartition("#")[2][:40]
            raise ServiceError(
                Code.BadSecurityPolicyRejected,
                f"the security policy {name!r} is not offered. {self.remedy}",
            )
        chain = header.SenderCertificate or b""
        self._guard.check_client(chain, peer)
        own = uacrypto.x509_from_der(self.certificate)
        return policy(leaf_certificate(chain), own, self._guard.private_key, _Mode.SignAndEncrypt)

    def url(self, asked: str | None, local_address: tuple[str, int]) -> str:
        """Ours, with the host and port that the client used: it may know no others."""
        host, port = local_address
        try:
            parts = urlsplit(asked or "")
            host, port = parts.hostname or host, parts.port or port
            if parts.hostname and parts.netloc.lower().startswith(host):
                host = parts.netloc[: len(host)]  # In the client's own letter case.
        except ValueError:
            pass
        return format_url(host, port, urlsplit(self._settings.endpoint).path)

    def application(self, url: str) -> ua.ApplicationDescription:
        return ua.ApplicationDescription(
            ApplicationUri=self._settings.application_uri,
            ProductUri=PRODUCT_URI,
            ApplicationName=ua.LocalizedText(self._settings.application_name),
            ApplicationType=ua.ApplicationType.Server,
            DiscoveryUrls=[url],
        )

    def describe(self, url: str) -> list[ua.EndpointDescription]:
        offered = [(_NONE.URI, _Mode.None_, 0)] if self.allow_unencrypted else []
        if self._guard is not None:
            offered += [
                (policy.URI, _Mode.SignAndEncrypt, level)
                for level, policy in enumerate(_ENCRYPTED, 1)
            ]
        return [
            ua.EndpointDescription(
                EndpointUrl=url,
                Server=self.application(url),
                ServerCertificate=self.certificate,
                SecurityMode=mode,
                SecurityPolicyUri=uri,
                UserIdentityTokens=self._logins(uri),
                TransportProfileUri=TRANSPORT,
                SecurityLevel=level,
            )
            for uri, mode, level in offered
        ]

    def _logins(self, policy_uri: str) -> list[ua.UserTokenPolicy]:
        logins = []
        if self._settings.anonymous_role != Role.NONE:
            logins.append(ua.UserTokenPolicy("anonymous", ua.UserTokenType.Anonymous))
        if self._guard is not None:
            uri = PASSWORD_POLICY.URI if policy_uri == _NONE.URI else policy_uri
            # Part 4: one PolicyId, one meaning, across all endpoints.
            policy_id = "username-" + uri.partition("#")[2]
            logins.append(
                ua.UserTokenPolicy(policy_id, ua.UserTokenType.UserName, SecurityPolicyUri=uri)
            )
        return logins


def format_url(host: str, port: int, path: str) -> str:
    return f"opc.tcp://[{host}]:{port}{path}" if ":" in host else f"opc.tcp://{host}:{port}{path}"


def leaf_certificate(chain: bytes | None) -> bytes:
    try:
        leaf: bytes | None = uacrypto.der_from_x509(uacrypto.x509_from_der(chain))
    except (ValueError, IndexError):
        leaf = None
    if not leaf:
        raise ServiceError(Code.BadCertificateInvalid)
    return leaf
