"""What `x:checks` need in order to mean what they do in JavaScript."""

from __future__ import annotations

import functools
import re
from datetime import datetime, timedelta, timezone
from typing import Any

from .common import _kind, _parse_digits, _parse_timestamp


# part: _length
def _length(text: str) -> int:
    """In UTF-16 units."""
    return len(text) if text.isascii() else len(text.encode("utf-16-le", "surrogatepass")) // 2


# part: _search, imports: functools re
@functools.cache
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern)


def _surrogates(match: re.Match[str]) -> str:
    point = ord(match[0])
    if point < 0x10000:
        return chr(0x10000 + point)
    high, low = divmod(point - 0x10000, 0x400)
    return chr(0x1D800 + high) + chr(0x1DC00 + low)


def _search(pattern: str, text: str) -> bool:
    """The pattern is written for UTF-16 units, with each surrogate moved up by 0x10000."""
    if not text.isascii():
        text = _compiled(r"[\ud800-\udfff\U00010000-\U0010ffff]").sub(_surrogates, text)
    return _compiled(pattern).search(text) is not None


# part: _epoch_ms, imports: re datetime.datetime datetime.timedelta datetime.timezone
def _epoch_ms(instant: datetime | str) -> int:
    if isinstance(instant, str):
        if instant.startswith("0000"):
            # Python has no year 0, but the calendar repeats after 400 years.
            return _epoch_ms("0400" + instant[4:]) - 146_097 * 86_400_000
        instant = _parse_timestamp(re.sub(r":60[.0-9]*", ":59.999", instant))
    return (instant - datetime(1970, 1, 1, tzinfo=timezone.utc)) // timedelta(milliseconds=1)


# part: _unique, imports: typing.Any
def _comparable(data: Any) -> object:
    """Equal for data that is equal as JSON, in which true is not 1."""
    if hasattr(data, "to_json_data"):
        data = data.to_json_data()
    if _kind(data) == "object":
        return frozenset((key, _comparable(item)) for key, item in data.items())
    if _kind(data) == "array":
        return tuple(map(_comparable, data))
    return (bool, data) if isinstance(data, bool) else data


def _unique(items: list[Any]) -> bool:
    return len(set(map(_comparable, items))) == len(items)


# part: _is_integer_text, imports: builtins.ValueError
def _is_integer_text(text: str, least: int, most: int) -> bool:
    try:
        return least <= _parse_digits(text) <= most
    except ValueError:
        return False
