"""Builds values through the module that the first argument names, whichever its backend."""

import copy
import importlib
import pickle
import sys
from datetime import datetime, timedelta, timezone

import own

backend = sys.argv[1]
types = importlib.import_module(backend)


def refusal(action, kind=ValueError):
    try:
        action()
    except kind as error:
        return str(error)
    raise AssertionError("nothing was refused")


def note(**arguments):
    return types.Note(user_id=1, **arguments)


def written(value):
    data = value.to_json_data()
    assert type(value).from_json_data(data).to_json_data() == data
    assert pickle.loads(pickle.dumps(value)) == copy.deepcopy(value) == value
    return data


# Absent, null and present.
null_nick = {"nick_name": None} if backend == "pydantic_model" else {"explicit_nulls": {"nick_name"}}
assert written(note()) == written(note(sent_at=None)) == {"userId": 1}
assert written(note(**null_nick)) == {"userId": 1, "nickName": None}
assert written(note(nick_name="n")) == {"userId": 1, "nickName": "n"}
assert note().nick_name is note()["nick_name"] is None

# Attribute names are no keys.
assert "userId" in refusal(lambda: types.Note.from_json_data({"user_id": 1}))
assert "explicit_nulls" in refusal(lambda: types.Note.from_json({"userId": 1, "explicit_nulls": []}))
clashing = {"explicit_nulls": None, "additional_properties": [1], "other": 2}
assert written(types.Open.from_json_data(clashing)) == clashing

noon = datetime(2024, 5, 31, 12, tzinfo=timezone(timedelta(hours=2)))
assert written(note(sent_at=noon))["sentAt"] == "2024-05-31T12:00:00+02:00"
assert "zone" in refusal(lambda: note(sent_at=noon.replace(tzinfo=None)).to_json_data())
assert written(note(serials=[2**63 - 1]))["serials"] == ["9223372036854775807"]

shape = types.ShapeRound(type="round", radius=types.Length(1.5))
assert written(note(shape=shape))["shape"] == {"@type": "round", "radius": 1.5}
assert shape.radius.value == 1.5
assert types.ShapeRound(radius=types.Length(1.5)) == shape
assert "@type" in refusal(lambda: types.ShapeRound.from_json_data({"radius": 1}))
if backend != "pydantic_model":
    assert types.ShapeRound("round", types.Length(1.5)) == shape

assert types.Level.from_json_data(2) == types.Level.HIGH != types.Level.LOW

# Subscriptable.
value = note(items_=["a"])
value["nick_name"] = "n"
assert (value["user_id"], value["items"], value.nick_name) == (1, ["a"], "n")
assert (value.get("user_id"), value.get("missing", 0)) == (1, 0)
assert "sent_at" in value and "userId" not in value
assert list(value) == value.keys() and len(value) == 6
assert dict(value.items()) == dict(value) == dict(zip(value, value.values()))
assert refusal(lambda: value["missing"], KeyError) == "'missing'"

# Custom types.
data = {"list": [{"x": 1}], "named": {"x": 2}, "union": {"t": "own", "x": 3}, "raw": [None]}
custom = types.Custom.from_json_data(data)
assert [custom.list[0], custom.named.value, custom.union] == [own.Point(1), own.Point(2), own.Tagged(3)]
assert custom.to_json_data() == data

if backend != "standard":
    from pydantic import TypeAdapter

    adapter = TypeAdapter(types.Note)
    assert adapter.dump_python(note(**null_nick), by_alias=False) == {"user_id": 1, "nick_name": None}
    assert "userId" in refusal(lambda: adapter.validate_python({"user_id": 1}))
    assert "sentAt" in refusal(lambda: adapter.validate_python({"userId": 1, "sentAt": None}))
    both = '{"userId": 1, "user_id": 1}'
    assert "user_id" in refusal(lambda: adapter.validate_json(both))
    assert "user" in refusal(lambda: types.Note(user_id=256))
    assert adapter.dump_python(note(**null_nick, items_=["a", "b"]), exclude={"items_": {0}}) == {
        "userId": 1,
        "items": ["b"],
        "nickName": None,
    }
    for mode in ("validation", "serialization"):
        keys = adapter.json_schema(mode=mode)["properties"].keys()
        assert keys == {"userId", "items", "nickName", "sentAt", "serials", "shape"}, keys
