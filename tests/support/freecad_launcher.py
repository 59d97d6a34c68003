"""Starts a real FreeCAD with a scratch home on a virtual screen, and gives it a job."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from contextlib import ExitStack, contextmanager
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[2]

# The Start page is kept away because 0.20 dies on it when run as root.
SETTINGS = """<?xml version="1.0" encoding="UTF-8"?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp"><FCParamGroup Name="Preferences">
  <FCParamGroup Name="General">
    <FCText Name="AutoloadModule">PartWorkbench</FCText>
    <FCBool Name="ShowSplasher" Value="0"/>
  </FCParamGroup>
  <FCParamGroup Name="Mod"><FCParamGroup Name="Start">
    <FCBool Name="ShowOnStartup" Value="0"/>
    <FCBool Name="FirstStart2024" Value="0"/>
    <FCBool Name="Migration2024Complete" Value="1"/>
  </FCParamGroup></FCParamGroup>
  <FCParamGroup Name="OutputWindow">
    <FCBool Name="checkShowReportViewOnWarning" Value="0"/>
    <FCBool Name="checkShowReportViewOnError" Value="0"/>
    <FCBool Name="checkShowReportTimecode" Value="0"/>
    <FCUInt Name="colorError" Value="4278190335"/>
  </FCParamGroup>
  <FCParamGroup Name="NotificationArea"><FCBool Name="NotificationAreaEnabled" Value="0"/></FCParamGroup>
  <FCParamGroup Name="View"><FCBool Name="UseNavigationAnimations" Value="0"/></FCParamGroup>
  <FCParamGroup Name="Document"><FCBool Name="AutoSaveEnabled" Value="0"/></FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""


def run_in_freecad(
    arguments=(), *, script=None, timeout=600, screen="1366x768", gui=True, addon=True, home=None, output=None
):
    """Run pytest with these arguments, or a script, in a new FreeCAD, and return the exit status.

    With `addon`, the add-on loads from this checkout. `home` stands for the user's home folder;
    without it, an empty one is used. `output` is an open file to take the place of standard output.
    """
    program = shutil.which("freecad" if gui else "freecadcmd")
    if program is None:
        print("FreeCAD is not installed; scripts/test installs it on Debian.", file=sys.stderr)
        return 1
    with ExitStack() as stack:
        scratch = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="strutwork-freecad-")))
        (scratch / "user.cfg").write_text(SETTINGS)
        log = stack.enter_context((scratch / "freecad.log").open("w"))
        sys.stdout.flush()
        channel = os.dup(output.fileno() if output else 1)
        stack.callback(os.close, channel)
        job = {
            "tests": str(CHECKOUT / "tests"),
            "folder": str(Path.cwd()),
            "script": script and str(Path(script).resolve()),
            "arguments": [str(argument) for argument in arguments],
            "timeout": timeout,
            "channel": channel,
            "status": str(scratch / "status"),
        }
        environment = _environment(program, scratch, home or scratch) | {"STRUTWORK_JOB": json.dumps(job)}
        if gui:
            environment["DISPLAY"] = stack.enter_context(_virtual_screen(screen))
        # FreeCAD imports the file that it is given, and puts its folder on the path.
        entry = shutil.copy(Path(__file__).with_name("freecad_job.py"), scratch)
        command = [program, "-u", scratch / "user.cfg", *(["-M", CHECKOUT] if addon else []), entry]
        try:
            ending = subprocess.run(
                command,
                env=environment,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                pass_fds=[channel],
                timeout=timeout + 30,
            ).returncode
        except subprocess.TimeoutExpired:
            ending = "a timeout"
        if ending == 0 and (scratch / "status").exists():
            return int((scratch / "status").read_text())
        print((scratch / "freecad.log").read_text(errors="replace")[-2000:], file=sys.stderr)
        print(f"FreeCAD did not finish its job: it ended with {ending}.", file=sys.stderr)
        return 1


def _environment(program, scratch, home):
    # A virtual environment on the path would be taken by FreeCAD's Python for its own.
    return {
        "PATH": os.pathsep.join([str(Path(program).parent), os.defpath]),
        "HOME": str(home),
        "TMPDIR": str(scratch),
        "XDG_RUNTIME_DIR": str(scratch),
        "MPLCONFIGDIR": str(CHECKOUT / "build" / "matplotlib"),
        "LANG": "C.UTF-8",
        "OPENBLAS_NUM_THREADS": "1",
    }


@contextmanager
def _virtual_screen(size):
    """The name of a new X display. Xvfb picks a free one itself, so that runs side by side never race."""
    command = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", f"{size}x24"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            yield f":{int(server.stdout.readline())}"
        finally:
            server.terminate()
