"""`xlcfs report`: the calculation report of a job, as one PDF."""

import argparse
import sys
from pathlib import Path
from typing import Any

from xlcfs.cli.check import add_reading_flags, request_of
from xlcfs.cli.common import report_written
from xlcfs.cli.progress import progress
from xlcfs.errors import invalid
from xlcfs.files import check_destination, refuse_as_output, replacing
from xlcfs.hosts.this_python import as_typed

_NOT_ALL_PASS, _FILE_NOT_CHECKED = 1, 2
_MOST_LISTED = 10


def add_to(commands: Any) -> None:
    parser = commands.add_parser("report", help="write the calculation report of a job, as a PDF")
    parser.add_argument("files", type=Path, nargs="+", metavar="FILE", help="schedules, exports and check sheets")
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", required=True, help="a .pdf file")
    parser.add_argument("--office", type=Path, metavar="FILE", help="a .toml file: firm, logo, project, signers")
    parser.add_argument("--all", action="store_true", help="the whole working of every member")
    add_reading_flags(parser)
    parser.set_defaults(run=run, lang=None)


def run(parsed: argparse.Namespace) -> int:
    from xlcfs.books.report.document import pdf_of
    from xlcfs.books.report.gathering import gather
    from xlcfs.books.report.office import Office, read_office
    from xlcfs.books.report.summary import outcome

    output, paths = parsed.output, list({path.resolve(): path for path in parsed.files}.values())
    if output.suffix.lower() != ".pdf":
        raise invalid("{path}: the name must end in .pdf.", "{path}: el nombre debe terminar en .pdf.", path=output)
    office = read_office(parsed.office) if parsed.office else Office()
    parsed.lang = parsed.lang or office.lang
    aids = [path for path in (parsed.catalog, parsed.members, parsed.office) if path]
    check_destination(output)
    refuse_as_output(output, *paths, *aids, *filter(None, [office.logo]))
    with progress() as advance:
        requests = [request_of(parsed, path) for path in paths]
        job = gather(requests, aids, parsed.lang, output, lambda done: advance(done, 10 * len(paths)))
        if job.items:
            pdf = pdf_of(job, office, parsed.all, lambda done, total: advance(total + 9 * done, 10 * total or 1))
            with replacing(output) as temporary:
                temporary.write_bytes(pdf)
    lang = job.lang
    faults = [
        f"{source.name}, {item.mark}: {item.reason}" for source in job.sources for item in source.items if item.reason
    ]
    unread = [f"xlcfs: {source.name}: {source.error(lang)}" for source in job.sources if source.error]
    for fault in (*unread, *faults[:_MOST_LISTED]):
        print(as_typed(fault), file=sys.stderr)
    if job.items:
        for source in job.sources:
            for doubt in source.doubts:
                print(f"{source.name}: {doubt}")
        print(outcome(job))
        report_written([output], lang)
    return _FILE_NOT_CHECKED if unread else _NOT_ALL_PASS if job.count("fails") or job.count("error") else 0
