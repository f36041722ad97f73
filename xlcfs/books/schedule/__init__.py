"""Checking a schedule of members in bulk."""

import os
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from xlcfs.books.reading import Dialect, Field, InputTable, read_table
from xlcfs.books.reading.frames import FrameSource, frame_source
from xlcfs.books.schedule.account import account_for, refuse_other_units
from xlcfs.books.schedule.by_mark import overrule
from xlcfs.books.schedule.checking import Checks, check_members
from xlcfs.books.schedule.doubts import add_doubts, negated
from xlcfs.books.schedule.families import assign_families, use_catalogue
from xlcfs.books.schedule.fields import BEARING_FIELDS, BY_MARK_FIELDS, MEMBER_FIELDS
from xlcfs.books.schedule.members import Members, members_of
from xlcfs.books.schedule.report import Report, ReportColumn, methods_of, report_of, without_earlier_results
from xlcfs.books.schedule.settings import SETTING_NAMES, Settings
from xlcfs.books.schedule.sheets import add_check_sheets, refuse_too_many
from xlcfs.books.schedule.stated import SETTINGS, Stated, carried, stated_in
from xlcfs.books.schedule.unread import (
    caution_spread_loads,
    refuse_unread_line_loads,
    refuse_unread_loads,
    refuse_unread_sheets,
)
from xlcfs.books.schedule.writing import write_csv, write_workbook
from xlcfs.errors import XlcfsError, invalid
from xlcfs.files import check_destination, refuse_as_output, replacing
from xlcfs.hosts.recalc.addresses import LAST_ROW
from xlcfs.names import named

if TYPE_CHECKING:
    import pandas as pd

__all__ = ["Checked", "Request", "check_file", "check_request", "check_to_file"]

Progress = Callable[[int, int], None]  # with the work done and the whole of it


@dataclass(frozen=True)
class Request:
    path: Path
    options: tuple[object, ...] = ()  # each a text or a mapping; a later key wins
    where: str | None = None
    keep: Collection[str] = ()
    decimal: str | None = None
    catalog: Path | None = None
    compression: str | None = None  # "positive" or "negative": its sign in the file
    members: Path | None = None  # sections, steels and lengths by mark
    lengths: str | None = None  # "member"


@dataclass
class Checked:
    table: InputTable
    settings: Settings
    members: Members
    checks: Checks
    report: Report

    @property
    def all_pass(self) -> bool:
        return bool((self.checks.ratio <= 1).all())

    def call(self, position: int) -> tuple[str, list[object], list[str]]:
        """The function, arguments and options of a member's ratio, bearing aside; in an export, at its worst row."""
        keys = ("section", "steel", "Pu", "Mx", "My", "Vu", "Lb", "KLx", "KLy", "KLt", "Cb", "Cmx", "Cmy")
        cells = [self.members.values[key].item(position) for key in keys]
        options = self.settings.with_own(self.members.values["options"][position] or "")
        return f"{self.members.prefixes[position]}RATIO", [cell if cell == cell else 0.0 for cell in cells], options


def _read(request: Request) -> InputTable:
    def read(fields: Sequence[Field]) -> InputTable:
        beside = {"Ru": BEARING_FIELDS}
        return read_table(
            request.path, fields, request.where, names=SETTING_NAMES, decimal=request.decimal, beside=beside
        )

    try:
        table = read(MEMBER_FIELDS)
    except XlcfsError:
        if not request.members:
            raise
        table = read(BY_MARK_FIELDS)
    if request.members and "mark" not in table.known:
        raise invalid(
            "--members goes by mark, and {path} has no column of marks.",
            "--members se aplica por marca, y {path} no tiene una columna de marcas.",
            path=request.path,
        )
    if not len(table):
        raise invalid(
            "{path} has no members under its headings.",
            "{path} no tiene miembros bajo sus encabezados.",
            path=request.path,
        )
    return table


def _refuse_unsettled(request: Request, stated: Stated, compression: str | None) -> None:
    if compression not in (None, "positive", "negative"):
        raise invalid("compression must be positive or negative.", "--compression debe ser positive o negative.")
    if stated.catalog and not request.catalog:
        raise invalid(
            "This file was checked with the catalogue {name}. Give it again with --catalog.",
            "Este archivo se verificó con el catálogo {name}. Indíquelo de nuevo con --catalog.",
            name=stated.catalog,
        )


