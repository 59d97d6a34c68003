import pytest
from pytest import approx

import strutwork
from strutwork.drawing.depths import tapered_band
from strutwork.drawing.schedule import schedule_of
from strutwork.drawing.tapers import TaperedPiece
from strutwork.drawing.views import FROM_ABOVE
from strutwork.structure.framing import Framing
from strutwork.structure.framing.eaves import eaves_of
from support.tapered_frames import beam, girder, portal, run

CODE = {"code": "EN 1993-1-1", "proof": False}


def test_the_schedule_has_one_row_for_both_haunched_rafters():
    plain, haunched = (schedule_of(strutwork.from_dict(portal(each))) for each in (None, {"length": 3000}))
    _, rafters = haunched.items
    assert (len(rafters.pieces), rafters.remarks(haunched.convention)) == (2, ["haunch 3000 x 421"])
    # The cutting of an IPE 450, 420.8 deep, in elevation: its flange, and the triangle of web above that.
    web = (420.8 - 14.6) ** 2 / 420.8 / 2
    cutting = 3000 * (web * 9.4 + (420.8 / 2 - web) * 190) * 7.85e-6
    assert haunched.mass - plain.mass == approx(2 * cutting, rel=0.01)


def test_a_taper_is_scheduled_by_both_its_ends():
    (item,) = schedule_of(strutwork.from_dict(beam(girder(300), girder(900), []))).items
    assert item.profile == "I 300/900x180x8x12"
    assert item.mass == approx((2 * 180 * 12 + 576 * 8) * 6000 * 7.85e-6)
    assert item.paint_area == approx((4 * 0.18 + 2 * 0.6 - 2 * 0.008) * 6)


def test_a_haunch_is_drawn_under_its_rafter_whichever_way_that_runs():
    data = portal({"length": 3000, "depth": 400})
    data["members"]["CD"] |= {"nodes": ["D", "C"], "haunches": {"start": {"length": 3000, "depth": 400}}}
    model = strutwork.from_dict(data)
    for piece in schedule_of(model).items[1].pieces:
        faces = tapered_band(TaperedPiece.of(model, piece), FROM_ABOVE, 10.0).faces() / 10
        assert faces[..., 1].min() == approx(7 - (0.225 + 0.4) * 15 / 15.075, abs=1e-3)


def test_the_eaves_are_the_rigid_knees():
    data = portal()
    assert [tuple(each) for each in eaves_of(Framing(strutwork.from_dict(data)))] == [
        (1, 0, 30000),
        (2, 1, 30000),
    ]
    data["members"]["BC"]["releases"] = {"start": ["M"]}
    assert len(eaves_of(Framing(strutwork.from_dict(data)))) == 1


def _sized(data, **options):
    groups = {"rafter": {"choices": [f"IPE {depth}" for depth in (330, 450, 550)]}}
    data["sections"] |= {name: {"profile": name} for name in groups["rafter"]["choices"]}
    return run(data, type="sizing", loads=["main"], limits={"stress": True}, sections=groups, **options)


def test_sizing_shortens_the_haunches_and_says_what_they_save():
    result = _sized(portal({"length": 4000}), haunches=True)
    without = _sized(portal())
    assert [each.details["sections"]["rafter"]["new"] for each in (result, without)] == ["IPE 450", "IPE 550"]
    assert result.details["haunches"]["saving_kg"] == approx(
        without.details["mass_kg"] - result.details["mass_kg"]
    )
    length = result.model.members["BC"].haunches.start.length
    passes = [
        run(portal({"length": each}), type="check", loads=["main"], limits={"stress": True}).details["passed"]
        for each in (length, length - 400)
    ]
    assert length < 4000 and passes == [True, False]
    assert "They save" in result.details["remarks"]


def test_an_end_of_a_taper_is_not_sized():
    data = beam(girder(300), girder(900), [{"member": "AB", "qz": -10}])
    with pytest.raises(strutwork.InputError, match="end of a taper"):
        run(
            data,
            type="sizing",
            loads=["main"],
            limits={"stress": True},
            sections={"start": {"family": "IPE"}},
        )


def test_sizing_by_price_takes_the_heavier_family_if_it_is_cheaper():
    data = beam({"profile": "IPE 300"}, None, [{"member": "AB", "qz": -20}], restraints=[{"flange": "both"}])
    options = {
        "loads": ["main"],
        "limits": {"stress": True},
        "sections": {"start": {"family": ["IPE", "HEA"]}},
    }
    lightest = run(data, type="sizing", **options)
    cheapest = run(data, type="sizing", prices={"IPE": 2000, "other": 1000}, **options)
    # 90 kNm at 355 MPa needs 254 cm³.
    assert [each.details["sections"]["start"]["new"] for each in (lightest, cheapest)] == [
        "IPE 240",
        "HEA 180",
    ]
    assert cheapest.details["price"] == approx(35.5 * 6, rel=0.01)


def _through_saf(data, tmp_path):
    pytest.importorskip("openpyxl")
    path = tmp_path / "frame.xlsx"
    with pytest.warns(UserWarning):
        strutwork.save(strutwork.from_dict(data), path)
        return strutwork.load(path)


def _sag(model):
    return strutwork.run(model, "static").steps.sample().largest_displacement[0]


def test_a_taper_goes_through_saf_unchanged(tmp_path):
    data = beam(girder(300), girder(900), [{"member": "AB", "qz": -10}])
    data["analyses"] = {"static": {"type": "linear", "load": "main"}}
    assert 1000 * _sag(_through_saf(data, tmp_path)) == approx(_sag(strutwork.from_dict(data)))


def test_a_haunch_comes_back_from_saf_as_a_deeper_web(tmp_path):
    data = portal({"length": 3000}) | {"analyses": {"static": {"type": "linear", "load": "main"}}}
    model = _through_saf(data, tmp_path)
    depths = [
        model.sections[name].profile.constants.depth for name in (model.members["BC.1"].section, "rafter")
    ]
    assert depths == approx([0.8708, 0.45])
    assert 1000 * _sag(model) == approx(_sag(strutwork.from_dict(data)), rel=0.02)
