"""Times a generated package beside the JSON library alone, or beside plain pydantic models."""

import gc
import importlib
import json
import sys
import time

backend, workload, path = sys.argv[1:]
with open(path, encoding="utf-8") as file:
    lines = file.readlines()
Root = importlib.import_module(workload).Root

if backend == "dataclass":
    sides = {
        "generated": (
            lambda line: Root.from_json_data(json.loads(line)),
            lambda value: json.dumps(value.to_json_data()),
        ),
        "baseline": (json.loads, json.dumps),
    }
else:
    Plain = importlib.import_module(f"{workload}_plain").Root
    sides = {
        "generated": (Root.model_validate_json, Root.model_dump_json),
        "baseline": (Plain.model_validate_json, lambda value: value.model_dump_json(by_alias=True)),
    }


def timed(label, function, inputs):
    gc.collect()
    start = time.process_time_ns()
    for each in inputs:
        function(each)
    print(label, time.process_time_ns() - start)


values = {side: [decode(line) for line in lines] for side, (decode, _) in sides.items()}
gc.freeze()
for _ in range(25):
    for side, (decode, encode) in sides.items():
        timed(f"decode {side}", decode, lines)
        timed(f"encode {side}", encode, values[side])
