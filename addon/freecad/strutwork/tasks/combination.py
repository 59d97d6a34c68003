"""The panels of a combination, and of the combinations of a code."""

from typing import Any

from freecad.strutwork import api
from freecad.strutwork.document.stubs import CombinationObject, StructureObject
from freecad.strutwork.objects.code_combinations import code_of
from freecad.strutwork.objects.combination import factors_of, set_factors, site_factors_of
from freecad.strutwork.tasks.load_case import case_names, other_names
from freecad.strutwork.tasks.object_task import ObjectTask, PropertyTask, with_site_loads
from strutwork_panels.editing.combination import code_sheet, combination_sheet, factor_key, kind_key
from strutwork_panels.editing.outline import Sheet
from strutwork_panels.form import Form
from strutwork_panels.qt import mark


class CombinationTask(PropertyTask[CombinationObject]):
    title = mark("Combination")
    icon = "combination"

    def sheet(self) -> Sheet:
        self.outline = with_site_loads(self.outline, self.structure)
        return combination_sheet(self.outline, other_names(self.obj))

    def extra_values(self) -> dict[str, Any]:
        factors = dict(factors_of(self.obj))
        by_name = {name: factors.get(case, 0.0) for case, name in case_names(self.structure).items()}
        by_name |= dict.fromkeys(self.outline.site_cases, 0.0) | site_factors_of(self.obj)
        return {factor_key(name): factor for name, factor in by_name.items()}

    def write(self, key: str, value: Any) -> None:
        super().write(key, value)
        self._write_factors()

    def commit(self) -> bool:
        # This also forgets the factor of a case that has been deleted.
        self._write_factors()
        return super().commit()

    def _write_factors(self) -> None:
        names = [*case_names(self.structure).items(), *((name, name) for name in self.outline.site_cases)]
        given = {case: self.form.values.get(factor_key(name)) for case, name in names}
        set_factors(self.obj, {case: factor for case, factor in given.items() if factor})


class CodeCombinationsTask(ObjectTask[StructureObject]):
    title = mark("Code combinations")
    icon = "code-combinations"

    def build(self) -> Form:
        sheet = code_sheet(self.outline)
        kinds = {kind_key(name): case.Kind for case, name in case_names(self.structure).items()}
        return Form(self.host, sheet.items, {"Code": code_of(self.structure), **kinds}, sheet.check)

    def commit(self) -> bool:
        if not super().commit():
            return False
        for case, name in case_names(self.structure).items():
            case.Kind = self.form.values.get(kind_key(name), case.Kind)
        api.make_code_combinations(self.structure, self.form.values["Code"])
        self.document.recompute()
        return True
