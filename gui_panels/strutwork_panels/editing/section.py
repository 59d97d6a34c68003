"""The section panel: a profile found as one types, a shape by its dimensions, or constants."""

from strutwork.catalogue import FAMILIES, RADII, SHAPES, Profile, find_profile, search, shape_profile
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
from strutwork_panels.qt import Qt, QtCore, QtWidgets, mark, tr
from strutwork_panels.sketches import SectionSketch
from strutwork_panels.widgets import plain_label, row

_KINDS = {
    "profile": mark("Catalogue profile"),
    "rectangle": mark("Rectangle"),
    "circle": mark("Round bar"),
    "tube": mark("Round tube"),
    "box": mark("Box"),
    "tee": mark("T shape"),
    "i": mark("I shape"),
    "unequal_i": mark("I shape, unequal flanges"),
    "constants": mark("Constants"),
}
_DIMENSIONS = {
    "h": ("Height", mark("Depth h")),
    "b": ("Width", mark("Width b")),
    "d": ("Diameter", mark("Diameter d")),
    "t": ("Thickness", mark("Wall t")),
    "tw": ("WebThickness", mark("Web tw")),
    "tf": ("FlangeThickness", mark("Flange tf")),
    "b_bottom": ("BottomWidth", mark("Bottom width")),
    "tf_bottom": ("BottomThickness", mark("Bottom flange")),
}
_RADII = {"r": ("Radius", mark("Radius r")), "r_inner": ("InnerRadius", mark("Inner radius"))}
_FORMINGS = {
    "usual": mark("Not known"),
    "cold-formed": mark("Cold-formed"),
    "hot-finished": mark("Hot-finished"),
}
_HOLLOW = ("box", "tube")


def section_sheet(outline: Outline) -> Sheet:
    def check(values: Values) -> Problems:
        return _wrong_size(values) or unplaced(outline, values, "Members")

    dimensions = [
        Quantity(key, tr(label), measures.SIZE, above=0, when=when("Kind", *_shapes_with(symbol)))
        for symbol, (key, label) in _DIMENSIONS.items()
    ]
    radii = [
        Quantity(
            key,
            tr(label),
            measures.SIZE,
            least=0,
            empty=tr("not given"),
            when=when("Kind", *_shapes_with(symbol)),
        )
        for symbol, (key, label) in _RADII.items()
    ]
    formings = {forming: tr(words) for forming, words in _FORMINGS.items()}
    major, minor = _constants()
    items: list[Field | Group] = [
        Choice("Kind", tr("Kind"), {kind: tr(words) for kind, words in _KINDS.items()}),
        Custom("Profile", "", ProfileSearch, when=when("Kind", "profile")),
        *dimensions,
        *radii,
        Choice("Forming", tr("Made"), formings, when=when("Kind", *_HOLLOW)),
        Custom("drawing", "", SectionFacts, when=lambda values: values["Kind"] != "constants"),
        *major,
        Group(tr("Minor axis, torsion and shear"), minor, folded=outline.plane),
        Group(tr("Bought in: the maker's resistances"), _makers_resistances(), folded=True),
        *on_some_or_all(outline),
        Group(
            tr("Advanced"),
            [
                name_field(),
                Flag(
                    "Override",
                    tr("Replace some constants with my own"),
                    when=lambda values: values["Kind"] != "constants",
                ),
            ],
            folded=True,
        ),
    ]
    return Sheet(items, check, _name)


def _shapes_with(symbol: str) -> list[str]:
    return [shape for shape, symbols in (*SHAPES.items(), *RADII.items()) if symbol in symbols]


