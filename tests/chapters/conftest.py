import pytest

from tests.running import run_chapter
from tools import chapters


@pytest.fixture
def chapter(request):
    """The run of the module's NOTEBOOK, which the tests of its figures share."""
    (path,) = (path for path in chapters.notebooks() if path.stem == request.module.NOTEBOOK)
    run = run_chapter(path)
    yield run
    run.forget()


@pytest.fixture
def c(chapter):
    """The names that the chapter's cells have defined by its summary."""
    return chapter.before("## Summary")
