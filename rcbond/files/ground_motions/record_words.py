"""What the words in a plain ground-motion file say about its numbers."""

import re
from dataclasses import dataclass

from rcbond.core.errors import InputError, quoted
from rcbond.files.ground_motions.components import Peak

_DECIMAL = r"((?:[0-9]*[.,\u066b])?[0-9]+(?:e[-+]?[0-9]+)?)"
_PEER_NEW = re.compile(rf"npts ?= ?([0-9]{{1,9}})[ ,;]*dt ?= ?{_DECIMAL}")
_PEER_OLD = re.compile(rf"^([0-9]{{1,9}})[ ,;]+{_DECIMAL}[ ,;]+npts[ ,;]+dt", re.MULTILINE)
_STEP = re.compile(
    r"(?:\bdt|δt|\bdelta[ _]?t|step|spacing|\binterval|increment|sampling period|\bpoints at)s?"
    rf"(?: ?[(\[](\w+)[)\]])?(?: of| is)?[ =:,;]*?{_DECIMAL} ?(ms|millis)?"
)
_RATE = re.compile(
    rf"(?:sampl\w+[ _](?:rate|freq\w*)|sampled at)(?: ?\(hz\))?[ =:]*{_DECIMAL} ?(?:hz|sps|$)"
    rf"|(?<![0-9.,]){_DECIMAL} (?:sps|samples ?(?:/|per) ?s)",
    re.MULTILINE,
)
_POINTS = re.compile(
    r"(?<![0-9.,])([0-9]{1,9}) (?:points|samples|values)(?! across| per| a | in | ?/)|npts[ =:]+([0-9]{1,9})"
)
_SQUARED = re.compile(r"(?<![a-z])(mm|cm|m|in|ft)(?:ch(?:es)?)? ?[/_] ?s(?:ec)?(?:\^?2|²|\*\*2|/s(?:ec)?|s)")
_UNIT_NAMED = re.compile(r"\bunits?(?: of acceleration)?(?: of| are| is| in|[ ]?[=:])+[ (\[]*([^\s)\],;]+)")
_UNIT_HEADED = re.compile(r"\b(?:acc\w*|ag?)\.? ?[(\[]([^)\]]{1,12})[)\]]")
_G = re.compile(r"[(\[]g[)\]]|\bin g\b|acc\w*[_ ]g\b")
_FRACTION_OF_G = re.compile(r"(?<![a-z])g ?/ ?(10{1,6})\b|(?<![0-9])(?<![0-9] )(?:[(\[]|in |: )% ?g\b")
_PEAK = re.compile(
    rf"(?:\bpga|\b(?:peak|max\w*\.?) (?:ground )?acc\w*\.?)[ =:]+-?{_DECIMAL} ?(g\b(?!/)|gal\b|c?m/s\S*[2²c])"
)
_SCALED = re.compile(r"scale factor|multipl\w+ by|divided? by|\bcounts\b|(?<![a-z0-9])[x×*] ?10+\b")


@dataclass(frozen=True)
class Statements:
    """What a file says of itself.

    Attributes:
        peer: Whether it has a PEER header.
        binding: Whether its count of points must be right.
        other_quantity: Whether it says that it holds something other than acceleration.
        time_heading: Whether its first column is headed as time.
        milliseconds: Whether that heading is in ms.
    """

    step: float | None
    points: int | None
    unit: str
    peer: bool
    binding: bool
    other_quantity: bool
    time_heading: bool
    milliseconds: bool
    peak: Peak | None
    notes: tuple[str, ...]
    unit_in_doubt: bool = False


def statements(words: list[str]) -> Statements:
    """Read the step, the count and the unit from a file's lines of words, in lower case."""
    text = "\n".join(words)
    peer = _PEER_NEW.search(text) or _PEER_OLD.search(text)
    counted = _POINTS.search(text)
    points = peer[1] if peer else counted and (counted[1] or counted[2])
    time = re.search(r"^\W*(?:time|t)(?: ?[(\[_](\w+)[)\]]?|(?=[,;]| acc))", text, re.MULTILINE)
    other = re.search(r"(?:velocity|displacement) time|\b(?:vel|disp)\w* ?[(\[]", text)
    peak, scaled = _PEAK.search(text), _SCALED.search(text)
    return Statements(
        step=_decimal(peer[2]) if peer else _stated_step(text),
        points=int(points) if points else None,
        unit=_stated_unit(text),
        peer=bool(peer),
        binding=bool(peer),
        other_quantity=bool(other and not re.search(r"\bacc", text)),
        time_heading=bool(time),
        milliseconds=bool(time and time[1] in ("ms", "msec")),
        peak=Peak(peak[1], peak[2]) if peak else None,
        notes=(f"The file speaks of {quoted(scaled[0])}, but no factor was applied.",) if scaled else (),
    )


def column_headings(words: list[str], width: int) -> list[str]:
    """The last line of words as a heading for each column, if it parts into that many."""
    line = words[-1].lstrip("#%! ") if words else ""
    for separator in (" ?; ?", " ?, ?", r" (?![(\[])"):
        if len(cells := re.split(separator, line)) == width and all(cells):
            return cells
    return []


def unit_headed(heading: str) -> str:
    """The unit in one column's heading, if it has one."""
    return next(iter(_units_in(heading)), "")


def _decimal(text: str) -> float:
    return float(re.sub("[,\u066b]", ".", text))


def _stated_step(text: str) -> float | None:
    steps = {
        _decimal(value) / (1000 if before in ("ms", "msec") or after else 1)
        for before, value, after in _STEP.findall(text)
    }
    steps |= {1 / rate for pair in _RATE.findall(text) if (rate := _decimal("".join(pair)))}
    if len({f"{step:.3g}" for step in steps}) > 1:
        listed = " and ".join(f"{step:g}" for step in sorted(steps))
        raise InputError("record", f"its heading gives more than one time step: {listed} s. Keep one.")
    return min(steps, default=None)


def _stated_unit(text: str) -> str:
    """A unit named as the data's own outranks one that is merely mentioned, as in `PGA 313 cm/s²`."""
    if fraction := _FRACTION_OF_G.search(text):
        return "g/100" if "%" in fraction[0] else f"g/{fraction[1]}"
    for named in [*_UNIT_HEADED.findall(text), *_UNIT_NAMED.findall(text)]:
        if not re.match(r"s$|sec|si$|ns$|ew$|[xyz]$", named):
            return next(iter(_units_in(named)), str(named).rstrip(".").removesuffix("'s"))
    mentioned = _units_in(re.sub(r"[0-9] ?[a-z]+(?:/\S+)?", "", text))
    return mentioned.pop() if len(mentioned) == 1 else ""


def _units_in(text: str) -> set[str]:
    found = {f"{length}/s²" for length in _SQUARED.findall(text)}
    return (
        found
        | ({"g"} if _G.search(text) else set())
        | ({"cm/s²"} if re.search(r"\bgals?\b", text) else set())
    )
