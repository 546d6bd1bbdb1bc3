"""Pass from one method to another without a step."""


def ramp(value: float, start: float, end: float) -> float:
    """0 up to the start, 1 from the end, and a straight line between."""
    if value <= start:
        return 0.0
    return 1.0 if value >= end else (value - start) / (end - start)
