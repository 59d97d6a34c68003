import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from strutwork.catalogue import family, find_grade, find_profile, search
from strutwork.errors import InputError


@pytest.mark.parametrize(
    ("name", "spellings"),
    [
        ("IPE 300", ["ipe300", " IPE-300 ", "Ipe_300", "IPE\u00a0300", "ＩＰＥ３００"]),
        ("HEB 200", ["HE 200 B", "he200b", "HE-B 200", "HE-200-B"]),
        ("IPN 160", ["INP160"]),
        ("UPN 200", ["unp 200"]),
        ("W12x26", ["W12X26", "w 12 × 26", "W12*26"]),
        ("W6x8.5", ["W6X8,5"]),
        ("UB 305x165x40", ["305x165x40 UB", "UKB 305 x 165 x 40", "305x165 UB 40", "UB 305x165x40kg"]),
        ("CHS 114.3x5", ["chs 114,3 x 5,0", "CHS Ø114.3x5 mm", "CHS 114.3/5"]),
        ("SHS 100x100x5", ["SHS100x5", "RHS 100x100x5", "100x100x5.0 SHS", "SHS 100/100/5"]),
        ("HSS6x4x1/4", ["HSS 6X4X.250", "hss6x4x¼"]),
        ("HSS3-1/2x3-1/2x3/8", ["HSS 3.5x3.5x3/8", "HSS3 1/2x3 1/2x3/8", "HSS3½x3½x⅜"]),
        ("HSS6.625x0.280", ["HSS6.625X.28"]),
        ("L 100x100x10", ["L100x10", "100x100x10 EA", "L 100/100/10"]),
        ("CFSHS 100x100x5", ["cfshs100x5", "CFRHS100X100X5", "SHSCF100/100/5.0"]),
        ("CHS 21.3x2.3", ["HFCHS 21.3/2.3"]),
        ("W12x26", ["W310x38.7", "W310X38,7"]),
        ("C10x15.3", ["C250x22.8"]),
        ("L3-1/2x3-1/2x1/4", ["L3.5x3.5x.25", "L 3 1/2 x 1/4"]),
        ("Pipe2-1/2XS", ["pipe 2 1/2 xs", "PIPE2.5SCH80"]),
        ("Pipe4XXS", ["PIPE 4 XXS"]),
    ],
)
def test_names_match_however_they_are_typed(name, spellings):
    assert {find_profile(spelling).name for spelling in spellings} == {name}


@pytest.mark.parametrize(
    ("name", "offered"),
    [
        ("IPE 310", "IPE 300"),
        ("IEP 300", "IPE 300"),
        ("IPE A 300", "IPE 300"),
        ("HE 200 AA", "HEA 200"),
        ("3L 100x10", "L "),
        ("W12x27", "W12x26"),
        ("RHS 100x200x8", "RHS 200x100x8"),
        ("W310x39", r"nearest are W12x26 \(W310x38.7\)"),
        ("W2000x9", "runs from W4x13"),
        ("C 200x75x20x2", "runs from C3x3.5"),
        ("ISLB600", "families are IPE"),
        ("", "families are IPE"),
    ],
)
def test_a_near_name_is_refused_with_an_offer(name, offered):
    with pytest.raises(InputError, match=offered):
        find_profile(name)


def test_an_unknown_family_lists_the_known_ones():
    with pytest.raises(InputError, match="IPE, IPN"):
        family("IPE 300")


@pytest.mark.parametrize(
    ("typed", "found"),
    [
        ("ipe3", ["IPE 300", "IPE 330", "IPE 360"]),
        ("he 200", ["HEA 200", "HEB 200", "HEM 200"]),
        ("he100b", ["HEB 100", "HEB 1000"]),
        ("w8x2", ["W8x21", "W8x24", "W8x28"]),
        ("305x165", ["UB 305x165x40", "UB 305x165x46", "UB 305x165x54"]),
        ("hss 6x4x1/4", ["HSS6x4x1/4"]),
        ("timber", []),
    ],
)
def test_search_follows_the_typing(typed, found):
    assert [profile.name for profile in search(typed)] == found


@pytest.mark.parametrize("name", ["HSS3-1/2x3-1/2x3/8", "CHS 114.3x6.3", "HSS6.625x0.280", "UB 305x165x40"])
def test_a_profile_stays_in_the_list_at_every_keystroke(name):
    assert all(find_profile(name) in search(name[:typed]) for typed in range(len(name) + 1))


@settings(max_examples=60, derandomize=True, deadline=None, database=None)
@given(st.text() | st.text("IPEHSWLC x/-.,0123456789½", max_size=20))
def test_any_text_gives_an_answer_or_our_own_error(text):
    assert all(profile.family for profile in search(text))
    for find in find_profile, find_grade:
        with contextlib.suppress(InputError):
            assert find(text).name


def test_a_family_typed_exactly_gives_the_nearest_sizes():
    with pytest.raises(InputError, match=r"nearest are SHS 120x120x6\.3"):
        find_profile("SHS 120x120x6")
