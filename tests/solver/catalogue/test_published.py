"""The catalogue beside published tables. The bounds are the errors that docs/sections.md states."""

import csv
from dataclasses import replace
from pathlib import Path

import pytest

from strutwork.catalogue import FAMILIES, family, find_profile
from strutwork.catalogue.constants import LENGTH_POWERS

LINES = Path(__file__).with_name("published.csv").read_text().splitlines()
ROWS = list(csv.DictReader(line for line in LINES if not line.startswith("#")))

# Per cent: A, I, W and Z about both axes; then J.
BOUNDS = {
    "IPE": (0.1, 1.8),
    "HEA": (0.1, 4.3),
    "HEB": (0.1, 1.0),
    "HEM": (0.1, 0.4),
    "IPN": (1.0, 11.0),
    "UB": (0.6, 0.4),
    "UC": (0.4, 0.5),
    "W": (1e-9, 1e-9),
    "UPN": (2.1, 2.4),
    "CHS": (0.5, 0.5),
    "SHS": (0.5, 0.4),
    "RHS": (0.5, 0.4),
    "HSS": (1.0, 4.6),
    "HSS round": (0.6, 0.7),
    "L": (3.3, 3.1),
    "2L": (1.4, None),
    "2L inch": (6.8, None),
    "UPE": (0.5, 0.5),
    "PFC": (0.8, 0.3),
    "CFCHS": (0.5, 0.5),
    "CFSHS": (0.6, 0.5),
    "CFRHS": (0.5, 0.5),
    **dict.fromkeys(("HP", "WT", "C", "MC", "L inch", "Pipe"), (1e-9, 1e-9)),
}


def published(name):
    """Each tabulated profile of a family, with its constants in SI."""
    unit = 0.0254 if FAMILIES[name].startswith("AISC") else 0.01
    return [
        (profile, {key: float(row[key]) * unit**power for key, power in LENGTH_POWERS.items() if row[key]})
        for row in ROWS
        if row["name"][0] == name[0] and (profile := find_profile(row["name"])).family == name
    ]


@pytest.mark.parametrize("name", FAMILIES)
def test_constants_agree_with_the_tables(name):
    rows = published(name)
    assert len(rows) >= 14
    for profile, constants in rows:
        for key, expected in constants.items():
            bound = BOUNDS[name][key == "J"] / 100
            assert getattr(profile.constants, key) == pytest.approx(expected, rel=bound), (profile.name, key)


@pytest.mark.parametrize(
    ("name", "bound"),
    [("W", 1.5), ("WT", 1.7), ("HP", 2.9), ("C", 5.2), ("MC", 4.0), ("L inch", 5.5), ("Pipe", 3.5)],
)
def test_the_outlines_of_american_shapes_bear_out_their_tabulated_constants(name, bound):
    for profile, constants in published(name):
        integrated = replace(profile, tabulated={}).constants
        compared = {key: value for key, value in constants.items() if key != "J" or name == "W"}
        assert {key: getattr(integrated, key) for key in compared} == pytest.approx(compared, rel=bound / 100)


@pytest.mark.parametrize("name", FAMILIES)
def test_a_family_runs_from_light_to_heavy_and_finds_its_own_names(name):
    profiles = family(name.lower())
    areas = [profile.constants.A for profile in profiles]
    assert areas == sorted(areas)
    assert all(find_profile(profile.name) is profile for profile in profiles)
