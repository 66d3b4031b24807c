"""What the dataclass backend decodes and encodes with."""

from __future__ import annotations

import functools
import json
from collections.abc import Callable, Iterable
from datetime import datetime
from enum import Enum
from typing import Any, TypeVar, cast, get_args, get_origin

from .common import _T, _check_timestamp, _parse_digits, _parse_timestamp, _whole_to_int
from .unions import _nearest, _sharing_costs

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
        value: _Self = cls.from_json_data(data)
        return value

    def to_json(self) -> Any:
        return self.to_json_data()


# part: _tagged, imports: collections.abc.Callable functools typing.Any
def _tagged(name: str, tag: str) -> Callable[[_T], _T]:
    """Lets a variant that is built with keywords leave out its tag."""

    def decorate(cls: Any) -> Any:
        initialize = cls.__init__

        @functools.wraps(initialize)
        def with_tag(self: object, /, *args: Any, **kwargs: Any) -> None:
            if not args:
                kwargs.setdefault(name, tag)
            initialize(self, *args, **kwargs)

        cls.__init__ = with_tag
        return cls

    return decorate


# part: DecodeError, imports: builtins.ValueError
class DecodeError(ValueError):
    """The data does not fit the schema."""

    path: tuple[str | int, ...] = ()
    """The keys and indexes that lead to the mistake."""
    pointer = ""
    """The same place as a JSON Pointer."""

    def __str__(self) -> str:
        return f"at {self.pointer or 'the root'}: {self.args[0]}"


# part: _prefix_path
def _prefix_path(error: DecodeError, step: str | int) -> None:
    token = str(step).replace("~", "~0").replace("/", "~1")
    error.path, error.pointer = (step, *error.path), f"/{token}{error.pointer}"


# part: _mismatch, imports: json
def _mismatch(expected: str, data: object) -> DecodeError:
    if data is None or isinstance(data, (bool, int, float, str)):
        found = json.dumps(data)[:60]
    else:
        found = f"a {type(data).__name__}"
    return DecodeError(f"expected {expected}, found {found}")


# part: _fields, imports: typing.Any
def _fields(data: Any) -> dict[str, Any]:
    """A copy of an object, from which each key is removed as it is read."""
    if not isinstance(data, dict):
        raise _mismatch("an object", data)
    return {**data}


# part: _required, imports: collections.abc.Callable json typing.Any builtins.KeyError
def _required(fields: dict[str, Any], key: str, decode: Callable[[object], _T]) -> _T:
    try:
        data = fields.pop(key)
    except KeyError:
        raise DecodeError(f"expected the key {json.dumps(key)}, found none") from None
    try:
        return decode(data)
    except DecodeError as error:
        _prefix_path(error, key)
        raise


# part: _required_or_null, imports: collections.abc.Callable typing.Any
def _required_or_null(
    fields: dict[str, Any], key: str, decode: Callable[[object], _T]
) -> _T | None:
    if fields.get(key, ...) is not None:
        return _required(fields, key, decode)
    del fields[key]
    return None


# part: _required_string, imports: typing.Any
def _required_string(fields: dict[str, Any], key: str) -> str:
    """Most members are strings, so saving them a call is worth a function of its own."""
    data = fields.pop(key, ...)
    if isinstance(data, str):
        return data
    return _required({} if data is ... else {key: data}, key, _string)


# part: _optional, imports: collections.abc.Callable typing.Any
def _optional(fields: dict[str, Any], key: str, decode: Callable[[object], _T]) -> _T | None:
    if key not in fields:
        return None
    try:
        return decode(fields.pop(key))
    except DecodeError as error:
        _prefix_path(error, key)
        raise


# part: _may_be_missing, imports: collections.abc.Callable typing.Any
def _may_be_missing(fields: dict[str, Any], key: str, decode: Callable[[object], Any]) -> Any:
    """None where the key is missing, whatever the attribute's type says."""
    return _optional(fields, key, decode)


# part: _is_set
def _is_set(value: object) -> bool:
    """False for an attribute whose key was missing."""
    return value is not None


