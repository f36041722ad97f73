"""A roof that is kept for the other cells of its sheet answers as a fresh one does."""

import random

import numpy as np
import pytest

import xlcfs
from xlcfs.design import load_cases
from xlcfs.design.purlin import Purlin
from xlcfs.functions.cold_formed.roofs import roof_from
from xlcfs.functions.engine import evaluate

CHOICES = (
    ("Z200x6.41", "Z 200x70x20x2 r3", "Z 200x70x20x2.5 r3 | Z 200x70x20x2 r3"),
    ("A572-50", "A36", 300),
    ([6000, 6000], [6000, 5000]),
    (600, 0, "500 | 700"),
    (1, 2),
    (1500, 1200),
    ("ASCE7-10-LRFD", "ASCE7-10-ASD"),
    ("0.15 kPa", "0.2 kPa"),
    ("0.6 kPa", "0.5 kPa"),
    ("1 kPa", 0),
    ("0.3 kPa", 0),
    ("slope=5", "slope=6", "slope=5; lang=es", "points=900 @ 2000", "points=900 @ 2500"),
)
LINE = [choices[0] for choices in CHOICES]
CALLS = (("CFS_ROOF_CHECKS",), ("CFS_CAUTIONS", "CFS_ROOF_RATIO"), ("CFS_ROOF_FORCES",), ("CFS_ROOF_CASES",))


def answer(call, line):
    try:
        return repr(np.asarray(xlcfs.call(*call, *line), object).tolist())
    except xlcfs.XlcfsError as error:
        return str(error)


@pytest.mark.parametrize("changed", range(len(CHOICES)))
def test_kept_and_fresh_answers_agree_after_any_edit(changed):
    rng = random.Random(changed)
    for other in CHOICES[changed][1:]:
        edited, call = [*LINE[:changed], other, *LINE[changed + 1 :]], rng.choice(CALLS)
        answer(call, LINE)
        answer(rng.choice(CALLS), edited)
        kept = answer(call, edited)
        roof_from.forget()
        assert kept == answer(call, edited)


@pytest.mark.parametrize(("section", "times"), [(CHOICES[0][0], 1), (CHOICES[0][2], 2)])
def test_a_sheet_checks_its_line_once_and_a_mixed_one_again_to_explain_it(section, times, monkeypatch):
    assessed, assess = [], load_cases.assess
    monkeypatch.setattr(load_cases, "assess", lambda *given, **more: assessed.append(1) or assess(*given, **more))
    roof_from.forget()
    for name in ("RATIO", "CHECKS", "CASES", "REACTIONS", "FORCES", "DIAGRAM"):
        xlcfs.call(f"CFS_ROOF_{name}", section, *LINE[1:])
    for name in ("STEPS", "WHY", "CLAUSE", "CAUTIONS"):
        xlcfs.call(f"CFS_{name}", "CFS_ROOF_RATIO", section, *LINE[1:])
    assert len(assessed) == times


@pytest.mark.parametrize("seed", range(12))
def test_a_symmetric_line_answers_as_if_all_of_it_were_checked(seed, monkeypatch):
    draw = random.Random(seed)
    half = [draw.randrange(4000, 8000, 500) for _ in range(draw.choice((1, 2)))]
    spans, overhang = [*half, *draw.choice(([], [6000])), *half[::-1]], draw.choice((0, 900))
    options = (
        f"pattern={seed % 2}; slope={draw.choice((0, 12))}; cantilever_left={overhang}; cantilever_right={overhang}"
    )
    line = [LINE[0], "A36", spans, draw.choice((0, 200, 600)), draw.randrange(3), *LINE[5:-1], options]
    found = []
    for _ in range(2):
        roof_from.forget()
        tables = [xlcfs.call(f"CFS_ROOF_{name}", *line) for name in ("CHECKS", "REACTIONS", "FORCES")]
        found.append([*(cell for table in tables for row in table for cell in row), answer(CALLS[1], line)])
        monkeypatch.setattr(Purlin, "symmetric", False)
    roof_from.forget()
    assert found[0] == [one if isinstance(one, str) else pytest.approx(one, rel=1e-9, abs=1e-9) for one in found[1]]


@pytest.mark.parametrize(("span", "lap", "braces"), [(31, 62, 2), (24, 24, 2), (23, 34.5, 1), (19, 57, 0)])
def test_a_lap_that_ends_on_a_quarter_point_counts_as_one_that_stops_short_of_it(span, lap, braces):
    def ratio(inches):
        line = f"{span} ft", f"{inches:.6f} in", braces, 1.8, 0, "bays=2; inflection=unbraced"
        return xlcfs.call("CFS_PURLIN_RATIO", "Z200x6.41", "A572-50", *line)

    assert ratio(lap) == pytest.approx(ratio(lap - 1e-5), rel=1e-5)


@pytest.mark.parametrize("options", ["", "back_to_back=yes"])
def test_the_lightest_is_the_same_whether_or_not_each_c_is_tried(options):
    line = ["PROPERCA", *LINE[1:-1], options]
    assert xlcfs.call("CFS_ROOF_LIGHTEST", *line) == evaluate("CFS_ROOF_LIGHTEST", line, True).values.tolist()


@pytest.mark.parametrize(
    ("other", "reason"), [("Z200x70/60x25/20x2 R3", "equal flanges"), ("BOX C200x6.32 @0", "single")]
)
def test_heavier_end_spans_refuse_a_section_that_they_cannot_pair(other, reason):
    with pytest.raises(xlcfs.XlcfsError, match=reason):
        xlcfs.call("CFS_ROOF_LIGHTEST", [LINE[0], other], "A36", 6000, *LINE[3:-1], "bays=3; end_spans=heavier")


def test_the_shared_working_cannot_be_changed():
    steps = evaluate("CFS_ROOF_RATIO", LINE, with_steps=True).steps
    steps = steps[next(at for at, step in enumerate(steps) if step.key == "s") :]
    values = [one for step in steps for one in (step.value, step.when) if isinstance(one, np.ndarray)]
    assert values
    assert not any(value.flags.writeable for value in values)
