"""scipy's modules, imported on first use.

QGIS does not always bring scipy, and importing it would slow QGIS's start. All of Plumbline takes scipy from here.
"""

from __future__ import annotations

import importlib
import importlib.util
from typing import Any

from .messages import Message, PlumblineError

SCIPY_ADVICE = Message(
    "Plumbline needs the Python package scipy. On Windows, add python3-scipy in the OSGeo4W installer. On Debian "
    "or Ubuntu, install python3-scipy. With conda, install scipy. Then restart QGIS."
)


def has_scipy() -> bool:
    try:
        return importlib.util.find_spec("scipy") is not None
    except (ImportError, ValueError):
        return False


class _LazyModule:
    def __init__(self, name: str) -> None:
        self._name = name

    def __getattr__(self, attribute: str) -> Any:
        if attribute.startswith("_"):  # doctest and copy probe for these
            raise AttributeError(attribute)
        try:
            module = importlib.import_module(self._name)
        except ImportError as error:
            raise PlumblineError(SCIPY_ADVICE) from error
        return getattr(module, attribute)


csgraph: Any = _LazyModule("scipy.sparse.csgraph")
linalg: Any = _LazyModule("scipy.linalg")
optimize: Any = _LazyModule("scipy.optimize")
sparse: Any = _LazyModule("scipy.sparse")
sparse_linalg: Any = _LazyModule("scipy.sparse.linalg")
spatial: Any = _LazyModule("scipy.spatial")
special: Any = _LazyModule("scipy.special")
