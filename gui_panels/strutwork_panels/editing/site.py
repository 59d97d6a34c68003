"""The panel of the site."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from strutwork.model.site import ASCE_7, EN_1991
from strutwork_panels import measures
from strutwork_panels.editing.load_case import uses
from strutwork_panels.editing.number_table import NumberTable
from strutwork_panels.editing.outline import Outline, Problems, Sheet, when
from strutwork_panels.editing.terrain import ASCE_SCENES, EUROCODE_SCENES, TerrainChoice
from strutwork_panels.fields import Choice, Custom, Flag, Note, Quantity
from strutwork_panels.form import Editor, Field, Group, Values
from strutwork_panels.qt import QtWidgets, tr

_CASES_IN_SIGHT = 4


@dataclass(frozen=True)
class SiteFindings:
    """What the site gives as it now stands: words for each case, and the one that the view has `shown`."""

    cases: Mapping[str, str]
    combinations: int
    notes: Sequence[str]
    problems: Problems
    shown: str


def site_sheet(
    outline: Outline,
    surfaces: Sequence[str],
    walls: Sequence[str],
    has_floors: bool,
    findings: Callable[[], SiteFindings],
) -> Sheet:
    """A plane frame has no surfaces to load, so its site has just the rule for combinations."""

    def summary(_: Values) -> str:
        found = findings()
        if not found.cases and not outline.plane:
            return (
                ""
                if found.problems
                else tr("Take the wind speed and the snow from the maps of your country.")
            )
        return tr("{cases} load cases, and {combinations} combinations.").format(
            cases=len(found.cases) + len(outline.cases), combinations=found.combinations
        )

    codes = {EN_1991: tr("Eurocode (EN 1991)"), ASCE_7: "ASCE 7"}
    items: list[Field | Group] = [Choice("Code", tr("Code"), codes)]
    if not outline.plane:
        cases = Custom("case", "", lambda _: CaseList(findings), when=lambda _: bool(findings().cases))
        items += [*_climate(), cases, *_building(surfaces, walls, has_floors)]
    items.append(Note("summary", "", summary))
    if not outline.plane:
        notes = Note("notes", "", lambda _: "\n".join(f"• {each}" for each in findings().notes))
        items += [
            Group(tr("What is assumed"), [notes], folded=True),
            Group(tr("More on wind"), _more_wind(surfaces), folded=True),
            Group(tr("More on snow"), _more_snow(), folded=True),
        ]
    items.append(Group(tr("Combinations"), _combinations(), folded=not outline.plane))
    return Sheet(items, lambda _: findings().problems, lambda _: tr("Site"))


def _is_windy(values: Values) -> bool:
    return bool(values["WindSpeed"])


def _climate() -> list[Field]:
    speed_tip = tr("From the code's map: the ten-minute mean for EN 1991, the gust for ASCE 7")
    return [
        Quantity(
            "WindSpeed", tr("Wind speed"), measures.WIND_SPEED, least=0, empty=tr("no wind"), tip=speed_tip
        ),
        Custom("Terrain", "", lambda _: TerrainChoice(EUROCODE_SCENES), when=when("Code", EN_1991)),
        Custom("Exposure", "", lambda _: TerrainChoice(ASCE_SCENES), when=when("Code", ASCE_7)),
        Quantity("GroundSnow", tr("Snow on the ground"), measures.PRESSURE, least=0, empty=tr("no snow")),
    ]


def _building(surfaces: Sequence[str], walls: Sequence[str], has_floors: bool) -> list[Field]:
    def is_closed(values: Values) -> bool:
        return _is_windy(values) and bool(walls) and not values["Open"]

    def is_canopy(values: Values) -> bool:
        return _is_windy(values) and bool(surfaces) and not is_closed(values)

    def doors(values: Values) -> dict[str, str]:
        return {"": tr("None"), **{name: name for name in (*walls, values["Door"]) if name}}

    roofs = {"none": tr("Nothing"), "roof": tr("Upkeep only"), **uses()}
    return [
        Flag(
            "Open",
            tr("The building is open"),
            tip=tr("Its roofs are then canopies, and its walls stand free"),
            when=lambda values: _is_windy(values) and (bool(walls) or values["Open"]),
        ),
        Choice(
            "Door", tr("Large door in"), doors, when=lambda values: is_closed(values) or bool(values["Door"])
        ),
        Flag("DoorShut", tr("It is kept shut in storms"), when=lambda values: bool(values["Door"])),
        Quantity(
            "Blockage",
            tr("Blocked underneath"),
            measures.PERCENT,
            least=0,
            most=1,
            tip=tr("The share of the space under a canopy that cars or goods may fill"),
            when=is_canopy,
        ),
        Flag(
            "MayBeClear",
            tr("It may also be clear underneath"),
            tip=tr("The canopy then takes the wind both blocked and clear"),
            when=lambda values: is_canopy(values) and values["Blockage"] > 0,
        ),
        Choice(
            "Floors",
            tr("Floors are for"),
            {"none": tr("Nothing"), **uses()},
            when=lambda values: has_floors or values["Floors"] != "none",
        ),
        Choice("Roofs", tr("Roofs are for"), roofs),
    ]


def _more_wind(surfaces: Sequence[str]) -> list[Field]:
    sides = {"left": tr("Left"), "right": tr("Right"), "front": tr("Front"), "rear": tr("Rear")}
    own = tr(
        "Net coefficients of your own, for the wind from each side, replace the code's. Inwards is positive."
    )
    return [
        Quantity("BaseHeight", tr("Base above ground"), measures.LENGTH, least=0),
        Quantity("Orography", tr("Hill factor"), least=1, most=3, tip="co, Kzt"),
        Quantity("WindFactor", tr("Structural factor"), least=0.5, most=3, tip="cscd"),
        Quantity(
            "Friction", tr("Friction"), least=0, most=0.1, tip=tr("0.01 smooth, 0.02 rough, 0.04 ribbed")
        ),
        Flag("Correlation", tr("Reduce for gusts that miss each other"), when=when("Code", EN_1991)),
        Flag("WindOnMembers", tr("Acts on bare members")),
        Note("own", "", own, when=lambda _: bool(surfaces)),
        Custom(
            "Coefficients",
            "",
            lambda host: NumberTable(host, {name: name for name in surfaces}, sides),
            when=lambda _: bool(surfaces),
        ),
    ]


def _more_snow() -> list[Field]:
    return [
        Quantity("Altitude", tr("Altitude"), measures.LENGTH, tip=tr("Snow stays longer above 1000 m")),
        Quantity(
            "SnowExposure", tr("Exposure factor"), least=0.5, most=3, tip=tr("0.8 windswept, 1.2 sheltered")
        ),
        Quantity(
            "SnowThermal", tr("Thermal factor"), least=0.5, most=3, tip=tr("In ASCE 7, 1.2 if unheated")
        ),
        Quantity("SnowImportance", tr("Importance factor"), least=0.5, most=3),
        Flag("SnowGuards", tr("Guards keep it from sliding off")),
    ]


def _combinations() -> list[Field]:
    def european(values: Values) -> bool:
        return values["Combines"] and values["Code"] == EN_1991

    return [
        Flag("Combines", tr("Combine all load cases by the code")),
        Choice("Equation", tr("Equation"), {"6.10": "6.10", "6.10ab": tr("6.10a and 6.10b")}, when=european),
        Quantity("GammaG", "γG", least=0.5, most=2, when=european),
        Quantity("GammaQ", "γQ", least=0.5, most=2, when=european),
        Quantity("Xi", "ξ", least=0.5, most=1, when=lambda v: european(v) and v["Equation"] != "6.10"),
        Choice("Accidental", tr("In an accident"), {"psi1": "ψ1", "psi2": "ψ2"}, when=european),
    ]


class CaseList(Editor):
    """The site's load cases, to step through in the view."""

    def __init__(self, findings: Callable[[], SiteFindings]) -> None:
        self.list = QtWidgets.QListWidget()
        super().__init__(self.list)
        self._findings = findings
        self._cases: Mapping[str, str] = {}
        self.list.currentRowChanged.connect(self.notify)

    def value(self) -> str:
        return self.list.currentItem().text() if self.list.currentItem() else ""

    def set_value(self, value: str) -> None:
        if value in self._cases:
            self.list.blockSignals(True)
            self.list.setCurrentRow(list(self._cases).index(value))
            self.list.blockSignals(False)

    def follow(self, values: Values) -> None:
        found = self._findings()
        if found.cases != self._cases:
            self._cases = found.cases
            self.list.blockSignals(True)
            self.list.clear()
            for row, (name, words) in enumerate(found.cases.items()):
                self.list.addItem(name)
                self.list.item(row).setToolTip(words)
            self.list.blockSignals(False)
            self.list.setFixedHeight(_CASES_IN_SIGHT * max(self.list.sizeHintForRow(0), 18) + 8)
            self.set_value(found.shown)
