"""What the dataclass backend decodes and encodes with."""

from __future__ import annotations

import json
from collections.abc import Callable
from datetime import datetime
from enum import Enum
from typing import Any, TypeVar, cast, get_args, get_origin

from .common import _T, _check_timestamp, _parse_digits, _parse_timestamp, _whole_to_int

# part: _Json, imports: typing.Any typing.TypeVar builtins.NotImplementedError
_Self = TypeVar("_Self", bound="_Json")


class _Json:
    @classmethod
    def from_json_data(cls, data: object) -> Any:
        raise NotImplementedError

    def to_json_data(self) -> Any:
        raise NotImplementedError

    @classmethod
    def from_json(cls: type[_Self], data: object) -> _Self:
        return cls.from_json_data(data)

    def to_json(self) -> Any:
        return self.to_json_data()


# part: DecodeError, imports: builtins.ValueError
class DecodeError(ValueError):
    """The data does not fit the schema, at the JSON Pointer `pointer`."""

    pointer = ""

    def __str__(self) -> str:
        return f"at {self.pointer or 'the root'}: {self.args[0]}"


# part: _mismatch, imports: json
def _mismatch(expected: str, data: object) -> DecodeError:
    if data is None or isinstance(data, (bool, int, float, str)):
        found = json.dumps(data)[:60]
    else:
        found = f"a {type(data).__name__}"
    return DecodeError(f"expected {expected}, found {found}")


# part: _at, imports: collections.abc.Callable
def _at(step: object, decode: Callable[[object], _T], data: object) -> _T:
    try:
        return decode(data)
    except DecodeError as error:
        token = str(step).replace("~", "~0").replace("/", "~1")
        error.pointer = f"/{token}{error.pointer}"
        raise


# part: _Fields, imports: collections.abc.Callable json
class _Fields:
    """Reads the members of one JSON object."""

    def __init__(self, data: object) -> None:
        self.data = _object(data)
        self.unread = dict(self.data)

    def required(self, key: str, decode: Callable[[object], _T]) -> _T:
        if key not in self.unread:
            raise DecodeError(f"expected the key {json.dumps(key)}, found none")
        return _at(key, decode, self.unread.pop(key))

    def optional(self, key: str, decode: Callable[[object], _T]) -> _T | None:
        return _at(key, decode, self.unread.pop(key)) if key in self.unread else None

    def nulls(self, keys: dict[str, str]) -> set[str]:
        return {name for name, key in keys.items() if self.data.get(key, ...) is None}

    def refuse_unread(self) -> None:
        for key in self.unread:
            raise DecodeError(f"expected only declared keys, found {json.dumps(key)}")


# part: _object, imports: typing.Any typing.cast
def _object(data: object) -> dict[str, Any]:
    if not isinstance(data, dict):
        raise _mismatch("an object", data)
    return cast("dict[str, Any]", data)


# part: _anything, imports: typing.Any
def _anything(data: object) -> Any:
    return data


# part: _boolean
def _boolean(data: object) -> bool:
    if not isinstance(data, bool):
        raise _mismatch("a boolean", data)
    return data


# part: _string
def _string(data: object) -> str:
    if not isinstance(data, str):
        raise _mismatch("a string", data)
    return data


# part: _number
def _number(data: object) -> float:
    if isinstance(data, bool) or not isinstance(data, (int, float)):
        raise _mismatch("a number", data)
    return data


# part: _integer, imports: collections.abc.Callable
def _integer(least: int, most: int) -> Callable[[object], int]:
    def decode(data: object) -> int:
        value = _whole_to_int(data)
        if type(value) is not int or not least <= value <= most:
            raise _mismatch(f"an integer from {least} to {most}", data)
        return value

    return decode


# part: _uint8
_uint8 = _integer(0, 255)

# part: _int8
_int8 = _integer(-128, 127)

# part: _uint16
_uint16 = _integer(0, 65_535)

# part: _int16
_int16 = _integer(-32_768, 32_767)

# part: _uint32
_uint32 = _integer(0, 2**32 - 1)

# part: _int32
_int32 = _integer(-(2**31), 2**31 - 1)

