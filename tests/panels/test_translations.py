import runpy
from pathlib import Path
from string import Formatter

import pytest

import strutwork
from strutwork.messages import message
from strutwork_panels.qt import QtCore, tr
from strutwork_panels.sentences import said
from support.models import beam, run

TOOL = runpy.run_path(str(Path(__file__).parents[2] / "scripts" / "translations.py"))
PORTUGUESE = TOOL["FOLDER"] / "Strutwork_pt-BR.ts"


@pytest.fixture
def in_portuguese():
    translator = QtCore.QTranslator()
    assert translator.load(str(PORTUGUESE.with_suffix(".qm")))
    QtCore.QCoreApplication.installTranslator(translator)
    yield
    QtCore.QCoreApplication.removeTranslator(translator)


def gaps(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name}


def test_every_text_has_its_translation_with_the_same_gaps(in_portuguese):
    known = TOOL["translations_in"](PORTUGUESE)
    assert [text for text in TOOL["all_texts"]() if not known.get(text)] == [], "run scripts/translations.py"
    for text, translation in known.items():
        assert (gaps(text), tr(text)) == (gaps(translation), translation)


def test_the_solvers_sentences_are_translated_and_the_users_names_are_not(in_portuguese):
    data = beam("fixed", None, [{"node": "B", "fy": -1}])
    data["members"] = {"Results": data["members"]["AB"]}
    stored = strutwork.Result.from_bytes(run(data, "collapse").to_bytes())
    assert said(stored.notes[-1]).split("; ")[:2] == [
        "Colapso com fator de carga 37.50",
        "primeira rótula com 37.50 em 'Results'",
    ]


def test_in_english_nothing_changes():
    assert said(message("Mode {mode}: factor {factor}", mode=1, factor="{2}")) == "Mode 1: factor {2}"
