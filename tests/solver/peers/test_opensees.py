"""Random space frames beside OpenSeesPy."""

import numpy as np
import pytest

from support.models import answer, table, tangle
from support.opensees import OpenSeesFrame


@pytest.mark.parametrize("seed", range(8))
def test_a_space_frames_displacements_and_forces(seed):
    data = tangle(seed, 3)
    ours = answer(data)
    peer = OpenSeesFrame(data | {"analyses": {"it": {"type": "linear", "load": "main"}}}, "it").solve()
    assert table(ours["displacements"]) == pytest.approx(table(peer.displacements()), rel=1e-6, abs=1e-10)
    for member, forces in peer.members().items():
        for force, ends in forces.items():
            assert {end: ours["members"][member][force][end] for end in ends} == pytest.approx(ends, abs=1e-6)


def test_a_space_frames_history():
    data = tangle(1, 3) | {"masses": dict.fromkeys("CDEF", 0.5)}
    for member in data["members"].values():
        member.pop("releases", None)
        member["divisions"] = 1 if member.get("type") else 4
    loads = [{"load": "main", "factor": 2, "function": {"kind": "sine", "period": 0.2}}]
    options = {"loads": loads, "dt": 0.002, "duration": 0.4, "mass": "lumped", "damping": {"mass": 0.8}}
    ours = answer(data, "dynamic", track=["F.ux"], formulation="corotational", **options)["history"]["F.ux"]
    peer = OpenSeesFrame(data | {"analyses": {"it": {"type": "dynamic", **options}}}, "it").integrate(
        ["F.ux"]
    )
    assert ours == pytest.approx(peer["F.ux"], abs=2e-3 * np.abs(ours).max())
