"""Certificates: the server's own, and which clients to trust. Free of asyncua, to start fast."""

from bridge.ua.security.certificates import CertificateRefused
from bridge.ua.security.security import Security

__all__ = ["CertificateRefused", "Security"]
