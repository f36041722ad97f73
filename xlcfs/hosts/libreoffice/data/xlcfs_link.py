"""Runs in LibreOffice's own Python, whatever its version: keeps a worker, and never waits on it for good."""

from __future__ import annotations

import contextlib
import json
import queue
import subprocess
import threading
import time
from pathlib import Path
from typing import Any

NO_ANSWER = {"error": "#VALUE!"}

# A worker that keeps failing is left alone for a while, or each of a sheet's cells would wait its turn.
_FAILURES_BEFORE_PAUSE = 2
_PAUSE_SECONDS = 15
_MOST_BYTES_KEPT = 4_000_000


class _Worker:
    """A process, and a thread to talk to it, since a write can block as well as a read."""

    def __init__(self, settings: dict[str, Any], folder: Path) -> None:
        with (folder / "worker.log").open("wb") as log:
            self.process: Any = subprocess.Popen(
                settings["command"],
                env=settings["environment"],
                cwd=str(Path(settings["command"][0]).parent),
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=log,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        self.requests: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        self.replies: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        threading.Thread(target=self._relay, daemon=True).start()

    def _relay(self) -> None:
        with contextlib.suppress(OSError), self.process.stdin as requests, self.process.stdout as replies:
            for request in iter(self.requests.get, b""):
                requests.write(request)
                requests.flush()
                self.replies.put(replies.readline())
        self.replies.put(b"")

    def stop(self) -> None:
        self.requests.put(b"")
        self.process.kill()
        with contextlib.suppress(subprocess.TimeoutExpired):
            self.process.wait(2)


def _line(*request: Any) -> bytes:
    return json.dumps(request).encode() + b"\n"


class Link:
    """An answer depends on nothing but its call, so it is kept: Calc calls an array formula twice."""

    def __init__(self, settings: dict[str, Any], folder: Path) -> None:
        self.settings, self.folder = settings, folder
        self.worker: _Worker | None = None
        self._lock = threading.Lock()
        self._failures = 0
        self._failed_at = 0.0
        self._kept: dict[bytes, Any] = {}
        self._size = 0

    def known(self, name: str, cells: list[Any]) -> Any:
        """The answer, or None."""
        return self._kept.get(_line(name, cells))

    def ask(self, name: str, cells: list[Any]) -> Any:
        """The worker's answer, or NO_ANSWER if it cannot start, dies or stalls."""
        request = _line(name, cells)
        answer, size = self._tried(request)
        self._keep(request, answer, size)
        return answer

    def learn(self, name: str, calls: list[list[Any]]) -> bool:
        """Asks for calls that are yet to come, and tells whether the worker could make any together."""
        answers, size = self._tried(_line(name, {"calls": calls}))
        if not isinstance(answers, list):
            return False
        for at, answer in answers:
            self._keep(_line(name, calls[at]), answer, size // len(answers))
        return bool(answers)

    def _keep(self, request: bytes, answer: Any, size: int) -> None:
        if not isinstance(answer, dict):  # an error may be a passing fault
            if self._size > _MOST_BYTES_KEPT:
                self._kept, self._size = {}, 0
            self._kept[request] = answer
            self._size += len(request) + size

    def _tried(self, request: bytes) -> tuple[Any, int]:
        """With the size of the reply."""
        with self._lock:
            if self._failures >= _FAILURES_BEFORE_PAUSE and time.monotonic() - self._failed_at < _PAUSE_SECONDS:
                return NO_ANSWER, 0
            try:
                reply = self._exchange(request)
                answer = json.loads(reply)
            except (OSError, ValueError, queue.Empty):
                self.close()
                self._failures, self._failed_at = self._failures + 1, time.monotonic()
                return NO_ANSWER, 0
            self._failures = 0
            return answer, len(reply)

    def _exchange(self, request: bytes) -> bytes:
        if self.worker is None or self.worker.process.poll() is not None:
            self.close()
            self.worker = _Worker(self.settings, self.folder)
        self.worker.requests.put(request)
        return self.worker.replies.get(timeout=self.settings["timeout_seconds"])

    def close(self) -> None:
        if self.worker is not None:
            self.worker.stop()
            self.worker = None
