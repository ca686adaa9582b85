"""A document as a PDF, laid out by Qt from the same markup as the HTML report."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtCore import QByteArray, QMarginsF, QRectF, QSizeF, Qt, QUrl
from qgis.PyQt.QtGui import (
    QColor,
    QFont,
    QImage,
    QPageLayout,
    QPageSize,
    QPainter,
    QPdfWriter,
    QTextCursor,
    QTextDocument,
    QTextFormat,
)
from qgis.PyQt.QtSvg import QSvgRenderer

from ...report.document import Document
from ...report.drawing.palette import MUTED
from ...report.render.html import COMMON_STYLE, body_html
from ..translation import say, translate

_DPI, _FOOTER = 96, 26
#: Figures are stored with so many pixels for each unit of their SVG, which is about 300 to the inch.
_SHARPNESS = 3
_STYLE = """
body { font-size: 9pt; }
p { margin-top: 4px; margin-bottom: 4px; }
table { margin-top: 5px; }
table.data { font-size: 7pt; }
.headline { font-size: 11pt; font-weight: 600; }
.value { font-size: 12pt; font-weight: 600; }
"""


def write_pdf(document: Document, path: Path) -> None:
    writer = QPdfWriter(str(path))
    writer.setResolution(_DPI)
    writer.setTitle(say(document.title))
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF(16, 15, 16, 10), QPageLayout.Unit.Millimeter)
    width, height = writer.width(), writer.height() - _FOOTER
    text = QTextDocument()
    text.documentLayout().setPaintDevice(writer)
    text.setDocumentMargin(0)
    text.setDefaultFont(QFont("Arial", 9))
    text.setDefaultStyleSheet(COMMON_STYLE + _STYLE)
    figures: list[QImage] = []

    def embed(svg: str) -> str:
        renderer = QSvgRenderer(QByteArray(svg.encode()))
        image = QImage(renderer.defaultSize() * _SHARPNESS, QImage.Format.Format_RGB32)
        image.fill(QColor("white"))
        painter = QPainter(image)
        renderer.render(painter)
        painter.end()
        figures.append(image)
        size = f'width="{width - 2}" height="{(width - 2) * image.height() // image.width()}"'
        return f'<img src="figure{len(figures)}" {size}>'

    text.setHtml(f"<body>{body_html(document, translate, embed)}</body>")
    for count, image in enumerate(figures, 1):
        text.addResource(QTextDocument.ResourceType.ImageResource, QUrl(f"figure{count}"), image)
    text.setPageSize(QSizeF(width, height))
    _keep_headings_with_text(text, height)

    painter = QPainter()
    if not painter.begin(writer):
        raise OSError(0, path.name)
    for page in range(text.pageCount()):
        if page:
            writer.newPage()
        painter.save()
        painter.translate(0, -page * height)
        text.drawContents(painter, QRectF(0, page * height, width, height))
        painter.restore()
        painter.setFont(QFont("Arial", 7))
        painter.setPen(QColor(MUTED))
        footer, align = QRectF(0, height, width, _FOOTER), Qt.AlignmentFlag
        painter.drawText(footer.adjusted(0, 10, -60, 0), align.AlignLeft, say(document.subtitle))
        painter.drawText(footer.adjusted(0, 10, 0, 0), align.AlignRight, f"{page + 1} / {text.pageCount()}")
    painter.end()
    del writer
    if b"%%EOF" not in path.read_bytes()[-32:]:  # Qt does not report a failed write
        raise OSError(0, path.name)


def _keep_headings_with_text(text: QTextDocument, height: int) -> None:
    """Move a heading to the next page if what follows it starts there."""
    layout, block = text.documentLayout(), text.begin()
    while block.isValid():
        if block.blockFormat().headingLevel() == 2:
            following = layout.blockBoundingRect(block.next())
            needed = following.top() + min(following.height(), height / 3) + 70
            if needed // height > layout.blockBoundingRect(block).top() // height:
                style = block.blockFormat()
                style.setPageBreakPolicy(QTextFormat.PageBreakFlag.PageBreak_AlwaysBefore)
                QTextCursor(block).setBlockFormat(style)
                text.setPageSize(text.pageSize())  # lays all out anew; Qt's partial layout would hide blocks
        block = block.next()
