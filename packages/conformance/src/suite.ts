import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { hasCorpus, hasUserReports } from "@jtdkit/testing";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { everyAwkwardName, randomSchemas } from "./cases/awkward.js";
import type { Case } from "./cases/case.js";
import { realSchemas, reportedFaults, rfcSuite } from "./cases/corpus.js";
import { edgeCases } from "./cases/edges.js";
import { type Outcome, runCases } from "./run-cases.js";
import type { Toolchain } from "./toolchain.js";

interface Group {
  readonly name: string;
  readonly title: string;
  readonly needsCorpus?: true;
  readonly cases: () => Case[];
}

const groups: readonly Group[] = [
  {
    name: "rfc",
    title: "gives the RFC's verdict on its 316 cases",
    needsCorpus: true,
    cases: rfcSuite,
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
];

// For working on a target: JTDKIT_GROUPS=edges,names builds only those, JTDKIT_KEEP=1 keeps the folder.
const chosenGroups = process.env.JTDKIT_GROUPS?.split(",");

function canRun({ name, needsCorpus }: Group): boolean {
  if (name === "reports" && !hasUserReports) return false;
  return (hasCorpus || !needsCorpus) && (chosenGroups?.includes(name) ?? true);
}

// Fuzzing takes seconds, and one language may have several toolchains.
const madeCases = new Map<Group, Case[]>();

function casesOf(group: Group): Case[] {
  const cases = madeCases.get(group) ?? group.cases();
  madeCases.set(group, cases);
  return cases;
}

/** The cases of every group that can run here. */
export function allCases(): Case[] {
  return groups.filter(canRun).flatMap(casesOf);
}

/** Declares the tests that every language must pass. */
export function describeConformance(toolchain: Toolchain): void {
  describe.skipIf(!toolchain.available)(toolchain.name, () => {
    const groupOfCase = new Map<Case, Group>();
    let folder: string;
    let outcomes: Outcome[];

    beforeAll(async () => {
      for (const group of groups.filter(canRun)) {
        for (const testCase of casesOf(group)) groupOfCase.set(testCase, group);
      }
      folder = mkdtempSync(join(tmpdir(), "jtdkit-conformance-"));
      outcomes = await runCases(toolchain, [...groupOfCase.keys()], folder);
    });

    afterAll(() => {
      if (process.env.JTDKIT_KEEP) console.log(`The generated code is in ${folder}`);
      else rmSync(folder, { recursive: true, force: true });
    });

    for (const group of groups) {
      it.skipIf(!canRun(group))(group.title, () => {
        const own = outcomes.filter(({ testCase }) => groupOfCase.get(testCase) === group);
        const faults = own.flatMap(({ fault }) => fault ?? []);
        if (group.name === "rfc") expect(own).toHaveLength(316);
        expect(own).not.toHaveLength(0);
        expect(faults.length, faults.slice(0, 12).join("\n")).toBe(0);
      });
    }
  });
}
