"""`strutwork convert`, then a run, beside the output tables of Sousa 2017."""

import json
from pathlib import Path

import pytest

import strutwork
from strutwork.cli import main

FILES = Path(__file__).parents[3] / "samples" / "legacy"

FIGURE_10 = {
    "ux": [0, 4.80e-3, 8.79e-3, 4.36e-3, 5.83e-3, 8.31e-3],
    "uy": [0, -1.21e-2, 0, -7.53e-3, -1.42e-2, -6.73e-3],
    "N": [-40.9, -24.2, -111, 15.5, -69.4, -35.1, -93.1, 34.2, -124, 79.1, 65.8],
}
FIGURE_23 = {
    "ux": [0, 1.48e-3, 2.88e-3, 1.74e-2, 1.66e-2, 1.58e-2],
    "uy": [0, -1.62e-2, -3.00e-2, -2.97e-2, -1.54e-2, 3.33e-4],
    "N": [-40.5, -23.5, -110, 14.8, -67.9, -35.5, -92.7, 34.2, -124, 79.8, 65.5],
}


@pytest.mark.parametrize(
    ("name", "length", "table"),
    [("truss2d-loads.txt", "cm", FIGURE_10), ("truss2d-all-actions.txt", "m", FIGURE_23)],
)
def test_truss_files_give_every_digit_of_the_papers_tables(name, length, table, tmp_path, capsys):
    output = tmp_path / "truss.json"
    assert main(["convert", str(FILES / name), "--length", length, "-o", str(output)]) == 0
    assert "E = 210000 MPa" in capsys.readouterr().err
    result = strutwork.run(strutwork.load(output), "static").to_dict()
    found = {key: [node[key] for node in result["displacements"].values()] for key in ("ux", "uy")}
    found["N"] = [member["N"]["mid"] for member in result["members"].values()]
    assert {key: [float(f"{value:.3g}") for value in values] for key, values in found.items()} == table


def test_the_model_is_printed_with_the_yield_stress_in_its_units(capsys):
    assert main(["convert", str(FILES / "portal.dat"), "--fy", "240 MPa"]) == 0
    data = json.loads(capsys.readouterr().out)
    assert [material["fy"] for material in data["materials"].values()] == [240_000]
    assert list(data["analyses"]) == ["static", "collapse"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--fy", "3 m"], "--fy: expected a stress"),
        (["--fy", "0"], "greater than zero"),
        (["-o", None], "over"),
    ],
)
def test_wrong_options_are_refused(options, message, tmp_path, capsys):
    copy = tmp_path / "portal.dat"
    copy.write_bytes((FILES / "portal.dat").read_bytes())
    assert main(["convert", str(copy), *(option or str(copy) for option in options)]) == 2
    assert message in capsys.readouterr().err
