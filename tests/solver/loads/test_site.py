import html
import math
import pickle

import numpy as np
import pytest

import strutwork
from strutwork.drawing.forces import force_tables
from strutwork.drawing.notes import checked_schedule, checks_in, notes
from strutwork.loads import site_actions
from strutwork.model import LineLoad
from strutwork.reports.report import write_report
from support.clad_buildings import EUROPE, Shell, arc, canopy, closed, model_of, resultant, roof_line, stepped

AMERICA = {"code": "ASCE 7", "wind": {"speed": "115 mph", "exposure": "C"}, "snow": {"ground": "30 psf"}}
TWO_SPANS = [(0, 5), (6, 6.5), (12, 5), (18, 6.5), (24, 5)]


def walled(plan, height=6):
    shell = Shell().face("roof", *((x, y, height) for x, y in plan))
    for index, (one, other) in enumerate(zip(plan, [*plan[1:], plan[0]], strict=True)):
        shell.face(f"wall {index}", (*one, 0), (*other, 0), (*other, height), (*one, height))
    return shell


def with_a_lean_to():
    return closed(roof_line("duopitch", 12, 6, 15), 20).sweep("lean-to", [(12, 4), (17, 3)], 20)


def box(site=EUROPE, **more):
    return closed(roof_line("duopitch", 12, 5, 12), 8).data(site, **more)


CLOSED = {
    "duopitch": lambda: closed(roof_line("duopitch", 16, 5, 12), 24),
    "parapets": lambda: closed(roof_line("flat", 16, 11), 24, parapet=1),
    "two spans": lambda: closed(TWO_SPANS, 20),
    "vault on the ground": lambda: closed(arc(12, 5, 0, 6), 20),
    "step": lambda: stepped(roof_line("monopitch", 10, 7, 10), [(10, 4), (16, 3)], 20),
    "open lean-to": with_a_lean_to,
    "L": lambda: walled([(0, 0), (30, 0), (30, 10), (12, 10), (12, 24), (0, 24)]),
}
FORMS = CLOSED | {"canopy": lambda: canopy(roof_line("duopitch", 8, 3, 15), 12)}


def refusal(data):
    with pytest.raises(strutwork.InputError) as caught:
        strutwork.from_dict(data)
    (problem,) = caught.value.problems
    return str(problem)


def zone_resultants(model):
    """The force and the moment of each case's zones, which are evenly loaded or linear."""
    found = []
    for case in (case for action in site_actions(model) for case in action.cases):
        total = np.zeros(6)
        for zone in case.zones:
            corners, loads = zone.facet.corners, zone.intensities
            for k in range(1, len(corners) - 1):
                points, values = corners[[0, k, k + 1]], loads[[0, k, k + 1]]
                area = np.linalg.norm(np.cross(*(points[1:] - points[0]))) / 2
                first_moment = area * (values + values.sum()) @ points / 12
                total += np.append(
                    area * values.mean() * zone.unit_force, np.cross(first_moment, zone.unit_force)
                )
        found.append(total / 1000)
    return np.array(found)


@pytest.mark.parametrize("form", FORMS)
def test_turning_and_moving_a_building_turns_and_moves_its_loads(form):
    seed = list(FORMS).index(form)
    random = np.random.default_rng(seed)
    data = FORMS[form]().data(AMERICA if seed % 3 == 1 else EUROPE)
    before = zone_resultants(strutwork.from_dict(data))
    # A case from a corner goes with the next wind round, so all turns give the same set of cases.
    angle = random.uniform(0, 2 * math.pi)
    shift = np.append(random.uniform(-500, 500, 2), 0)
    turn = np.array(
        [[math.cos(angle), -math.sin(angle), 0], [math.sin(angle), math.cos(angle), 0], [0, 0, 1]]
    )
    data["nodes"] = {name: (turn @ point + shift).tolist() for name, point in data["nodes"].items()}
    for surface in data["surfaces"].values():
        surface["nodes"] = surface["nodes"][:: random.choice([1, -1])]
        surface["span"] = (turn @ surface["span"]).tolist() if "span" in surface else None
    after = zone_resultants(strutwork.from_dict(data))
    forces = before[:, :3] @ turn.T
    expected = np.hstack([forces, before[:, 3:] @ turn.T + np.cross(shift, forces)])
    misses = np.abs(expected[:, None] - after).max(axis=2) / np.abs(expected).max()
    assert len(after) == len(before)
    assert max(misses.min(axis=0).max(), misses.min(axis=1).max()) < 1e-7


@pytest.mark.parametrize("form", CLOSED)
def test_an_inside_pressure_has_no_horizontal_resultant(form):
    model = model_of(CLOSED[form](), EUROPE | {"snow": None})
    difference = resultant(model, "wind front 1")[0] - resultant(model, "wind front 2")[0]
    assert difference[:2] == pytest.approx([0, 0], abs=1e-6)
    assert difference[2] > 10


