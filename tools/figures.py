"""Run the chapters' figure definitions and write each as PNG, SVG, PDF and CSV."""

import argparse
import contextlib
import re
from collections.abc import Sequence
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from tqdm import tqdm

from bearinglib.display._book import figure_homes, run_figures
from bearinglib.display._stored import stored_figures

from . import chapters


def export(paths: Sequence[Path], names: Sequence[str], folder: Path, **options: Any) -> None:
    """Write the chapters' figures that have the given ids or numbers, or all of them.

    `options` go to `Figure.save`. Files are moved into `folder` only once every figure is drawn,
    so a failure changes nothing.
    """
    folder.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(dir=folder.parent) as staging:
        for path in paths:
            total = sum(_wanted(figure, names) for figure in stored_figures(path))
            wanted = (figure for figure in run_figures(path) if _wanted(figure, names))
            # The rest of the chapter need not run once the named figures are made.
            figures = islice(wanted, total if names else None)
            for figure in tqdm(figures, path.stem, total, unit="figure"):
                figure.save(staging, **options)
        for file in Path(staging).iterdir():
            file.replace(folder / file.name)


def _wanted(figure: Any, names: Sequence[str]) -> bool:
    return not names or bool({*figure.ids, figure.number} & {*names})


def setting(text: str) -> dict[str, Any]:
    """Sliders' values from text such as "S=12 K=inf plan=annulus"."""
    before, *parts = re.split(r"(?:^|[\s,;]+)(\w+)\s*=\s*", text.strip())
    if before or not all(parts):
        raise argparse.ArgumentTypeError(f'must be like "S=12 nu=0.49", got {text!r}')
    return dict(zip(parts[::2], map(_value, parts[1::2]), strict=True))


def _value(text: str) -> object:
    for number in (int, float):
        with contextlib.suppress(ValueError):
            return number(text)
    return text.strip("'\"")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    chapters.add_argument(parser)
    parser.add_argument("--figure", action="append", default=[], help="a figure's id or number")
    parser.add_argument("--set", type=setting, default={}, help='sliders, as in "S=12 nu=0.49"')
    parser.add_argument("--dpi", type=float, default=200, help="the resolution of the PNG")
    parser.add_argument("--output", type=Path, default=chapters.ROOT / "_build" / "figures")
    arguments = parser.parse_args()
    paths, names = arguments.chapter or chapters.paths(), arguments.figure
    homes = {name: path for name, path in figure_homes().items() if path in paths}
    if unknown := [name for name in names if name not in homes]:
        parser.error(f"--figure must be one of {', '.join(homes)}, got {unknown[0]!r}")
    if arguments.set and not names:
        parser.error("--set needs a --figure, since each has sliders of its own")
    paths = sorted({homes[name] for name in names}) or paths
    try:
        export(paths, names, arguments.output, **{"dpi": arguments.dpi} | arguments.set)
    except (TypeError, ValueError) as error:
        if not names:
            raise
        parser.exit(2, "\n".join([f"error: {error}", *getattr(error, "__notes__", []), ""]))
    print(f"The files are in {arguments.output}")


if __name__ == "__main__":
    main()
