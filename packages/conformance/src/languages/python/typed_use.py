"""Must be clean under each type checker, and run. BACKEND stands for a generated module."""

import copy
import pickle
from typing import NoReturn

from BACKEND import Parcel, Shape, ShapeBox, ShapeDot, ShapeUnknownVariant, State, User


def unreachable(value: NoReturn) -> NoReturn:
    raise AssertionError(value)


def describe(shape: Shape) -> str:
    variant = shape.as_variant()
    match variant:
        case ShapeBox():
            return f"box {variant.side}"
        case ShapeDot():
            return "dot"
        case ShapeUnknownVariant():
            return f"unknown {variant.type}"
        case _:
            unreachable(variant)


def forgets_a_variant(shape: Shape) -> None:
    variant = shape.as_variant()
    match variant:
        case ShapeBox() | ShapeDot():
            pass
        case _:
            unreachable(variant)  # type: ignore


def forgets_a_field() -> Shape:
    return ShapeBox()  # type: ignore


def label(state: State) -> str:
    match state:
        case State.OPEN | State.DONE:
            return "known"
        case State.UNKNOWN_VALUE:
            return f"unknown {state.to_json_data()}"
        case _:
            unreachable(state)


def owner_of(parcel: Parcel) -> str:
    match parcel.owner:
        case User(name=name):
            return name
        case other:
            return other.upper()


assert ShapeBox(side=2).to_json_data() == {"@type": "box", "side": 2}
assert [describe(ShapeBox(side=2)), describe(ShapeDot())] == ["box 2", "dot"]
assert describe(Shape.from_json_data({"@type": "ring"})) == "unknown ring"

lost = State.from_json_data("lost")
assert [label(State.OPEN), label(lost)] == ["known", "unknown lost"]
assert lost == pickle.loads(pickle.dumps(lost)) == copy.deepcopy(lost) != State.from_json_data("late")

ann = User(name="Ann")
parcel = Parcel(owner=ann, count=1, state=lost, history=[ann, ann], shape=ShapeDot())
assert Parcel.from_json_data(parcel.to_json_data()) == parcel
assert [owner_of(parcel), owner_of(Parcel.from_json_data({"owner": "bo"}))] == ["Ann", "BO"]
