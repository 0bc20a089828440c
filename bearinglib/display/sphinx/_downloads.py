"""The files that a reader takes away from the site."""

import base64
import json
from pathlib import Path

from sphinx.application import Sphinx

from .._portable import Home, portable
from ._builder import write_as_script


def prepare(app: Sphinx, error: Exception | None) -> None:
    """Make the notebooks portable, and give each download a twin that a script tag can load."""
    if error or app.builder.format != "html":
        return
    sources, home = Path(app.outdir, "_sources"), Home.from_environment()
    for path in sources.rglob("*.ipynb"):
        name = path.relative_to(sources)
        if (original := Path(app.srcdir, name)).exists():
            notebook = json.loads(original.read_text(encoding="utf-8"))
            text = json.dumps(portable(notebook, name.parent.as_posix(), home), indent=1)
            path.write_text(text + "\n", encoding="utf-8")
    for pattern in ("_sources/**/*.ipynb", "_sources/**/*.md", "chapters/figures/*.csv"):
        for path in Path(app.outdir).glob(pattern):
            write_as_script(Path(f"{path}.js"), base64.b64encode(path.read_bytes()).decode())