@pytest.mark.parametrize("form", ["two spans", "parapets"])
def test_the_frame_gets_the_force_and_the_moment_of_the_zones(form):
    model = model_of(FORMS[form](), EUROPE)
    on_frame = [np.concatenate(resultant(model, case)) for case in model.load_cases]
    assert np.array(on_frame) == pytest.approx(zone_resultants(model), rel=1e-4, abs=0.02)


def test_the_air_under_an_open_lean_to_has_the_pressure_of_the_wall():
    (wind,) = site_actions(model_of(with_a_lean_to(), EUROPE | {"snow": None}))
    case = next(each for each in wind.cases if each.name == "wind right 1")
    under = {each.terms["inside"] for each in case.zones if each.facet.surface == "lean-to 1"}
    assert under == {each.terms["outside"] for each in case.zones if each.facet.surface == "right 1"}
    assert under.pop() > 0.7


def test_both_wings_of_an_L_have_edge_zones():
    (wind,) = site_actions(model_of(CLOSED["L"](), EUROPE | {"snow": None}))
    zones = next(each for each in wind.cases if each.name == "wind right 1").zones
    assert sum(each.facet.area for each in zones if each.name in "FG") == pytest.approx(24 * 12 / 10)


def test_a_multispan_roof_drags_by_at_least_a_twentieth_of_the_pressure():
    (wind,) = site_actions(model_of(CLOSED["two spans"](), EUROPE | {"snow": None}))
    zones = [
        each
        for each in next(c for c in wind.cases if c.name == "wind left 1").zones
        if "roof" in each.facet.surface
    ]
    drag = sum(each.facet.area * each.intensity * each.unit_force[0] for each in zones)
    assert drag == pytest.approx(0.05 * zones[0].terms["q"] * 24 * 20)


def test_torsion_on_a_tall_building_has_an_eccentricity_of_15_per_cent():
    model = model_of(closed(roof_line("flat", 16, 12), 24), AMERICA)
    (case, *_) = (
        each for each in site_actions(model)[1].cases if "75 %, with torsion anti" in each.description
    )
    force, moment = resultant(model, case.name)
    assert force[0] == pytest.approx(0.75 * resultant(model, "wind left 1")[0][0])
    assert (moment - np.cross([8, 12, 0], force))[2] == pytest.approx(0.15 * 24 * force[0])


def test_a_door_that_is_shut_in_storms_is_open_only_by_accident():
    wind = EUROPE["wind"] | {"door": {"surface": "left 1", "shut_in_storms": True}}
    model = strutwork.from_dict(box(EUROPE | {"wind": wind}, combination_rule="EN 1990"))
    factors = {each["wind left 9"] for each in model.combinations.values() if "wind left 9" in each}
    assert factors == {1.0}


def test_own_coefficients_load_a_form_that_no_rule_covers():
    plan = [(8 * math.cos(a), 8 * math.sin(a)) for a in np.linspace(0, 2 * math.pi, 7)[:-1]]
    site = {"code": "EN 1991", "wind": {"speed": 27, "terrain": "II"}}
    assert "site.wind.coefficients: The walls are far from square" in refusal(walled(plan, 10).data(site))
    site["wind"]["coefficients"] = {"left": {"roof": -1}}
    model = model_of(walled(plan, 10), site)
    assert resultant(model, "wind left")[0] == pytest.approx(
        [0, 0, 1.07176 * 96 * math.sqrt(3)], rel=1e-4, abs=1e-9
    )


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"wind": {"speed": 90, "terrain": "II"}}, "site.wind.speed: 90.0 m/s is outside the maps"),
        ({"wind": {"speed": "25 kPa", "terrain": "II"}}, "site.wind.speed: expected a velocity"),
        ({"wind": {"speed": 25}}, "site.wind.terrain: is missing"),
        ({"wind": {"speed": 25, "exposure": "C"}}, "site.wind.exposure: is not an option of EN 1991"),
        (
            {"wind": {"speed": 25, "terrain": "II", "door": "roof 1"}},
            "site.wind.door: 'roof 1' is no outer wall",
        ),
        ({"snow": {"ground": 900}}, "site.snow.ground: 900.0 kN/m² is more than any snow map"),
    ],
)
def test_bad_input_is_refused_at_its_key_alone(change, said):
    analyses = {"all": {"type": "linear", "load": ["wind *", "snow even"]}}
    assert said in refusal(box(EUROPE | change, analyses=analyses))


