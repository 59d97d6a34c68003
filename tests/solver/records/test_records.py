import contextlib

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from strutwork.errors import InputError
from strutwork.text.time_records import parse_record, read_record

G = 9.80665
TIMES, VALUES = [0, 0.02, 0.04], np.array([0.1, -0.25, 1.5])
PEER = "PEER NGA STRONG MOTION DATABASE RECORD\nA test, 1/1/2000, Station 9, 180\n{}\n{}\n{}\n"
ACCELERATION = "ACCELERATION TIME SERIES IN UNITS OF G"
AT2 = PEER.format(ACCELERATION, "NPTS=    3, DT=   .0200 SEC,", "  .1000E+00 -.2500E+00\n  .1500E+01")

RECORDS = [
    ("0,0.1\n0.02,-0.25\n0.04,1.5\n", {}, 1),
    ("0, 0.1\n0.02, -0.25\n0.04, 1.5", {}, 1),
    ("  0  1.0D-1\n\n 2e-2  −0.25\n .04  +1.5\nEnd of data\n", {}, 1),
    ("1940 El Centro, north\n\ntime (s),acceleration (g)\n0,0.1\n0.02,-0.25\n0.04,1.5\n,\n", {}, G),
    ("Sismo;\nt [s];a [m/s²]\n0;0,1\n0,02;-0,25\n0,04;1,5\n;\n", {}, 1),
    ("sep=;\n;t;a;\n;s;cm/s^2;\n;0;0,1;\n;0,02;-0,25;\n;0,04;1,5;\n", {}, 0.01),
    ('"t","accel_g"\n"0","0,1"\n"0,02","-0,25"\n"0,04","1,5"\n', {}, G),
    ("time (ms)\ta (gal)\n0\t0,1\n20\t-0,25\n40\t1,5\n", {}, 0.01),
    ("# Time (s)  Acceleration (in/sec/sec)\n0 0.1\n# gap\n0.02 -0.25\n0.04 1.5\n", {}, 0.0254),
    ("0.1\n-0.25\n1.5\n", {"step": 0.02, "unit": "G"}, G),
    ("a\n0,1\n-0,25\n1,5\n", {"step": 0.02, "unit": "m/s²"}, 1),
    ("Units: g\ndt = 0.02 s\n0.1\n-0.25\n1.5\n", {}, G),
    ("Samples;3\nt;x (g);y (ft/s2)\n0;9;0.1\n0.02;9;-0.25\n0.04;9;1.5\n", {"column": 3}, 0.3048),
    ("Building G, load in kN\nt,F\n0,0.1\n0.02,-0.25\n0.04,1.5\n", {"step": 0.02}, 1),
    (AT2, {}, G),
    ("3 points at equal spacing\n" + "A remark\n" * 9 + AT2 + "*** End Data ***\n3 values in all\n", {}, G),
    ("0.1 -0.25 1.5\n", {"step": 0.02}, 1),
    ("0.1,-0.25,1.5,\n", {"step": 0.02}, 1),
    ("Units: g\ndt = 0.02 s\n 1.0E-01-2.5E-01 1.5E+00\nThe end\n", {}, G),
    (PEER.format(ACCELERATION, "    3    0.02000   NPTS, DT", " 1.0E-01-2.5E-01 1.5E+00 0.0E+00"), {}, G),
]


@pytest.mark.parametrize(("text", "options", "size"), RECORDS)
def test_records_as_they_are_written(text, options, size):
    record = parse_record(text, **options)
    assert record.times == pytest.approx(TIMES)
    assert record.values == pytest.approx(size * VALUES)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_encodings_and_line_ends(encoding, tmp_path):
    path = tmp_path / "record.csv"
    path.write_bytes("t;aceleração (cm/s²)\r\n0;1\r\n1;2\r\n".encode(encoding))
    record = read_record(path)
    assert (record.unit, list(record.values)) == ("cm/s2", [0.01, 0.02])


