"""Helpers that every backend with classes shares."""

from __future__ import annotations

import re
from collections.abc import Generator
from datetime import datetime, timedelta
from enum import Enum
from typing import TYPE_CHECKING, Any, TypeVar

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
        if self._attribute(key) not in vars(self):
            raise KeyError(key)
        return getattr(self, self._attribute(key))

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


# part: _OpenEnum, imports: enum.Enum typing.TYPE_CHECKING
class _OpenEnum(Enum):
    """Reads any other string as a value that equals the member whose value is None."""

    if not TYPE_CHECKING:
        @classmethod
        def _missing_(cls, value):
            if not isinstance(value, str):
                return None
            unknown = object.__new__(cls)
            unknown._name_, unknown._value_ = cls(None).name, value
            return unknown

        def __eq__(self, other):
            if type(other) is not type(self) or other.name != self.name:
                return NotImplemented
            return self.value == other.value or None in (self.value, other.value)

        __hash__ = Enum.__hash__

        def __reduce_ex__(self, protocol):
            return type(self), (self.value,)


# part: _enum_text, imports: enum.Enum builtins.ValueError
def _enum_text(member: Enum) -> str:
    if not isinstance(member.value, str):
        raise ValueError(f"expected a value with a text, found {member}")
    return member.value


# part: _PLAIN_TIMESTAMP, imports: re
# What nearly every timestamp looks like, and every version of fromisoformat can read.
_PLAIN_TIMESTAMP = re.compile(
    r"[0-9]{4}-[0-9]{2}-[0-9]{2}T(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]"
    r"(?:\.[0-9]{3}|\.[0-9]{6})?(?:Z|[+-](?:[01][0-9]|2[0-3]):[0-5][0-9])"
)


# part: _parse_timestamp, imports: re datetime.datetime datetime.timedelta builtins.ValueError
def _parse_timestamp(text: str) -> datetime:
    """Reads RFC 3339 to the microsecond, and a leap second as second 59."""
    if _PLAIN_TIMESTAMP.fullmatch(text):
        return datetime.fromisoformat(text.replace("Z", "+00:00"))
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


# part: _check_timestamp
def _check_timestamp(text: str) -> str:
    # Python has no year 0, but the year 2000 has the same calendar.
    _parse_timestamp("2000" + text[4:] if text.startswith("0000") else text)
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


# part: _kind
_KINDS = {
    bool: "boolean",
    int: "number",
    float: "number",
    str: "string",
    list: "array",
    dict: "object",
}


def _kind(data: object) -> str | None:
    """The kind of JSON value, unless it is null or no JSON at all."""
    for base in type(data).__mro__:
        if base in _KINDS:
            return _KINDS[base]
    return None
