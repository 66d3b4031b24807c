// How memory is laid out. Both TypeScript and the kernel's AssemblyScript compile this file.

// What a node accepts, as bits. Address 0 holds zeros, so it is the node that accepts nothing.
export const kindNull = 1;
export const kindBoolean = 2;
export const kindNumber = 4;
export const kindInteger = 8;
export const kindString = 16;
export const kindTimestamp = 32;
export const kindEnum = 64;
export const kindArray = 128;
export const kindMap = 256;
export const kindObject = 512;
export const kindUnion = 1024;
/** With `kindArray`: the items are the records that a run counts. */
export const kindRecords = 2048;
export const kindQuotedInteger = 4096;

// What stands between the values of a run.
export const betweenValues = 0;
export const betweenLines = 1;
export const betweenItems = 2;

// What `walkRun` leaves at `resultStart`, as indexes of 32-bit numbers.
export const resultEnd = 0;
export const resultCount = 1;
export const resultLines = 2;
export const resultUnits = 3;
export const resultReach = 4;

// The fields of a node.
export const nodeKinds = 0;
// A node has a `wordNext` too: the member that came first last time.
export const nodeItems = 8;
/** The dictionary of an enum's values. */
export const nodeValues = 12;
/** The dictionary of an object's members, or of a union's variants. */
export const nodeWords = 16;
/** A word without text, whose node applies to any key or variant that the dictionary lacks. */
export const nodeOthers = 20;
export const nodeRequiredCount = 24;
/** A dictionary that holds just a union's tag. */
export const nodeTag = 28;
/** The largest magnitudes of an integer without and with a minus sign, 64 bits each. */
export const nodeMaxPositive = 32;
export const nodeMaxNegative = 40;
/** The two bytes that follow the opening quote of a union's tag. */
export const nodeTagStart = 48;
/** After a wrong guess of a union's variant: how many more objects to walk without guessing. */
export const nodeGuessPause = 52;
export const nodeSize = 56;

// The fields of a word: a key, an enum's value or the name of a variant.
export const wordNode = 0;
/** The member that followed this one last time. */
export const wordNext = 4;
/** 0 for an optional member. Required ones count from 1. */
export const wordOrdinal = 8;
/** The address of the word in UTF-8, unescaped, with a closing quote that its length includes. */
export const wordText = 12;
export const wordTextLength = 16;
/** How a member was written last time, from after the comma up to its value. */
export const wordSpellingLength = 20;
export const wordSpellingCapacity = 24;
export const wordSpelling = 28;

// A dictionary is a hash table of words with linear probing.
export const dictionaryMask = 0;
export const dictionarySlots = 4;

/** The kernel reads this far past the end of anything, and finds a zero at the end of its input. */
export const padding = 64;

// The fixed regions, in order. The table follows them, and the input follows the table.
export const resultStart = 512;
export const constantsStart = 1024;
export const unescapedStart = 4096;
export const skipsStart = 65_536;
export const skipCount = 32_768;
export const skipSize = 12;
export const stampsStart = 524_288;
export const tableStart = 2_097_152;