def _constants() -> tuple[list[Field], list[Field]]:
    def constant(
        key: str, label: str, measure: measures.Measure, tip: str, most: float | None = None
    ) -> Field:
        return Quantity(
            key,
            label,
            measure,
            least=0,
            most=most,
            empty=tr("not given"),
            tip=tip,
            when=lambda values: values["Kind"] == "constants" or values["Override"],
        )

    inertia = tr("Second moment of area: needed for beams")
    elastic = tr("Elastic section modulus: needed for stresses")
    plastic = tr("Plastic section modulus: needed for collapse")
    shear = tr("Shear area over area: needed for Timoshenko beams")
    return [
        constant("Area", tr("Area A"), measures.AREA, ""),
        constant("Inertia", tr("Inertia I"), measures.INERTIA, inertia),
        constant("ElasticModulus", tr("Elastic W"), measures.MODULUS, elastic),
        constant("PlasticModulus", tr("Plastic Z"), measures.MODULUS, plastic),
    ], [
        constant("InertiaMinor", tr("I, minor"), measures.INERTIA, inertia),
        constant("ElasticModulusMinor", tr("W, minor"), measures.MODULUS, elastic),
        constant("PlasticModulusMinor", tr("Z, minor"), measures.MODULUS, plastic),
        constant("TorsionConstant", tr("Torsion J"), measures.INERTIA, tr("Needed for beams in space")),
        constant("ShearFactor", tr("Shear factor"), measures.NUMBER, shear, most=1),
        constant("ShearFactorMinor", tr("Shear, minor"), measures.NUMBER, shear, most=1),
    ]


def _makers_resistances() -> list[Field]:
    def resistance(key: str, label: str, measure: measures.Measure) -> Field:
        tip = tr("A design value, for the span and the restraints that it has here")
        return Quantity(
            key, label, measure, least=0, empty=tr("not given"), tip=tip, when=when("Kind", "constants")
        )

    return [
        resistance("MakersMoment", tr("Moment"), measures.MOMENT),
        resistance("MakersUplift", tr("Moment in uplift"), measures.MOMENT),
        resistance("MakersShear", tr("Shear"), measures.FORCE),
        resistance("MakersMinorMoment", tr("Minor moment"), measures.MOMENT),
        resistance("MakersCompression", tr("Compression"), measures.FORCE),
        resistance("MakersTension", tr("Tension"), measures.FORCE),
    ]


def _profile(values: Values) -> Profile:
    if values["Kind"] == "profile":
        return find_profile(values["Profile"])
    shape = values["Kind"]
    symbols = (*SHAPES.get(shape, ()), *RADII.get(shape, ()))
    forming = values["Forming"] if shape in _HOLLOW and values["Forming"] != "usual" else None
    return shape_profile(shape, {symbol: values[_field_of(symbol)] for symbol in symbols}, forming)


def _field_of(symbol: str) -> str:
    return (_DIMENSIONS | _RADII)[symbol][0]


def _profile_if_sound(values: Values) -> Profile | None:
    try:
        return _profile(values)
    except InputError:
        return None


def _wrong_size(values: Values) -> Problems:
    if values["Kind"] == "constants":
        if not values["Area"]:
            return {"Area": tr("Enter a value.")}
        if any(value for key, value in values.items() if key.startswith("Makers")):
            needed = ("MakersMoment", "MakersUplift", "MakersShear")
            if missing := {key: tr("Enter a value.") for key in needed if not values[key]}:
                return missing
        if values["ElasticModulus"] > values["PlasticModulus"] > 0:
            return {"PlasticModulus": tr("The plastic modulus cannot be less than the elastic one.")}
        return {}
    try:
        _profile(values)
    except InputError as error:
        if values["Kind"] == "profile":
            return {"Profile": str(error)}
        return {_field_of(str(each.place[0])): each.cause for each in error.problems}
    return {}


def _name(values: Values) -> str:
    profile = _profile_if_sound(values)
    return profile.name if profile else tr("Section")


