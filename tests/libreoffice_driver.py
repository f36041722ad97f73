"""Runs under a Python that has `uno`, for libreoffice_host: a line of JSON in, a line out."""

import contextlib
import json
import os
import sys
import time
import traceback
from pathlib import Path

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException

ERRORS = {503: "#NUM!", 521: "#NULL!", 524: "#REF!", 525: "#NAME?", 532: "#DIV/0!", 32767: "#N/A"}
CONTENTS = 1 | 2 | 4 | 16  # values, dates, text and formulas


def properties(**values):
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


def connect(pipe):
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    for _ in range(1200):
        with contextlib.suppress(NoConnectException):
            context = resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
            return context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
        time.sleep(0.1)
    raise TimeoutError("LibreOffice did not start")


def find(document, place):
    sheet, _, address = place.rpartition("!")
    if sheet:
        return document.Sheets.getByName(sheet.strip("'")).getCellRangeByName(address).getCellByPosition(0, 0)
    for scope in (document, *document.Sheets):
        if scope.NamedRanges.hasByName(place):
            return scope.NamedRanges.getByName(place).getReferredCells().getCellByPosition(0, 0)
    raise KeyError(place)


def change(cell, value):
    if value is None:
        cell.clearContents(CONTENTS)
    elif isinstance(value, bool):
        cell.setFormula("=TRUE()" if value else "=FALSE()")
    elif isinstance(value, str):
        cell.setString(value)
    else:
        cell.setValue(value)


def rows(sheet):
    cursor = sheet.createCursor()
    cursor.gotoEndOfUsedArea(False)
    end = cursor.RangeAddress

    def read(value, row, column):
        if value is None:
            return {"error": ERRORS.get(sheet.getCellByPosition(column, row).getError(), "#VALUE!")}
        return None if value == "" else value

    data = sheet.getCellRangeByPosition(0, 0, end.EndColumn, end.EndRow).getDataArray()
    return [[read(value, r, c) for c, value in enumerate(row)] for r, row in enumerate(data)]


def serve(desktop, url, changes, target=None, export=None):
    # No macro mode is given, so a workbook's own macros are off, as they are for a cautious user.
    document = desktop.loadComponentFromURL(url, "_blank", 0, properties(Hidden=True, AsTemplate=True))
    if document is None:
        raise OSError(f"LibreOffice cannot open {url}")
    try:
        for place, value in changes.items():
            change(find(document, place), value)
        start = time.perf_counter()
        document.calculateAll()
        reply = {"seconds": time.perf_counter() - start}
        if target is None:
            return {**reply, "sheets": {sheet.Name: rows(sheet) for sheet in document.Sheets}}
        document.storeToURL(target, properties(FilterName=export))
        return reply
    finally:
        document.close(True)


def processor_seconds(session):
    """Of LibreOffice and its worker, on Linux."""
    ticks = 0
    for path in Path("/proc").glob("[0-9]*/stat"):
        with contextlib.suppress(OSError):
            fields = path.read_text().rpartition(")")[2].split()
            ticks += int(fields[11]) + int(fields[12]) if int(fields[3]) == session else 0
    return ticks / os.sysconf("SC_CLK_TCK")


def time_edits(desktop, url, edits, session):
    document = desktop.loadComponentFromURL(url, "_blank", 0, properties(Hidden=True, AsTemplate=True))
    try:
        spent = []
        for place, value in edits:
            start = processor_seconds(session)
            change(find(document, place), value)
            document.calculate()
            spent.append(processor_seconds(session) - start)
        return {"seconds": spent}
    finally:
        document.close(True)


def enter_formulas(desktop, url, formulas):
    document = desktop.loadComponentFromURL(url, "_blank", 0, properties(Hidden=True, AsTemplate=True))
    try:
        document.calculateAll()
        cells, shown = [find(document, place) for place in formulas], []
        for cell, formula in zip(cells, formulas.values(), strict=True):
            cell.setFormula(formula)
            shown.append(cell.getString())
        return {"seconds": None, "result": shown}
    finally:
        document.close(True)


def run_macro(desktop, url, macro):
    always = 4
    document = desktop.loadComponentFromURL(
        url, "_blank", 0, properties(Hidden=True, MacroExecutionMode=always, FilterName="Calc MS Excel 2007 VBA XML")
    )
    try:
        script = document.getScriptProvider().getScript(f"vnd.sun.star.script:{macro}?language=Basic&location=document")
        return {"seconds": None, "result": script.invoke((), (), ())[0]}
    finally:
        document.close(True)


def main():
    desktop = connect(sys.argv[1])
    for line in sys.stdin:
        try:
            request = json.loads(line)
            if "macro" in request:
                reply = run_macro(desktop, request["url"], request["macro"])
            elif "formulas" in request:
                reply = enter_formulas(desktop, request["url"], request["formulas"])
            elif "edits" in request:
                reply = time_edits(desktop, request["url"], request["edits"], request["session"])
            else:
                reply = serve(desktop, **request)
        except Exception:
            reply = {"failure": traceback.format_exc()}
        print(json.dumps(reply), flush=True)
    with contextlib.suppress(Exception):  # the connection may go before the reply comes
        desktop.terminate()


if __name__ == "__main__":
    main()
