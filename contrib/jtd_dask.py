#!/usr/bin/env python3
"""Runs jtd-infer or jtd-validate over many files on a Dask cluster, one task for each file.

Every worker needs the commands on its PATH, and the files under the same paths.
Flags after "--" go to the command that reads each file.
"""

import argparse
import asyncio
import os
import subprocess
import sys

SUMMARIES_PER_MERGE = 16
JOB_FAILED = 2


def run(command, stdin=b""):
    return subprocess.run(command, input=stdin, capture_output=True)


def merge(results):
    """Joins summaries into one. A failure is handed on, so that no file is ever left out."""
    failures = [result for result in results if result.returncode != 0]
    if failures:
        return failures[0]
    merged = run(["jtd-infer", "--merge", "--summary"], b"".join(r.stdout for r in results))
    merged.stderr = b"".join(result.stderr for result in [*results, merged])
    return merged


def infer(client, files, flags, keep_summary):
    commands = [["jtd-infer", "--summary", *flags, file] for file in files]
    tasks = client.map(run, commands, pure=False)
    while len(tasks) > 1:
        starts = range(0, len(tasks), SUMMARIES_PER_MERGE)
        tasks = client.map(merge, [tasks[start : start + SUMMARIES_PER_MERGE] for start in starts])
    summary = tasks[0].result()
    if keep_summary or summary.returncode != 0:
        return report(summary)
    sys.stderr.buffer.write(summary.stderr)
    return report(client.submit(run, ["jtd-infer", "--merge"], summary.stdout).result())


def validate(client, schema, files, flags):
    commands = [["jtd-validate", *flags, schema, file] for file in files]
    return max(report(task.result()) for task in client.map(run, commands, pure=False))


def report(result):
    """Prints what a command printed, and returns its exit code."""
    for stream, output in (sys.stdout, result.stdout), (sys.stderr, result.stderr):
        stream.buffer.write(output)
        stream.flush()
    if result.returncode in (0, 1, JOB_FAILED):
        return result.returncode
    print(f"error: {' '.join(result.args)} ended with {result.returncode}.", file=sys.stderr)
    return JOB_FAILED


def parse_arguments(args):
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--scheduler", required=True, help="its address, as tcp://HOST:PORT")
    jobs = parser.add_subparsers(dest="job", required=True)
    inferring = jobs.add_parser("infer", help="print one schema for all files")
    inferring.add_argument("--summary", action="store_true", help="print their summary instead")
    validating = jobs.add_parser("validate", help="report on each file, in order")
    validating.add_argument("schema", type=os.path.abspath)
    for job in inferring, validating:
        job.add_argument("files", nargs="+", type=os.path.abspath)
    split = args.index("--") if "--" in args else len(args)
    return parser.parse_args(args[:split], argparse.Namespace(flags=args[split + 1 :]))


def main():
    options = parse_arguments(sys.argv[1:])
    try:
        from distributed import Client

        with Client(options.scheduler) as client:
            if options.job == "infer":
                return infer(client, options.files, options.flags, options.summary)
            return validate(client, options.schema, options.files, options.flags)
    # Python exits with 1 on an uncaught exception, and 1 means invalid data. A lost scheduler raises
    # one of several, depending on the moment and on the version of Dask.
    except (Exception, asyncio.CancelledError) as error:
        cause = f"{type(error).__name__}: {error}"
        print(f"error: The job on {options.scheduler} did not finish. {cause}", file=sys.stderr)
        return JOB_FAILED


if __name__ == "__main__":
    sys.exit(main())
