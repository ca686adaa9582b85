"""What a file's path tells without the file being opened."""

from __future__ import annotations

import os
from pathlib import Path

#: What SQLite and GDAL add to a GeoPackage's name for the files that they keep beside it.
COMPANIONS = ("-wal", "-shm", "-journal", ".aux.xml")


def is_package_file(path: Path) -> bool:
    """Tell whether a path leads to a GeoPackage or to one of its companions. Only GDAL may open such a file.

    On Linux and macOS, closing any handle of a file cancels all the locks that the process has on it. Another program
    would then take a GeoPackage that QGIS is editing for abandoned, and could ruin it.

    >>> [is_package_file(Path(name)) for name in ("Site.GPKG", "site.gpkg-shm", "site.gpkg.csv")]
    [True, True, False]
    """
    return os.path.realpath(path).lower().endswith(tuple(f".gpkg{ending}" for ending in ("", *COMPANIONS)))


def relative_path(path: Path | str, folder: Path) -> str:
    """Write a path as seen from a folder, with forward slashes. On Windows, one on another drive stays absolute."""
    is_reachable = Path(path).absolute().drive.lower() == folder.absolute().drive.lower()
    return Path(os.path.relpath(path, folder) if is_reachable else path).as_posix()
