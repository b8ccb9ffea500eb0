import logging

import pytest

from tests.ua.security.helpers import Site


@pytest.fixture
async def site(tmp_path, caplog):
    caplog.set_level(logging.INFO, "bridge")
    site = Site(tmp_path)
    yield site
    await site.stop()
