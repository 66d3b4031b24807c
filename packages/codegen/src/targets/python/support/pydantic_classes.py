"""The bases of pydantic's classes, and how their attributes tell absent, null and present apart."""

from __future__ import annotations

import functools
import operator
import warnings
from collections.abc import Callable, Generator
from typing import AbstractSet, Annotated, Any, Literal, Optional, cast, get_args, get_origin

import pydantic
from pydantic.dataclasses import rebuild_dataclass
from pydantic.fields import FieldInfo
from pydantic.json_schema import SkipJsonSchema
from pydantic_core import ArgsKwargs, core_schema

from .common import _T, _enum_text, _kind, _OpenEnum
from .pydantic_types import _adapter, _converted_once, _json_data


# part: _check_keys, imports: collections.abc.Callable pydantic typing.Any typing.cast builtins.ValueError
def _check_keys(checks: dict[str, Callable[[Any], object]]) -> Any:
    """A validator of all the keys that an object has in the input."""

    def check(cls: type, data: Any) -> Any:
        for expected, holds in checks.items():
            if _kind(data) == "object" and not holds(data):
                raise ValueError(f"expected {expected}")
        return data

    return pydantic.model_validator(mode="before")(cast("Any", classmethod)(check))


# part: _never_null, imports: typing.Any
class _NeverNull:
    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> Any:
        schema = handler(source)
        return schema["schema"] if schema["type"] == "nullable" else schema


_never_null = _NeverNull()


# part: _left_out_if_none, imports: functools operator pydantic typing.Any
def _hide_null_default(json_schema: dict[str, Any]) -> None:
    if json_schema.get("default") is None:
        json_schema.pop("default", None)


_left_out_if_none = pydantic.Field(
    exclude_if=functools.partial(operator.is_, None), json_schema_extra=_hide_null_default
)


# part: _Omittable, imports: typing.Annotated typing.Optional
# None stands for an absent key, and is never read or written as null.
_Omittable = Annotated[Optional[_T], _never_null, _left_out_if_none]


# part: _MayBeMissing, imports: pydantic typing.Annotated
# None where the key is missing, whatever the type says.
_MayBeMissing = Annotated[_T, pydantic.Field(default=None), _left_out_if_none]


# part: _NullIfMissing, imports: pydantic typing.Annotated
_NullIfMissing = Annotated[_T, pydantic.Field(default=None)]


# part: _default, imports: pydantic typing.Any
def _default(data: object) -> Any:
    """JSON data that is validated in place of an absent key."""
    return pydantic.Field(default=data, validate_default=True)


# part: _IMPLIED, imports: typing.Any
# Data must have the tag, which only the constructor fills in.
_IMPLIED: Any = ...


# part: _ABSENT
class _Absent:
    """Held in place of None where a key that may also be null is absent."""

    def __eq__(self, other: object) -> bool:
        return other is None or other is self

    def __hash__(self) -> int:
        return hash(None)

    def __repr__(self) -> str:
        return "None"

    def __reduce__(self) -> str:
        return "_ABSENT"


_ABSENT = _Absent()


# part: _get_absent
def _get_absent() -> object:
    return _ABSENT


# part: _absent, imports: functools operator pydantic typing.Any
def _absent() -> Any:
    """The default of an attribute whose None is written as null only once it has been set."""
    is_absent = functools.partial(operator.is_, _ABSENT)
    return pydantic.Field(default_factory=_get_absent, exclude_if=is_absent)


# part: _NoneIfAbsent, imports: typing.Any warnings builtins.AttributeError builtins.DeprecationWarning
class _NoneIfAbsent:
    def __init__(self, name: str, deprecation: str | None) -> None:
        self.name, self.deprecation = name, deprecation

    def __get__(self, model: Any, owner: object = None) -> Any:
        if model is None or self.name not in model.__dict__:
            raise AttributeError(self.name)
        if self.deprecation is not None:
            warnings.warn(self.deprecation, DeprecationWarning, stacklevel=2)
        value = model.__dict__[self.name]
        return None if value is _ABSENT else value

    def __set__(self, model: Any, value: object) -> None:
        model.__dict__[self.name] = value


# part: _Undeclared, imports: pydantic pydantic.json_schema.SkipJsonSchema typing.Annotated typing.Any
_Undeclared = Annotated[SkipJsonSchema[dict[str, Any]], pydantic.Field(exclude=True)]


# part: _maybe_null
_maybe_null = "None is written as null only if explicit_nulls says so"


# part: _OmittableOrNull, imports: typing.Annotated
_OmittableOrNull = Annotated[_T, _maybe_null]


