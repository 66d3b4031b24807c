export const outputCodes = {
  title: "Writing files",
  summary: "An output could not be written, or `--check` found it out of date.",
  codes: {
    "output-unwritable": "A file or stream could not be written.",
    "output-is-input": "The output file is also one of the inputs.",
    "output-not-generated": "The file was not written by jtdkit. `--force` overwrites it.",
    "output-read-only": "The output file is read-only. `--force` replaces it.",
    "output-replaced": "The types of another schema or project were overwritten.",
    "output-case-clash": "Two paths differ only in letter case, which Windows and macOS ignore.",
    "output-is-folder": "A flag that takes a folder was given what looks like the name of a file.",
    "output-conflict": "Two outputs need the same path.",
    "path-outside-output": "A generated path would leave the output folder.",
    "file-missing": "A generated file does not exist.",
    "file-stale": "A generated file differs from what would be generated.",
    "file-left-over": "A file is no longer generated, but still exists.",
    "left-over-changed": "A file that is no longer generated was kept, because someone edited it.",
  },
} as const;
