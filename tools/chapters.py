"""Finding the chapters and reading their structure."""

import argparse
from pathlib import Path

import nbformat
from nbformat import NotebookNode

ROOT = Path(__file__).resolve().parent.parent
SOLUTION = "#### Solution"


def paths() -> list[Path]:
    """The chapters' notebooks, in order."""
    return sorted((ROOT / "chapters").glob("*.ipynb"))


def notebooks() -> list[Path]:
    """The chapters, and the appendices that are notebooks."""
    return paths() + sorted((ROOT / "chapters" / "appendix").glob("*.ipynb"))


def find(name: str) -> Path:
    """The notebook of a chapter, given as "2", "02" or its file's name."""
    for path in paths():
        if Path(name).stem.zfill(2) in (path.stem, path.stem[:2]):
            return path
    known = ", ".join(path.stem for path in paths())
    raise argparse.ArgumentTypeError(f"must be one of {known}, or its number, got {name!r}")


def number(path: Path) -> int:
    """A chapter's number, from its file's name."""
    return int(path.name[:2])


def add_argument(parser: argparse.ArgumentParser) -> None:
    """Let a command take the chapters to work on."""
    parser.add_argument("chapter", nargs="*", type=find, help="a number or name (default: all)")


def read(path: Path) -> NotebookNode:
    """A notebook as it is stored."""
    notebook: NotebookNode = nbformat.read(path, as_version=4)
    return notebook


def prose(path: Path) -> str:
    """A notebook's Markdown, as one text."""
    return "\n".join(cell.source for cell in read(path).cells if cell.cell_type == "markdown")
