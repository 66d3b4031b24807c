"""The annotations that make pydantic 2 read and write a value exactly as a schema says."""

from __future__ import annotations

import functools
from collections.abc import Callable
from datetime import datetime
from typing import Annotated, Any

import pydantic
from pydantic_core import core_schema

from .common import _PLAIN_TIMESTAMP, _T, _check_timestamp, _kind, _parse_digits, _parse_timestamp, _whole_to_int
from .unions import _MISTAKE, _cost, _nearest, _sharing_costs

# part: _json_data
# The context in which no Python object may stand in for JSON.
_json_data = {"jtdkit": "json"}


# part: _WholeNumber, imports: pydantic_core.core_schema typing.Any
class _WholeNumber:
    """Takes 2 and 2.0, but not true or "2". Only a float leaves pydantic's compiled core."""

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> Any:
        as_float = core_schema.no_info_after_validator_function(
            _whole_to_int, core_schema.float_schema(strict=True)
        )
        number = core_schema.union_schema(
            [core_schema.int_schema(strict=True), as_float],
            mode="left_to_right",
            custom_error_type="int_type",
        )
        bounded: Any = {**handler(source), "strict": True}
        return core_schema.chain_schema([number, bounded])

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> Any:
        return handler(schema["steps"][-1] if schema["type"] == "chain" else schema)


# part: _Integer, imports: typing.Annotated
_Integer = Annotated[_T, _WholeNumber()]


# part: _Uint8, imports: pydantic typing.Annotated
_Uint8 = _Integer[Annotated[int, pydantic.Field(ge=0, le=255)]]


# part: _Int8, imports: pydantic typing.Annotated
_Int8 = _Integer[Annotated[int, pydantic.Field(ge=-128, le=127)]]


# part: _Uint16, imports: pydantic typing.Annotated
_Uint16 = _Integer[Annotated[int, pydantic.Field(ge=0, le=65_535)]]


# part: _Int16, imports: pydantic typing.Annotated
_Int16 = _Integer[Annotated[int, pydantic.Field(ge=-32_768, le=32_767)]]


# part: _Uint32, imports: pydantic typing.Annotated
_Uint32 = _Integer[Annotated[int, pydantic.Field(ge=0, le=2**32 - 1)]]


# part: _Int32, imports: pydantic typing.Annotated
_Int32 = _Integer[Annotated[int, pydantic.Field(ge=-(2**31), le=2**31 - 1)]]


# part: _Uint64, imports: pydantic typing.Annotated
_Uint64 = _Integer[Annotated[int, pydantic.Field(ge=0, le=2**64 - 1)]]


# part: _Int64, imports: pydantic typing.Annotated
_Int64 = _Integer[Annotated[int, pydantic.Field(ge=-(2**63), le=2**63 - 1)]]


# part: _Quoted, imports: pydantic typing.Annotated builtins.ValueError
def _unquote(data: object, info: pydantic.ValidationInfo) -> object:
    if isinstance(data, str):
        return _parse_digits(data)
    if info.mode == "json" or info.context is _json_data:
        raise ValueError("expected an integer in a string")
    return data


_Quoted = Annotated[
    _T,
    pydantic.BeforeValidator(_unquote, json_schema_input_type=str),
    pydantic.PlainSerializer(str, return_type=str, when_used="json"),
]


# part: _Timestamp, imports: datetime.datetime pydantic_core.core_schema typing.Annotated typing.Any builtins.ValueError
def _to_timestamp(data: object) -> datetime:
    if isinstance(data, str):
        return _parse_timestamp(data)
    if isinstance(data, datetime) and data.utcoffset() is not None:
        return data
    raise ValueError


class _Rfc3339:
    """Pydantic's own parser is quick but lenient, and so gets only the plainest texts."""

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> Any:
        plain = core_schema.str_schema(strict=True, pattern=f"^{_PLAIN_TIMESTAMP.pattern}$")
        return core_schema.union_schema(
            [
                core_schema.chain_schema([plain, handler(source)]),
                core_schema.no_info_before_validator_function(_to_timestamp, handler(source)),
            ],
            mode="left_to_right",
            custom_error_type="value_error",
            custom_error_context={"error": "expected an RFC 3339 timestamp with a time zone"},
            serialization=handler(source),
        )

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> Any:
        return handler(core_schema.datetime_schema())