# part: _uint64
_uint64 = _integer(0, 2**64 - 1)

# part: _int64
_int64 = _integer(-(2**63), 2**63 - 1)


# part: _parsed, imports: collections.abc.Callable builtins.ValueError
def _parsed(expected: str, parse: Callable[[str], _T], data: object) -> _T:
    try:
        return parse(_string(data))
    except ValueError:
        raise _mismatch(expected, data) from None


# part: _quoted, imports: collections.abc.Callable
def _quoted(decode: Callable[[object], int]) -> Callable[[object], int]:
    return lambda data: decode(_parsed("an integer in a string", _parse_digits, data))


# part: _timestamp, imports: datetime.datetime
def _timestamp(data: object) -> datetime:
    return _parsed("an RFC 3339 timestamp from year 1 on", _parse_timestamp, data)


# part: _timestamp_text
def _timestamp_text(data: object) -> str:
    return _parsed("an RFC 3339 timestamp", _check_timestamp, data)


# part: _one_of, imports: collections.abc.Callable json
def _one_of(*choices: str) -> Callable[[object], str]:
    def decode(data: object) -> str:
        if not isinstance(data, str) or data not in choices:
            raise _mismatch(f"one of {json.dumps(choices)}", data)
        return data

    return decode


# part: _member, imports: enum.Enum json typing.Any builtins.ValueError
def _member(members: type[Enum], data: object) -> Any:
    try:
        return members(data)
    except ValueError:
        choices = json.dumps([member.value for member in members])
        raise _mismatch(f"one of {choices}", data) from None


# part: _variant, imports: collections.abc.Callable typing.Any
def _variant(data: object, key: str, variants: dict[str, Callable[[object], Any]]) -> Any:
    return variants[_Fields(data).required(key, _one_of(*variants))](data)


# part: _nullable, imports: collections.abc.Callable
def _nullable(decode: Callable[[object], _T]) -> Callable[[object], _T | None]:
    return lambda data: None if data is None else decode(data)


# part: _list_of, imports: collections.abc.Callable typing.cast
def _list_of(item: Callable[[object], _T]) -> Callable[[object], list[_T]]:
    def decode(data: object) -> list[_T]:
        if not isinstance(data, list):
            raise _mismatch("an array", data)
        values = cast("list[object]", data)
        return [_at(index, item, value) for index, value in enumerate(values)]

    return decode


# part: _dict_of, imports: collections.abc.Callable
def _dict_of(item: Callable[[object], _T]) -> Callable[[object], dict[str, _T]]:
    def decode(data: object) -> dict[str, _T]:
        return {key: _at(key, item, value) for key, value in _object(data).items()}

    return decode


# part: _custom, imports: collections.abc.Callable datetime.datetime typing.Any typing.get_args typing.get_origin
def _custom(hint: Any) -> Callable[[object], Any]:
    """Decodes by the type's own from_json_data, and otherwise leaves data as it is."""
    origin, arguments = get_origin(hint), get_args(hint)
    if origin is list and arguments:
        return _nullable(_list_of(_custom(arguments[0])))
    if origin is dict and arguments:
        return _nullable(_dict_of(_custom(arguments[1])))
    if arguments[1:] == (type(None),):
        return _custom(arguments[0])
    if hint is datetime:
        return _nullable(_timestamp)
    return _nullable(getattr(hint, "from_json_data", _anything))


# part: _encode, imports: datetime.datetime typing.Any typing.cast builtins.ValueError
def _encode(value: Any, quoted: bool = False) -> Any:
    if hasattr(value, "to_json_data"):
        return value.to_json_data()
    if isinstance(value, list):
        return [_encode(item, quoted) for item in cast("list[Any]", value)]
    if isinstance(value, dict):
        items = cast("dict[str, Any]", value).items()
        return {key: _encode(item, quoted) for key, item in items}
    if isinstance(value, datetime):
        if value.utcoffset() is None:
            raise ValueError(f"expected a timestamp with a time zone, found {value}")
        return value.isoformat()
    return str(value) if quoted and value is not None else value
