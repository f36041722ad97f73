import io
import threading

from xlcfs.cli import progress


class Terminal(io.StringIO):
    def __init__(self):
        super().__init__()
        self.drawn = threading.Event()

    def isatty(self):
        return True

    def write(self, text):
        if "25%" in text:
            self.drawn.set()
        return super().write(text)


def test_the_bar_is_drawn_while_the_work_reports_nothing(monkeypatch):
    monkeypatch.setattr("sys.stderr", terminal := Terminal())
    monkeypatch.setattr(progress, "_TICK", 0.05)
    with progress.progress() as advance:
        advance(1, 4)
        assert terminal.drawn.wait(60)
    assert terminal.getvalue().endswith(" \r")  # and wiped
