"""The file that a launched FreeCAD runs: it does the launcher's job, writes the status, and quits."""

import faulthandler
import json
import os
import sys
import traceback
from pathlib import Path

import FreeCAD

JOB = json.loads(os.environ["STRUTWORK_JOB"])
# FreeCAD's own chatter goes to a log; only what the job prints reaches the terminal.
TERMINAL = os.fdopen(JOB["channel"], "w", buffering=1, encoding="utf-8")


def run_script():
    sys.argv = [JOB["script"], *JOB["arguments"]]
    code = compile(Path(JOB["script"]).read_bytes(), JOB["script"], "exec")
    try:
        # Not runpy, which would replace the `__main__` that FreeCAD runs its own commands in.
        exec(code, {"__name__": "__main__", "__file__": JOB["script"]})
    except SystemExit as ending:
        if isinstance(ending.code, str):
            print(ending.code)
        return int(bool(ending.code))
    return 0


def run_pytest():
    import pytest

    # With no capture, standard error stays with FreeCAD, which sends it to the report view.
    options = [
        "--capture=no",
        "-p",
        "no:faulthandler",
        "-p",
        "no:cacheprovider",
        "-p",
        "support.freecad_plugin",
    ]
    return int(pytest.main([*options, "-q", "--tb=short", *JOB["arguments"]]))


def work():
    from support import gui

    sys.stdout = TERMINAL
    os.chdir(JOB["folder"])
    try:
        if FreeCAD.GuiUp:
            gui.fill_screen()
        status = run_script() if JOB["script"] else run_pytest()
        gui.close_documents()
        if errors := gui.take_errors():
            print(f"Errors in the report view:\n{errors}")
            status = status or 1
    except BaseException:
        traceback.print_exc(file=TERMINAL)
        status = 1
    Path(JOB["status"]).write_text(str(status))
    TERMINAL.flush()
    os._exit(0)


sys.path.insert(0, JOB["tests"])
faulthandler.enable(TERMINAL)
faulthandler.dump_traceback_later(JOB["timeout"], exit=True, file=TERMINAL)
if FreeCAD.GuiUp:
    from PySide import QtCore

    QtCore.QTimer.singleShot(0, work)
else:
    work()
