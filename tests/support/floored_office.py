"""The braced office of `buildings`, with real floors in place of its bars in plan."""

from strutwork.model.surfaces.finding import SurfaceFinder
from support.buildings import building


def floored_office(scale=1, plain=False):
    """Each floor is a rigid deck that spans between the secondary beams, and holds their top flanges."""
    data = building("office", scale, plain=plain)
    members = data["members"] = {
        name: each for name, each in data["members"].items() if each["section"] != "plan"
    }
    del data["sections"]["plan"]
    for member in members.values():
        if member["section"] == "secondary":
            member.pop("restraints", None)
    cases = data["load_cases"]
    for case in ("dead", "live", "snow"):
        cases[case] = [load for load in cases[case] if "member" not in load]
    finder = SurfaceFinder(data["nodes"], [each["nodes"] for each in members.values() if "type" not in each])
    *floors, roof = finder.levels()
    data["surfaces"] = {}
    for storey, level in enumerate([*floors, roof], 1):
        name, case, imposed = ("roof", "snow", 0.8) if level == roof else (f"floor {storey}", "live", 3.0)
        (outline,) = finder.at_level(level)
        data["surfaces"][name] = {"nodes": list(outline), "span": [1, 0, 0], "rigid": True, "restrains": True}
        cases["dead"].append({"surface": name, "qz": -4.0})
        cases[case].append({"surface": name, "qz": -imposed})
    return data
