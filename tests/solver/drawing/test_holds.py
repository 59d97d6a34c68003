"""The holds that a plane frame has out of its plane, as its drawing lists them."""

import strutwork
from strutwork.drawing.composition import lay_out
from support.buildings import building
from support.drawn_frames import frame


def words(data):
    sheets = lay_out(strutwork.from_dict(data)).sheets
    return " | ".join(text.text for sheet in sheets for block in sheet for text in block.texts)


def test_a_truss_on_columns_is_held_at_its_feet_and_where_its_chords_meet_them():
    rows = "Supports | 0 | 0, 24000 | Joints | 6000, 7500 | 0, 24000"
    assert rows in words(building("truss"))


def test_a_plane_beam_with_no_joint_is_told_that_its_supports_must_stop_its_twist():
    beam = frame({"a": [2, 1], "b": [8, 1]}, [("a", "b", "IPE 200")], dict.fromkeys("ab", "pinned"))
    assert "Supports | 0 | 0, 6000" in words(beam) and "RESTRAINTS TO BE BUILT. Each place" in words(beam)


def test_a_frame_in_space_has_no_such_table():
    assert "Holds out of the plane" not in words(building("mezzanine"))
