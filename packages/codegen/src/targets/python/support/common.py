"""Helpers that every backend with classes shares."""

from __future__ import annotations

import re
from collections.abc import Generator
from datetime import datetime, timedelta
from typing import Any, TypeVar

# part: _T, imports: typing.TypeVar
_T = TypeVar("_T")


# part: Subscriptable, imports: collections.abc.Generator typing.Any builtins.KeyError
class Subscriptable:
    """Lets an object be used like a dict of its attributes."""

    def keys(self) -> list[str]:
        return [name for name in vars(self) if name != "explicit_nulls"]

    def values(self) -> list[Any]:
        return [self[name] for name in self]

    def items(self) -> list[tuple[str, Any]]:
        return [(name, self[name]) for name in self]

    def get(self, key: str, default: Any = None) -> Any:
        return self[key] if key in self else default

    def __getitem__(self, key: str) -> Any:
        return vars(self)[self._attribute(key)]

    def __setitem__(self, key: str, value: Any) -> None:
        if key not in self:
            raise KeyError(key)
        setattr(self, self._attribute(key), value)

    def __contains__(self, key: str) -> bool:
        return self._attribute(key) in self.keys()

    def __iter__(self) -> Generator[Any, None, None]:
        yield from self.keys()

    def __len__(self) -> int:
        return len(self.keys())

    def _attribute(self, key: str) -> str:
        # An attribute that would hide a keyword or a method ends in an underscore.
        return f"{key}_" if f"{key}_" in vars(self) else key


# part: _parse_timestamp, imports: re datetime.datetime datetime.timedelta builtins.ValueError
def _parse_timestamp(text: str) -> datetime:
    """Reads RFC 3339 to the microsecond, and a leap second as second 59."""
    match = re.fullmatch(
        r"(\d{4}-\d\d-\d\dT(?:[01]\d|2[0-3]):\d\d):([0-5]\d|60)"
        r"(?:\.(\d{1,6})\d*)?(?:Z|([+-]\d\d:[0-5]\d))",
        text,
        re.ASCII,
    )
    if not match:
        raise ValueError("expected an RFC 3339 timestamp")
    start, second, fraction, offset = match.groups("")
    value = datetime.fromisoformat(
        f"{start}:{min(second, '59')}.{fraction:0<6}{offset or '+00:00'}"
    )
    time_of_day = timedelta(hours=value.hour, minutes=value.minute)
    in_utc = time_of_day - (value.utcoffset() or timedelta())
    if second == "60" and in_utc.seconds != 24 * 3600 - 60:
        raise ValueError("expected a leap second only at 23:59 UTC")
    return value


# part: _check_timestamp, imports: re
def _check_timestamp(text: str) -> str:
    # Python has no year 0, but the year 2000 has the same calendar.
    _parse_timestamp(re.sub("^0000", "2000", text))
    return text


# part: _parse_digits, imports: re builtins.ValueError
def _parse_digits(text: str) -> int:
    if not re.fullmatch("0|-?[1-9][0-9]{0,19}", text):
        raise ValueError("expected an integer in a string")
    return int(text)


# part: _whole_to_int
def _whole_to_int(data: object) -> object:
    """JSON does not tell 2.0 from 2."""
    return int(data) if isinstance(data, float) and data.is_integer() else data
