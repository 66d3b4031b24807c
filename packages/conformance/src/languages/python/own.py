"""A user's own types, for `pythonType`. Pydantic reads them as the dataclasses that they are."""

from dataclasses import asdict, dataclass


@dataclass
class Point:
    x: int

    @classmethod
    def from_json_data(cls, data: "dict[str, int]") -> "Point":
        return cls(data["x"])

    def to_json_data(self) -> object:
        return asdict(self)


@dataclass
class Tagged(Point):
    t: str = "own"
