"""A result of every kind, as the release of format 2 stored it. The fixtures must never be rebuilt."""

import gzip
import json
from pathlib import Path

import numpy as np
import pytest

import strutwork
from strutwork.figures.result_figure import ResultFigures
from strutwork.figures.result_tables import sheets_of
from strutwork.figures.series import Histories, member_diagrams
from strutwork.figures.view import View
from strutwork.reports.calculations import calculations

FOLDER = Path(__file__).parent / "format-2"
# What that release read from each file: its JSON to eight digits, and the names of its views and tables.
AS_RELEASED = json.loads(gzip.decompress((FOLDER / "as-released.json.gz").read_bytes()))


@pytest.fixture(scope="module", params=AS_RELEASED)
def stored(request):
    result = strutwork.Result.from_bytes((FOLDER / f"{request.param}.strutwork").read_bytes())
    return result, AS_RELEASED[request.param]


def differences(found, released, place=""):
    """The places at which a released value is lost or changed. New keys may be added."""
    if isinstance(released, dict) and isinstance(found, dict):
        for key, value in released.items():
            yield from differences(found.get(key, "<missing>"), value, f"{place}/{key}")
    elif isinstance(released, list) and isinstance(found, list) and len(found) == len(released):
        for index, pair in enumerate(zip(found, released, strict=True)):
            yield from differences(*pair, f"{place}/{index}")
    elif isinstance(released, float) and isinstance(found, float):
        if not abs(found - released) <= 1e-6 * abs(released) + 1e-9:
            yield place, found, released
    elif found != released:
        yield place, found, released


def test_it_has_the_values_that_it_had(stored):
    result, released = stored
    assert len(result.steps) == released["steps"]
    assert list(differences(json.loads(json.dumps(result.to_dict())), released["values"])) == []


def test_it_can_be_stored_again(stored):
    result, _ = stored
    again = strutwork.Result.from_bytes(result.to_bytes())
    assert json.dumps(again.to_dict()) == json.dumps(result.to_dict())


def test_every_view_draws(stored):
    result, released = stored
    figures = ResultFigures(result)
    assert set(released["views"]) <= set(figures.subjects)
    views = [View(subject) for subject in figures.subjects]
    for view in (*views, View(step=0, profiles=True)):
        figure = figures.figure(view)
        points = np.vstack([each.points for each in (*figure.lines, *figure.faces, *figure.solids)])
        assert len(points) and np.isfinite(points).all(), view


def test_every_table_plot_and_calculation_is_there(stored):
    result, released = stored
    figures = ResultFigures(result)
    assert set(released["tables"]) <= set(sheets_of(result, figures.units))
    histories = Histories(result, figures.units)
    assert all(len(histories.plot(*pair).x) for pair in histories.usual_pairs())
    if len(result.steps) and result.steps.are_states:
        assert member_diagrams(figures, figures.settled(View(member=next(iter(result.model.members)))))
    has_a_code = "design code" in result.verdict
    assert any(calculations(result, figures.units, {})) or not has_a_code
