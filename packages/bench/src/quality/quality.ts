import { compile, type Schema } from "@jtdkit/core";
import { infer } from "@jtdkit/infer";
import { hasCorpus } from "@jtdkit/testing";
import { ours, peerPath } from "../contenders.js";
import { writeInput, writeLines } from "../inputs.js";
import { type Contender, race, runChecked } from "../race.js";
import type { RecordShape } from "../record-shapes.js";
import { atMost, formatRatio, formatWhole, type Section, type Target } from "../report.js";
import type { Setting } from "../setting.js";
import { corpusDataSets } from "./data-sets.js";
import {
  acceptedShare,
  alikePairs,
  countDeclarations,
  damagedRecords,
  objectTypes,
} from "./measures.js";

/** How good the schema of `--auto` is on one data set. Shares are from 0 to 1. */
export interface Quality {
  readonly accepted: number;
  readonly objectTypes: number;
  readonly declarations: number;
  readonly alikePairs: number;
  /** Of the other records, under the schema from every second one. */
  readonly heldOut: number;
  readonly plainHeldOut: number;
  /** Of the damaged records that the plain schema catches. */
  readonly caught: number;
}

export function measureQuality(records: readonly object[]): Quality {
  const schema = infer(records, { auto: true });
  const seconds = records.filter((_, index) => index % 2 === 1);
  const others = records.filter((_, index) => index % 2 === 0);
  const plain = compile(infer(records));
  const damaged = damagedRecords(records, 300).filter((record) => !plain.is(record));
  return {
    accepted: acceptedShare(schema, records),
    objectTypes: objectTypes(schema).length,
    declarations: countDeclarations(schema),
    alikePairs: alikePairs(schema).length,
    heldOut: acceptedShare(infer(seconds, { auto: true }), others),
    plainHeldOut: acceptedShare(infer(seconds), others),
    caught: 1 - acceptedShare(schema, damaged),
  };
}

function dataSets({ shapes }: Setting): readonly RecordShape[] {
  if (!hasCorpus) console.error("The corpus is absent, so its streams are skipped.");
  return hasCorpus ? corpusDataSets() : shapes;
}

/** What `--auto` infers, beside quicktype and plain inference. */
export function quality(setting: Setting): Section {
  const results = dataSets(setting).map(({ name, records }) => {
    const { path } = writeLines(setting.path, records, {});
    const { stdout } = runChecked({
      name: "quicktype",
      command: [process.execPath, peerPath("quicktype.cjs"), path],
      isRight: (answer) => Number(answer) > 0,
      rounds: 1,
    });
    return { name, count: records.length, quicktype: Number(stdout), ...measureQuality(records) };
  });
  type Result = (typeof results)[number];
  /** A target that every data set must meet. `excess` is how far one is past it. */
  const forEach = (
    name: string,
    goal: string,
    excess: (one: Result) => number,
    show: (one: Result) => string,
  ): Target => {
    const ranked = results.toSorted((left, right) => excess(right) - excess(left));
    const missed = ranked.filter((one) => excess(one) > 0);
    const worst = missed.length > 0 ? missed : ranked.slice(0, 1);
    const measured = worst.map((one) => `${show(one)} (${one.name})`).join(", ");
    return { name: `--auto: ${name}`, goal, measured, isMet: missed.length === 0 };
  };
  const typeRatio = (one: Result): number => one.objectTypes / one.quicktype;
  const points = (one: Result): number => 100 * (one.plainHeldOut - one.heldOut);
  const trees = results.filter(({ name }) => name === "syntax-trees");
  return {
    title: "Quality of `jtd-infer --auto`",
    rows: [
      [
        "",
        "records",
        "object types",
        "quicktype's",
        "held out, accepted",
        "by plain inference",
        "damage caught",
      ],
      ...results.map((one) => [
        one.name,
        ...[one.count, one.objectTypes, one.quicktype].map(formatWhole),
        ...[one.heldOut, one.plainHeldOut, one.caught].map(percent),
      ]),
    ],
    targets: [
      forEach(
        "its own input accepted",
        "100%",
        (one) => 1 - one.accepted,
        (one) => percent(one.accepted),
      ),
      forEach(
        "object types, against quicktype",
        "at most 1.3×",
        (one) => typeRatio(one) - 1.3,
        (one) => formatRatio(typeRatio(one)),
      ),
      forEach(
        "pairs of types that are alike",
        "none",
        (one) => one.alikePairs,
        (one) => String(one.alikePairs),
      ),
      forEach(
        "held-out records lost, against plain inference",
        "at most 2 points",
        (one) => points(one) - 2,
        (one) => points(one).toFixed(1),
      ),
      forEach(
        "damage caught, of what plain inference catches",
        "at least 80%",
        (one) => 0.8 - one.caught,
        (one) => percent(one.caught),
      ),
      ...trees.map(({ heldOut, declarations }) => ({
        name: "--auto: held-out syntax trees accepted",
        goal: "at least 95%, with under 60 types",
        measured: `${percent(heldOut)}, with ${declarations}`,
        isMet: heldOut >= 0.95 && declarations < 60,
      })),
    ],
  };
}

function percent(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}

/** The time that guessing adds, on inputs of half the size, and how that grows with the schema. */
export function autoSpeed(setting: Setting): Section {
  const { path, size } = setting;
  const results = dataSets(setting).map(({ name, records }) => {
    const input = writeInput(path, records, size / 2);
    // The guesses depend on how often the records repeat, so any schema that takes them is right.
    const accepting = (flag: string): Contender => ({
      ...ours("jtd-infer", input, flag),
      isRight: (stdout, status) =>
        status === 0 && acceptedShare(JSON.parse(stdout) as Schema, records) === 1,
      rounds: 2,
    });
    const contenders = [
      { ...ours("jtd-infer", input, ""), rounds: 2 },
      accepting("--auto-hints"),
      accepting("--auto"),
    ];
    const seconds = race(contenders);
    const [plain = 0, hints = 0, auto = 0] = contenders.map(({ name }) => seconds(name));
    return { name, plain, hints, auto };
  });
  const [small = 0, large = 0] = [2000, 20_000].map(secondsForTypes);
  return {
    title: "Time of `jtd-infer --auto`, in seconds",
    rows: [
      ["", "plain", "--auto-hints", "ratio", "--auto", "ratio"],
      ...results.map(({ name, plain, hints, auto }) => [
        name,
        plain.toFixed(2),
        hints.toFixed(2),
        formatRatio(hints / plain),
        auto.toFixed(2),
        formatRatio(auto / plain),
      ]),
    ],
    targets: [
      atMost(
        "--auto-hints against plain inference, the worst",
        1.3,
        Math.max(...results.map(({ plain, hints }) => hints / plain)),
      ),
      atMost(
        "--auto against plain inference, the worst",
        1.5,
        Math.max(...results.map(({ plain, auto }) => auto / plain)),
      ),
      atMost("--definitions, for a schema ten times the size", 15, large / small),
    ],
  };
}

/** The best time for a record with this many types, which share some keys and repeat in pairs. */
function secondsForTypes(count: number): number {
  const object = (index: number): object => ({
    id: index,
    name: "",
    [`field${index >> 1}`]: { [`inner${index >> 1}`]: true },
  });
  const record = Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`key${index}`, object(index)]),
  );
  const rounds = Array.from({ length: 3 }, () => {
    const start = performance.now();
    infer([record], { definitions: true });
    return (performance.now() - start) / 1000;
  });
  return Math.min(...rounds);
}
