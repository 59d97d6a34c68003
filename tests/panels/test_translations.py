import json
import runpy
from pathlib import Path
from string import Formatter

import pytest

from strutwork_panels.qt import QtCore, tr
from strutwork_panels.sentences import said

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
    assert json.loads(TOOL["SENTENCES"].read_text("utf-8")) == sorted(set(TOOL["solver_sentences"]()))
    for text, translation in known.items():
        assert (gaps(text), tr(text)) == (gaps(translation), translation)


def test_the_solvers_sentences_are_translated_and_the_users_names_are_not(in_portuguese):
    verdict = "Collapse at load factor 43.00; first hinge at 36.68 in 'Beams'; the two bounds agree."
    assert said(verdict).split("; ") == [
        "Colapso com fator de carga 43.00",
        "primeira rótula com 36.68 em 'Beams'",
        "os dois limites concordam.",
    ]


def test_in_english_nothing_changes():
    assert (
        said("Member 'a' buckles first. Without that: more.")
        == "Member 'a' buckles first. Without that: more."
    )
