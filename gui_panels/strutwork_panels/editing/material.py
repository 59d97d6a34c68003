"""The material panel: a grade or constants, with the curve of stress against strain."""

from strutwork.catalogue import GRADES, Grade, find_grade, stress_strain
from strutwork.errors import InputError
from strutwork_panels import measures
from strutwork_panels.editing.outline import (
    Outline,
    Problems,
    Sheet,
    name_field,
    on_some_or_all,
    unplaced,
    when,
)
from strutwork_panels.fields import Choice, Custom, Display, Flag, Quantity
from strutwork_panels.form import Editor, Field, Group, Values
from strutwork_panels.host import Host
from strutwork_panels.qt import QtWidgets, mark, tr
from strutwork_panels.sketches import CurveSketch
from strutwork_panels.widgets import plain_label

_KINDS = {"steel": mark("Steel"), "aluminium": mark("Aluminium"), "concrete": mark("Concrete")}


def material_sheet(outline: Outline) -> Sheet:
    def check(values: Values) -> Problems:
        if values["Kind"] == "constants" and not values["YoungsModulus"]:
            return {"YoungsModulus": tr("Enter a value.")}
        if values["ShearModulus"] and _has_constants(values) and values["PoissonRatio"] != -1:
            return {"ShearModulus": tr("Give the shear modulus or Poisson's ratio, not both.")}
        return unplaced(outline, values, "Members")

    def constant(key: str, label: str, measure: measures.Measure, tip: str = "") -> Field:
        return Quantity(key, label, measure, least=0, empty=tr("not given"), tip=tip, when=_has_constants)

    advanced = [
        name_field(),
        Flag(
            "ProductSteps",
            tr("Yield stress by the product standard"),
            tip=tr("It falls from 16 mm of thickness on, as some national annexes ask, and not from 40 mm"),
            when=when("Kind", "grade"),
        ),
        Flag("Override", tr("Replace some constants with my own"), when=when("Kind", "grade")),
        Quantity(
            "PoissonRatio",
            tr("Poisson's ratio"),
            above=-1,
            most=0.5,
            empty=tr("usual"),
            blank=-1,
            when=_has_constants,
        ),
        constant("ShearModulus", tr("Shear modulus G"), measures.STRESS),
        constant("Expansion", tr("Expansion α"), measures.EXPANSION, tr("Needed for temperature loads")),
        Flag(
            "Massless", tr("It has no weight or mass"), when=lambda v: _has_constants(v) and not v["Density"]
        ),
    ]
    items: list[Field | Group] = [
        Choice("Kind", tr("Kind"), {"grade": tr("Standard grade"), "constants": tr("Constants")}),
        Custom("Grade", tr("Grade"), GradeChoice, when=when("Kind", "grade")),
        constant("YoungsModulus", tr("Modulus E"), measures.STRESS),
        constant("YieldStress", tr("Yield stress fy"), measures.STRESS, tr("Needed for collapse and checks")),
        constant("Density", tr("Density"), measures.DENSITY, tr("Needed for self-weight and vibration")),
        Custom("curve", "", MaterialFacts),
        *on_some_or_all(outline),
        Group(tr("Advanced"), advanced, folded=True),
    ]
    return Sheet(items, check, lambda values: values["Grade"] if _grade(values) else tr("Material"))


def _has_constants(values: Values) -> bool:
    return values["Kind"] == "constants" or values["Override"]


def _grade(values: Values) -> Grade | None:
    try:
        return find_grade(values["Grade"]) if values["Kind"] == "grade" else None
    except InputError:
        return None


class GradeChoice(Editor):
    """The listed grades, or any that is typed, such as C32 for concrete of that strength."""

    def __init__(self, host: Host) -> None:
        self.combo = QtWidgets.QComboBox()
        super().__init__(self.combo)
        self.combo.setEditable(True)
        self.combo.setInsertPolicy(QtWidgets.QComboBox.NoInsert)
        self.combo.setToolTip(tr("Choose or type a grade. For concrete, type C and its fck in MPa: C32."))
        standard = next(iter(GRADES.values())).standard
        for grade in GRADES.values():
            if grade.standard != standard:
                self.combo.insertSeparator(self.combo.count())
            self.combo.addItem(grade.name)
            standard = grade.standard
        self.combo.editTextChanged.connect(self._typed)
        self.combo.lineEdit().editingFinished.connect(self.notify)

    def value(self) -> str:
        try:
            return find_grade(self.combo.currentText()).name
        except InputError as error:
            raise ValueError(str(error)) from None

    def set_value(self, value: str) -> None:
        self.blockSignals(True)
        self.combo.setCurrentIndex(self.combo.findText(value))
        self.combo.setEditText(value)
        self.blockSignals(False)

    def _typed(self, text: str) -> None:
        if _grade({"Kind": "grade", "Grade": text}):
            self.notify()


class MaterialFacts(Display):
    def __init__(self, host: Host) -> None:
        self._notation = host.notation
        self.sketch = CurveSketch(host.notation)
        self.facts = plain_label(wrap=True)
        super().__init__(self.sketch, self.facts, vertical=True)

    def follow(self, values: Values) -> None:
        grade = _grade(values)
        modulus, strength = (grade.E, grade.yield_stress()) if grade else (0.0, None)
        if own := _has_constants(values):
            modulus = values["YoungsModulus"] or modulus
            strength = values["YieldStress"] or strength
        strain, stress = stress_strain(grade if grade and not own else (modulus or 1.0, strength))
        self.sketch.plot(
            100 * strain if modulus else [],
            stress / self._notation.size(measures.STRESS) if modulus else [],
            tr("strain (%)"),
            tr("stress ({unit})").format(unit=self._notation.symbol(measures.STRESS)),
        )
        self.facts.setText(self._facts(grade) if grade else "")

    def _facts(self, grade: Grade) -> str:
        write = self._notation.write
        facts = [f"E = {write(grade.E, measures.STRESS, 4)}", write(grade.density, measures.DENSITY, 4)]
        if grade.fck:
            facts.append(f"fck = {write(grade.fck, measures.STRESS, 3)}")
            note = tr("Concrete is analysed as elastic and uncracked.")
        else:
            facts.append(f"fy = {write(grade.yield_stress() or 0, measures.STRESS, 3)}")
            note = tr("The yield stress follows each section's thickness.") if grade.strengths[1:] else ""
        return f"{tr(_KINDS[grade.kind])}, {grade.standard}: {'; '.join(facts)}. {note}"
