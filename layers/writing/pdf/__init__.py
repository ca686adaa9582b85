"""A document as a PDF on A4 pages. It is measured and broken into pages first, and then painted by Qt."""

from .pages import write_pdf

__all__ = ["write_pdf"]
