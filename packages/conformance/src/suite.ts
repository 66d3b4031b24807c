import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { commonOptions, type Feature, resolveOptions } from "@jtdkit/codegen";
import { hasCorpus, hasUserReports } from "@jtdkit/testing";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { everyAwkwardName, randomSchemas } from "./cases/awkward.js";
import type { Case } from "./cases/case.js";
import { checkCases } from "./cases/checks.js";
import { realSchemas, reportedFaults, rfcSuite } from "./cases/corpus.js";
import { edgeCases } from "./cases/edges.js";
import { allowMissingCases, defaultsCases, keepUnknownCases } from "./cases/tolerance.js";
import { combinedCases, randomUnions, unionCases } from "./cases/unions.js";
import { largeApiCases, workflowCases } from "./cases/workflows.js";
import { groupOfLine, readKnownFailures, surprisesIn } from "./known-failures.js";
import { type Outcome, runCases } from "./run-cases.js";
import type { Toolchain } from "./toolchain.js";

interface Group {
  readonly name: string;
  readonly title: string;
  readonly needsCorpus?: true;
  /** It runs for the targets that declare all of these. */
  readonly features?: readonly Feature[];
  /** It takes too long for every run, so it is a test only when JTDKIT_GROUPS names it. */
  readonly onRequest?: true;
  readonly cases: () => Case[] | Promise<Case[]>;
}

const groups: readonly Group[] = [
  {
    name: "rfc",
    title: "gives the RFC's verdict on its 316 cases, and without --strict but for undeclared keys",
    needsCorpus: true,
    cases: () => [...rfcSuite(true), ...rfcSuite(false)],
  },
  { name: "real", title: "is exact on real schemas", needsCorpus: true, cases: realSchemas },
  {
    name: "reports",
    title: "has none of the faults that users report",
    needsCorpus: true,
    cases: reportedFaults,
  },
  { name: "edges", title: "is exact at the edges of each form", cases: edgeCases },
  { name: "names", title: "takes every awkward name", cases: everyAwkwardName },
  { name: "random", title: "is exact on random schemas", cases: randomSchemas },
  {
    name: "keep-unknown",
    title: "writes back unknown values, variants and keys, with --keep-unknown",
    features: ["keepUnknown"],
    cases: keepUnknownCases,
  },
  {
    name: "allow-missing",
    title: "reads missing keys, with --allow-missing",
    features: ["allowMissing"],
    cases: allowMissingCases,
  },
  {
    name: "defaults",
    title: "fills absent keys, with --defaults",
    features: ["defaults"],
    cases: defaultsCases,
  },
  { name: "checks", title: "enforces x:checks", features: ["checks"], cases: checkCases },
  {
    name: "unions",
    title: "takes the branch of an untagged union that loses nothing",
    features: ["unions"],
    cases: unionCases,
  },
  {
    name: "random-unions",
    title: "is exact on random untagged unions",
    features: ["unions"],
    cases: randomUnions,
  },
  {
    name: "combined",
    title: "combines unions and checks with every option",
    features: ["keepUnknown", "allowMissing", "defaults", "checks", "unions"],
    cases: combinedCases,
  },
  {
    name: "workflows",
    title: "round-trips an inferred stream and an imported API, with unions and checks",
    needsCorpus: true,
    features: ["keepUnknown", "checks", "unions"],
    cases: workflowCases,
  },
  {
    name: "large-api",
    title: "round-trips every type of Discord's API",
    needsCorpus: true,
    onRequest: true,
    features: ["keepUnknown", "checks", "unions"],
    cases: largeApiCases,
  },
];

// For working on a target: JTDKIT_GROUPS=edges,names builds only those, JTDKIT_KEEP=1 keeps the folder.
const chosenGroups = process.env.JTDKIT_GROUPS?.split(",");

function isDeclared({ name, onRequest }: Group): boolean {
  return !onRequest || chosenGroups?.includes(name) === true;
}

function canRun({ unavailableGroups }: Toolchain, { name, needsCorpus }: Group): boolean {
  if (unavailableGroups?.includes(name)) return false;
  if (name === "reports" && !hasUserReports) return false;
  return (hasCorpus || !needsCorpus) && (chosenGroups?.includes(name) ?? true);
}

function groupsFor({ target, options }: Toolchain): Group[] {
  const own = resolveOptions<object>(target.options, options("case0"));
  const declared = target.features?.({ ...resolveOptions(commonOptions, {}), ...own }) ?? [];
  return groups.filter(({ features = [] }) => features.every((each) => declared.includes(each)));
}

// Fuzzing takes seconds, and one language may have several toolchains.
const madeCases = new Map<Group, Promise<Case[]>>();

function casesOf(group: Group): Promise<Case[]> {
  const cases = madeCases.get(group) ?? Promise.resolve(group.cases());
  madeCases.set(group, cases);
  return cases;
}

/** The cases of every group that the toolchain can run here. */
export async function allCases(toolchain: Toolchain): Promise<Case[]> {
  const runnable = groupsFor(toolchain).filter(
    (group) => isDeclared(group) && canRun(toolchain, group),
  );
  return (await Promise.all(runnable.map(casesOf))).flat();
}

/** Declares the tests that every language must pass, and those of the features that it declares. */
export function describeConformance(toolchain: Toolchain): void {
  describe.skipIf(!toolchain.available)(toolchain.name, () => {
    const ownGroups = groupsFor(toolchain);
    const knownFailures = readKnownFailures(toolchain);
    let folder: string;
    let outcomes: Outcome[];

    beforeAll(async () => {
      folder = mkdtempSync(join(tmpdir(), "jtdkit-conformance-"));
      outcomes = await runCases(toolchain, await allCases(toolchain), folder);
    });

    afterAll(() => {
      if (process.env.JTDKIT_KEEP) console.log(`The generated code is in ${folder}`);
      else rmSync(folder, { recursive: true, force: true });
    });

    it("lists known failures only in groups that it runs", () => {
      const names = ownGroups.map(({ name }) => name);
      expect(knownFailures.filter((line) => !names.includes(groupOfLine(line)))).toEqual([]);
    });

    for (const group of ownGroups.filter(isDeclared)) {
      it.skipIf(!canRun(toolchain, group))(group.title, async () => {
        const cases = new Set(await casesOf(group));
        const own = outcomes.filter(({ testCase }) => cases.has(testCase));
        const surprises = surprisesIn(group.name, own, knownFailures);
        if (group.name === "rfc") expect(own).toHaveLength(2 * 316);
        expect(own).not.toHaveLength(0);
        const shown = surprises.slice(0, Number(process.env.JTDKIT_SHOW ?? 12));
        expect(surprises.length, shown.join("\n")).toBe(0);
      });
    }
  });
}