def check_request(
    request: Request, progress: Progress, output: Path | None = None, admit: Callable[[int], None] = lambda count: None
) -> Checked:
    """`admit` is told the number of members before they are checked, and may refuse it."""
    from xlcfs.books.exports import check_export  # which builds on this package

    if request.lengths not in (None, "member"):
        raise invalid('lengths can only be "member".', '--lengths solo puede ser "member".')
    if exported := check_export(request, progress, output, admit):
        return exported
    if request.lengths:
        raise invalid(
            "--lengths is for an analysis program's force table, and {path} has none that is known.",
            "--lengths es para la tabla de fuerzas de un programa de análisis, y {path} no tiene una conocida.",
            path=request.path,
        )
    table = _read(request)
    admit(len(table))
    stated = stated_in(table)
    compression, keep = request.compression or stated.compression, [*stated.keep, *request.keep]
    _refuse_unsettled(request, stated, compression)
    if not any(column.heading == "verdict" for column in table.columns):  # our check sheets repeat the loads
        refuse_unread_sheets(table, request.path)
    without_earlier_results(table)
    refuse_unread_loads(table, keep)
    settings = Settings.of(table, *request.options, stated=stated.lines)
    if stated.method_unclear and "method" not in settings.options.given:
        raise invalid(
            "The file does not settle whether its loads are for ASD or LRFD. Give --method.",
            "El archivo no aclara si sus cargas son para ASD o LRFD. Indique --method.",
        )
    refuse_other_units(table, settings)
    overruled = overrule(table, request.members, settings, keep, request.decimal) if request.members else []
    for key in ("section", "steel"):
        if key not in table.known:
            raise invalid(
                "Neither {path} nor the members file gives {name} for these marks.",
                "Ni {path} ni el archivo de miembros dan {name} para estas marcas.",
                path=request.path,
                name=named(key),
            )

    def prepared(read: InputTable) -> Members:
        if compression == "negative" and "Pu" in read.known:
            read = replace(read, known=read.known | {"Pu": negated(read.known["Pu"])})
        members = members_of(read, settings)
        members.assumed += overruled
        if request.catalog:
            use_catalogue(members, request.catalog, settings, request.decimal, table.accounting)
        assign_families(members, settings, table.accounting)
        return members

    def check_again(other: InputTable) -> Checks:
        return check_members(prepared(other), settings, lambda done: None)

    members = prepared(table)
    refuse_unread_line_loads(table, keep, members, settings)
    checks = check_members(members, settings, lambda done: progress(3 * done, 4 * len(table)))
    caution_spread_loads(table, keep, checks, settings.options.lang)
    account_for(table, settings, compression or "positive", methods_of(members, settings))
    add_doubts(table, checks, check_again, compression is not None, settings.options.lang)
    report = report_of(request.path, table, members, checks, settings)
    if text := carried(settings.to_carry(), compression, keep, request.catalog.name if request.catalog else None):
        report.columns.append(ReportColumn(SETTINGS, [text] * len(table)))
    return Checked(table, settings, members, checks, report)


def check_file(
    path: "str | os.PathLike[str] | pd.DataFrame",
    options: object = None,
    *,
    where: str | None = None,
    keep: Collection[str] = (),
    decimal: str | None = None,
    catalog: "str | os.PathLike[str] | pd.DataFrame | None" = None,
    compression: str | None = None,
    members: "str | os.PathLike[str] | pd.DataFrame | None" = None,
    lengths: str | None = None,
) -> "pd.DataFrame":
    """The table that `xlcfs check` writes, indexed by each member's row in the file, or by its label in a DataFrame.

    `options` is text or a dict.
    """
    import pandas as pd

    def source(given: "str | os.PathLike[str] | pd.DataFrame", name: str) -> Path:
        return frame_source(given, name) if isinstance(given, pd.DataFrame) else Path(given)

    if where is not None and isinstance(path, pd.DataFrame):
        raise invalid("where is for a workbook, not a DataFrame.", "where es para un libro, no para un DataFrame.")
    keep = [keep] if isinstance(keep, str) else keep
    listing = None if catalog is None else source(catalog, "DataFrame (catalog)")
    by_mark = source(members, "DataFrame (members)") if isinstance(members, pd.DataFrame) or members else None
    schedule = source(path, "DataFrame")
    request = Request(schedule, (options,), where, keep, decimal, listing, compression, by_mark, lengths)
    checked = check_request(request, lambda done, total: None)
    columns = checked.report.columns
    series = {
        at: pd.Series(
            [None if cell == "" else cell for cell in column.cells], dtype=float if column.number_format else None
        )
        for at, column in enumerate(columns)
    }
    frame = pd.DataFrame(series).set_axis([column.heading for column in columns], axis="columns")
    rows = checked.table.row_numbers
    if isinstance(path, pd.DataFrame) and isinstance(schedule, FrameSource):
        frame = frame.set_axis(path.index.take([row - schedule.first_row for row in rows]))
    else:
        frame = frame.set_axis(pd.Index(rows, name="row"))
    frame.attrs.update(checked.table.accounting.as_dict(checked.report.lang))
    return frame


def _refuse_output(source: Path, output: Path, sheets: bool) -> None:
    check_destination(output)
    refuse_as_output(output, source)
    suffixes = (".xlsx",) if sheets else (".xlsx", ".csv")
    if output.suffix.lower() not in suffixes:
        raise invalid(
            "{path}: the name must end in {endings}.",
            "{path}: el nombre debe terminar en {endings}.",
            path=output,
            endings=" / ".join(suffixes),
        )


def _dialect(table: InputTable, decimal: str | None) -> Dialect:
    """Excel opens a .csv with its own list separator: a semicolon wherever the decimal mark is a comma."""
    delimiter, mark = table.dialect or Dialect(",", decimal or ".")
    return Dialect(";" if mark == "," or delimiter == ";" else ",", mark)


def check_to_file(request: Request, output: Path, sheets: bool, progress: Progress) -> Checked:
    _refuse_output(request.path, output, sheets)
    for source in filter(None, (request.catalog, request.members)):
        refuse_as_output(output, source)
    as_csv = output.suffix.lower() == ".csv"

    def admit(count: int) -> None:
        if sheets:
            refuse_too_many(count)
        if count >= LAST_ROW and not as_csv:
            raise invalid(
                "{count} members do not fit on a sheet. Write a .csv file.",
                "{count} miembros no caben en una hoja. Escriba un archivo .csv.",
                count=count,
            )

    def before_sheets(done: int, total: int) -> None:
        progress(done, 10 * total if sheets else total)

    def of_sheets(done: int, total: int) -> None:
        progress(total + 9 * done, 10 * total)

    checked = check_request(request, before_sheets, output, admit)
    count = len(checked.table)

    def written(done: int) -> None:
        before_sheets(3 * count + done, 4 * count)

    with replacing(output) as temporary:
        if as_csv:
            write_csv(checked.report, temporary, _dialect(checked.table, request.decimal), written)
        else:
            write_workbook(checked.report, temporary, written)
        if sheets:
            add_check_sheets(temporary, checked.table, checked.members, checked.checks, checked.settings, of_sheets)
    return checked
