"""A report in words, as plain data, for the templates of the HTML page and of the PDF.

A template only ever receives text as data, so nothing that a user typed is read as markup.
"""

from dataclasses import asdict
from typing import Any

from ges_tui.core.messages import M
from ges_tui.i18n import Language
from ges_tui.reports.bounds import ON_PAPER, bounded
from ges_tui.reports.equations import equation_of
from ges_tui.reports.formats.svg import chart_svg
from ges_tui.reports.grid import grid_of, worded
from ges_tui.reports.model import (
    Block,
    Bullets,
    Chart,
    Code,
    Equations,
    Facts,
    Heading,
    Headline,
    Paragraph,
    Report,
    Table,
)

Data = dict[str, Any]


def pages_of(report: Report, language: Language) -> Data:
    return {
        "language": language.code,
        "title": worded(report.title, language),
        "subtitle": worded(report.subtitle, language),
        "imprint": worded(report.imprint, language),
        "contents": language(M("Contents")),
        "tones": {"warning": language(M("Warning")), "good": language(M("Passed"))},
        "sections": [
            {
                "id": f"{section.key}-{number}",
                "title": worded(section.title, language),
                "new_page": section.new_page,
                "blocks": [
                    {"type": type(block).__name__.lower(), **_block(block, language)}
                    for block in section.blocks
                ],
            }
            for number, section in enumerate(bounded(report.sections, ON_PAPER), 1)
        ],
    }


def _block(block: Block, language: Language) -> Data:
    match block:
        case Headline():
            return {
                "figure": worded(block.figure, language),
                "caption": worded(block.caption, language),
                "tone": block.tone,
            }
        case Heading() | Code():
            return {"text": worded(block.text, language)}
        case Paragraph():
            return {"text": worded(block.text, language), "tone": block.tone}
        case Bullets():
            return {"bullets": [_block(each, language) for each in block.items]}
        case Facts():
            return {"pairs": [[worded(each, language) for each in pair] for pair in block.pairs]}
        case Table():
            grid = grid_of(block, language)
            return asdict(grid) | {"strong": sorted(grid.strong), "prose": block.prose}
        case Chart():
            said = [f"{worded(b.label, language)}, {worded(b.shown, language)}" for b in block.bars]
            return {
                "caption": worded(block.caption, language),
                "description": ". ".join(said),
                "svg": chart_svg(block, language),
            }
        case Equations():
            return {"steps": [asdict(equation_of(step, language)) for step in block.steps]}
