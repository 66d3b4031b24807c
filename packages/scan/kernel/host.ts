// What the kernel asks of JavaScript, in src/host.ts. `index` is a place in `MatchTable.checks`.

/** Whether the JSON between these addresses passes all of those checks. */
export declare function testChecks(index: u32, start: usize, end: usize): bool;

/** Whether the string matches their pattern. A plain one is ASCII, and has no escape. */
export declare function testPattern(index: u32, start: usize, end: usize, isPlain: bool): bool;
