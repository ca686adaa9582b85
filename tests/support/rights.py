"""Files and folders that may only be read, also where the tests run as root."""

import ctypes
import os
from contextlib import contextmanager

_CAPABILITIES_VERSION = 0x20080522
_OVERRIDE_RIGHTS = 1 << 1


@contextmanager
def read_only(*paths):
    """Take the right to write away. To root, os.access still says yes, as it does under an access list on Windows."""
    modes = {path: path.stat().st_mode for path in paths}
    for path, mode in modes.items():
        path.chmod(mode & ~0o222)
    _override_rights(False)
    try:
        yield
    finally:
        _override_rights(True)
        for path, mode in modes.items():
            path.chmod(mode)


def _override_rights(allowed):
    """Switch root's capability to ignore the rights on files, for this thread."""
    if os.geteuid() == 0:
        library = ctypes.CDLL(None)
        header, sets = (ctypes.c_uint32 * 2)(_CAPABILITIES_VERSION, 0), (ctypes.c_uint32 * 6)()
        assert library.capget(header, sets) == 0
        sets[0] = sets[1] if allowed else sets[1] & ~_OVERRIDE_RIGHTS
        assert library.capset(header, sets) == 0
