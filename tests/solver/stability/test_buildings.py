"""Ordinary steelwork runs, with no false alarm."""

import pytest

import strutwork
from support.braced_buildings import false_alarms
from support.buildings import BUILDINGS, building


@pytest.mark.parametrize("seed", [1])
def test_no_analysis_cries_wolf_on_a_braced_building(seed):
    assert false_alarms(seed) == []


@pytest.mark.parametrize("name", BUILDINGS)
def test_each_building_stands_on_pinned_feet(name):
    model = strutwork.from_dict(building(name, pinned=True))
    assert strutwork.run(model, "buckling").details["load_factors"][0] > 1
    assert strutwork.run(model, "modal").details["frequencies"][0] > 0.5


@pytest.mark.parametrize("analysis", ["buckling", "modal", "nonlinear"])
@pytest.mark.parametrize("reports", [1, 2])
def test_an_analysis_reports_at_once_and_stops_when_cancelled(analysis, reports):
    heard = []

    def listen(progress):
        heard.append(progress)
        if len(heard) == reports:
            monitor.cancel()

    monitor = strutwork.Monitor(listen, stages=True)
    assert strutwork.run(strutwork.from_dict(building("mezzanine")), analysis, monitor).status == "cancelled"
    assert len(heard) <= reports + 1