def test_walls_that_do_not_close_are_refused_unless_the_building_is_said_to_be_open():
    data = box()
    del data["surfaces"]["rear gable"]
    assert "site.wind.open: The walls do not close: the building is open to the rear" in refusal(data)
    data["site"] = EUROPE | {"wind": EUROPE["wind"] | {"open": True}}
    assert any("stands free" in note for note in strutwork.from_dict(data).derived.notes)


def test_a_missing_wall_between_two_roofs_is_refused():
    data = CLOSED["step"]().data(EUROPE)
    del data["surfaces"]["step 1"]
    assert "open to the right" in refusal(data)


def test_speeds_are_read_in_any_unit():
    for speed in "90 km/h", "55.9234 mph", "48.5961 knots":
        site = strutwork.from_dict(box(EUROPE | {"wind": {"speed": speed, "terrain": 0}})).site
        assert site.wind.speed == pytest.approx(25, rel=1e-5)


def three_spans(use):
    shell = Shell().face("deck", (0, 0, 3), (15, 0, 3), (15, 4, 3), (0, 4, 3), span=[1, 0, 0], use=use)
    shell.members.clear()
    for x in range(0, 16, 5):
        shell.beam((x, 0, 3), (x, 4, 3))
        for y in (0, 4):
            shell.beam((x, y, 0), (x, y, 3))
    return model_of(shell, {"code": "EN 1991"}, combination_rule="EN 1990")


def test_imposed_loads_lie_on_alternate_and_on_adjacent_spans():
    model = three_spans("office")

    def shares(case):
        loads = [each for each in model.frame_loads(case) if isinstance(each, LineLoad)]
        places = [model.nodes[model.members[each.member].nodes[0]][0] for each in loads]
        return tuple(
            np.bincount(np.divide(places, 5).astype(int), [-each.qz[0] / 7.5 for each in loads], 4).round(9)
        )

    assert set(map(shares, model.load_cases)) == {
        (1, 2, 2, 1),
        (1, 1, 1, 1),
        (0, 1, 1, 0),
        (1, 2, 1, 0),
        (0, 1, 2, 1),
    }


def test_the_use_sets_the_load_and_its_factors():
    model = three_spans("storage")
    assert resultant(model, "imposed storage")[0][2] == pytest.approx(-7.5 * 60)
    assert model.combinations["ACC"] == {"imposed storage": 0.9}
    assert model.combinations["QP"] == {"imposed storage": 0.8}


def designed(rule="EN 1990", **analyses):
    dead = [{"gravity": [0, 0, -9.81]}, {"surface": "roof 1", "qz": -0.3}, {"surface": "roof 2", "qz": -0.3}]
    return box(load_cases={"G": dead}, case_kinds={"G": "dead"}, combination_rule=rule, analyses=analyses)


def test_wind_meets_both_dead_loads_with_and_without_snow():
    """A cantilever's weight may act against the snow on its back span, so each of these can govern."""
    combinations = strutwork.from_dict(designed()).combinations
    found = [each for name, each in combinations.items() if name.startswith("ULS")]
    for dead in (1.35, 1):
        assert {"G": dead, "wind left 1": 1.5} in found
        assert {"G": dead, "wind left 1": 1.5, "snow even": 0.75} in found
        assert {"G": dead, "wind left 1": 0.9, "snow even": 1.5} in found


def test_national_values_and_the_altitude_change_the_factors():
    rule = {"code": "EN 1990", "gamma_Q": 1.6, "psi": {"wind": [0.5, 0.2, 0]}}
    data = designed(rule) | {"site": EUROPE | {"altitude": 1200}}
    combinations = strutwork.from_dict(data).combinations
    assert combinations["ULS snow even + wind left 1"] == {"G": 1.35, "snow even": 1.6, "wind left 1": 0.8}
    assert combinations["ULS wind left 1 + snow even"] == {"G": 1.35, "wind left 1": 1.6, "snow even": 1.12}
    assert combinations["EQU wind left 1"] == {"G": 0.9, "wind left 1": 1.6}


def test_the_rule_needs_the_kind_of_every_case():
    assert "case_kinds.G: is missing" in refusal(designed() | {"case_kinds": None})


def test_member_loss_takes_the_accidental_combination():
    loss = {"type": "member-loss", "members": ["M1"]}
    model = strutwork.from_dict(designed(loss=loss))
    assert model.case_factors(model.analyses["loss"].load) == {"G": 1.0, "snow even": 0.2}
    assert refusal(designed(None, loss=loss)) == "analyses.loss.load: is missing"


def test_a_name_with_a_star_must_match_something():
    assert "begins with 'gale '" in refusal(designed(all={"type": "linear", "load": ["gale *"]}))


