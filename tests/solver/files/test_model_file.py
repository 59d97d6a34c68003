"""Model files as people save them, wrong ones, and the schema."""

import json
from importlib.resources import files
from pathlib import Path

import jsonschema
import pytest

import strutwork
from strutwork.model.schema import model_schema
from support import cases
from support.models import beam

SAMPLES = sorted((Path(__file__).parents[3] / "samples").glob("*.json"))
SCHEMA = json.loads(files("strutwork").joinpath("model.schema.json").read_text())


def accented():
    data = beam("fixed", None, [{"member": "AB", "qy": -1}])
    return data | {"title": "Pórtico de aço"}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_any_usual_encoding_and_line_end(encoding, tmp_path):
    text = json.dumps(accented(), indent=1, ensure_ascii=False).replace("\n", "\r\n")
    (tmp_path / "m.json").write_bytes(text.encode(encoding))
    assert strutwork.load(tmp_path / "m.json").to_dict() == strutwork.from_dict(accented()).to_dict()


def test_numbers_as_names_and_decimal_commas():
    data = beam("fixed", None) | {"nodes": {"1": [0, 0], "2": ["0,3 m", "10 in"]}, "supports": {}}
    data["members"]["AB"]["nodes"] = [1, 2]
    assert strutwork.from_dict(data).nodes["2"] == pytest.approx((0.3, 0.254))


def test_every_wrong_value_is_listed_with_its_place(tmp_path):
    data = beam("fixed", None, [{"node": "B", "fy": "3 m"}, {"node": "B", "fx": float("nan")}])
    data["materials"]["steel"]["E"] = -1
    data["members"] |= {
        "lost": data["members"]["AB"] | {"nodes": ["A", "Q"]},
        "nil": data["members"]["AB"] | {"nodes": ["A", "A"]},
    }
    (tmp_path / "m.json").write_text(json.dumps(data).replace('"A": [0, 0]', '"A": [0, 0], "A": [0, 0]'))
    with pytest.raises(strutwork.InputError) as refusal:
        strutwork.load(tmp_path / "m.json")
    places = {str(problem).partition(":")[0] for problem in refusal.value.problems}
    assert places == {
        "nodes.A",
        "materials.steel.E",
        "members.lost.nodes[1]",
        "members.nil.nodes",
        "load_cases.main[0].fy",
        "load_cases.main[1].fx",
    }


@pytest.mark.parametrize("suffix", ["json", "toml"])
@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.stem)
def test_a_saved_model_is_read_back_the_same(path, suffix, tmp_path):
    model = strutwork.load(path)
    strutwork.save(model, tmp_path / f"m.{suffix}")
    assert strutwork.load(tmp_path / f"m.{suffix}").to_dict() == model.to_dict()


def test_the_shipped_schema_is_the_readers_own():
    assert json.loads(json.dumps(model_schema())) == SCHEMA, "run: python -m strutwork.model.schema"


@pytest.mark.parametrize(
    "path",
    [*SAMPLES, *(cases.FOLDER / f"{name}.json" for name in cases.EXPECTED)],
    ids=lambda path: path.stem,
)
def test_the_schema_takes_what_the_reader_takes(path):
    is_valid = jsonschema.Draft202012Validator(SCHEMA).is_valid(json.loads(path.read_text()))
    assert is_valid == (path.stem != "linear-misspelt-key")
