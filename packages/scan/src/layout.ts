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
/** With `kindEnum`: it has one value, which is compared without a look-up. */
export const kindConstant = 8192;
/** Any value of a kind that the node lacks is tried against each of `nodeAlternatives`. */
export const kindAlternatives = 16_384;
/** A value other than `null` must fit `nodeUnchecked`, and then pass `nodeChecks`. */
export const kindChecked = 32_768;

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

// The fields of a node. It also has `wordNext` and `wordOtherNext`, for the first member.
export const nodeKinds = 0;
export const nodeRequiredCount = 12;
export const nodeItems = 16;
/** The dictionary of an enum's values. */
export const nodeValues = 20;
/** The dictionary of an object's members, or of a union's variants. */
export const nodeWords = 24;
/** A word without text, whose node applies to any key or variant that the dictionary lacks. */
export const nodeOthers = 28;
/** The largest magnitudes of an integer without and with a minus sign, 64 bits each. */
export const nodeMaxPositive = 32;
export const nodeMaxNegative = 40;
/** A dictionary that holds just a union's tag. */
export const nodeTag = 48;
/** After a wrong guess of a union's variant: how many more objects to walk without guessing. */
export const nodeGuessPause = 52;
export const nodeAlternatives = 56;
/** The variant of the last object whose tag lay too far ahead for a guess. */
export const nodeFarVariant = 60;
export const nodeSize = 64;
// A node of `kindChecked` has neither items nor values, so it reuses their fields.
export const nodeUnchecked = 16;
export const nodeChecks = 20;

// The fields of a word: a key, an enum's value or the name of a variant.
export const wordNode = 0;
/** The two members that have followed this one lately. */
export const wordNext = 4;
export const wordOtherNext = 8;
/** 0 for an optional member. Required ones count from 1. */
export const wordOrdinal = 12;
/**
 * The address of a member as it was written last time, from after the comma up to its value. The
 * four bytes before it say how long a spelling may replace it: 0 for one that words share.
 */
export const wordSpelling = 16;
export const wordSpellingLength = 20;
/** The address of the word in UTF-8, unescaped and in quotes. Only the closing quote counts. */
export const wordText = 24;
export const wordTextLength = 28;
export const wordSize = 32;

// A dictionary is a hash table with linear probing, of words that lie in a row.
export const dictionaryMask = 0;
export const dictionaryFirstWord = 4;
/** How many words are not in the slots yet. The kernel puts them there at the first look-up. */
export const dictionaryPending = 8;
export const dictionarySlots = 12;

// A list of alternatives.
export const alternativesCount = 0;
/** The index of the one that fitted last time. */
export const alternativesLast = 4;
export const alternativesNodes = 8;

// The `x:checks` of a node.
export const checksFlags = 0;
/** Its place in `MatchTable.checks`. */
export const checksIndex = 4;
/** The limits of a number, an instant or a size, as doubles. */
export const checksLowest = 8;
export const checksHighest = 16;
/** 64 bits, or 0 without `multipleOf`. */
export const checksDivisor = 24;
/** The steps of its pattern, or 0 if only JavaScript can match that. */
export const checksPatternSteps = 32;
export const checksSize = 40;

// The steps of a pattern: a header, and then the steps in a row.
export const stepsCount = 0;
/** 1 if the pattern ends in `$`. */
export const stepsMustEnd = 4;
export const stepsFirst = 8;
/** Sixteen bytes. Character `c` is in the step's class if byte `c & 15` has bit `c >> 4`. */
export const stepClass = 0;
export const stepFewest = 16;
export const stepMost = 20;
export const stepSize = 24;

// The bits of `checksFlags`.
export const checkExcludesLowest = 1;
export const checkExcludesHighest = 2;
export const checkNumber = 4;
export const checkInstant = 8;
export const checkLength = 16;
export const checkPattern = 32;
export const checkUnique = 64;
/** The kernel cannot decide these checks, and always asks JavaScript. */
export const checkInHost = 128;

/** The kernel reads this far past the end of anything, and finds a zero at the end of its input. */
export const padding = 128;

// The fixed regions, in order. The table follows them, and the input follows the table.
export const resultStart = 512;
export const constantsStart = 1024;
/** Holds one unescaped string, or the hashes of one array or object. */
export const scratchStart = 4096;
export const skipsStart = 65_536;
export const skipCount = 32_768;
export const skipSize = 12;
export const verdictsStart = 458_752;
export const verdictCount = 4096;
export const verdictSize = 16;
export const stampsStart = 524_288;
export const spellingsStart = 2_097_152;
export const tableStart = 3_145_728;
