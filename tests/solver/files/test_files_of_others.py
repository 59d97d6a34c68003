"""A file from someone else reads no other file unseen, and takes memory in proportion to its size."""

import io
import json
import os
import tracemalloc
import zipfile
from pathlib import Path

import numpy as np
import pytest

import strutwork
from support.forgeries import described, rezipped, shaken_by, swollen
from support.models import beam

PORTAL = (Path(__file__).parent / "format-1" / "portal.strutwork").read_bytes()
RECORD = "0 0\n0.01 4321\n0.02 0\n"


@pytest.fixture
def received(tmp_path, monkeypatch):
    """Writes a model into a folder of the user's home, beside which a private file lies."""
    monkeypatch.setenv("HOME", str(tmp_path))
    folder = tmp_path / "received"
    (folder / "records").mkdir(parents=True)
    for path in (tmp_path / "private.csv", folder / "records" / "quake.csv"):
        path.write_text(RECORD)
    (folder / "link.csv").symlink_to(tmp_path / "private.csv")
    os.mkfifo(folder / "pipe.csv")

    def model_naming(file):
        model = beam("fixed", None) | {"analyses": {"it": shaken_by(file.format(home=tmp_path))}}
        (folder / "model.json").write_text(json.dumps(model))
        return strutwork.load(folder / "model.json")

    return model_naming


def function_of(model):
    return model.to_dict()["analyses"]["it"]["ground"]["function"]


@pytest.mark.parametrize("file", ["../private.csv", "{home}/private.csv", "link.csv"])
def test_a_record_outside_the_folder_is_read_and_named(received, file, tmp_path):
    model = received(file)
    assert function_of(model)["read_from"] == "~/private.csv"
    assert function_of(model)["points"][1] == [0.01, 4321]
    assert str(tmp_path) not in json.dumps(model.to_dict())


def test_a_record_inside_the_folder_needs_no_mention(received):
    assert "read_from" not in function_of(received("records/../records/quake.csv"))


@pytest.mark.parametrize("file", ["pipe.csv", "records", "a\0b"])
def test_a_record_must_be_an_ordinary_file(received, file):
    with pytest.raises(strutwork.InputError, match="file"):
        received(file)


def test_a_stored_result_reads_no_file(tmp_path):
    (tmp_path / "private.csv").write_text(RECORD)
    analyses = {"it": shaken_by(tmp_path / "private.csv")}
    with pytest.raises(strutwork.InputError, match="may read no other file"):
        strutwork.Result.from_bytes(described(PORTAL, lambda it: it["model"].update(analyses=analyses)))


def padded():
    """A second zip around it, as in a document, takes the padding away again."""
    buffer = io.BytesIO(swollen(PORTAL))
    with zipfile.ZipFile(buffer, "a", zipfile.ZIP_STORED) as archive:
        archive.writestr("padding", bytes(1_000_000))
    return buffer.getvalue()


def understated():
    content = bytearray(swollen(PORTAL))
    size = content.rindex(b"PK\x01\x02") + 24
    content[size : size + 4] = (1000).to_bytes(4, "little")
    return bytes(content)


def of_another_method():
    return rezipped(PORTAL, {}, zipfile.ZIP_BZIP2)


def with_shape(*shape):
    header = io.BytesIO()
    np.lib.format.write_array_header_1_0(header, {"descr": "<f8", "fortran_order": False, "shape": shape})
    return rezipped(PORTAL, {"0.npy": lambda _: header.getvalue()})


def with_one_array_many_times():
    zeros = io.BytesIO()
    np.save(zeros, np.zeros(100_000))
    content = rezipped(PORTAL, {"0.npy": lambda _: zeros.getvalue()})
    return described(content, lambda it: it["result"]["Result"].update(notes=[{"array": "0.npy"}] * 1000))


def with_nested_messages():
    text = "ha"
    for _ in range(4):
        text = {"Message": ["{a}" * 100, {"table": {"a": text}}]}
    return described(PORTAL, lambda it: it["result"]["Result"].update(verdict=text))


@pytest.mark.parametrize(
    "forged",
    [
        lambda: swollen(PORTAL),
        padded,
        understated,
        of_another_method,
        lambda: with_shape(10**8),
        lambda: with_shape(10**9, 0),
        with_one_array_many_times,
        with_nested_messages,
    ],
)
def test_a_small_stored_result_cannot_take_much_memory(forged):
    content = forged()
    tracemalloc.start()
    try:
        with pytest.raises(strutwork.InputError, match="run the analysis again"):
            strutwork.Result.from_bytes(content)
        assert tracemalloc.get_traced_memory()[1] < 15e6
    finally:
        tracemalloc.stop()


def test_a_large_result_of_real_numbers_opens():
    numbers, stored = np.random.default_rng(0).random(1_000_000), io.BytesIO()
    np.save(stored, numbers)
    buffer = io.BytesIO(
        described(PORTAL, lambda it: it["result"]["Result"].update(history={"table": {"a": {"array": "a"}}}))
    )
    with zipfile.ZipFile(buffer, "a") as archive:
        archive.writestr("a", stored.getvalue())
    assert np.array_equal(strutwork.Result.from_bytes(buffer.getvalue()).history["a"], numbers)


def test_a_result_warns_of_a_record_from_outside_the_folder(received):
    assert "'~/private.csv'" in strutwork.run(received("../private.csv"), "it").warnings[0]
    assert "folder" not in " ".join(strutwork.run(received("records/quake.csv"), "it").warnings)
