"""Sums and formulas in a field, worked out by FreeCAD's expression engine."""

import re
from typing import Any

import FreeCAD

from freecad.strutwork.document.properties import freecad_unit, in_units
from freecad.strutwork.document.stubs import DocumentObject
from strutwork.units import Units
from strutwork_panels.measures import Measure, Notation
from strutwork_panels.qt import tr

_SI = Units("m", "N")
_SPELLINGS = str.maketrans({"·": "*", "×": "*", "−": "-", "²": "^2", "³": "^3", "⁴": "^4"})
_FAILURES = (FreeCAD.Base.FreeCADError, ValueError, TypeError, AttributeError, ArithmeticError, RuntimeError)


def calculate(scope: Any, expression: str, measure: Measure, notation: Notation) -> float:
    """The value of an expression, in SI units. A result with no unit is in the unit that the field shows."""
    for text in (expression, expression.removesuffix(notation.symbol(measure))):
        if (result := _evaluate(scope, text)) is not None:
            break
    else:
        example = f"2*1{notation.decimal_point}5 {notation.symbol(measure)}".strip()
        raise ValueError(tr("This is neither a value nor a sum, such as {example}.").format(example=example))
    if result.Unit == FreeCAD.Units.Unit():
        return result.Value * notation.size(measure)
    if result.Unit != freecad_unit(measure.dimension):
        unit = notation.symbol(measure)
        raise ValueError(
            tr("The unit does not fit. Use {unit} or the like.").format(unit=unit)
            if unit
            else tr("This takes a plain number.")
        )
    return in_units(result, measure.dimension, _SI)


def formula_of(obj: DocumentObject, name: str) -> str:
    return dict(obj.ExpressionEngine).get(name, "")


def set_formula(
    obj: DocumentObject, name: str, expression: str, measure: Measure, notation: Notation
) -> None:
    if not expression:
        if formula_of(obj, name):
            obj.setExpression(name, None)
        return
    # FreeCAD would take a bare number for its own units: millinewtons, where the field shows kN.
    result = _evaluate(obj, expression)
    if result is None or result.Unit != freecad_unit(measure.dimension):
        raise ValueError(tr("A formula must have a unit: multiply it by one, as in =Sheet.load * 1 kN."))
    try:
        obj.setExpression(name, _in_freecad_syntax(expression))
    except _FAILURES:
        raise ValueError(tr("This formula depends on its own result.")) from None


def _in_freecad_syntax(expression: str) -> str:
    return re.sub(r"(?<=[0-9]),(?=[0-9])", ".", expression.translate(_SPELLINGS))


def _evaluate(scope: Any, expression: str) -> Any:
    try:
        result = (
            scope.evalExpression(_in_freecad_syntax(expression)) if scope else _in_freecad_syntax(expression)
        )
        return None if scope and isinstance(result, str) else FreeCAD.Units.Quantity(result)
    except _FAILURES:
        return None
