"""Which chapters a test runs on, and whether it can run here."""

import os

import pytest

from tools import chapters

each_chapter = pytest.mark.parametrize("path", chapters.paths(), ids=lambda path: path.stem)


def need(found, reason):
    """Skip a test whose program is not installed, or fail it in CI."""
    if not found:
        stop = pytest.fail if os.environ.get("CI") else pytest.skip
        stop(reason)
