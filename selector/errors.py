"""The one error that bad input raises, and helpers for wording it."""

import difflib
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass

_MOST_SHOWN = 50
# Words that add nothing to a name: flow_rate is flow, but shutoff_head is not head.
_FILLERS = frozenset(("rate", "total", "design", "rated", "required", "pump", "type", "the", "of"))


@dataclass(frozen=True)
class Problem:
    """One thing wrong with the input: in which file, where in it, and why."""

    file: str
    place: str
    cause: str
    advice: str = ""  # for the command line; the page has its own ways to mend it

    def __str__(self) -> str:
        said = ": ".join(part for part in (self.file, self.place, self.cause) if part)
        return printable(f"{said}; {self.advice}" if self.advice else said)


class InputError(ValueError):
    """Bad input. `problems` holds everything that was found wrong, not only the first."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = tuple(dict.fromkeys(problems))

    def __str__(self) -> str:
        lines = [str(problem) for problem in self.problems[:_MOST_SHOWN]]
        if len(self.problems) > _MOST_SHOWN:
            lines.append(f"... and {len(self.problems) - _MOST_SHOWN} more")
        return "\n".join(lines)


def nearest(word: str, known: Iterable[str]) -> str:
    """Return "; did you mean 'x'?" where the word is a slip for a known one, or nothing.

    A shared word is no likeness: a control valve is no misspelt foot valve.
    """
    typed = _words(word[:100])
    likeness = {name: _likeness(typed, _words(name)) for name in known}
    best = max(likeness.values(), default=0.0)
    matches = [name for name, alike in likeness.items() if alike == best]
    if not best or len(matches) > 3:
        return ""
    return f"; did you mean {' or '.join(repr(str(name)) for name in matches)}?"


def _words(name: str) -> list[str]:
    return re.findall(r"[^\W_]+", name.casefold())


def _likeness(typed: list[str], known: list[str]) -> float:
    """From 0 to 1, by the words that the two names do not share."""
    extra, lacking = [w for w in typed if w not in known], [w for w in known if w not in typed]
    if not (typed and known):
        return 0.0
    if not lacking:  # discharge_pressure is a key under discharge
        return 0.9 if _FILLERS.issuperset(extra) else 0.5 * (typed[: len(known)] == known)
    if not extra:
        return 0.6
    first, second = "".join(extra), "".join(lacking)
    if (alike := difflib.SequenceMatcher(None, first, second).ratio()) >= 0.75:
        return alike
    return 0.7 if len(first) >= 3 and second.startswith(first) else 0.0


def printable(text: str) -> str:
    """Replace control characters, so that a user's text cannot drive a terminal or break a line."""
    if text.isprintable():
        return text
    hidden = ("Cc", "Cf", "Cs", "Zl", "Zp")
    return "".join(" " if unicodedata.category(letter) in hidden else letter for letter in text)
