"""What is kept between calls changes no value, step or caution."""

import random

import numpy as np
import pytest

from xlcfs.codes.aisi_s100 import flexure
from xlcfs.errors import XlcfsError
from xlcfs.functions.cold_formed.inputs import settings_from, single
from xlcfs.functions.engine import evaluate
from xlcfs.functions.options import DEFAULTS
from xlcfs.kept import forget, kept
from xlcfs.sections.designation import parse

SECTIONS = ["C150x50x15x1.2 R2", "Z150x50x15x1.2 R2", "C100x50x15x3 R3", "C300x50x15x1 R2"]
SECTIONS += ["BOX C150x50x15x1.2 R2 @300", "BACK C150x50x15x1.2 R2 @300", "Z150x50/56x15x1.2 R2"]
STEELS = ["A572-50", "A36", 345, 345.0, "345/450", "345/400", True]
OPTIONS = ["method=ASD", "code=S100-16", "cold_work=yes", "hole=38", "kphi=500", "E=200000", "corners=square"]
OPTIONS += ["distortional=a", "stiffeners=bearing", "limit=distortional", "support=fastened", "lang=es"]


def random_call(rng):
    L = rng.choice([0, 1500, 4000.0, "3 m"])
    name, rest = rng.choice(
        [
            ("CFS_MA", [L, rng.choice([None, 1.3])]),
            ("CFS_MINOR_MA", [L, None]),
            ("CFS_PA", [L, L, L]),
            ("CFS_VA", []),
            ("CFS_CRIPPLING_PA", [rng.choice([50, 80]), rng.choice(["EOF", "ITF"])]),
            ("CFS_RATIO", [rng.choice([-2e4, 0, 2e4]), 1e6, 1e5, 2e3, L, L, L, L, None, None, None]),
        ]
    )
    options = "; ".join(rng.sample(OPTIONS, rng.randrange(3)))
    return name, [rng.choice(SECTIONS), rng.choice(STEELS), *rest, options], rng.random() < 0.5


def answer(name, cells, explained):
    try:
        outcome = evaluate(name, cells, with_steps=explained)
    except XlcfsError as error:
        return str(error)
    if outcome.refusals:
        return str(outcome.error())
    steps = [(step.key, step.equation, repr(step.value)) for step in outcome.steps if step.when]
    return float(outcome.values), outcome.limit_state(), steps, outcome.cautions().item()


def test_kept_and_fresh_answers_agree():
    rng = random.Random(18)
    calls = [random_call(rng) for _ in range(400)]
    warm = [answer(*call) for call in calls]
    assert sum(isinstance(one, tuple) for one in warm) > 150
    for call, expected in zip(calls, warm, strict=True):
        forget()
        assert answer(*call) == expected, call


def test_kept_and_fresh_answers_agree_for_small_catalogues():
    """The same sections come in other orders and shapes, which must not pass for each other."""
    rng = random.Random(128)

    def of_range(name, cells):
        outcome = evaluate(name, cells, with_cautions=True)
        return repr(outcome.values.tolist()), outcome.failed.tolist(), outcome.cautions().tolist()

    calls = []
    for name, (_, steel, *rest), _ in (random_call(rng) for _ in range(150)):
        sections = np.array(rng.sample(SECTIONS[:3], 2), object).reshape(rng.choice([(2,), (2, 1), (1, 2)]))
        calls.append((name, [sections, steel, *rest[:-1], rng.choice(["", "method=ASD", "cold_work=yes"])]))
    for call, expected in zip(calls, [of_range(*call) for call in calls], strict=True):
        forget()
        assert of_range(*call) == expected, call


def test_a_working_that_is_not_shown_gives_the_same_answer():
    rng = random.Random(7)
    for name, cells, _ in (random_call(rng) for _ in range(200)):
        quiet, shown = answer(name, cells, False), answer(name, cells, True)
        assert quiet == shown if isinstance(quiet, str) else quiet[:2] == shown[:2], (name, cells)


def test_a_kept_strength_cannot_be_changed():
    given = single(parse(SECTIONS[0]).dimensions), np.float64(345), settings_from(DEFAULTS)
    strength = flexure.section_strength(*given)
    assert flexure.section_strength(*given) is strength
    held = [strength.phi, *(part for step in strength.nominal.steps for part in step)]
    assert not any(part.flags.writeable for part in held if isinstance(part, np.ndarray))
    with pytest.raises(ValueError, match="read-only"):
        strength.nominal.value[()] = 0


def test_arrays_are_not_kept_or_locked():
    same, values = kept(lambda value: value), np.ones(2)
    assert same(values) is values
    assert values.flags.writeable
