import pytest

import strutwork
from support import cases
from support.models import answer, beam, run
from support.sizing_frames import gap_to_enumeration, random_sizing


@pytest.mark.parametrize("seed", range(3))
def test_the_search_comes_within_one_per_cent_of_trying_every_design(seed):
    assert gap_to_enumeration(random_sizing(seed, choices=4)) <= 0.01


def simple_beam():
    data = beam("pinned", {"fix": ["uy"]}, [{"member": "AB", "qy": -10}], length=6)
    return data | {"sections": {"s": {"profile": "IPE 500"}}, "materials": {"steel": {"grade": "S235"}}}


@pytest.mark.parametrize(
    ("limits", "profile"),
    [
        ({"stress": True}, "IPE 200"),  # W ≥ 191 cm³: IPE 180 has 146 and IPE 200 has 194
        ({"deflection": 300}, "IPE 270"),  # I ≥ 4018 cm⁴: IPE 240 has 3892
        ({"collapse": 1.5}, "IPE 240"),  # Z ≥ 287 cm³: IPE 220 has 285
    ],
)
def test_a_simple_beam_gets_the_profile_of_the_tables(limits, profile):
    result = answer(simple_beam(), "sizing", loads=["main"], sections={"s": {"family": "IPE"}}, limits=limits)
    assert result["sections"]["s"]["new"] == profile
    assert result["sections"]["s"]["governing"] == next(iter(limits))


def test_an_impossible_design_says_which_limit_it_misses():
    limits = {"deflection": 1000, "depth": 0.2}
    result = run(simple_beam(), "sizing", loads=["main"], sections={"s": {"family": "IPE"}}, limits=limits)
    assert (result.status, result.details["passed"]) == ("stopped", False)
    assert "misses the limit on" in result.details["remarks"]


@pytest.mark.parametrize("preset", ["oliveira-1", "oliveira-2"])
@pytest.mark.parametrize("name", ["portal", "two-storeys", "six-storeys"])
def test_the_papers_frames_get_lighter_and_keep_their_collapse_load(name, preset):
    data = cases.model_of(f"collapse-{name}")
    for material in data["materials"].values():
        material["density"] = "7850 kg/m3"
    data["analyses"]["size"] = {"type": "sizing", "loads": ["main"], "preset": preset, "interaction": "none"}
    if (name, preset) == ("six-storeys", "oliveira-2"):
        # The paper leaves this one out: its frame sways by more than the preset's 0.1 m to begin with.
        first = strutwork.run(strutwork.from_dict(data), "collapse").steps
        sway = 0.9 * abs(first.displacements[1, :, :2]).max()
        assert sway > 0.1
        data["analyses"]["size"]["limits"] = {"displacement": float(sway)}
    sized = strutwork.run(strutwork.from_dict(data), "size")
    assert sized.status == "completed"
    assert sized.details["mass_kg"] < sized.details["old_mass_kg"]
    published = cases.EXPECTED[f"collapse-{name}"]["checks"][0]["is"]
    assert strutwork.run(sized.model, "collapse").details["load_factor"] >= 0.9999 * published
