"""Field files and other programs' files: reading, reducing and writing them, without QGIS.

The names here are part of the stable Python API, which docs/python-api.md describes.
"""

from .observing import read_observations
from .reading import read_file, read_files
from .source import ReadOptions

__all__ = ["ReadOptions", "read_file", "read_files", "read_observations"]