# part: _nulls, imports: typing.Any
def _nulls(fields: dict[str, Any], keys: dict[str, str]) -> set[str]:
    return {name for name, key in keys.items() if fields.get(key, ...) is None}


# part: _refuse_unread, imports: json typing.Any
def _refuse_unread(fields: dict[str, Any]) -> None:
    for key in fields:
        raise DecodeError(f"expected only declared keys, found {json.dumps(key)}")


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
        value = data if type(data) is int else _whole_to_int(data)
        if type(value) is int and least <= value <= most:
            return value
        raise _mismatch(f"an integer from {least} to {most}", data)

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


# part: _not_among, imports: collections.abc.Iterable json
def _not_among(choices: Iterable[str], data: object) -> DecodeError:
    return _mismatch(f"one of {json.dumps(list(choices))}", data)


# part: _tag, imports: typing.Any
def _tag(fields: dict[str, Any], key: str, expected: str) -> str:
    if _required(fields, key, _string) != expected:
        error = DecodeError(f"expected {expected!r}, found the tag of another variant")
        _prefix_path(error, key)
        raise error
    return expected


# part: _member, imports: enum.Enum functools typing.Any typing.TypeVar
_Member = TypeVar("_Member", bound=Enum)


@functools.cache
def _members_by_value(members: type[Enum]) -> dict[str, Any]:
    return {member.value: member for member in members}


def _member(members: type[_Member], data: object) -> _Member:
    known: dict[str, _Member] = _members_by_value(members)
    if isinstance(data, str) and data in known:
        return known[data]
    raise _not_among(known, data)


# part: _variant, imports: collections.abc.Callable typing.Any
def _variant(
    data: object,
    key: str,
    variants: dict[str, Callable[[object], Any]],
    unknown: Callable[[object], Any] | None = None,
) -> Any:
    tag = _required(_fields(data), key, _anything)
    decode = variants.get(tag, unknown) if isinstance(tag, str) else None
    if decode:
        return decode(data)
    error = _mismatch("a string", tag) if unknown else _not_among(variants, tag)
    _prefix_path(error, key)
    raise error


# part: _as_nearest, imports: collections.abc.Callable typing.Any
def _as_nearest(data: object, branches: dict[int, Callable[[object], Any]]) -> Any:
    """Decodes as the branch of an untagged union whose rule fits best."""
    with _sharing_costs():
        return branches[_nearest(data, branches)](data)


# part: _checked, imports: collections.abc.Callable typing.Any
def _checked(
    decode: Callable[[object], _T], checks: dict[str, Callable[[Any], object]]
) -> Callable[[object], _T]:
    def decode_and_check(data: object) -> _T:
        value = decode(data)
        for expected, holds in checks.items():
            if not holds(data):
                raise _mismatch(expected, data)
        return value

    return decode_and_check


# part: _nullable, imports: collections.abc.Callable
def _nullable(decode: Callable[[object], _T]) -> Callable[[object], _T | None]:
    return lambda data: None if data is None else decode(data)


# part: _list_of, imports: collections.abc.Callable typing.cast
def _list_of(item: Callable[[object], _T]) -> Callable[[object], list[_T]]:
    def decode(data: object) -> list[_T]:
        if not isinstance(data, list):
            raise _mismatch("an array", data)
        values: list[_T] = []
        try:
            for each in cast("list[object]", data):
                values.append(item(each))
        except DecodeError as error:
            _prefix_path(error, len(values))
            raise
        return values

    return decode


# part: _dict_of, imports: collections.abc.Callable
def _dict_of(item: Callable[[object], _T]) -> Callable[[object], dict[str, _T]]:
    def decode(data: object) -> dict[str, _T]:
        fields = _fields(data)
        return {key: _required(fields, key, item) for key in list(fields)}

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
        return [_encode(item, quoted) for item in cast("list[object]", value)]
    if isinstance(value, dict):
        items = cast("dict[str, object]", value).items()
        return {key: _encode(item, quoted) for key, item in items}
    if isinstance(value, datetime):
        if value.utcoffset() is None:
            raise ValueError(f"expected a timestamp with a time zone, found {value}")
        return value.isoformat()
    return str(value) if quoted and value is not None else value
