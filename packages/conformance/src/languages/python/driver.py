"""Sends JSON through the generated types of the backend that the first argument names."""

import importlib
import json
import sys
from functools import cache

backend = sys.argv[1]
if backend != "dataclass":
    from pydantic import BaseModel, TypeAdapter

    adapter_of = cache(lambda unit, name: TypeAdapter(type_of(unit, name)))


def type_of(unit, name):
    return getattr(importlib.import_module(unit), name)


def through_methods(unit, name, text):
    return type_of(unit, name).from_json_data(json.loads(text)).to_json_data()


def through_pydantic(unit, name, text):
    """Our methods give the answer, and pydantic's own entry points must agree with them."""
    adapter, kind = adapter_of(unit, name), type_of(unit, name)
    try:
        value = kind.from_json_data(json.loads(text))
    except ValueError as error:
        try:
            adapter.validate_json(text)
        except ValueError:
            raise error from None
        raise AssertionError(f"validate_json accepted {text} for {unit}.{name}")

    data = value.to_json_data()
    try:
        others = [
            json.loads(adapter.dump_json(adapter.validate_json(text))),
            adapter.validate_python(adapter.dump_python(value, by_alias=True)).to_json_data(),
        ]
        if isinstance(value, BaseModel):
            model = kind.model_validate(json.loads(text))
            others.append(model.model_dump(mode="json", by_alias=True))
    except ValueError as error:
        raise AssertionError(f"pydantic refused {text} for {unit}.{name}") from error
    assert all(other == data for other in others), f"{unit}.{name}: {data} against {others}"
    return data


def whole_as_int(digits):
    number = float(digits)
    return int(number) if number.is_integer() else number


def through_adapter(unit, name, text):
    """A typed dictionary must describe the data just as it is, so nothing may be converted."""
    adapter = adapter_of(unit, name)
    data = json.loads(text, parse_float=whole_as_int)
    return adapter.validate_python(data, strict=True, extra="allow")


round_trip = {"dataclass": through_methods, "typed-dictionary": through_adapter}.get(
    backend, through_pydantic
)

for line in sys.stdin.buffer:
    try:
        print("ok", json.dumps(round_trip(*line.decode().split("\t", 2))), sep="\t")
    except ValueError as error:
        if type(error).__name__.lstrip("_") not in ("DecodeError", "ValidationError"):
            raise
        path = [json.dumps(error.path)] if backend == "dataclass" else []
        print("error", *path, json.dumps(str(error)), sep="\t")