# part: _Nulls, imports: pydantic pydantic.json_schema.SkipJsonSchema typing.AbstractSet typing.Annotated
_Nulls = Annotated[SkipJsonSchema[AbstractSet[str]], pydantic.Field(exclude=True)]


# part: _ignoring, imports: pydantic
_ignoring = pydantic.ConfigDict(
    defer_build=True,
    protected_namespaces=(),
    ser_json_inf_nan="constants",
    serialize_by_alias=True,
)


# part: _forbidding
_forbidding = _ignoring.copy()
_forbidding["extra"] = "forbid"


# part: _with_keywords, imports: pydantic typing.Any
def _with_keywords(config: pydantic.ConfigDict, **keywords: Any) -> pydantic.ConfigDict:
    extended = config.copy()
    extended["json_schema_extra"] = keywords
    return extended


# part: _Json, imports: typing.Any
class _Json:
    @classmethod
    def from_json_data(cls: type[_T], data: object) -> _T:
        kind: Any = cls
        value: _T = _adapter(kind).validate_python(data, context=_json_data)
        return value

    def to_json_data(self, **options: Any) -> Any:
        kind: Any = type(self)
        options.setdefault("mode", "json")
        return _adapter(kind).dump_python(self, **options)

    from_json = from_json_data
    to_json = to_json_data


# part: _OpenPydanticEnum, imports: pydantic_core.core_schema typing.Any
class _OpenPydanticEnum(_Json, _OpenEnum):
    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: Any) -> Any:
        def read(data: object) -> object:
            return cls(data) if isinstance(data, str) else data

        def check(member: Any) -> Any:
            _enum_text(member)
            return member

        known = [member for member in cls if member.value is not None]
        instance = core_schema.is_instance_schema(cls)
        checked = core_schema.no_info_after_validator_function(check, instance)
        dump: Any = core_schema.enum_schema(cls, known)
        return core_schema.no_info_before_validator_function(read, checked, serialization=dump)

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> Any:
        known = [member.value for member in cls if member.value is not None]
        return {"anyOf": [{"enum": known, "type": "string"}, {"type": "string"}]}


# part: _key_of, imports: pydantic.fields.FieldInfo
def _key_of(name: str, field: FieldInfo) -> str:
    return name if field.alias is None else field.alias


# part: _by_key, imports: pydantic.fields.FieldInfo typing.Any typing.Literal typing.get_args typing.get_origin
def _by_key(fields: dict[str, FieldInfo], arguments: dict[str, Any]) -> dict[str, Any]:
    """Constructors take attribute names and None, and need no tag. JSON data is stricter."""
    data: dict[str, Any] = {}
    # Only the first field can be a tag.
    for name, field in list(fields.items())[:1]:
        if get_origin(field.annotation) is Literal and len(get_args(field.annotation)) == 1:
            data[_key_of(name, field)] = get_args(field.annotation)[0]
    for name, value in arguments.items():
        is_left_out = fields[name].exclude_if if name in fields else None
        if not (is_left_out and is_left_out(value)):
            data[_key_of(name, fields[name]) if name in fields else name] = value
    return data


# part: _Model, imports: pydantic typing.Any
class _Model(_Json, pydantic.BaseModel):
    model_config = _ignoring

    def __init__(self, /, **arguments: Any) -> None:
        self.model_rebuild()
        super().__init__(**_by_key(type(self).model_fields, arguments))

    # Keeps pydantic from passing JSON data through the constructor.
    setattr(__init__, "__pydantic_base_init__", True)


# part: _HidesAbsence, imports: collections.abc.Generator pydantic typing.Any
class _HidesAbsence(pydantic.BaseModel):
    """Shows None for each attribute that holds _ABSENT."""

    model_config = _ignoring

    def __iter__(self) -> Generator[Any, None, None]:
        for name, value in super().__iter__():
            yield name, None if value is _ABSENT else value

    @classmethod
    def __pydantic_init_subclass__(cls, **options: Any) -> None:
        cls._hide_absence()

    @classmethod
    def __pydantic_on_complete__(cls) -> None:
        # Pydantic has just replaced the attributes that are deprecated.
        cls._hide_absence()

    @classmethod
    def _hide_absence(cls) -> None:
        for name, field in cls.model_fields.items():
            if field.default_factory is _get_absent:
                setattr(cls, name, _NoneIfAbsent(name, field.deprecation_message))


# part: _SeesEveryKey, imports: pydantic
class _SeesEveryKey:
    @pydantic.model_validator(mode="before")
    @classmethod
    def _as_dict(cls, data: object) -> object:
        """Straight from JSON text, pydantic would skip a key that is spelt like an attribute."""
        return data


