"""Print the oldest versions that pyproject.toml allows, and what runs a notebook beside them."""

import tomllib
from pathlib import Path

PROJECT = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text("utf-8"))[
    "project"
]


def dependencies():
    return [requirement.replace(">=", "==") for requirement in PROJECT["dependencies"]]


if __name__ == "__main__":
    # The kernel is of the same age as IPython, and Colab's notebook server keeps the install small.
    print(*dependencies(), "ipykernel==6.17.1", "notebook==6.5.7", "nbval==0.11.0", "pytest==9.2.0")
