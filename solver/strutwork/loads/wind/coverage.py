"""Which forms of building the rules for wind cover: what is refused, and what is taken on the safe side."""

from collections.abc import Iterator

import numpy as np

from strutwork.errors import InputError, Problem
from strutwork.loads.cladding import INSIDE, Cladding
from strutwork.loads.facets import in_plan
from strutwork.loads.roofs import Roof, Roofs
from strutwork.messages import joined, listing, message, number
from strutwork.model.site import WIND_SIDES, Wind

# The share of a building's elevation that may be missing, and of its walls that may lie askew of its axes.
_GAP = 0.01
_ASKEW_WALLS = 0.3
_SQUARE = np.cos(np.radians(15))
_STEEPEST_CANOPY = 30.01
_STEEPEST_TROUGH = 20.01


def refusal(key: str, cause: str) -> InputError:
    return InputError(Problem(("site", "wind", key), cause))


def _uncovered(cause: str) -> InputError:
    return refusal("coefficients", joined(" ", (cause, message("Give coefficients of your own"))))


def check_closed(cladding: Cladding) -> None:
    """Refuses walls that leave a way in. An inside pressure would push such a building along."""
    shell = [each for each in cladding.skins if each.encloses]
    areas = np.array(
        [each.facet.area * each.facet.normal * (1 if each.back == INSIDE else -1) for each in shell]
    )
    facing = cladding.sides @ areas.reshape(-1, 3).T
    lacking = -facing.sum(axis=1)
    is_lacking = lacking > _GAP * np.abs(facing).sum(axis=1) / 2
    if not shell or is_lacking.any():
        # The wind gets behind the walls from where one is missing.
        behind = {each.back.towards for each in cladding.skins if each.is_wall and each.back.towards >= 0}
        sides = behind or set(np.flatnonzero(is_lacking).tolist()) or range(len(WIND_SIDES))
        raise refusal(
            "open",
            message(
                "The walls do not close: the building is open to the {sides}. Add the missing wall, with a "
                "door if it has one, or say that the building is open",
                sides=joined(", ", [side_name(WIND_SIDES[side]) for side in sorted(sides)]),
            ),
        )


def side_name(side: str) -> str:
    names = message("left"), message("right"), message("front"), message("rear")
    return names[WIND_SIDES.index(side)]


def closed_notes(cladding: Cladding, roofs: Roofs) -> Iterator[str]:
    """What is assumed of a closed building. Raises InputError for a form that has no safe envelope."""
    walls = [each.facet for each in cladding.skins if each.is_wall and each.encloses]
    askew = [each for each in walls if np.abs(cladding.axes @ in_plan(each.normal)).max() < _SQUARE]
    if sum(each.area for each in askew) > _ASKEW_WALLS * sum(each.area for each in walls):
        raise _uncovered(message("The walls are far from square in plan, and no rule covers that."))
    if askew:
        yield message(
            "The wind takes {walls} as square to the nearest axis of the building.",
            walls=listing("surface", list(dict.fromkeys(each.surface for each in askew))),
        )
    for roof in roofs:
        _check_regular(roof)
        surfaces = listing("surface", roof.surfaces)
        if roof.form == "curved":
            yield message("The wind on the vault is an envelope of the two codes' charts for arched roofs.")
        elif roof.form == "hipped":
            yield message(
                "Each slope of {roof} takes the wind of a duopitch roof of its pitch.", roof=surfaces
            )
        elif roof.form == "multispan":
            yield message("Each span of {roof} takes the wind of a duopitch roof, unreduced.", roof=surfaces)
    if len(list(roofs)) > 1:
        yield message("Each roof level takes the wind as if it stood alone, at the height of the highest.")
    if any(each.back.kind == "sheltered" for each in cladding.skins):
        yield message("The air under eaves and open lean-tos has the pressure of the wall behind it.")


def canopy_notes(roofs: Roofs, wind: Wind, is_eurocode: bool) -> Iterator[str]:
    """What is assumed of roofs with no walls. Raises InputError for a form that has no safe envelope."""
    for roof in roofs:
        _check_regular(roof)
        surfaces = listing("surface", roof.surfaces)
        is_listed = roof.form in ("flat", "monopitch", "duopitch") or roof.pitch < 5
        if roof.pitch > (_STEEPEST_TROUGH if roof.form == "trough" else _STEEPEST_CANOPY):
            raise _uncovered(
                message("A canopy that slopes by {pitch}° is beyond the tables.", pitch=number(roof.pitch, 3))
            )
        if not is_listed and not is_eurocode:
            raise _uncovered(
                message("The free roof of {roof} is neither monoslope nor pitched.", roof=surfaces)
            )
        if not is_listed and roof.form != "trough":
            yield message(
                "The canopy of {roof} takes the worse of a monopitch and a duopitch one.", roof=surfaces
            )
        yield message(
            "With no walls round it, a roof is a canopy. The space under it is {share} % blocked.",
            share=f"{100 * wind.blockage:g}",
        )
        if wind.blockage and wind.may_be_clear:
            yield message("The canopy is also taken as clear underneath.")
        elif wind.blockage:
            yield message("The canopy is never taken as clear underneath, though that can load it more.")


def _check_regular(roof: Roof) -> None:
    if roof.form == "irregular" and roof.pitch >= 5:
        raise _uncovered(
            message(
                "The slopes of {roof} lie askew of the building, as in a dome, and no rule covers that.",
                roof=listing("surface", roof.surfaces),
            )
        )
