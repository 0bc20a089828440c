"""What Chapter 0 says, checked with the names `c` that its cells define."""

import numpy as np
import pytest

import bearinglib as bl
from tests.chapters.reading import readouts
from tests.quoting import anywhere, every_number, section

NOTEBOOK = "00-why-isolate"
says = anywhere(NOTEBOOK)


def test_the_typed_oscillator_is_the_librarys(chapter):
    c = chapter.after("# Sway against time under")
    np.testing.assert_allclose(c.shake(2.5, 0.10), c.library, atol=1e-6)


def test_the_peaks_are_chopras(chapter):
    c = chapter.after("# Tabulate the peaks beside")
    assert all(abs(ours - his) < 0.01 for *_, his, ours in c.rows)


def peaks(period, damping):
    sway = bl.earthquake.peak_sway(period, damping, g=9810)
    return sway, (2 * np.pi / period) ** 2 * sway / 9810


def test_the_two_buildings(chapter):
    c = chapter.before("## Summary")
    (fixed_sway, fixed_force), (isolated_sway, isolated_force) = peaks(0.5, 0.05), peaks(2.5, 0.1)
    says("about a third of gravity")
    assert abs(c.ground).max() == pytest.approx(1 / 3, abs=0.02)
    says("more than @% of its own weight", 10 * np.floor(10 * fixed_force))
    says("the force falls to @%", 100 * isolated_force)
    says("by more than @ mm", 100 * (isolated_sway // 100))
    says("nearly @ times what the ground's", fixed_force / abs(c.ground).max())
    says("sways @ times as far", isolated_sway / fixed_sway)
    softer = (fixed_force / fixed_sway) / (isolated_force / isolated_sway)
    says("is @ times softer, so it feels less than a sixth", softer)
    assert isolated_force < fixed_force / 6
    assert peaks(2.5, 0.02)[1] < fixed_force / 4
    says("the sway and the force alike, by a third")
    assert 1 - isolated_sway / peaks(2.5, 0.02)[0] == pytest.approx(1 / 3, abs=0.02)
    says("each free swing is about half as large")
    assert np.exp(-2 * np.pi * 0.1 / np.sqrt(1 - 0.1**2)) == pytest.approx(0.5, abs=0.05)
    assert 2 < np.count_nonzero(np.diff(c.ground[:600] > 0)) / 12 < 10


def test_the_spectrum_and_the_layers(chapter):
    c = chapter.before("## Summary")
    says("falls from @ mm to @ mm", peaks(2.5, 0.05)[0], peaks(2.5, 0.2)[0])
    assert np.allclose(peaks(np.arange(2.7, 4, 0.05), 0.1)[0], 225, rtol=0.1)
    assert peaks(np.arange(1, 4, 0.05), 0.1)[1].max() < peaks(0.5, 0.1)[1] / 2
    assert np.abs(np.diff(np.log(peaks(np.arange(0.5, 4, 0.1), 0.02)[0]))).max() > 0.2
    says("nearly @ times stiffer", round(readouts(c.laminated, 20, 100)[2], -2))


def test_the_dampers_share_of_the_force(chapter):
    c = chapter.after("total = abs(spring + damper)")
    added = 100 * (c.total / abs(c.spring).max(axis=1) - 1)
    numbers = added[4], 100 * c.ratios[4], added[14], 100 * c.ratios[14]
    says("by @% at @% damping, but by @% at @%", *numbers)


def test_the_worked_example(chapter):
    c = chapter.before("## Summary")
    period = round(c.T_H, 1)
    sway = readouts(c.force_and_sway, period, 10)[1]
    with every_number(NOTEBOOK, "Worked example") as says:
        ((weight, count),) = section(NOTEBOOK, "Worked example").find("weighs @ MN stands on @ of")
        says("weighs @ MN stands on @ of", c.P * int(count) / 1e6, 1e6 * int(weight) / c.P)
        says("$G=@$ MPa and @% damping", c.G, 100 * c.damping)
        says("$P=@$ kN", c.P / 1e3)
        says(r"$A=\pi\times@^2$ mm² and $t_r=@$ mm", c.D / 2, c.t_r)
        says("$K_H=GA/t_r=@$ N/mm", c.K_H)
        says(r"2\pi\sqrt{\frac{@}{@\times@}} = @\text{ s}", c.P, c.g_n, c.K_H, c.T_H)
        says("slider, @ s, Figure 0.3 reads a sway of @ mm", period, sway)
        says(r"\delta_\text{max}=@$ kN", c.K_H * sway / 1e3)
        says("less than a tenth of its weight")
        assert 0.08 < c.K_H * c.peak / c.P < 0.1
        says("sheared by more than @%", 100 * (c.peak // c.t_r))
        says("more than a third of the diameter")
        assert c.D / 3 < c.peak < c.D / 2
        says("carrying @ tonnes", round(c.P / c.g_n, -1))


def test_the_summary(chapter):
    c = chapter.before("## Summary")
    with every_number(NOTEBOOK, "Summary") as says:
        # The range is that of the chapter's two isolated buildings, in whole seconds.
        ((first,),) = section(NOTEBOOK, "A mass on").find("isolated building we take @ s")
        says("A period of @ to @ s", np.floor(float(first)), np.floor(c.T_H))
        sway, force = peaks(np.linspace(2, 3, 11), 0.1)
        says("the sway grows to some hundreds of millimeters")
        assert 100 < sway.min() < sway.max() < 300
        assert force.max() < peaks(0.5, 0.05)[1] / 6


def test_the_spectrum_fits_its_axes_at_the_least_damping(chapter):
    periods, sways = chapter.after("def spectrum").spectrum(2)
    drawn = ((2 * np.pi / periods) ** 2 * sways / 9810).max()
    assert 0.9 * peaks(np.arange(0.1, 0.7, 0.002), 0.02)[1].max() < drawn < 1.6


def test_slow_ground_leaves_four_fifths_of_the_force(chapter):
    (_, fixed, _), (_, isolated, sway) = chapter.after("record=(4 * time, ground)").rows
    says("Its force is @ fifths of", 5 * isolated / fixed)
    assert sway > 600


def assert_is_el_centro(record):
    periods = [0.1, 2.5]
    found = bl.earthquake.peak_sway(periods, 0.1, g=9810, record=record)
    np.testing.assert_allclose(found, bl.earthquake.peak_sway(periods, 0.1, g=9810), rtol=1e-5)


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_a_peer_file_with_a_short_last_row(chapter, tmp_path, newline):
    read, path = chapter.after("def read_at2").read_at2, tmp_path / "mine.AT2"
    values = [f"{a:15.7E}" for a in bl.earthquake.el_centro().acceleration[:1558]]
    header = [
        "PEER FORMAT",
        "El Centro, 5/18/1940",
        "IN UNITS OF G",
        "NPTS=   1558, DT=   .0200 SEC,",
    ]
    rows = ["".join(values[i : i + 5]) for i in range(0, 1558, 5)]
    path.write_text("\n".join(header + rows) + "\n", newline=newline)
    assert_is_el_centro(read(path))
    path.write_text("\n".join(header + rows[:-9]))
    with pytest.raises(ValueError, match="same length"):
        assert_is_el_centro(read(path))


@pytest.mark.parametrize(
    ("delimiter", "g", "header", "encoding"),
    [
        (" ", 1, "", "ascii"),
        (";", 1, "t;a", "ascii"),
        (",", 9.81, "", "utf-8-sig"),
        ("\t", 981, "s\tcm/s²", "cp1252"),
    ],
)
def test_a_file_of_two_columns(chapter, tmp_path, delimiter, g, header, encoding):
    read, path = chapter.after("def read_at2").read_columns, tmp_path / "mine.txt"
    table = np.transpose(bl.earthquake.el_centro()) * [1, g] + [0.02, 0]
    np.savetxt(path, table, "%.6f", delimiter, header=header, comments="", encoding=encoding)
    assert_is_el_centro(read(path, g, header_lines=len(header.splitlines())))
