"""The types of FreeCAD's documents and objects, for mypy. Nothing is ever an instance of these classes.

Each of the workbench's objects lists the properties that code reaches by name; its proxy in `objects` makes
them, and a test holds the two together. `tree.is_a` tells one kind from another at run time.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, Protocol, TypeVar

from strutwork.model.members import Flange


class Quantity(Protocol):
    Value: float
    """The size in FreeCAD's own units: mm, kg, s and degrees."""
    UserString: str


class QuantityProperty(Protocol):
    """A property that is read as a quantity, and may be set to a number in FreeCAD's own units."""

    def __get__(self, obj: object, owner: type | None = None) -> Quantity: ...
    def __set__(self, obj: object, value: Quantity | float) -> None: ...


class Document:
    Name: str
    Label: str
    FileName: str
    TransientDir: str
    Uid: str
    CreatedBy: str
    Company: str
    Objects: list[ForeignObject]
    HasPendingTransaction: bool
    Importing: bool
    Recomputing: bool
    Restoring: bool
    Transacting: bool
    addObject: Callable[[str, str], ForeignObject]
    getObject: Callable[[str], ForeignObject | None]
    getObjectsByLabel: Callable[[str], list[DocumentObject]]
    findObjects: Callable[[str], list[ForeignObject]]
    removeObject: Callable[[str], None]
    recompute: Callable[..., int]
    openTransaction: Callable[[str], None]
    commitTransaction: Callable[[], None]
    abortTransaction: Callable[[], None]


class DocumentObject:
    """What every object in a document has."""

    Document: Document
    ID: int
    Name: str
    Label: str
    TypeId: str
    State: list[str]
    Visibility: bool
    ViewObject: Any
    """The object's view provider, or None without the GUI."""
    PropertiesList: list[str]
    ExpressionEngine: list[tuple[str, str]]
    InList: list[ForeignObject]
    OutListRecursive: list[ForeignObject]
    addProperty: Callable[..., object]
    addExtension: Callable[[str], None]
    getParentGeoFeatureGroup: Callable[[], ForeignObject | None]
    getSubObject: Callable[..., Any]
    getEnumerationsOfProperty: Callable[[str], list[str] | None]
    setPropertyStatus: Callable[[str, str | list[str]], None]
    setExpression: Callable[[str, str | None], None]
    getLinkedObject: Callable[..., ForeignObject]
    getParentGroup: Callable[[], ForeignObject | None]
    hasExtension: Callable[[str], bool]
    isDerivedFrom: Callable[[str], bool]
    touch: Callable[[], None]
    purgeTouched: Callable[[], None]


class ForeignObject(DocumentObject):
    """An object of FreeCAD or of another workbench, whose further properties depend on what made it."""

    if TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any: ...
        def __setattr__(self, name: str, value: Any) -> None: ...


class GroupObject(DocumentObject):
    Group: list[ForeignObject]
    addObject: Callable[[DocumentObject], object]
    removeObject: Callable[[DocumentObject], object]


class StrutworkObject(DocumentObject):
    """An object of the workbench. The name of each kind below is its `Role` with "Object" after it."""

    Proxy: Any
    Role: str
    Identity: str
    Alias: list[str]


OwnObject = TypeVar("OwnObject", bound=StrutworkObject)


class OnMembers(StrutworkObject):
    Members: list[str]


class OnNodes(StrutworkObject):
    Nodes: list[str]


class Assignment(OnMembers):
    """An object of a kind that a member has only one of."""

    Everywhere: bool


class StructureObject(StrutworkObject, GroupObject):
    Sources: list[ForeignObject]
    Containers: list[ForeignObject]
    Shape: Any
    Placement: Any
    Dimension: str
    Up: str
    LengthUnit: str
    ForceUnit: str
    Scale: float
    Tolerance: QuantityProperty
    CurveAngle: QuantityProperty
    Solids: str
    SectionsBy: str
    JoinEnds: bool
    Crossings: str
    CrossingExceptions: list[str]
    Pieces: str
    PieceNames: list[str]
    CombinedCases: str
    Elements: str
    Ledger: str
    ShapeDigest: str


class SectionObject(Assignment):
    Kind: str
    Profile: str
    Forming: str
    Override: bool


class MaterialObject(Assignment):
    Kind: str
    Override: bool
    Massless: bool
    ProductSteps: bool
    PoissonRatio: float
    Density: QuantityProperty


class MemberOptionsObject(Assignment):
    Type: str
    SquareToSlope: bool


class PhysicalMemberObject(OnMembers):
    Kind: str
    MemberRole: str


class HaunchObject(OnMembers):
    Kind: str
    At: str
    Length: QuantityProperty
    Share: float
    EndSection: SectionObject | None


class RestraintObject(OnMembers):
    Kind: str
    Flange: Flange
    LoadHeight: str


class SurfaceObject(OnMembers, OnNodes):
    Extent: str
    Span: str
    Flipped: bool
    Rigid: bool
    Restrains: bool
    OnFloors: bool
    SparesBraces: bool
    Use: str


class CladdingObject(StrutworkObject):
    Walls: bool
    LeftOpen: list[str]
    Restrains: bool


class SiteObject(StrutworkObject):
    Code: str
    WindSpeed: QuantityProperty
    GroundSnow: QuantityProperty
    Door: str
    Friction: float
    Roofs: str
    MayBeClear: bool
    Combines: bool


class SupportObject(OnNodes):
    Only: str
    Uz: str
    Rx: str
    Ry: str
    Rz: str
    Angle: QuantityProperty


class MassObject(OnNodes):
    Mass: QuantityProperty


class LoadObject(OnMembers, OnNodes):
    Kind: str
    Surfaces: list[str]
    Relative: bool
    Varying: bool
    Axes: str
    Acts: str
    Direction: str
    Part: bool
    Region: str
    Gradient: QuantityProperty


class LoadCaseObject(StrutworkObject, GroupObject):
    Kind: str
    Use: str
    SelfWeight: bool


class CombinationObject(StrutworkObject):
    Kind: str
    Code: str
    Factors: str


class ResultObject(StrutworkObject):
    Status: str
    Verdict: str
    Data: str
    Run: str


class AnalysisObject(StrutworkObject):
    Type: str
    Options: str
    Live: bool
    Result: ResultObject | None


class DrawingObject(StrutworkObject, GroupObject):
    Structure: StructureObject | None
    Paper: str
    KeepUpdated: bool
    PricePerTonne: float
    CarbonPerTonne: float
    Digest: str
