"""What makes pydantic 2 read and write JSON exactly as a schema says."""

from __future__ import annotations

import functools
from collections.abc import Container
from datetime import datetime
from typing import AbstractSet, Annotated, Any, Optional, cast

import pydantic
from pydantic.dataclasses import rebuild_dataclass
from pydantic.fields import FieldInfo
from pydantic.json_schema import SkipJsonSchema
from pydantic_core import ArgsKwargs, core_schema

from .common import _T, _check_timestamp, _parse_digits, _parse_timestamp, _whole_to_int


# part: _json_data
# The context in which no Python object may stand in for JSON.
_json_data = {"jtdkit": "json"}


# part: _Integer, imports: pydantic typing.Annotated
_Integer = Annotated[_T, pydantic.Strict(), pydantic.BeforeValidator(_whole_to_int)]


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


# part: _Timestamp, imports: datetime.datetime pydantic typing.Annotated builtins.ValueError
def _to_timestamp(data: object) -> datetime:
    if isinstance(data, datetime):
        return data
    if not isinstance(data, str):
        raise ValueError("expected an RFC 3339 timestamp")
    return _parse_timestamp(data)


_Timestamp = Annotated[pydantic.AwareDatetime, pydantic.BeforeValidator(_to_timestamp)]


# part: _TimestampText, imports: pydantic typing.Annotated
_TimestampText = Annotated[pydantic.StrictStr, pydantic.AfterValidator(_check_timestamp)]


# part: _never_null, imports: pydantic builtins.ValueError
@pydantic.BeforeValidator
def _never_null(data: object) -> object:
    if data is None:
        raise ValueError("expected a value or no key, found null")
    return data


# part: _Omittable, imports: typing.Annotated typing.Optional
# None stands for an absent key, and is never read or written as null.
_Omittable = Annotated[Optional[_T], _never_null]


# part: _Undeclared, imports: pydantic pydantic.json_schema.SkipJsonSchema typing.Annotated typing.Any
_Undeclared = Annotated[SkipJsonSchema[dict[str, Any]], pydantic.Field(exclude=True)]


# part: _Nulls, imports: pydantic pydantic.json_schema.SkipJsonSchema typing.AbstractSet typing.Annotated
_Nulls = Annotated[SkipJsonSchema[AbstractSet[str]], pydantic.Field(exclude=True)]


# part: _ignoring, imports: pydantic
_ignoring = pydantic.ConfigDict(
    defer_build=True,
    protected_namespaces=(),
    ser_json_inf_nan="constants",
    serialize_by_alias=True,
)


# part: _forbidding, imports: pydantic
_forbidding: pydantic.ConfigDict = {**_ignoring, "extra": "forbid"}


# part: _Json, imports: functools pydantic typing.Any
@functools.cache
def _adapter(kind: type) -> pydantic.TypeAdapter[Any]:
    return pydantic.TypeAdapter(kind)


class _Json:
    @classmethod
    def from_json_data(cls: type[_T], data: object) -> _T:
        return _adapter(cls).validate_python(data, context=_json_data)

    def to_json_data(self, **options: Any) -> Any:
        options.setdefault("mode", "json")
        return _adapter(type(self)).dump_python(self, **options)

    from_json = from_json_data
    to_json = to_json_data


# part: _key_of, imports: pydantic.fields.FieldInfo
def _key_of(name: str, field: FieldInfo) -> str:
    return name if field.alias is None else field.alias


# part: _by_key, imports: pydantic.fields.FieldInfo typing.Any
def _by_key(fields: dict[str, FieldInfo], arguments: dict[str, Any]) -> dict[str, Any]:
    """Constructors take attribute names and None, which JSON data may not use."""
    return {
        _key_of(name, fields[name]) if name in fields else name: value
        for name, value in arguments.items()
        if not (value is None and name in fields and _never_null in fields[name].metadata)
    }


# part: _absent, imports: collections.abc.Container pydantic pydantic.fields.FieldInfo
def _absent(
    value: object,
    fields: dict[str, FieldInfo],
    nulls: Container[str],
    info: pydantic.SerializationInfo,
) -> set[str]:
    """The keys to leave out of a dump."""
    return {
        name if info.by_alias is False else _key_of(name, field)
        for name, field in fields.items()
        if vars(value).get(name) is None
        and not field.is_required()
        and (name not in nulls or _never_null in field.metadata)
    }


