"""A progress bar for long work, on stderr and only on a terminal."""

import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

_DELAY = 0.5  # seconds: quick work shows no bar
_TICK = 1.0


@contextmanager
def progress(label: str = "") -> Iterator[Callable[[int, int], None]]:
    """A function to call with the work done so far and the whole of it."""
    if not (sys.stderr and sys.stderr.isatty()):
        yield lambda done, total: None
        return
    from tqdm import tqdm

    look = "{l_bar}{bar}| {elapsed}<{remaining}"
    with tqdm(desc=label, total=1, file=sys.stderr, delay=_DELAY, miniters=0, leave=False, bar_format=look) as bar:
        finished, turn = threading.Event(), threading.Lock()

        def tick() -> None:
            """Reading and saving a large file report nothing, but the clock must be seen to run."""
            while not finished.wait(_TICK):
                with turn:
                    bar.update(0)

        def report(done: int, total: int) -> None:
            with turn:
                bar.total = total
                bar.update(done - bar.n)

        (ticker := threading.Thread(target=tick, daemon=True)).start()
        try:
            yield report
        finally:
            finished.set()
            ticker.join()
