"""A document as Markdown. Formulas are code spans, which read the same unrendered."""

import re
from itertools import pairwise

from certmix.exact.text import printable

from .document import Block, Code, Heading, Inline, Item, Math, Paragraph, Strong

MAX_INDENT = 12  # renderers give up on lists that nest much deeper


def escape(text: str) -> str:
    return re.sub(r"[\\`*_\[\]<>#|$&~!@{}^]|:(?=\S)|(?<=www)\.", r"\\\g<0>", printable(text))


def _inline(part: Inline) -> str:
    if isinstance(part, Math | Code):
        return f"`{re.sub('[`|]', '?', printable(part.text))}`"
    return f"**{escape(part.text).strip()}**" if isinstance(part, Strong) else escape(part)


def _block(block: Block) -> str:
    if isinstance(block, Heading):
        return f"{'#' * block.level} {escape(block.text)}"
    if isinstance(block, Paragraph):
        return "".join(map(_inline, block.line))
    if isinstance(block, Item):
        return "  " * min(block.depth, MAX_INDENT) + "- " + "".join(map(_inline, block.line))
    header, *rows = ("| " + " | ".join(map(_inline, row)) + " |" for row in block.rows)
    return "\n".join([header, "|" + "---|" * len(block.rows[0]), *rows])


def render(blocks: list[Block]) -> str:
    text = _block(blocks[0])
    for before, block in pairwise(blocks):
        text += "\n" if isinstance(before, Item) and isinstance(block, Item) else "\n\n"
        text += _block(block)
    return text + "\n"
