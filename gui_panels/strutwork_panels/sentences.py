"""The solver's sentences in the user's language.

A result holds them in English, with their names and numbers filled in, so that a document reads the same
way whoever saved it. Each is recognised by its template, and the template's translation is filled in again.
"""

import json
import re
from functools import cache, lru_cache
from itertools import chain
from pathlib import Path

from strutwork_panels.qt import tr

_GAPS = re.compile(r"(?:{\d+})+")


def said(text: str) -> str:
    """`text` as it is where no translation fits."""
    return _translated(text, tr("Results"))


@lru_cache(maxsize=4096)
def _translated(text: str, language: str) -> str:
    """`language` is any word that tells the languages apart, for the caches."""
    if (whole := tr(text)) != text or not re.search("[a-z]{2}", text):
        return whole
    if len(sentences := re.split(r"(?<=[a-z0-9'%][.]) (?=[A-Z])", text)) > 1:
        for count in range(len(sentences), 0, -1):
            head, rest = " ".join(sentences[:count]), " ".join(sentences[count:])
            if (done := _by_template(head, language, whole_sentences=count)) or count == 1:
                return f"{done or tr(head)} {_translated(rest, language)}".rstrip()
    if text.startswith("; "):
        return _by_template(text, language) or f"; {_translated(text[2:], language)}"
    return _by_template(text, language) or text


def _by_template(text: str, language: str, whole_sentences: int = 1) -> str:
    for pattern, template in _templates(language):
        if (found := pattern.fullmatch(text)) and template.count(". ") + 1 >= whole_sentences:
            filling = zip(found.groups(), _GAPS.finditer(template), strict=True)
            parts = [
                [part]
                if template[: gaps.start()].endswith("'")
                else _in_clauses(part, language, gaps[0].count("{"))
                for part, gaps in filling
            ]
            return tr(template).format(*chain.from_iterable(parts))
    return ""


def _in_clauses(text: str, language: str, count: int) -> list[str]:
    """For `count` gaps side by side. What the solver adds to a sentence begins with ; or a comma."""
    clauses = re.split(r"(?<=.)(?=; |, (?:under|by|where) )", text)
    return ["".join(_translated(each, language) for each in clauses), *[""] * (count - 1)]


@cache
def _templates(language: str) -> list[tuple[re.Pattern[str], str]]:
    """Those that have a translation, the most telling first."""
    known = json.loads(Path(__file__).with_name("sentences.json").read_text(encoding="utf-8"))
    translated = sorted(
        (each for each in known if tr(each) != each), key=lambda each: -len(_GAPS.sub("", each))
    )
    return [(re.compile("(.*?)".join(map(re.escape, _GAPS.split(each))), re.S), each) for each in translated]
