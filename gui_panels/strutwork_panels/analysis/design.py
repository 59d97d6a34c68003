"""The options of the check and of sizing: the limits, and what each group of members may be made of."""

from typing import Any

from strutwork.catalogue import FAMILIES
from strutwork.model.options.sizing import AISC, DESIGN_CODES, EUROCODE, OTHER_STEEL
from strutwork_panels import measures
from strutwork_panels.analysis import shared
from strutwork_panels.analysis.families import GroupFamilies
from strutwork_panels.editing.outline import Outline, Problems, Sheet, when
from strutwork_panels.fields import Choice, Custom, Flag, Note, Quantity, Ticks, Waiver
from strutwork_panels.form import Field, Group, Values
from strutwork_panels.qt import tr

_CODE = "limits.code.name"
_NO_PROOF = "limits.proof#off"
_OTHER_PRICE = f"prices.{OTHER_STEEL}"


def usual_limits(code: str) -> dict[str, Any]:
    return {"code": code, "proof": 1.0, "deflection": 250.0, "drift": 300.0}


def check(outline: Outline) -> Sheet:
    return Sheet(_limits(outline), _without_limits)


def sizing(outline: Outline) -> Sheet:
    def wrong(values: Values) -> Problems:
        nothing = (
            {}
            if values["sections"] or values["preset"]
            else {"sections": tr("Choose a family for at least one group.")}
        )
        is_priced = any(value for key, value in values.items() if key.startswith("prices."))
        unpriced = {_OTHER_PRICE: tr("Enter a value.")} if is_priced and not values[_OTHER_PRICE] else {}
        return {**nothing, **unpriced, **_without_limits(values)}

    groups = Custom("sections", "", lambda host: GroupFamilies(host, outline))
    haunches = Flag(
        "haunches",
        tr("Choose the length of haunches"),
        tip=tr("Sizes three times: with the haunches as they are, with longer ones, and with none"),
    )
    choices = Group(tr("Choose each group from"), [groups, haunches])
    return Sheet([choices, *_limits(outline), Group(tr("Prices per tonne"), _prices(), folded=True)], wrong)


def _prices() -> list[Field]:
    """A price for each family that is on offer, and one for all the rest."""

    def is_offered(family: str) -> shared.When:
        def offers(group: dict[str, Any]) -> bool:
            named = group.get("family") or ()
            return family in ([named] if isinstance(named, str) else named)

        return lambda values: (
            bool(values[f"prices.{family}"]) or any(map(offers, (values["sections"] or {}).values()))
        )

    return [
        Quantity(_OTHER_PRICE, tr("Steel"), least=0, empty=tr("seek the lightest")),
        *(
            Quantity(f"prices.{each}", each, least=0, empty=tr("the same"), when=is_offered(each))
            for each in FAMILIES
        ),
    ]


def _limits(outline: Outline) -> list[Field | Group]:
    def optional(
        key: str, label: str, tip: str, measure: measures.Measure = measures.NUMBER, least: float = 0
    ) -> Field:
        return Quantity(f"limits.{key}", label, measure, least=least, empty=tr("no limit"), tip=tip)

    plastic = [
        Flag("limits.section_class", tr("Class 1 where hinges form")),
        optional(
            "collapse",
            tr("Collapse factor"),
            tr("The least multiple of the load at which a mechanism may form"),
        ),
        optional(
            "buckling",
            tr("Buckling factor"),
            tr("Without a code, keep it above 10, or sway adds forces that are left out"),
        ),
    ]
    service = [
        optional("deflection", tr("Deflection, span /"), tr("The n of span/n"), least=1),
        optional("drift", tr("Drift, height /"), tr("The n of storey height/n"), least=1),
    ]
    further = [
        Flag("limits.combined_forces", tr("Axial force with bending"), tip="N/Np + M/Mp ≤ 1"),
        optional("displacement.value", tr("Displacement"), tr("Of any node, along any axis"), measures.SIZE),
        optional("frequency", tr("Lowest frequency"), tr("Of natural vibration"), measures.FREQUENCY),
        optional("depth", tr("Section depth"), tr("The greatest that fits"), measures.SIZE),
        shared.mass(outline)[0],
        shared.interaction(),
        Choice(
            "preset",
            tr("Preset"),
            {None: tr("None"), "oliveira-1": "Oliveira 2010, 1", "oliveira-2": "Oliveira 2010, 2"},
        ),
    ]

    def every(values: Values) -> str:
        if outline.combinations:
            return tr("With none ticked: every strength and service combination.")
        if values[_CODE]:
            return tr("With none ticked: the code's combinations of the dead, live, snow and wind cases.")
        return tr("With none ticked: all cases at once, with no safety factors.")

    loads = [
        Ticks("loads", tr("Strength"), outline.loadings),
        Ticks("service_loads", tr("Service"), outline.loadings),
        Note("note", "", every),
    ]
    return [
        Group(tr("Strength"), _strength()),
        Group(tr("Service"), service),
        Group(tr("Options of the code"), _code_options(), folded=True),
        Group(tr("Loads"), loads, folded=True),
        Group(tr("More limits"), plastic + further, folded=True),
    ]


