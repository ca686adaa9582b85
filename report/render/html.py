"""A document as one self-contained HTML file. The markup is plain enough for Qt, which makes the PDF from it."""

from __future__ import annotations

from collections.abc import Callable
from html import escape

from ...core.messages import Text, Translate, render, untranslated
from ..document import Block, Bullets, Document, Facts, Figure, Heading, KeyFigures, Paragraph, Table, Verdict
from ..drawing.palette import BAD, FAINT, INK, MUTED

#: What both a browser and Qt understand.
COMMON_STYLE = f"""
body {{ color: {INK}; }}
h1 {{ margin-bottom: 0; }}
h2 {{ color: #0b4f7c; margin-top: 22px; margin-bottom: 6px; }}
.muted {{ color: {MUTED}; }}
td.good {{ background-color: #e0f4ec; }}
td.warning {{ background-color: #fdf1d6; }}
td.bad {{ background-color: #fbe3ee; }}
td.key {{ background-color: #f1f4f7; }}
th {{ background-color: #e6ecf1; }}
td.marked {{ background-color: #fbe3ee; }}
td.text, th.text {{ padding-left: 9px; }}
td.odd {{ background-color: #f6f8fa; }}
td.cell-good {{ background-color: #e0f4ec; }}
td.cell-warning {{ background-color: #fbdf9d; }}
td.cell-bad {{ background-color: {BAD}; color: white; font-weight: 600; }}
"""

_BROWSER_STYLE = f"""
body {{ font: 14px/1.45 "Segoe UI", "Helvetica Neue", Arial, sans-serif; max-width: 900px; margin: 24px auto;
  padding: 0 16px; background: white; overflow-wrap: break-word; }}
h1 {{ font-size: 26px; }}
h2 {{ font-size: 18px; border-bottom: 1px solid {FAINT}; break-after: avoid; }}
p {{ margin: 6px 0; }}
table {{ margin: 8px 0; }}
table.data {{ font-size: 12px; font-variant-numeric: tabular-nums; }}
td.key, td.good, td.warning, td.bad {{ border-radius: 6px; }}
table.facts td {{ overflow-wrap: anywhere; }}
.headline {{ font-size: 17px; font-weight: 600; }}
.value {{ font-size: 20px; font-weight: 600; white-space: nowrap; }}
svg {{ width: 100%; height: auto; }}
tr, .figure {{ break-inside: avoid; }}
@page {{ size: A4; margin: 16mm; }}
@media print {{
  body {{ font-size: 11px; margin: 0; padding: 0; print-color-adjust: exact; -webkit-print-color-adjust: exact; }}
  table.data {{ font-size: 9px; }}
  .value {{ font-size: 15px; }}
}}
"""

_MARKS = {"good": "✓", "warning": "!", "bad": "✗"}


def to_html(document: Document, translate: Translate = untranslated) -> str:
    title = escape(render(document.title, translate))
    return (
        f'<!DOCTYPE html>\n<html><head><meta charset="utf-8"><title>{title}</title>'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<style>{COMMON_STYLE}{_BROWSER_STYLE}</style></head>\n"
        f"<body>\n{body_html(document, translate, lambda svg: svg)}\n</body></html>\n"
    )


def body_html(document: Document, translate: Translate, embed: Callable[[str], str]) -> str:
    """`embed` turns a figure's SVG into markup."""
    writer = _Writer(translate, embed)
    head = f'<h1>{writer.text(document.title)}</h1><p class="muted">{writer.text(document.subtitle)}</p>'
    return "\n".join([head, *map(writer.block, document.blocks)])


class _Writer:
    def __init__(self, translate: Translate, embed: Callable[[str], str]) -> None:
        self._translate, self._embed = translate, embed

    def text(self, text: Text) -> str:
        return escape(render(text, self._translate)).replace("\n", "<br>")

    def block(self, block: Block) -> str:
        text = self.text
        if isinstance(block, Heading):
            style = ' style="page-break-before: always"' if block.new_page else ""
            return f"<h2{style}>{text(block.text)}</h2>"
        if isinstance(block, Paragraph):
            return f"<p>{text(block.text)}</p>"
        if isinstance(block, Bullets):
            return "<ul>" + "".join(f"<li>{text(item)}</li>" for item in block.items) + "</ul>"
        if isinstance(block, Verdict):
            level = block.level.value
            lines = [f'<span class="headline">{_MARKS[level]} {text(block.headline)}</span>', *map(text, block.details)]
            return _layout(f'<tr><td class="{level}">{"<br>".join(lines)}</td></tr>', 12, 2)
        if isinstance(block, KeyFigures):
            cells = (
                f'<td class="key" align="center" valign="top" width="{100 // len(block.items)}%">'
                f'<span class="value">{text(value)}</span><br><span class="muted">{text(label)}</span></td>'
                for label, value in block.items
            )
            return _layout(f"<tr>{''.join(cells)}</tr>", 7, 3)
        if isinstance(block, Facts):
            rows = (
                f'<tr><td class="muted" valign="top" width="45%">{text(label)}</td><td>{text(value)}</td></tr>'
                for label, value in block.items
            )
            return _layout("".join(rows), 2, 0, "facts")
        if isinstance(block, Table):
            return self._table(block)
        if isinstance(block, Figure):
            picture = self._embed(block.drawing(self._translate))
            return f'<p class="figure" align="center">{picture}<br><span class="muted">{text(block.caption)}</span></p>'
        cells = (
            f'<td><br><br><br>{"_" * 28}<br><span class="muted">{text(label)}</span></td>' for label in block.labels
        )
        return _layout(f"<tr>{''.join(cells)}</tr>", 4, 0)

    def _table(self, table: Table) -> str:
        rows, note = table.shown_rows()
        columns = [column for column in table.columns if not column.text_only]
        looks = [("left", "text") if column.decimals is None else ("right", "number") for column in columns]
        titles = (
            f'<th align="{side}" class="{kind}" valign="bottom">{self.text(column.title)}</th>'
            for column, (side, kind) in zip(columns, looks)
        )
        lines = [f"<thead><tr>{''.join(titles)}</tr></thead>"]
        for place, texts in enumerate(zip(*(column.texts(rows, self._translate) for column in columns))):
            marked = table.marked is not None and table.marked[rows[place]]
            shade = " marked" if marked else " odd" if place % 2 else ""
            levels = (column.levels[rows[place]] if column.levels else None for column in columns)
            cells = (
                f'<td align="{side}" class="{kind}{f" cell-{level.value}" if level else shade}">{escape(text)}</td>'
                for text, (side, kind), level in zip(texts, looks, levels)
            )
            lines.append(f"<tr>{''.join(cells)}</tr>")
        return (f'<p class="muted">{self.text(note)}</p>' if note else "") + _layout("\n".join(lines), 3, 0, "data")


def _layout(rows: str, padding: int, spacing: int, kind: str = "box") -> str:
    return f'<table class="{kind}" width="100%" cellpadding="{padding}" cellspacing="{spacing}">{rows}</table>'
