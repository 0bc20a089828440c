# renumber: off
from pathlib import Path

import nbformat
import pytest
from nbformat.v4 import new_markdown_cell

from tests.printed.equations import numbered
from tests.running import contents, copy_of_the_book
from tools import chapters, numbering, records, refresh, released, renumber, writing
from tools.stored import figure_in, stored_figures

FIRST = Path("chapters", chapters.find("1").name)


@pytest.fixture
def book(tmp_path):
    return copy_of_the_book(tmp_path)


@pytest.fixture
def draft(book):
    """The book as if Chapter 1 had never been released."""
    released.path_of(book, FIRST.stem).unlink()
    renumber.renumber(book)
    return book


def edit(path, change):
    notebook = chapters.read(path)
    change(notebook.cells)
    refresh.normalize(notebook)
    path.write_text(nbformat.writes(notebook) + "\n", encoding="utf-8")


def insert(path, text):
    edit(path, lambda cells: cells.insert(2, new_markdown_cell(text)))


def test_nothing_changes_when_nothing_moved():
    assert renumber.changes(chapters.ROOT) == {}


def labels(book, kind):
    return [item.label for item in numbering.items(book / FIRST) if item.kind == kind]


def equation(label, tex="a = b"):
    return new_markdown_cell(f"$$\n{tex} \\tag{{{label}}}\n$$\n\nSee Eq. ({label}).")


def test_new_equations_leave_the_released_numbers_alone(book):
    def add(cells):
        second = [i for i, cell in enumerate(cells) if r"\tag" in cell.source][1]
        cells[second:second] = [equation("1.one", "a = 1"), equation("1.two", "a = 2")]
        cells.append(equation("1.last", "a = 3"))

    old = labels(book, "equation")
    edit(book / FIRST, add)
    assert renumber.renumber(book) == [book / FIRST]

    now = labels(book, "equation")
    one, two, last = (label for label in now if label not in old)
    before = now[now.index(one) - 1]
    assert [label for label in now if label in old] == old
    whole = sum(label[-1].isdigit() for label in old)
    assert (one, two, last) == (f"{before}a", f"{before}b", f"1.{whole + 1}")
    assert f"a = 2 \\tag{{{two}}}\n$$\n\nSee Eq. ({two})." in chapters.prose(book / FIRST)
    assert renumber.changes(book) == {}


def test_a_released_figure_keeps_its_number_when_it_moves_and_a_new_exercise_comes_last(book):
    figures, exercises = labels(book, "figure"), labels(book, "exercise")
    edit(book / FIRST, swap_sketches)
    insert(book / FIRST, "### Exercise 1.new (derive): new")
    renumber.renumber(book)
    assert labels(book, "figure") == ["1.2", "1.1", *figures[2:]]
    assert labels(book, "exercise") == [f"1.{len(exercises) + 1}", *exercises]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (r"\tag{1.9}", r"\tag{1.new}", "equation 1.9 was released as '\\w+', and is now gone"),
        (r"\tag{1.9}", r"+ 1 \tag{1.9}", "equation 1.9 was released as '\\w+', and is now '\\w+'"),
        ('"bonded-layer"', '"other"', "figure 1.1 was released as 'bonded-layer'"),
        ("### Exercise 1.2 (", "### Exercise 1.2 (not ", "exercise 1.2 was released"),
    ],
)
def test_a_released_number_cannot_change_its_meaning(book, old, new, message):
    def change(cells):
        for cell in cells:
            cell.source = cell.source.replace(old, new)

    edit(book / FIRST, change)
    with pytest.raises(numbering.NumberingError, match=message):
        renumber.changes(book)


@pytest.mark.parametrize("label", ["1.new", "new", "1.1"])
def test_an_equation_goes_into_a_draft_and_comes_out_again(book, draft, label):
    before, old = contents(book), numbered(book / FIRST)
    insert(book / FIRST, f"$$\na = b \\tag{{{label}}}\n$$")
    (book / "README.md").write_text("Eqs. (1.9),\n(1.10) and (2.1); Kelly's Eq. (9); S = 1.9")
    renumber.renumber(book)

    assert (
        book / "README.md"
    ).read_text() == "Eqs. (1.10),\n(1.11) and (2.1); Kelly's Eq. (9); S = 1.9"
    (book / "README.md").write_bytes(before["README.md"])
    assert records.is_current(book / FIRST)
    _, *moved = numbered(book / FIRST)
    assert moved == [f"1.{i}:{key.split(':')[1]}" for i, key in enumerate(old, start=2)]
    tests = (book / "tests/printed/test_chapter_01.py").read_text("utf-8")
    assert all(f'"{key}"' in tests for key in moved)
    assert renumber.changes(book) == {}

    edit(book / FIRST, lambda cells: cells.pop(2))
    renumber.renumber(book)
    assert contents(book) == before


