"""One measurement given twice, as in "7 1/2 in. (19.1 cm)". The metric figure is kept."""

from decimal import Decimal

from msgspec.structs import replace

from kg.values.dimensions.model import CONFLICT, IMPERIAL, METRIC_FACTORS, UNITS, Measurement

_TOLERANCE = Decimal("0.05")


def agree(first: Measurement, second: Measurement) -> bool:
    """Whether two figures are the same, allowing for rounding and a careless conversion."""
    one, other = first.metric, second.metric
    if one is None or other is None or UNITS[first.unit] != UNITS[second.unit]:
        return False
    return abs(one - other) <= max(max(one, other) * _TOLERANCE, _rounding(first), _rounding(second))


def is_repeat(earlier: list[Measurement], later: list[Measurement]) -> bool:
    """Whether `later` is the end of `earlier` again, in the other system of units."""
    if not later or len(later) > len(earlier):
        return False
    pairs = zip(earlier[-len(later) :], later, strict=True)
    return all(_systems_differ(first, second) and agree(first, second) for first, second in pairs)


def merge(stated: list[Measurement], restated: list[Measurement]) -> tuple[list[Measurement], str | None]:
    """Fold the figures in a bracket into those before it. A pair that disagrees is left out."""
    merged: list[Measurement | None] = list(stated)
    problem = None
    for quantity in dict.fromkeys(UNITS[figure.unit] for figure in restated):
        again = [figure for figure in restated if UNITS[figure.unit] == quantity]
        places = [at for at, figure in enumerate(stated) if UNITS[figure.unit] == quantity][-len(again) :]
        if not places:
            merged.extend(again)
        elif len(places) < len(again):
            problem = CONFLICT
        else:
            for at, second in zip(places, again, strict=True):
                merged[at] = _choose(stated[at], second)
                problem = problem if agree(stated[at], second) else CONFLICT
    return [figure for figure in merged if figure], problem


def _choose(first: Measurement, second: Measurement) -> Measurement | None:
    if not agree(first, second):
        return None
    if first.unit in IMPERIAL and second.unit not in IMPERIAL:
        return replace(first, value=second.value, unit=second.unit)
    return first


def _systems_differ(first: Measurement, second: Measurement) -> bool:
    return (first.unit in IMPERIAL) != (second.unit in IMPERIAL)


def _rounding(figure: Measurement) -> Decimal:
    """How far a figure may be from the truth for having been rounded or cut short."""
    if figure.unit == "in":
        return METRIC_FACTORS["in"] / 8
    step = Decimal("0.5") if figure.value == int(figure.value) else Decimal("0.1")
    return min(step, figure.value / 4) * METRIC_FACTORS[figure.unit]
