from strutwork.cli import main


def test_a_profile_is_printed_as_the_tables_give_it(capsys):
    assert main(["sections", "ipe", "300"]) == 0
    row = capsys.readouterr().out.splitlines()[-1].split()
    assert row[:9] == ["IPE", "300", "42.24", "300", "150", "53.81", "8356", "557.1", "628.4"]


def test_inches(capsys):
    assert main(["sections", "W12X26", "--inches"]) == 0
    row = capsys.readouterr().out.splitlines()[-1].split()
    assert row[2:8] == ["12.2", "6.49", "7.65", "204", "33.4", "37.2"]


def test_with_no_name_the_families_and_grades_are_listed(capsys):
    assert main(["sections"]) == 0
    assert {"HEB", "UPN", "S355,", "MR250,"} <= set(capsys.readouterr().out.split())


def test_an_angle_comes_with_the_note_on_its_axes(capsys):
    assert main(["sections", "L100x10"]) == 0
    assert "skew axis" in capsys.readouterr().out


def test_a_name_that_is_not_there_gets_the_nearest(capsys):
    assert main(["sections", "IPE 310"]) == 2
    assert "IPE 300" in capsys.readouterr().err
