"""The thin-walled beam of Vlasov, which is behind every critical load.

The shear centre moves by v along y and w along z, and the section turns by φ about x, so that a fibre at
height a above the shear centre moves sideways by w + a·φ. The second variation of the energy is twice
(Trahair 1993, Flexural-Torsional Buckling of Structures):

    ½ ∫ EI·v″² + EI_minor·w″² + GJ·φ′² + EIw·φ″²
      + N·(v′² + w′² + i0²·φ′² + 2·z0·v′φ′ − 2·y0·w′φ′) − (M·β_y + M_minor·β_z)·φ′²
      + 2·M·w″φ − 2·M_minor·v″φ + T·(w′v″ − v′w″) + q·a·φ² dx

N is positive in tension, M compresses +y and M_minor compresses +z. A load q along +y acts at height a.

Each function here is one group of those terms, summed over points. Forces and rigidities are given at each
point, times the length that the point stands for: (..., points). So they may vary along an element, as in
a taper. A matrix is (..., freedoms, freedoms), for whatever freedoms the `BeamShapes` have.
"""

from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np

from strutwork.arrays import Array
from strutwork.elements.interpolation import Interpolation
from strutwork.elements.properties import Properties


@dataclass(frozen=True)
class BeamShapes:
    """The fields of a beam at some points, per unit of each freedom: (..., points, freedoms).

    Without shear, `turn_y` is −w′ and `turn_z` is v′. A `bend` is the rate of a turn along the beam.
    """

    slope_v: Array
    slope_w: Array
    twist: Array
    twist_rate: Array
    turn_y: Array
    turn_z: Array
    bend_y: Array
    bend_z: Array

    @classmethod
    def of(cls, shape: Interpolation) -> Self:
        _, slope_v, slope_w = np.moveaxis(shape.slope, 2, 0)
        twist, turn_y, turn_z = np.moveaxis(shape.rotation, 2, 0)
        twist_rate, bend_y, bend_z = np.moveaxis(shape.curvature, 2, 0)
        return cls(slope_v, slope_w, twist, twist_rate, turn_y, turn_z, bend_y, bend_z)

    @classmethod
    def sideways(cls, slope_w: Array, curvature_w: Array, twist: Array, twist_rate: Array) -> Self:
        """The shapes of a beam that stays straight in the plane of its web."""
        nil = np.zeros_like(twist)
        return cls(nil, slope_w, twist, twist_rate, -slope_w, nil, -curvature_w, nil)


class TwistConstants(NamedTuple):
    """What couples a section's twist to its forces, at each point. See `catalogue.Offsets`."""

    polar: Array
    """The squared radius of gyration about the shear centre, i0²."""
    y0: Array
    z0: Array
    beta_y: Array
    beta_z: Array

    @classmethod
    def of(cls, sections: Properties) -> Self:
        """The constants of prismatic elements: (n, 1)."""
        about_centroid = np.nan_to_num((sections.I + sections.I_minor) / sections.A)
        polar = about_centroid + sections.y0**2 + sections.z0**2
        return cls(
            *(each[:, None] for each in (polar, sections.y0, sections.z0, sections.beta_y, sections.beta_z))
        )


def integral(left: Array, weights: Array, right: Array) -> Array:
    """Σ weight · left ⊗ right over the points."""
    return (left.swapaxes(-1, -2) * weights[..., None, :]) @ right


def twisting_stiffness(twist_rate: Array, twist_curvature: Array, GJ: Array, EIw: Array) -> Array:
    """The elastic stiffness in twist, from the shapes of φ′ and φ″."""
    return integral(twist_rate, GJ, twist_rate) + integral(twist_curvature, EIw, twist_curvature)


def flange_curvature(twist_rate: Array, twist_curvature: Array, flare: Array) -> Array:
    """What takes the place of φ″ in a taper, whose flanges move by ±h·φ/2: φ″ + 2·(h′/h)·φ′."""
    return twist_curvature + 2 * flare[..., None] * twist_rate


