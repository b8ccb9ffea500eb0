"""Keeping a gateway that was started as root from leaving root's files in the service's folder."""

import logging
import os
import pwd
from pathlib import Path

from bridge.errors import BridgeError

log = logging.getLogger(__name__)


def become_owner_of(state_dir: Path) -> None:
    """Give up root for good, if the folder belongs to another account.

    Whoever uses sudo on a folder of their own wants root's rights, perhaps for the serial port,
    and keeps them.
    """
    if os.geteuid() != 0:
        return
    try:
        owner = pwd.getpwuid(state_dir.stat().st_uid)
    except (OSError, KeyError):  # No folder yet, or no account that a service could run as.
        return
    if str(owner.pw_uid) in ("0", os.environ.get("SUDO_UID")):
        return
    os.initgroups(owner.pw_name, owner.pw_gid)
    os.setgid(owner.pw_gid)
    os.setuid(owner.pw_uid)
    for program_file in (__file__, os.__file__):
        if not os.access(program_file, os.R_OK):
            raise BridgeError(
                f"{state_dir} belongs to {owner.pw_name}, who cannot read {program_file}. "
                "Run the installed ua-bridge, or set server.state_dir to a folder of your own"
            )
    log.info("Running as %s, who owns %s", owner.pw_name, state_dir)