_Timestamp = Annotated[datetime, _Rfc3339()]


# part: _TimestampText, imports: pydantic typing.Annotated
_TimestampText = Annotated[
    pydantic.StrictStr,
    pydantic.AfterValidator(_check_timestamp),
    pydantic.WithJsonSchema({"type": "string", "format": "date-time"}),
]


# part: _Check, imports: collections.abc.Callable pydantic_core.core_schema typing.Any builtins.ValueError
class _Check:
    """A constraint that pydantic lacks or reads otherwise, and its JSON Schema keywords."""

    def __init__(self, expected: str, holds: Callable[[Any], object], **keywords: object) -> None:
        self.expected, self.holds, self.keywords = expected, holds, keywords

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> Any:
        return core_schema.no_info_wrap_validator_function(self.validate, handler(source))

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> Any:
        return {**handler(schema), **self.keywords}

    def validate(self, data: object, decode: Callable[[object], object]) -> object:
        value = decode(data)
        if not self.holds(data):
            raise ValueError(f"expected {self.expected}")
        return value


# part: _adapter, imports: functools pydantic typing.Any
@functools.cache
def _adapter(kind: Any) -> pydantic.TypeAdapter[Any]:
    return pydantic.TypeAdapter(kind)


# part: _converted_once, imports: pydantic_core.core_schema typing.Any
def _converted_once(schema: Any) -> Any:
    """Turns JSON text into Python data once, which a discriminator would do at each level."""
    return core_schema.no_info_before_validator_function(lambda data: data, schema)


# part: _scalar_decoder, imports: collections.abc.Callable typing.Any
def _scalar_decoder(kind: Any) -> Callable[[object], object]:
    return lambda data: _adapter(kind).validate_python(data, context=_json_data)


# part: _Untagged, imports: pydantic_core.core_schema typing.Any
class _Untagged:
    """Takes the branch of a union that is named after the kind of JSON."""

    def __init__(self, expected: str, **branches: Any) -> None:
        self.expected, self.branches = expected, branches

    def choose(self, data: object) -> str | None:
        # A constructor may be given a model, a datetime or the like.
        return None if data is None else _kind(data) or "instance"

    def surround(self, schema: Any) -> Any:
        return _converted_once(schema)

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> Any:
        choices = {tag: handler.generate_schema(branch) for tag, branch in self.branches.items()}
        any_branch = core_schema.union_schema(list(choices.values()))
        chosen = core_schema.tagged_union_schema(
            {**choices, "instance": any_branch},
            self.choose,
            custom_error_type="value_error",
            custom_error_context={"error": f"expected {self.expected}"},
        )
        return {**self.surround(chosen), "serialization": any_branch}

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> Any:
        return handler(schema["serialization"])


# part: _UntaggedByCost, imports: pydantic_core.core_schema typing.Any
def _holds_instance(data: Any) -> bool:
    if _kind(data) in ("array", "object"):
        return any(map(_holds_instance, data.values() if _kind(data) == "object" else data))
    return data is not None and _kind(data) is None


class _UntaggedByCost(_Untagged):
    """The branches that share a kind are given as a dict, by the indexes of their rules."""

    def __init__(self, expected: str, **kinds: Any) -> None:
        super().__init__(expected)
        self.rules: dict[str | None, list[int]] = {}
        for kind, branch in kinds.items():
            if _kind(branch) == "object":
                self.rules[kind] = list(branch)
                self.branches.update({f"{kind} {rule}": branch[rule] for rule in branch})
            else:
                self.branches[kind] = branch

    def choose(self, data: object) -> str | None:
        kind = super().choose(data)
        if kind not in self.rules:
            return kind
        rule = _nearest(data, self.rules[kind])
        is_json = _cost(rule, data) < _MISTAKE or not _holds_instance(data)
        return f"{kind} {rule}" if is_json else "instance"

    def surround(self, schema: Any) -> Any:
        def validate(data: object, decode: Any) -> Any:
            with _sharing_costs():
                return decode(data)

        return core_schema.no_info_wrap_validator_function(validate, schema)
