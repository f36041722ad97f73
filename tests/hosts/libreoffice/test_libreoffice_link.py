"""The link to the worker, with real processes that die or stall."""

import random
import sys

import pytest

from xlcfs.functions import cell_value
from xlcfs.hosts.libreoffice.data import xlcfs_link
from xlcfs.hosts.libreoffice.data.xlcfs_link import NO_ANSWER, Link
from xlcfs.hosts.libreoffice.installation import worker_settings

AREA = ("CFS_PROP", ["C150x5.47", "A"])


@pytest.fixture
def link(tmp_path):
    link = Link(worker_settings(), tmp_path)
    yield link
    link.close()


def running(source):
    return {**worker_settings(), "command": [sys.executable, "-c", source], "timeout_seconds": 0.3}


def test_a_worker_that_died_between_calls_is_replaced(link):
    assert link.ask(*AREA) == cell_value(*AREA)
    link.worker.process.kill()
    link.worker.process.wait()
    assert link.ask(*AREA) == cell_value(*AREA)


@pytest.mark.parametrize("source", ["input()", "import time; time.sleep(60)", "print('noise'); input()"])
def test_a_failure_costs_one_call(link, source):
    link.settings = running(source)
    assert link.ask("CFS_PROP", ["more than a pipe holds" * 50_000]) == NO_ANSWER
    link.settings = worker_settings()
    assert link.ask(*AREA) == cell_value(*AREA)


def test_a_worker_that_keeps_failing_is_left_alone_for_a_while(link, monkeypatch):
    link.settings = running("")
    assert [link.ask(*AREA), link.ask(*AREA)] == [NO_ANSWER] * 2
    link.settings = worker_settings()
    assert link.ask(*AREA) == NO_ANSWER
    monkeypatch.setattr(xlcfs_link, "_PAUSE_SECONDS", 0)
    assert link.ask(*AREA) == cell_value(*AREA)


def test_kept_learnt_and_fresh_answers_agree_within_a_bound(link, monkeypatch):
    monkeypatch.setattr(xlcfs_link, "_MOST_BYTES_KEPT", 2000)
    draw, hits = random.Random(1), 0
    lengths = [None, 0.0, False, 1.0, True, "3000", "#N/A", -1.0, *(500.0 * n for n in range(1, 20))]
    for _ in range(8):
        calls = [["C150x5.47", draw.choice((250.0, 345.0)), length] for length in lengths]
        assert link.learn("CFS_MA", calls)
        link.ask("CFS_MA", draw.choice(calls))
        for cells in calls:
            if (known := link.known("CFS_MA", cells)) is not None:  # never an error, which may be a passing fault
                hits += 1
                assert known == pytest.approx(cell_value("CFS_MA", cells), rel=1e-14)
        assert len(link._kept) < 40
    assert hits > 60
