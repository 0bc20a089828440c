"""Re-execute the chapters, store them in their normal form, and record their code."""

import argparse
import base64
import hashlib
import os
import sys
from io import BytesIO
from itertools import takewhile
from pathlib import Path
from tempfile import TemporaryDirectory

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError
from nbformat import NotebookNode
from PIL import Image

from bearinglib.display._kernel import kernel_environment

from . import chapters, records, writing
from .stored import figure_in

FAILURES = (*chapters.UNREADABLE, CellExecutionError)
# How a cell that is folded in JupyterLab too begins, and what the site calls it.
_FOLDED = {
    "# Setup": "the imports",
    "# Tabulate": "the code of this table",
}


def normalize(notebook: NotebookNode) -> None:
    """Drop what differs from run to run, and mark the cells that start out folded."""
    notebook.metadata = {
        "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
        "language_info": {"name": "python", "file_extension": ".py", "pygments_lexer": "ipython3"},
    }
    seen: set[str] = set()
    for cell in notebook.cells:
        cell.id = hashlib.sha256(cell.source.encode()).hexdigest()[:8]
        while cell.id in seen:
            cell.id += "-"
        seen.add(cell.id)
        cell.metadata = {}
        folded = [words for start, words in _FOLDED.items() if cell.source.startswith(start)]
        asked = [out for out in cell.get("outputs", []) if "problems" in out.get("metadata", {})]
        if asked:
            # The form holds the answers, and works only once its cell has been run.
            asked[0].data.pop("text/html", None)
            cell.metadata = {"tags": ["remove-input"]}
        elif figure_in(cell):
            cell.metadata = {"tags": ["hide-input"]}
        elif folded:
            prompt = {"code_prompt_show": f"Show {folded[0]}"}
            cell.metadata = {"tags": ["hide-input"], "mystnb": prompt}
            cell.metadata["jupyter"] = {"source_hidden": True}
        elif plots := [
            out for out in cell.get("outputs", []) if "image/png" in out.get("data", {})
        ]:
            # A plain plot takes its caption and alt text from the comment that opens its cell.
            comment = takewhile(lambda line: line.startswith("#"), cell.source.split("\n"))
            alt = " ".join(line.lstrip("# ") for line in comment)
            cell.metadata = {"mystnb": {"image": {"alt": alt, "width": f"{_width(plots[0])}px"}}}
        elif cell.source.strip() == chapters.SOLUTION:
            cell.metadata = {"jp-MarkdownHeadingCollapsed": True}
        if "outputs" in cell:
            cell.outputs = [out for out in cell.outputs if not out.get("metadata", {}).get("live")]


def _width(plot: NotebookNode) -> int:
    """How wide a notebook shows the plot, which the site draws with more pixels."""
    pixels = Image.open(BytesIO(base64.b64decode(plot.data["image/png"]))).width
    return int(plot.metadata.get("image/png", {}).get("width", pixels))


def execute(notebook: NotebookNode, folder: Path) -> None:
    """Give a notebook fresh outputs, in their normal form."""
    resources = {"metadata": {"path": str(folder)}}
    client = NotebookClient(
        notebook, kernel_name="python3", coalesce_streams=True, resources=resources
    )
    with TemporaryDirectory() as settings:
        client.execute(env=os.environ | kernel_environment(Path(settings)))
    normalize(notebook)


def refresh(path: Path) -> bool:
    """Execute a notebook, rewrite it and a chapter's record, and tell whether either changed."""
    held = path.read_bytes()
    notebook = nbformat.reads(held.decode(), as_version=4)
    execute(notebook, path.parent)
    texts = {path: chapters.as_text(notebook)}
    if path.resolve() in chapters.paths():
        texts[records.path_of(path.resolve())] = records.text(notebook)
    changed = {
        file: text
        for file, text in texts.items()
        if not file.exists() or file.read_text(encoding="utf-8") != text
    }
    writing.write(changed, read={path: held})
    return bool(changed)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    chapters.add_argument(parser, among=chapters.notebooks)
    failed = []
    for path in parser.parse_args().chapter or chapters.notebooks():
        edited = path in chapters.paths() and records.is_edited(path)
        try:
            print(path.name, "changed" if refresh(path) else "unchanged", flush=True)
        except FAILURES as error:
            print(error, file=sys.stderr)
            failed.append(path.name)
            continue
        if edited:
            record = records.path_of(path).relative_to(chapters.ROOT)
            print(f"  Its edited code is now the book's, for book_figure and handouts: {record}")
    if failed:
        sys.exit(f"These could not be run, and are as they were: {', '.join(failed)}")


if __name__ == "__main__":
    main()
