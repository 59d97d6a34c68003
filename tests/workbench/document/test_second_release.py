"""Documents with every kind of object and result, as the second release saved them. Never rebuild them."""

import shutil
from pathlib import Path

import FreeCAD
import pytest

from freecad.strutwork import api
from freecad.strutwork.document import tree
from freecad.strutwork.drawing import pages
from freecad.strutwork.exchange.fingerprint import fingerprint
from freecad.strutwork.exchange.result import why_out_of_date
from freecad.strutwork.objects.analysis import DESIGNING
from freecad.strutwork.objects.result import origin_of
from freecad.strutwork.tasks.base import Task
from freecad.strutwork.tasks.result import show_results
from freecad.strutwork.views import providers, redraw
from support import gui

FOLDER = Path(__file__).parent / "second-release"
TYPES = {
    "portal-saved-by-1.1": "linear buckling modal nonlinear collapse limit dynamic member-loss check sizing",
    "platform-saved-by-0.20": "linear buckling collapse check sizing",
}


@pytest.fixture(params=TYPES)
def saved(request, tmp_path):
    """The document, and the types of its analyses."""
    if gui.VERSION.startswith("0.") and request.param.endswith("1.1"):
        pytest.skip("FreeCAD 0.20 cannot read the sketches and pages of 1.1")
    document = FreeCAD.openDocument(shutil.copy(FOLDER / f"{request.param}.FCStd", tmp_path))
    document.recompute()
    gui.settle(0.05)
    return document, TYPES[request.param].split()


def test_it_gives_the_model_that_its_results_were_run_on(saved):
    document, types = saved
    analyses = tree.children(document.Structure, "Analysis")
    assert [each.Type for each in analyses] == types
    assert [finding for finding in api.check(document.Structure) if finding.blocks] == []
    for analysis in analyses:
        origin = origin_of(analysis.Result)
        assert fingerprint(analysis, origin.format) == origin.fingerprint
        # A later release may distrust an older verdict, but must not say that the model has changed.
        cause = why_out_of_date(analysis.Result)
        assert not cause or (analysis.Type in DESIGNING and "has changed" not in cause)

    tree.children(document.Structure, "Support")[0].Ux = "free"
    document.recompute()
    assert "has changed" in why_out_of_date(analyses[0].Result)


def test_every_view_of_every_result_is_shown(saved):
    document, _ = saved
    results = tree.children(document.Structure, "Result")
    assert providers.view_of(results[0]).subject == "M"
    for result in results:
        assert (api.result_of(result).status, api.result_of(result).verdict) == ("completed", result.Verdict)
        subjects = show_results(result).panel.controls.subject
        for index in range(subjects.count()):
            subjects.setCurrentIndex(index)
            redraw.redraw_now()
        assert subjects.count() and not gui.take_errors()
        Task.current.reject()


def test_its_drawing_is_brought_up_to_date(saved):
    document, _ = saved
    assert api.make_drawing(document.Structure) is document.Drawing
    symbols = " ".join(view.Symbol for page in pages.pages_of(document.Drawing) for view in page.Views)
    assert "HEA" in symbols and "NOT CHECKED" not in symbols