@pytest.mark.parametrize("width", [2, 3, 5, 8])
@pytest.mark.parametrize("separator", ["  ", ", ", ";", "\t"])
def test_values_run_on_from_line_to_line_given_the_step(width, separator):
    values = np.sin(np.arange(1, 24)).round(4)
    rows = (separator.join(map(str, values[first : first + width])) for first in range(0, 23, width))
    record = parse_record("\n".join(rows), step=0.01)
    assert record.values == pytest.approx(values)
    assert record.times[-1] == pytest.approx(0.22)


def test_a_record_that_states_no_unit_says_so():
    assert parse_record("t,a\n0,1\n1,2\n").unit is None


def test_whole_numbers_beside_a_comma_are_two_columns_unless_a_step_is_given():
    assert list(parse_record("0,0\n1,5\n2,0\n").values) == [0, 5, 0]
    assert list(parse_record("0,0\n1,5\n2,0\n", step=1).values) == [0, 1.5, 2]


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("", {}, "no rows of numbers"),
        ("0,1.5", {}, "from 2 to"),
        ("0,1\n-0,25\n0,5", {}, "give the time step"),
        ("0;1\n1;n/a\n2;3", {}, "line 2: 'n/a' is not a number"),
        ("0.0;x\n1;2\n2;3", {}, "line 1: 'x' is not a number"),
        ("t;a\n#REF!;1\n1;2\n2;3", {}, "line 2: '#REF!' is not a number"),
        ("0,0.1,calm\n1,0.2,windy", {}, "say which column"),
        ("0;1\n1;2\n2;NaN", {}, "line 3: 'NaN' is not a number"),
        ("1\n2\nNaN", {"step": 1}, "line 3: 'NaN' is not a number"),
        ("0;1\n1;\n2;3", {}, "line 2: expected 2"),
        ("0;1;2\n1;;3;4\n2;3;4", {"column": 2}, "line 2"),
        ("0;1\n2;2\n2;3", {}, "line 3: the first column is the time"),
        ("0;1.234\n0,5;2\n", {}, "one decimal mark"),
        ("0 1 2\n1 2 3", {}, "say which column"),
        ("0 1 2\n1 2 3", {"step": 1}, "say which column"),
        ("5 1 2\n1 2\n3 4 5", {"step": 1}, "line 2: expected 3 values"),
        ("x5 1 2\n1 2 3\n3 4 5", {"step": 1}, "line 1: 'x5' is not a number"),
        ("5 1 2\n1 2 x\n3 4 5", {"step": 1}, "line 2: 'x' is not a number"),
        ("0 1\n1 2", {"column": 3}, "cannot be in column 3"),
        ("0 1\n1 2", {"step": 0.5}, "its own time step, 1 s"),
        ("0 1\n1 2", {"unit": "m/s"}, "not a unit of acceleration"),
        ("1\n2", {"step": 0}, "greater than zero"),
        (AT2.replace("   3,", "   4,"), {}, "NPTS is 4, but 3 values"),
        (AT2.replace("ACCELERATION", "VELOCITY"), {}, "holds a velocity"),
    ],
)
def test_a_fault_is_named(text, options, message):
    with pytest.raises(InputError, match=message):
        parse_record(text, **options)


@settings(max_examples=400, derandomize=True, deadline=None, database=None)
@given(
    st.sampled_from(RECORDS),
    st.dictionaries(
        st.integers(0, 200), st.text('0123456789.,;-e"#\t\n ', max_size=4) | st.text(), max_size=4
    ),
)
def test_a_damaged_file_gives_a_record_or_our_own_error(sample, changes):
    text, options, _ = sample
    characters = list(text)
    for place, new in changes.items():
        characters[place % len(characters)] = new
    with contextlib.suppress(InputError):
        record = parse_record("".join(characters), **options)
        assert len(record.times) == len(record.values) > 1
        assert np.isfinite(record.values).all()
        assert (np.diff(record.times) > 0).all()