def test_a_file_keeps_the_site_and_a_result_keeps_its_loads():
    data = designed(all={"type": "linear", "load": ["wind front *"]}) | {"combinations": {"mine": {"QP": 2}}}
    model = strutwork.from_dict(data)
    written = model.to_dict()
    assert list(written["load_cases"]) == ["G"] and list(written["combinations"]) == ["mine"]
    assert written["analyses"] == data["analyses"]
    assert strutwork.from_dict(written) == model == pickle.loads(pickle.dumps(model))
    result = strutwork.run(model, "all")
    assert strutwork.Result.from_bytes(result.to_bytes()).model == model
    assert any("25.0 m/s, terrain II" in note for note in result.notes)


def test_the_drawing_states_the_rule_and_the_report_shows_the_working(tmp_path):
    check = {"type": "check", "loads": ["ULS *"], "limits": {"stress": True}}
    data = canopy(roof_line("monopitch", 5, 3, 8), 4).data(
        EUROPE, combination_rule="EN 1990", analyses={"check": check}
    )
    model = strutwork.from_dict(data)
    checks = checks_in(strutwork.run(model, "check"))
    schedule = checked_schedule(model, checks)
    loads, combinations, *_ = force_tables(model, schedule, checks)
    assert [row[0] for row in loads.rows[1:]] == ["snow *", "wind *"]
    assert [row[1] for row in combinations.rows[1:]] == ["1.5 snow [+ 0.9 wind]", "1.5 wind [+ 0.75 snow]"]
    assert any("100 % blocked" in note for note in notes(model, schedule, checks, 0))
    write_report(tmp_path / "report.html", model, [])
    page = html.unescape((tmp_path / "report.html").read_text("utf-8"))
    assert "25 m/s" in page and "qp = (1 + 7 Iv)" in page and "windward half" in page


def test_an_answer_names_the_action_of_a_sites_case():
    analyses = {"collapse": {"type": "collapse", "load": "ULS snow even"}}
    dead = {"load_cases": {"dead": [{"gravity": [0, 0, -9.81]}]}, "case_kinds": {"dead": "dead"}}
    data = box(combination_rule="EN 1990", analyses=analyses, **dead)
    assert "times the design snow load" in strutwork.run(strutwork.from_dict(data), "collapse").verdict


def vertical_winds(site, pitch, **wind):
    """The upward force of each case of the wind across a monopitch canopy."""
    site = {"code": site["code"], "wind": site["wind"] | {"members": False, "friction": 0} | wind}
    model = model_of(canopy(roof_line("monopitch", 6, 3, pitch), 10), site)
    across = [name for name in model.load_cases if name.startswith(("wind left", "wind right"))]
    return np.array([resultant(model, name)[0][2] for name in across])


def test_an_american_canopy_that_may_be_clear_has_both_sets_of_cases():
    """Figure 27.3-4 at 15°: the mean CN of the halves, onto the low eave and then onto the high one."""
    obstructed, clear = [-0.35, 0.45, -1.3, -1.35], [1.45, 1.2, -1.1, -0.95]
    blocked = vertical_winds(AMERICA, 15)
    unit = blocked.max() / -1.35
    assert blocked / unit == pytest.approx(obstructed)
    assert sorted(vertical_winds(AMERICA, 15, may_be_clear=True) / unit) == pytest.approx(
        sorted(obstructed + clear)
    )


@pytest.mark.parametrize(("pitch", "down", "up"), [(10, 0.5, -1.4), (30, 1.2, -1.8)])
def test_a_european_canopy_lifts_by_the_worse_of_empty_and_blocked(pitch, down, up):
    forces = vertical_winds(EUROPE, pitch, may_be_clear=True)
    assert forces.max() / forces.min() == pytest.approx(up / down)


def test_an_american_mansard_has_the_unbalanced_snow_of_its_upper_gable():
    """7.6.1 with W under 20 ft: nothing to windward and pg to leeward. No snow lies above 70°."""
    line = [(0, 4), (1, 7), (5, 8), (9, 7), (10, 4)]
    model = model_of(closed(line, 16), {"code": "ASCE 7", "snow": {"ground": 1}})
    for case, middle in (("snow left", 3), ("snow right", 7)):
        force, moment = resultant(model, case)
        assert (force[2], moment[1]) == pytest.approx((-4 * 16, 4 * 16 * middle))
    assert any("gable of the upper slopes" in note for note in model.derived.notes)


@pytest.mark.parametrize(("pitch", "has_none"), [(1, True), (20, False), (40, True)])
def test_a_ridge_without_unbalanced_snow_is_noted(pitch, has_none):
    model = model_of(
        closed(roof_line("duopitch", 10, 4, pitch), 16), {"code": "ASCE 7", "snow": {"ground": 1}}
    )
    assert ("snow left" not in model.load_cases) == has_none
    assert any("No unbalanced snow" in note for note in model.derived.notes) == has_none