# part: _fields_of, imports: functools pydantic.dataclasses.rebuild_dataclass pydantic.fields.FieldInfo typing.Any
@functools.cache
def _fields_of(kind: Any) -> dict[str, FieldInfo]:
    rebuild_dataclass(kind)
    return dict(kind.__pydantic_fields__)


# part: _Dataclass, imports: pydantic pydantic_core.ArgsKwargs typing.Any
class _Dataclass(_Json):
    @pydantic.model_validator(mode="before")
    @classmethod
    def _prepare(cls: Any, data: Any) -> Any:
        if not isinstance(data, ArgsKwargs):
            return data
        fields = _fields_of(cls)
        arguments = dict(**dict(zip(fields, data.args)), **(data.kwargs or {}))
        return ArgsKwargs(data.args[len(fields) :], _by_key(fields, arguments))


# part: _without_return_type
def _without_return_type(serializer: _T) -> _T:
    """Pydantic would show the return type in JSON Schema, in place of the class's attributes."""
    del serializer.__annotations__["return"]
    return serializer


# part: _KeepsExtras, imports: functools pydantic typing.Any builtins.ValueError
class _Extras:
    """Where a dataclass keeps what no key of its own holds: nulls and undeclared members."""

    def __init__(self, kind: Any) -> None:
        fields = _fields_of(kind)
        self.forbidden = kind.__pydantic_config__.get("extra") == "forbid"
        self.keys = {name: _key_of(name, field) for name, field in fields.items()}
        self.bookkeeping = [name for name, field in fields.items() if field.exclude]
        self.declared = {key for name, key in self.keys.items() if name not in self.bookkeeping}
        self.nullable = [name for name in fields if _maybe_null in fields[name].metadata]
        self.null_by_default = {
            name
            for name in self.nullable
            if fields[name].validate_default and fields[name].default is None
        }

    def nulls_in(self, data: dict[str, Any]) -> frozenset[str]:
        return frozenset(
            name
            for name in self.nullable
            if data.get(self.keys[name], None if name in self.null_by_default else ...) is None
        )


_extras_of = functools.cache(_Extras)


class _KeepsExtras:
    @pydantic.model_validator(mode="before")
    @classmethod
    def _read_extras(cls: Any, data: Any) -> Any:
        if _kind(data) != "object":
            return data
        extras, filled = _extras_of(cls), dict(data)
        for name in extras.bookkeeping:
            key = extras.keys[name]
            if extras.forbidden and key in data:
                raise ValueError(f"expected only declared keys, found {key!r}")
            if name == "explicit_nulls":
                filled[key] = extras.nulls_in(data)
            else:
                filled[key] = {key: data[key] for key in data if key not in extras.declared}
        return filled

    @pydantic.model_serializer(mode="wrap")
    @_without_return_type
    def _write_extras(self: Any, dump: Any, info: pydantic.SerializationInfo) -> Any:
        extras, data = _extras_of(self.__class__), dump(self)
        for name in extras.nullable:
            if getattr(self, name) is None and name not in self.explicit_nulls:
                data.pop(name if info.by_alias is False else extras.keys[name], None)
        for name in extras.bookkeeping:
            if name != "explicit_nulls":
                data = {**getattr(self, name), **data}
        return data


# part: _Wrapper, imports: pydantic typing.Any
class _Wrapper(_Json, pydantic.RootModel[Any]):
    model_config = _ignoring


# part: _tagged_union, imports: pydantic_core.core_schema typing.Any builtins.ValueError
def _tagged_union(
    handler: Any, key: str, name: str, variants: dict[str, Any], unknown: Any = None
) -> Any:
    def read_tag(data: Any) -> Any:
        tag = data.get(key) if _kind(data) == "object" else getattr(data, name, None)
        return other if unknown and isinstance(tag, str) and tag not in variants else tag

    def refuse(_: object) -> None:
        raise ValueError(f"expected no value, since {key!r} has no variants")

    read_tag.__name__ = key
    other = "<unknown>"
    while other in variants:
        other += "'"
    choices = {tag: handler.generate_schema(variant) for tag, variant in variants.items()}
    if unknown:
        choices[other] = handler.generate_schema(unknown)
        return _converted_once(core_schema.tagged_union_schema(choices, read_tag))
    if not variants:
        return core_schema.no_info_before_validator_function(refuse, core_schema.any_schema())
    by_key = core_schema.tagged_union_schema(choices, key)
    if key == name:
        return by_key
    by_name: Any = core_schema.tagged_union_schema(choices, name)
    by_either = core_schema.tagged_union_schema(choices, read_tag)
    return core_schema.json_or_python_schema(by_key, by_either, serialization=by_name)
