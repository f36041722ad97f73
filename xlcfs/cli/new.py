"""`xlcfs new`: a workbook from a template."""

import argparse
from pathlib import Path
from typing import Any

from xlcfs.books.templates import TEMPLATES
from xlcfs.cli.common import add_lang, report_written
from xlcfs.cli.progress import progress
from xlcfs.errors import invalid, unknown
from xlcfs.text import Text
from xlcfs.units import SYSTEMS


def add_to(commands: Any) -> None:
    parser = commands.add_parser("new", help="make a workbook from a template")
    parser.add_argument("name", metavar="NAME", nargs="?", help=f"{', '.join(TEMPLATES)}; omit it to list them")
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help="default NAME.xlsx")
    parser.add_argument("--force", action="store_true", help="replace the file if it exists")
    parser.add_argument("--units", help=f"of the sheet and its examples: {', '.join(SYSTEMS)}; default kN-m")
    add_lang(parser)
    parser.set_defaults(run=run)


def run(parsed: argparse.Namespace) -> int:
    from xlcfs.books.formulas import save_calculated
    from xlcfs.functions.options import read_options

    if parsed.name is None:
        for name, template in TEMPLATES.items():
            print(f"{name:<22}{template.title(parsed.lang)}")
        return 0
    name = parsed.name.lower()
    if name not in TEMPLATES:
        raise unknown(Text("Template", "Plantilla"), name, TEMPLATES)
    path = parsed.output or Path(f"{name}.xlsx")
    # A file of this name is likely a sheet that the user has filled in.
    if path.is_file() and path.stat().st_size and not parsed.force:
        raise invalid(
            "{path} exists. Give another name with -o, or --force to replace it.",
            "{path} ya existe. Indique otro nombre con -o, o --force para reemplazarlo.",
            path=path,
        )
    units = None if parsed.units is None else read_options({"lang": parsed.lang, "units": parsed.units}).units.name
    with progress():
        save_calculated(TEMPLATES[name].build(parsed.lang, units), path)
    report_written([path], parsed.lang)
    return 0