# part: _Model, imports: pydantic pydantic.fields.FieldInfo typing.Any
class _Model(_Json, pydantic.BaseModel):
    model_config = _ignoring

    def __init__(self, /, **arguments: Any) -> None:
        super().__init__(**_by_key(self._fields(), arguments))

    # Keeps pydantic from passing JSON data through the constructor.
    setattr(__init__, "__pydantic_base_init__", True)

    @classmethod
    def _fields(cls) -> dict[str, FieldInfo]:
        cls.model_rebuild()
        return cls.model_fields

    @pydantic.model_serializer(mode="wrap")
    def _dump(self, dump: pydantic.SerializerFunctionWrapHandler, info: pydantic.SerializationInfo):
        nulls = self.model_fields_set.difference(self.model_extra or ())
        absent = _absent(self, self._fields(), nulls, info)
        return {key: value for key, value in dump(self).items() if key not in absent}


# part: _SeesEveryKey, imports: pydantic
class _SeesEveryKey:
    @pydantic.model_validator(mode="before")
    @classmethod
    def _as_dict(cls, data: object) -> object:
        """Straight from JSON text, pydantic would skip a key that is spelt like an attribute."""
        return data


# part: _Dataclass, imports: pydantic pydantic.dataclasses.rebuild_dataclass pydantic.fields.FieldInfo pydantic_core.ArgsKwargs typing.Any typing.cast builtins.ValueError
class _Dataclass(_Json):
    @classmethod
    def _fields(cls: Any) -> dict[str, FieldInfo]:
        rebuild_dataclass(cls)
        return cls.__pydantic_fields__

    @pydantic.model_validator(mode="before")
    @classmethod
    def _prepare(cls, data: Any) -> Any:
        fields = cls._fields()
        if isinstance(data, ArgsKwargs):
            arguments = dict(**dict(zip(fields, data.args)), **(data.kwargs or {}))
            return ArgsKwargs(data.args[len(fields) :], _by_key(fields, arguments))
        if isinstance(data, dict):
            return cls._with_extras(fields, cast("dict[str, Any]", data))
        return data

    @classmethod
    def _with_extras(cls: Any, fields: dict[str, FieldInfo], data: dict[str, Any]) -> Any:
        """Adds the values of the fields that have no key: nulls and undeclared members."""
        names = {_key_of(name, field): name for name, field in fields.items() if not field.exclude}
        extras: dict[str, Any] = {}
        for name, field in fields.items():
            key = _key_of(name, field)
            if key in names:
                continue
            if key in data and cls.__pydantic_config__.get("extra") == "forbid":
                raise ValueError(f"expected only declared keys, found {key!r}")
            if name == "explicit_nulls":
                nulls = {names[key] for key in names if data.get(key, ...) is None}
                extras[key] = {name for name in nulls if not fields[name].is_required()}
            else:
                extras[key] = {key: data[key] for key in data if key not in names}
        return {**data, **extras}

    @pydantic.model_serializer(mode="wrap")
    def _dump(self, dump: pydantic.SerializerFunctionWrapHandler, info: pydantic.SerializationInfo):
        fields = self._fields()
        data: dict[str, Any] = {}
        for name, field in fields.items():
            if field.exclude and name != "explicit_nulls":
                data.update(getattr(self, name))
        absent = _absent(self, fields, getattr(self, "explicit_nulls", ()), info)
        data.update(item for item in dump(self).items() if item[0] not in absent)
        return data


# part: _Wrapper, imports: pydantic typing.Any
class _Wrapper(_Json, pydantic.RootModel[Any]):
    model_config = _ignoring


# part: _tagged_union, imports: typing.cast pydantic pydantic_core.core_schema typing.Any builtins.ValueError
def _tagged_union(
    handler: pydantic.GetCoreSchemaHandler, key: str, name: str, variants: dict[str, Any]
) -> core_schema.CoreSchema:
    def read_tag(data: Any) -> Any:
        return cast("Any", data).get(key) if isinstance(data, dict) else getattr(data, name, None)

    def refuse(_: object) -> None:
        raise ValueError(f"expected no value, since {key!r} has no variants")

    read_tag.__name__ = key
    if not variants:
        return core_schema.no_info_before_validator_function(refuse, core_schema.any_schema())
    choices = {tag: handler.generate_schema(variant) for tag, variant in variants.items()}
    return core_schema.tagged_union_schema(choices, key if key == name else read_tag)
