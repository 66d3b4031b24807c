export const inferCodes = {
  title: "Inference",
  summary: "Hints, summaries, and notes on why a schema is as wide as it is.",
  codes: {
    "hint-malformed": "A hint is not a JSON Pointer.",
    "hint-unmatched": "A hint matched nothing in the data.",
    "hint-contradicted": "A hint is ignored, because the data does not fit it.",
    "hint-overridden": "A hint is ignored, because another hint applies to the same place.",
    "hint-partly-applied": "A hint applies to only some of the places that it matches.",
    "no-values": "A place became `{}`, because no value was seen there.",
    "mixed-kinds": "A place became `{}`, because it holds values of several kinds.",
    "integers-too-large": "Integers do not fit any of JTD's integer types.",
    "nested-too-deep": "A place became `{}`, because a schema may not nest any deeper.",
    "too-many-keys":
      "One object has more distinct keys than the limit. Use `--values-hint` for a map.",
    "summary-expected": "The input is not an inference summary.",
    "summary-version": "The summary has a format version that this release does not read.",
    "summary-damaged": "The summary is malformed.",
    "summary-hints-differ": "Summaries that were made with different hints cannot be merged.",
  },
} as const;
