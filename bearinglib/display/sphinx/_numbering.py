"""Numbering the chapters from 0 when the book has a Chapter 0, where Sphinx starts from 1."""

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment


def has_chapter_zero(env: BuildEnvironment) -> bool:
    return any(name.startswith("chapters/00-") for name in env.found_docs)


def start_from_zero(app: Sphinx, env: BuildEnvironment) -> list[str]:
    """Lower the chapter in each section number that Sphinx has just given out."""
    if has_chapter_zero(env):
        for page, numbers in env.toc_secnumbers.items():
            for anchor, number in numbers.items():
                numbers[anchor] = number and (number[0] - 1, *number[1:])
            for node in [env.titles[page], *env.tocs[page].findall(nodes.reference)]:
                if number := node.get("secnumber"):
                    node["secnumber"] = [number[0] - 1, *number[1:]]
    return []