def axial_in_plane(shapes: BeamShapes, N: Array) -> Array:
    """The geometric stiffness of the axial force as the beam moves along its depth."""
    return integral(shapes.slope_v, N, shapes.slope_v)


def axial_out_of_plane(shapes: BeamShapes, N: Array, section: TwistConstants) -> Array:
    """The geometric stiffness of the axial force as the beam moves sideways and twists."""
    matrix = integral(shapes.slope_w, N, shapes.slope_w)
    matrix += integral(shapes.twist_rate, N * section.polar, shapes.twist_rate)
    if section.y0.any():
        matrix -= _both_ways(integral(shapes.slope_w, N * section.y0, shapes.twist_rate))
    return matrix


def axial_coupling(shapes: BeamShapes, N: Array, section: TwistConstants) -> Array:
    """What joins those two where the shear centre lies beside the web, as a channel's does."""
    return _both_ways(integral(shapes.slope_v, N * section.z0, shapes.twist_rate))


def major_bending(shapes: BeamShapes, M: Array, section: TwistConstants) -> Array:
    """The geometric stiffness of the major moment."""
    return _bending(shapes, shapes.bend_y, M, section.beta_y)


def minor_bending_and_torque(shapes: BeamShapes, M_minor: Array, T: Array, section: TwistConstants) -> Array:
    """The geometric stiffness of the minor moment and of the torque."""
    screwing = integral(shapes.turn_z, T, shapes.bend_y) - integral(shapes.turn_y, T, shapes.bend_z)
    return _bending(shapes, shapes.bend_z, M_minor, section.beta_z) + _both_ways(screwing) / 2


def end_moments(shapes: BeamShapes, M: Array, M_minor: Array) -> Array:
    """What the moments at both ends add, which makes them turn as vectors do (semi-tangentially).

    The points are the start and the end. Between two elements in line, and at a fork, these terms cancel.
    """
    outwards = np.array([-1.0, 1.0])
    coupling = integral(shapes.twist, outwards * M, shapes.turn_y)
    coupling += integral(shapes.twist, outwards * M_minor, shapes.turn_z)
    return _both_ways(coupling) / 2


def raised_loads(twist: Array, force_times_height: Array) -> Array:
    """The geometric stiffness of forces along +y that act above the shear centre."""
    return integral(twist, force_times_height, twist)


def _bending(shapes: BeamShapes, bend: Array, moment: Array, monosymmetry: Array) -> Array:
    matrix = -_both_ways(integral(shapes.twist, moment, bend))
    if monosymmetry.any():
        matrix -= integral(shapes.twist_rate, moment * monosymmetry, shapes.twist_rate)
    return matrix


def _both_ways(matrix: Array) -> Array:
    return matrix + matrix.swapaxes(-1, -2)


class GeometricParts(NamedTuple):
    """The geometric stiffness, by the critical load of a design code that each part sets."""

    in_plane: Array
    out_of_plane: Array
    bending: Array
    coupling: Array
    """See `axial_coupling`. The codes have formulas for it."""

    @property
    def total(self) -> Array:
        return self.in_plane + self.out_of_plane + self.bending + self.coupling


def geometric_parts(
    inside: BeamShapes, at_ends: BeamShapes, forces: Array, end_forces: Array, section: TwistConstants
) -> GeometricParts:
    """All but the loads' heights, for N, V, M, ... (n, points, forces) inside and at both ends."""
    N = forces[..., 0]
    in_plane = axial_in_plane(inside, N)
    if forces.shape[-1] == 3:
        nil = np.zeros_like(in_plane)
        return GeometricParts(in_plane, nil, nil, nil)
    _, _, M, _, M_minor, T = np.moveaxis(forces, -1, 0)
    bending = major_bending(inside, M, section) + minor_bending_and_torque(inside, M_minor, T, section)
    bending += end_moments(at_ends, end_forces[..., 2], end_forces[..., 4])
    return GeometricParts(
        in_plane, axial_out_of_plane(inside, N, section), bending, axial_coupling(inside, N, section)
    )
