"""Fields that several types of analysis have in common."""

from collections.abc import Callable

from strutwork_panels.analysis.freedoms import FreedomChoice, FreedomList
from strutwork_panels.editing.outline import Outline
from strutwork_panels.fields import Choice, Custom, Quantity
from strutwork_panels.form import Field, Group, Values
from strutwork_panels.qt import tr

When = Callable[[Values], bool] | None


def advanced(*fields: Field) -> Group:
    return Group(tr("Advanced"), fields, folded=True)


def load(outline: Outline, label: str, default: str = "") -> Field:
    """The choice of a load. Any one combination may not govern, so only words for a `default` give one."""
    every = {None: default or tr("All cases at once")} if default or not outline.combinations else {}
    return Choice("load", label, lambda values: {**every, **outline.loadings})


def optional_load(outline: Outline, key: str, label: str, tip: str) -> Field:
    return Choice(key, label, {None: tr("None"), **outline.loadings}, tip=tip)


def constant_load(outline: Outline) -> Field:
    return optional_load(outline, "constant_load", tr("Constant load"), tr("Applied first, and then held"))


def mass(outline: Outline) -> list[Field]:
    return [
        optional_load(outline, "mass_from", tr("Mass from"), tr("Its downward loads count as mass too")),
        Choice("mass", tr("Mass matrix"), {"consistent": tr("Consistent"), "lumped": tr("Lumped")}),
    ]


def theory() -> Field:
    return Choice("theory", tr("Beams"), {"euler-bernoulli": "Euler-Bernoulli", "timoshenko": "Timoshenko"})


def elements(when: When = None) -> list[Field]:
    formulations = {
        None: tr("Best"),
        "corotational": tr("Corotational"),
        "total-lagrangian": tr("Total Lagrangian"),
    }
    return [
        Choice("formulation", tr("Element"), formulations, when=when),
        theory(),
        Choice("strain", tr("Strain in bars"), {"engineering": tr("Engineering"), "green": "Green"}),
        Quantity("tolerance", tr("Tolerance"), above=0, most=0.1, empty=tr("automatic")),
    ]


def interaction(when: When = None) -> Field:
    surfaces = {"aisc": "AISC", "linear": tr("Linear"), "none": tr("None: moments alone")}
    tip = tr("How far axial force lowers the plastic moment. Leaving it out overestimates columns.")
    return Choice("interaction", tr("N–M interaction"), surfaces, tip=tip, when=when)


def freedom(outline: Outline, key: str, label: str, tip: str = "", when: When = None) -> Field:
    return Custom(key, label, lambda host: FreedomChoice(host, outline), tip=tip, when=when)


def track(outline: Outline) -> Field:
    tip = tr("Displacements to record at every step")
    return Custom("track", tr("Record"), lambda host: FreedomList(host, outline), tip=tip)