def swap_sketches(cells):
    first, second = [i for i, cell in enumerate(cells) if figure_in(cell)][:2]
    cells[first], cells[second] = cells[second], cells[first]


def test_a_drafts_moved_figure_and_new_exercise_are_stored_as_a_run_would_store_them(
    book, draft, monkeypatch
):
    # The problems cite equations, so the kernel needs the renumbered library.
    monkeypatch.setenv("PYTHONPATH", str(draft))

    def texts():
        outputs = (o for cell in chapters.read(book / FIRST).cells for o in cell.get("outputs", []))
        return [(o.get("metadata"), {**o.get("data", {}), "image/png": None}) for o in outputs]

    names = [figure.ids for figure in stored_figures(book / FIRST)]
    edit(book / FIRST, swap_sketches)
    insert(book / FIRST, "### Exercise 1.new (derive)\n\nSee Exercise 1.new.")
    (book / "README.md").write_text("Figures 1.1(a) and 1.3, Figure 1.2, Exercises 1.1 to 1.3")
    renumber.renumber(book)

    assert (
        book / "README.md"
    ).read_text() == "Figures 1.2(a) and 1.3, Figure 1.1, Exercises 1.2 to 1.4"
    assert "### Exercise 1.1 (derive)\n\nSee Exercise 1.1." in chapters.prose(book / FIRST)
    assert stored_figures(book / FIRST)[0][:2] == (names[1], "1.1")
    renumbered = texts()
    refresh.refresh(book / FIRST)
    assert texts() == renumbered


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("See Eq. (1.99).", "01-bonded-pad.ipynb refers to equation 1.99"),
        ("### Exercise 1.1 (derive)", "more than one exercise 1.1: label the new one 1.new"),
    ],
)
def test_what_is_unclear_is_refused(book, draft, text, message):
    insert(book / FIRST, text)
    with pytest.raises(numbering.NumberingError, match=message):
        renumber.changes(book)


def test_ctrl_c_halfway_leaves_every_file_whole(book, draft, monkeypatch):
    insert(book / FIRST, "$$\na = b \\tag{new}\n$$")
    before, texts, replace = contents(book), renumber.changes(book), Path.replace

    def stop_at_the_last(part, target):
        if target == list(texts)[-1]:
            raise KeyboardInterrupt
        return replace(part, target)

    monkeypatch.setattr(Path, "replace", stop_at_the_last)
    with pytest.raises(KeyboardInterrupt):
        renumber.renumber(book)
    assert len(texts) > 3
    assert contents(book) == before


def test_a_chapter_that_is_saved_meanwhile_is_kept(book, monkeypatch):
    def changes_and_a_save(root, changes=renumber.changes):
        texts = changes(root)
        insert(book / FIRST, "Saved meanwhile.")
        return texts

    insert(book / FIRST, "### Exercise 1.new (derive): new")
    monkeypatch.setattr(renumber, "changes", changes_and_a_save)
    with pytest.raises(writing.NothingWritten, match="changed meanwhile"):
        renumber.renumber(book)
    assert "Saved meanwhile." in chapters.prose(book / FIRST)


def test_a_readers_notes_copies_and_checkpoints_are_left_alone(book, draft):
    theirs = ["NOTES.md", "chapters/NOTES.md", "tests/.ipynb_checkpoints/a-checkpoint.py"]
    theirs = dict.fromkeys(theirs, b"Eqs. (1.9) and (1.99)")
    for name in (f"{FIRST.stem}-Copy1", f".ipynb_checkpoints/{FIRST.stem}-checkpoint"):
        theirs[f"chapters/{name}.ipynb"] = (book / FIRST).read_bytes()
    writing.write({book / name: content for name, content in theirs.items()})
    insert(book / FIRST, "$$\na = b \\tag{new}\n$$")
    assert book / FIRST in renumber.renumber(book)
    assert theirs.items() <= contents(book).items()


def test_a_reference_may_wrap_in_a_comment():
    text = "    # as in Eq.\n    # (10.2), and Figure\n    0.1."
    assert numbering.with_references(text, lambda kind, label: kind) == (
        "    # as in Eq.\n    # (equation), and Figure\n    figure."
    )