def _strength() -> list[Field]:
    """A code covers the simple limits, which show beside it only if they were given."""

    def simple(key: str) -> shared.When:
        return lambda values: not values[_CODE] or bool(values[key])

    def stated_stress(values: Values) -> bool:
        return not values["limits.stress#yield"] and (
            not values[_CODE] or bool(values["limits.stress#value"])
        )

    def flag(key: str, label: str, tip: str = "") -> Field:
        return Flag(f"limits.{key}", label, tip=tip, when=simple(f"limits.{key}"))

    codes: dict[str | None, str] = {None: tr("None: the limits below")}
    codes |= {name: name for name in DESIGN_CODES}
    return [
        Choice(_CODE, tr("Code"), codes),
        Quantity(
            "limits.proof",
            tr("Proof by collapse"),
            above=0,
            empty=tr("0.85 beside a code"),
            tip=tr(
                "The least multiple of the strength loads that the crooked, yielding structure must carry"
            ),
            when=lambda values: not values[_NO_PROOF],
        ),
        Waiver(
            _NO_PROOF, tr("Leave out the proof by collapse"), tip=tr("Quicker, with the member checks alone")
        ),
        flag("stress#yield", tr("Stress up to yield"), "|N|/A + |M|/W ≤ fy"),
        Quantity(
            "limits.stress#value",
            tr("or up to"),
            measures.STRESS,
            least=0,
            empty=tr("no limit"),
            when=stated_stress,
        ),
        flag("shear", tr("Shear")),
        flag("member_buckling", tr("Buckling of members"), "EN 1993-1-1, 6.3.1"),
    ]


def _code_options() -> list[Field]:
    orders = {2: tr("Second order, with imperfections"), 1: tr("First order, as drawn")}
    curves = {"rolled": tr("Rolled sections, 6.3.2.3"), "general": tr("General case, 6.3.2.2")}
    national = tr("1, or as your National Annex")
    eurocode = when(_CODE, EUROCODE)
    return [
        Choice("limits.code.order", tr("Forces"), orders, when=when(_CODE, *DESIGN_CODES)),
        Quantity("limits.code.gamma_M0", "γM0", least=1, most=2, empty=national, when=eurocode),
        Quantity("limits.code.gamma_M1", "γM1", least=1, most=2, empty=national, when=eurocode),
        Choice("limits.code.lateral_torsional", tr("Lateral buckling"), curves, when=eurocode),
        Quantity("limits.code.phi", "φ", least=0.5, most=1, empty=tr("as the code"), when=when(_CODE, AISC)),
    ]


def _without_limits(values: Values) -> Problems:
    limits = (key for key in values if key.startswith("limits.") and not key.startswith("limits.code."))
    waived = (_NO_PROOF, "limits.proof") if values[_NO_PROOF] else ()
    if values["preset"] or values[_CODE] or any(values[key] for key in limits if key not in waived):
        return {}
    return {_CODE: tr("Choose at least one limit.")}
