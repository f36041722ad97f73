"""The process that LibreOffice asks. A line of JSON in gets a line out; it ends with its input.

[name, arguments] gets the answer. [name, {"calls": [arguments, ...]}] gets [position, answer] for each call that can
be made as part of a range.
"""

import json
import sys
import traceback

from xlcfs.errors import CellError
from xlcfs.functions import cell_value
from xlcfs.hosts.gathering import gathered


def _error(error: CellError) -> dict[str, str]:
    return {"error": error.value}


def answer(request: bytes) -> bytes:
    try:
        name, arguments = json.loads(request)
        if isinstance(arguments, dict):
            found: object = [*gathered([(name, tuple(each)) for each in arguments["calls"]]).items()]
        else:
            found = cell_value(name, arguments)
        reply = json.dumps(found, default=_error)
    except Exception:  # a fault in one function must not cost the other cells their worker
        traceback.print_exc()
        reply = json.dumps(_error(CellError.VALUE))
    return reply.encode() + b"\n"


def main() -> None:
    replies, sys.stdout = sys.stdout.buffer, sys.stderr  # a stray print must not pass for a reply
    for request in sys.stdin.buffer:
        replies.write(answer(request))
        replies.flush()


if __name__ == "__main__":
    main()
