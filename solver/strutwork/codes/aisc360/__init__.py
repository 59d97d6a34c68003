"""Steel members by ANSI/AISC 360-22, for load and resistance factor design. x is its major axis."""

from strutwork.codes.aisc360.code import Aisc360

__all__ = ["Aisc360"]