class ProfileSearch(Editor):
    """Lists the profiles that fit what has been typed, and takes the first until another is chosen."""

    def __init__(self, host: Host) -> None:
        self._notation = host.notation
        self._name = ""
        self.line = QtWidgets.QLineEdit()
        self.line.setPlaceholderText(tr("Search: ipe 300, w12, chs"))
        self.family = QtWidgets.QComboBox()
        self.family.addItems([tr("Family"), *FAMILIES])
        for index, description in enumerate(FAMILIES.values(), start=1):
            self.family.setItemData(index, description, Qt.ToolTipRole)
        self.list = QtWidgets.QTreeWidget()
        self.list.setColumnCount(2)
        self.list.setHeaderHidden(True)
        self.list.setRootIsDecorated(False)
        self.list.setUniformRowHeights(True)
        self.list.setColumnWidth(0, 150)
        self.list.setFixedHeight(4 * self.list.fontMetrics().height() + 16)
        super().__init__(row(self.line, self.family), self.list, vertical=True)
        self.box.setSpacing(3)
        self.line.installEventFilter(self)
        self.line.textEdited.connect(self._search)
        self.family.currentIndexChanged.connect(self._browse)
        self.list.currentItemChanged.connect(self._choose)

    def value(self) -> str:
        try:
            return find_profile(self._name).name
        except InputError as error:
            raise ValueError(str(error) if self._name else tr("Choose a profile.")) from None

    def set_value(self, value: str) -> None:
        self._name = value
        self.blockSignals(True)
        found = search(value) if value else []
        listed = search(found[0].family) if found else []
        if found and found[0] not in listed:  # a double angle with a gap
            listed.insert(0, found[0])
        self._fill(listed, found[0].name if found else "")
        self.blockSignals(False)

    def eventFilter(self, watched: object, event: QtCore.QEvent) -> bool:
        if event.type() == QtCore.QEvent.KeyPress and event.key() in (Qt.Key_Up, Qt.Key_Down):
            QtWidgets.QApplication.sendEvent(self.list, event)
            return True
        return False

    def showEvent(self, event: object) -> None:
        self.list.scrollTo(self.list.currentIndex(), QtWidgets.QAbstractItemView.PositionAtCenter)

    def _browse(self, index: int) -> None:
        if index:
            self.line.setText(self.family.currentText() + " ")
            self._search(self.line.text())
            self.family.setCurrentIndex(0)

    def _search(self, text: str) -> None:
        if not text.strip():
            return
        found = search(text)
        self._fill(found, found[0].name if found else "")
        if not found:
            self._name = text
            self.notify()

    def _fill(self, profiles: list[Profile], current: str) -> None:
        self.list.clear()
        for profile in profiles:
            item = _ProfileItem(self.list, profile, self._notation)
            if profile.name == current:
                self.list.setCurrentItem(item)

    def _choose(self, item: QtWidgets.QTreeWidgetItem | None, _: object) -> None:
        if item is not None:
            self._name = item.text(0)
            self.notify()


class _ProfileItem(QtWidgets.QTreeWidgetItem):
    """Works out its mass only when it scrolls into sight, since a search may list a thousand."""

    def __init__(self, tree: QtWidgets.QTreeWidget, profile: Profile, notation: measures.Notation) -> None:
        super().__init__([profile.name])
        self._profile = profile
        self._notation = notation
        tree.addTopLevelItem(self)

    def data(self, column: int, role: int) -> object:
        if column == 1 and role == Qt.DisplayRole:
            return self._notation.write(self._profile.mass_per_length, measures.MASS_PER_LENGTH, 3)
        return super().data(column, role)


class SectionFacts(Display):
    """The drawing of the section beside its constants."""

    def __init__(self, host: Host) -> None:
        self._notation = host.notation
        self.sketch = SectionSketch(host.notation)
        self.facts = plain_label()
        self.note = plain_label(wrap=True)
        super().__init__(row(self.sketch, self.facts), self.note, vertical=True)

    def follow(self, values: Values) -> None:
        profile = _profile_if_sound(values)
        self.sketch.draw(profile)
        self.facts.setText(self._facts(profile) if profile else "")
        self.note.setText(profile.note if profile else "")
        self.note.setVisible(bool(self.note.text()))

    def _facts(self, profile: Profile) -> str:
        constants = profile.constants
        rows = (
            ("A", constants.A, measures.AREA),
            ("I", constants.I, measures.INERTIA),
            ("W", constants.W, measures.MODULUS),
            ("Z", constants.Z, measures.MODULUS),
            (tr("I, minor"), constants.I_minor, measures.INERTIA),
            (tr("Z, minor"), constants.Z_minor, measures.MODULUS),
            ("J", constants.J, measures.INERTIA),
        )
        return "\n".join(f"{name} = {self._notation.write(size, measure, 3)}" for name, size, measure in rows)
