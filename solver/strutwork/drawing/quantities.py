"""The steel to order: totals by profile, with their price and embodied carbon."""

from collections import defaultdict
from collections.abc import Sequence

from strutwork.drawing.rates import NO_RATES, Rates
from strutwork.drawing.schedule import Item, Schedule, total
from strutwork.figures.sheet import Cell, Sheet


def totals_by_profile(schedule: Schedule, rates: Rates = NO_RATES) -> Sheet:
    """A row for each profile and grade, the heaviest first, and then the total."""
    convention = schedule.convention
    groups = defaultdict(list)
    for item in schedule.items:
        groups[item.profile, item.grade].append(item)
    given = {heading: rate for heading, rate in (("Price", rates.price), ("CO2e (kg)", rates.carbon)) if rate}

    def amounts(items: Sequence[Item]) -> tuple[Cell, ...]:
        mass = total(item.mass for item in items)
        return (
            sum(len(item.pieces) for item in items),
            convention.run(sum(piece.length for item in items for piece in item.pieces)),
            convention.rounded_mass(mass),
            convention.rounded_area(total(item.paint_area for item in items)),
            *(None if mass is None else round(rate * mass / 1000) for rate in given.values()),
        )

    heaviest_first = sorted(groups, key=lambda key: -sum(item.mass or 0.0 for item in groups[key]))
    rows = [(*key, *amounts(groups[key])) for key in heaviest_first]
    rows.append(("Total", None, *amounts(schedule.items)))
    headings = (
        "Profile",
        "Grade",
        "Count",
        f"Length ({convention.run_unit})",
        f"Mass ({convention.mass_unit})",
        f"Paint ({convention.run_unit}²)",
        *given,
    )
    return Sheet("Totals by profile", headings, list(zip(*rows, strict=True)))


def basis_of_totals(rates: Rates) -> str:
    """The sentences that say what the totals count."""
    sentences = [
        "Members only: no plates, bolts, welds or waste. "
        "Paint covers the whole outer surface of all but bought-in sections."
    ]
    if rates.price:
        sentences.append(f"The price is {rates.price:g} a tonne (1000 kg).")
    if rates.carbon:
        sentences.append(f"Embodied carbon is {rates.carbon:g} kg CO2e a tonne (1000 kg).")
    return " ".join(sentences)
