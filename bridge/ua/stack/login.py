"""The proofs that a client gives when it creates and activates a session."""

# asyncua's cryptography has no annotations.
# mypy: allow-untyped-calls

import hmac
from typing import Any

from asyncua import ua
from asyncua.crypto import uacrypto
from asyncua.crypto.security_policies import DecryptorRsa, SecurityPolicyAes256Sha256RsaPss
from cryptography import x509
from cryptography.exceptions import InvalidSignature

from bridge.roles import Role
from bridge.ua.stack.channel import Channel
from bridge.ua.stack.contracts import Backend, Guard
from bridge.ua.stack.endpoints import PASSWORD_POLICY, leaf_certificate
from bridge.ua.stack.session import SessionUser
from bridge.ua.stack.status import Code, ServiceError

_NONCE_SIZE = 32
# Each block costs a private-key operation on the loop.
_LARGEST_SECRET = 2048


def check_application(channel: Channel, asked: ua.CreateSessionParameters) -> None:
    """The session must be for the certificate that the channel has proven and we trust."""
    if not asked.ClientCertificate:
        raise ServiceError(
            Code.BadCertificateInvalid, "the client sent no certificate for its session"
        )
    certificate = leaf_certificate(asked.ClientCertificate)
    if certificate != channel.policy.peer_certificate:
        raise ServiceError(
            Code.BadSecurityChecksFailed, "the client uses two different certificates. Give it one"
        )
    if len(asked.ClientNonce or b"") < _NONCE_SIZE:
        raise ServiceError(Code.BadNonceInvalid)
    try:
        extensions = x509.load_der_x509_certificate(certificate).extensions
        names = extensions.get_extension_for_class(x509.SubjectAlternativeName).value
        uris = names.get_values_for_type(x509.UniformResourceIdentifier)
    except (x509.ExtensionNotFound, ValueError):
        uris = []
    uri = asked.ClientDescription.ApplicationUri or ""
    if uri not in uris:
        raise ServiceError(
            Code.BadCertificateUriInvalid,
            f"the client's application URI is {uri[:120]!r}, "
            f"but its certificate has {', '.join(uris)[:120]!r}. Set the client's URI to that",
        )


def check_signature(channel: Channel, nonce: bytes, signature: ua.SignatureData) -> None:
    policy = channel.policy
    signed = (policy.host_certificate or b"") + nonce
    try:
        policy.asymmetric_cryptography.verify(signed, signature.Signature or b"")
    except InvalidSignature:
        raise ServiceError(Code.BadApplicationSignatureInvalid) from None


async def identify(
    token: Any,
    channel: Channel,
    nonce: bytes,
    guard: Guard | None,
    backend: Backend,
    anonymous_role: Role,
) -> SessionUser:
    is_absent = isinstance(token, ua.ExtensionObject) and token.TypeId.is_null()
    if is_absent or isinstance(token, ua.AnonymousIdentityToken):
        if anonymous_role == Role.NONE:
            raise ServiceError(
                Code.BadIdentityTokenRejected,
                "the client gave no user name. Set a user and password in the client, "
                "or set server.anonymous_role",
            )
        return SessionUser(None, lambda: anonymous_role)
    if guard is None or not isinstance(token, ua.UserNameIdentityToken):
        raise ServiceError(
            Code.BadIdentityTokenRejected,
            f"a login by {type(token).__name__} is not offered. "
            "Set a user and password in the client",
        )
    name = token.UserName or ""
    role = await backend.log_in(name, _password(token, channel, nonce, guard), channel.peer)
    if role is None:
        raise ServiceError(Code.BadUserAccessDenied, "unknown user or wrong password")
    return SessionUser(name, role)


def _password(token: ua.UserNameIdentityToken, channel: Channel, nonce: bytes, guard: Guard) -> str:
    """Decrypt it. The session's nonce must follow it, or a recorded login would work again."""
    policy = channel.policy if channel.is_encrypted else PASSWORD_POLICY
    secret = token.Password or b""
    if token.EncryptionAlgorithm != policy.AsymmetricEncryptionURI or len(secret) > _LARGEST_SECRET:
        raise ServiceError(
            Code.BadIdentityTokenInvalid,
            "the password is too long, or not encrypted as the endpoint asks. "
            "Let the client fetch the endpoints again",
        )
    is_sha256 = policy.URI == SecurityPolicyAes256Sha256RsaPss.URI
    decrypt_block = uacrypto.decrypt_rsa_oaep_sha256 if is_sha256 else uacrypto.decrypt_rsa_oaep
    try:
        plain: bytes = DecryptorRsa(guard.private_key, decrypt_block, 0).decrypt(secret)
        content = plain[4 : 4 + int.from_bytes(plain[:4], "little")]
        if hmac.compare_digest(content[-len(nonce) :], nonce):
            return content[: -len(nonce)].decode()
    except ValueError:
        pass  # One answer for every kind of failure, so that it tells nothing about the key.
    raise ServiceError(
        Code.BadIdentityTokenInvalid,
        "the password cannot be decrypted. Let the client fetch the server's certificate again",
    )
