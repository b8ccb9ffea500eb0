from tests.ua.security.conftest import site

__all__ = ["site"]
