import numpy as np
import pytest

from strutwork.catalogue import find_profile
from strutwork.codes.en1993 import buckling_resistance, effective_share


@pytest.mark.parametrize(
    ("slenderness", "imperfection", "reduction"),
    [(0.1, 0.76, 1.0), (0.5, 0.21, 0.9243), (1.0, 0.34, 0.5970), (1.5, 0.49, 0.3145), (2.0, 0.76, 0.1766)],
)
def test_the_reduction_follows_the_european_buckling_curves(slenderness, imperfection, reduction):
    resistance, _ = buckling_resistance(np.array(7.0), np.array(7 / slenderness**2), np.array(imperfection))
    assert resistance / 7 == pytest.approx(reduction, abs=1e-4)


def test_a_stocky_section_is_wholly_effective():
    assert effective_share(find_profile("HEB 200"), 355e6) == 1


def test_the_web_of_a_deep_beam_is_not():
    # IPE 600 in S355: c/t = 514/12, so λp = 0.9268 and ρ = 0.8228; A = 156.0 cm².
    expected = 1 - (1 - 0.8228) * 51.4 * 1.2 / 156.0
    assert effective_share(find_profile("IPE 600"), 355e6) == pytest.approx(expected, rel=1e-3)
