import type { PlainFile } from "@jtdkit/files";
import type { Run, Search } from "@jtdkit/scan";
import type { Chunk, PlacedRun, Survey } from "./scan-chunk.js";
import type { Helper } from "./worker-pool.js";

/** All who can survey a file ahead of its reader. `survey` is the reader's own thread. */
export interface Crew {
  readonly helpers: readonly Helper[];
  readonly survey: Survey;
}

/** A position up to which the reader must go by itself, and the run that starts there, if known. */
export interface Waypoint {
  readonly start: number;
  readonly run?: Run;
}

/** Takes the reader's position, and how many bytes it has read the plain way since the last call. */
export type Lookout = (position: number, plainBytes: number, search: Search) => Promise<Waypoint>;

/** Enough that a helper does not run dry while the reader is busy with one chunk. */
const queueLength = 3;

/** Has the chunks ahead of a reader surveyed, for one sequence of values in one file. */
export function createLookout(file: PlainFile, chunkBytes: number, crew: Crew): Lookout {
  const surveys = new Map<number, { runs?: PlacedRun[] }>();
  let current: number | undefined;
  let runs: PlacedRun[] = [];
  let unassigned = 0;
  let plainInChunk = 0;

  const assign = (): [Chunk, (runs: PlacedRun[]) => void] => {
    const survey: { runs?: PlacedRun[] } = {};
    surveys.set(unassigned, survey);
    const start = chunkBytes * unassigned++;
    const chunk = { descriptor: file.descriptor, start, end: start + chunkBytes };
    return [chunk, (found) => Object.assign(survey, { runs: found })];
  };

  /** Keeps the helpers busy, and works ahead too for as long as they owe the chunk at `index`. */
  const surveyAhead = async (index: number, search: Search): Promise<void> => {
    const horizon = index + 4 * queueLength * (crew.helpers.length + 1);
    const limit = Math.min(horizon, file.size / chunkBytes);
    unassigned = Math.max(unassigned, index + 1);
    for (;;) {
      for (const helper of crew.helpers) {
        while (helper.collect() < queueLength && unassigned < limit) {
          const [chunk, deliver] = assign();
          helper.send(chunk, search, deliver);
        }
      }
      if (!surveys.has(index) || surveys.get(index)?.runs || unassigned >= limit) return;
      const [chunk, deliver] = assign();
      deliver(await crew.survey(chunk, search));
    }
  };

  return async (position, plainBytes, search) => {
    plainInChunk += plainBytes;
    const index = Math.floor(position / chunkBytes);
    if (index !== current) {
      // Surveys are wasted on a short array, and on data that mostly does not fit.
      if (current !== undefined && plainInChunk < chunkBytes / 2) await surveyAhead(index, search);
      runs = surveys.get(index)?.runs ?? [];
      for (const passed of surveys.keys()) if (passed <= index) surveys.delete(passed);
      current = index;
      plainInChunk = 0;
    }
    return runs.find(({ start }) => start >= position) ?? { start: (index + 1) * chunkBytes };
  };
}
