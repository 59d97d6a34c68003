"""The pytest plugin for tests inside FreeCAD: each starts with no document, and fails on a reported error."""

import FreeCAD
import pytest

from support import gui


def pytest_configure(config):
    config.addinivalue_line("filterwarnings", "error::pytest.PytestUnhandledThreadExceptionWarning")


def pytest_sessionstart():
    if errors := gui.take_errors():
        pytest.exit(f"FreeCAD reported errors as it started:\n{errors}", returncode=1)


def pytest_terminal_summary(terminalreporter):
    terminalreporter.write_line(f"In FreeCAD {'.'.join(FreeCAD.Version()[:3])}:")


@pytest.fixture(autouse=True)
def clean_report_view():
    """A test that expects an error takes it out of the report view with `gui.take_errors`."""
    yield
    gui.close_documents()
    if errors := gui.take_errors():
        pytest.fail(f"Errors in the report view:\n{errors}", pytrace=False)


@pytest.fixture
def document():
    """A new, active document that records undo steps."""
    document = FreeCAD.newDocument("Test")
    document.UndoMode = 1
    gui.settle()
    return document
