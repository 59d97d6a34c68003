"""The area and moduli that a section's class lets it count on: EN 1993-1-1:2005, table 6.7."""

from dataclasses import dataclass
from typing import Self

from strutwork.codes.en1993.classification import classify
from strutwork.codes.en1993.effective import effective_section
from strutwork.codes.members import Forces
from strutwork.codes.sections import Steel
from strutwork.codes.terms import Term, given, named, where
from strutwork.model.options.sizing import Code


@dataclass(frozen=True)
class Classified:
    """A section under its forces, with the code's partial factors."""

    steel: Steel
    gamma_M0: Term
    gamma_M1: Term
    section_class: Term
    A: Term
    """The area that counts in compression."""
    W_y: Term
    W_z: Term

    @classmethod
    def of(cls, steel: Steel, forces: Forces, code: Code) -> Self:
        number = classify(steel, forces)
        A = steel.A
        W_y = steel.W_el_y
        W_z = steel.W_el_z
        if (number.value == 4).any():
            effective = effective_section(steel)
            A = effective.A
            W_y = where(number <= 3, W_y, where(forces.hogging, effective.W_y, effective.W_y_sagging))
            W_z = where(number <= 3, W_z, effective.W_z)
        return cls(
            steel,
            given("γ_M0", code.gamma_M0),
            given("γ_M1", code.gamma_M1),
            number,
            named("A_c", where(number <= 3, steel.A, A), "table 6.7"),
            named("W_y", where(number <= 2, steel.W_pl_y, W_y), "table 6.7"),
            named("W_z", where(number <= 2, steel.W_pl_z, W_z), "table 6.7"),
        )

    def with_shift(self, M_y: Term, M_z: Term, compression: Term) -> tuple[Term, Term]:
        """The moments, with those of a force that misses the centroid of a class 4 section: 6.2.2.5(4)."""
        if self.steel.is_doubly_symmetric or not (self.section_class.value == 4).any():
            return M_y, M_z
        effective = effective_section(self.steel)
        whole = self.section_class.value < 4
        return (
            where(whole, M_y, M_y + effective.e_y * compression),
            where(whole, M_z, M_z + effective.e_z * compression),
        )
