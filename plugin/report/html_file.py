"""The blocks as one HTML file that needs nothing else: no scripts, and the pictures inside."""

from __future__ import annotations

from base64 import b64encode
from collections.abc import Iterator, Sequence
from html import escape
from pathlib import Path

from qgis.PyQt.QtCore import QBuffer, QIODevice

from ...calc.model.progress import Progress
from ...calc.model.text import current_language, tr
from . import blocks
from .blocks import ACCENT, BAR_LIMIT_AT, FAINT_INK, INK, RULE, WIDTH_PT, Block, Document, Grid, Row, markup

_SHORT_BULLET = 40  # letters
_STYLE = f"""
body {{ font: 14px/1.4 Arial, "Liberation Sans", sans-serif; color: {INK}; background: white;
  max-width: 900px; margin: 2em auto; padding: 0 1em; overflow-wrap: break-word; word-wrap: break-word;
  -webkit-print-color-adjust: exact; print-color-adjust: exact; }}
h1, h2, h3, h4 {{ color: {ACCENT}; break-after: avoid; }}
h1 {{ font-size: 2em; margin: 0; }}
h2 {{ font-size: 1.3em; margin: 1.3em 0 .3em; }}
h3 {{ font-size: 1.05em; margin: 1.3em 0 .2em; }}
h4 {{ font-size: .95em; margin: 1em 0 .1em; }}
h4 + table {{ margin-bottom: 1em; }}
p, ul {{ margin: .3em 0; }}
ul {{ padding-left: 1.2em; }}
ul[style] {{ padding: 0; }}
ul[style] li {{ margin-left: 1.2em; }}
sub, sup {{ line-height: 0; }}
section + section {{ margin-top: 4em; padding-top: 2em; border-top: 2px solid {ACCENT}; }}
table {{ width: 100%; table-layout: fixed; border-collapse: collapse; font-size: .95em; }}
td, th {{ padding: .1em .4em; text-align: left; vertical-align: top; font-weight: normal; }}
tr, li {{ break-inside: avoid; }}
.ruled td, .ruled th {{ padding: .25em .4em; border-bottom: 1px solid {RULE}; }}
.ruled th {{ border-color: {FAINT_INK}; }}
.right {{ text-align: right; }}
.banner {{ margin: .7em 0; padding: .6em 1em; border-left: 6px solid; }}
.banner strong {{ display: block; font-size: 1.4em; }}
figure {{ margin: .6em 0; overflow: hidden; }}
figure img {{ float: left; }}
figure div {{ float: right; }}
.bar {{ position: relative; height: .65em; margin-top: .4em; background: {RULE}; }}
.bar span {{ display: block; height: 100%; }}
.bar::after {{ content: ""; position: absolute; left: {BAR_LIMIT_AT:.0%}; top: -25%; height: 150%;
  border-left: 1px solid {INK}; }}
footer {{ margin-top: 3em; padding-top: .4em; border-top: 1px solid {RULE}; color: {FAINT_INK}; font-size: .85em; }}
@media print {{
  body {{ font-size: 8.5pt; margin: 0; }}
  section + section {{ break-before: page; margin: 0; padding: 0; border: 0; }}
}}
"""


def write_html(path: Path, document: Document, progress: Progress) -> None:
    with path.open("w", encoding="utf-8") as file:
        file.write(
            f'<!DOCTYPE html>\n<html lang="{escape(current_language().code)}">\n<head>\n<meta charset="utf-8">\n'
            '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
            f"<title>{markup(document.title)}</title>\n<style>{_STYLE}</style>\n</head>\n<body>\n"
        )
        for number, part in enumerate(document.parts):
            progress.reach(number / len(document.parts))
            file.write(f'<section id="part-{number}">\n')
            file.writelines(f"{_block(block)}\n" for block in part.blocks())
            file.write("</section>\n")
        file.write(f"<footer>{markup(document.footer)}</footer>\n</body>\n</html>\n")


def _block(block: Block) -> str:
    if isinstance(block, blocks.Heading):
        return f"<h{block.level}>{markup(block.text)}</h{block.level}>"
    if isinstance(block, blocks.Paragraph):
        return f"<p>{markup(block.text)}</p>"
    if isinstance(block, blocks.Banner):
        return (
            f'<div class="banner" style="border-color:{block.colour};background:{blocks.tint(block.colour)}">'
            f'<strong style="color:{block.colour}">{markup(block.title)}</strong>{markup(block.text)}</div>'
        )
    if isinstance(block, blocks.Bullets):
        lists = zip((1, blocks.BULLET_COLUMNS), block.split(lambda item: len(item) <= _SHORT_BULLET))
        return "".join(_list(items, columns) for columns, items in lists if items)
    if isinstance(block, blocks.Picture):
        return _figure(block)
    return "\n".join(_table(block))


def _list(items: Sequence[str], columns: int) -> str:
    entries = "".join(f"<li>{markup(item)}</li>" for item in items)
    return f'<ul style="-webkit-columns:{columns};columns:{columns}">{entries}</ul>'


def _figure(picture: blocks.Picture) -> str:
    kind, buffer = "jpeg" if picture.is_photo else "png", QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    picture.draw((picture.width_pt, picture.height_pt)).save(buffer, kind, 88 if picture.is_photo else -1)
    share = picture.width_pt / WIDTH_PT
    beside = "" if picture.beside is None else f'<div style="width:{0.98 - share:.1%}">{_block(picture.beside)}</div>'
    return (
        f'<figure><img alt="{escape(str(picture.description))}" style="width:{share:.1%}" '
        f'src="data:image/{kind};base64,{b64encode(bytes(buffer.data())).decode()}">{beside}</figure>'
    )


def _table(grid: Grid) -> Iterator[str]:
    total = sum(column.share for column in grid.columns)
    if grid.title is not None:
        yield f"<h4>{markup(grid.title)}</h4>"
    yield '<table class="ruled">' if grid.ruled else "<table>"
    yield "".join(f'<col style="width:{column.share / total:.1%}">' for column in grid.columns)
    if grid.header is not None:
        yield f"<thead>{_row(grid, grid.header, 'th')}</thead>"
    yield from (_row(grid, row, "td") for row in grid.rows)
    yield "</table>"


def _row(grid: Grid, row: Row, tag: str) -> str:
    cells = []
    for cell, _, _, right in grid.placed(row):
        attributes = (f' colspan="{cell.span}"' if cell.span > 1 else "") + (' class="right"' if right else "")
        cells.append(f"<{tag}{attributes}>{_content(cell.content)}</{tag}>")
    shade = f' style="background:{row.shade}"' if row.shade else ""
    return f"<tr{shade}>{''.join(cells)}</tr>"


def _content(content: object) -> str:
    if isinstance(content, blocks.Bar):
        return f'<div class="bar"><span style="width:{content.share:.1%};background:{content.colour}"></span></div>'
    if isinstance(content, blocks.Link):
        return f'<a href="#part-{content.part}">{markup(tr("Show"))}</a>'
    return markup(content)
