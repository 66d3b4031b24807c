"""Prints the JSON Schemas of each module's Parcel, and what it dumps for each line of stdin."""

import importlib
import json
import sys

from pydantic import TypeAdapter, ValidationError


def dumped(adapter, text, strict):
    try:
        return json.loads(adapter.dump_json(adapter.validate_json(text, strict=strict)))
    except ValidationError:
        return None


texts = sys.stdin.read().split("\n")
for module in sys.argv[1:]:
    adapter = TypeAdapter(importlib.import_module(module).Parcel)
    report = {mode: adapter.json_schema(mode=mode) for mode in ("validation", "serialization")}
    report["dumps"] = [dumped(adapter, text, None) for text in texts]
    report["strictDumps"] = [dumped(adapter, text, True) for text in texts]
    print(json.dumps(report))
