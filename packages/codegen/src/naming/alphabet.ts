import type { NameStyle } from "./rules.js";

// Blocks whose letters are all far older than the oldest compiler that we generate for.
const supportedBlocks = [
  "0-9A-Za-z",
  "\\u00c0-\\u024f\\u1e00-\\u1eff", // Latin
  "\\u0386-\\u03ce\\u0400-\\u0481\\u048a-\\u0513", // Greek, Cyrillic
  "\\u0531-\\u0556\\u0561-\\u0586", // Armenian
  "\\u05d0-\\u05ea\\u0621-\\u063a\\u0641-\\u064a\\u0671-\\u06d3", // Hebrew, Arabic
  "\\u0901-\\u094d\\u0981-\\u09cd\\u0b82-\\u0bcd\\u0e01-\\u0e4e", // Devanagari, Bengali, Tamil, Thai
  "\\u3005\\u3041-\\u3096\\u30a1-\\u30fa\\u30fc", // Kana
  "\\u4e00-\\u9fa5\\uac00-\\ud7a3", // Han, Hangul
];
const supported = new RegExp(`^[${supportedBlocks.join("")}]+$`);

const latinSpellings: ReadonlyMap<string, string> = new Map(
  `ä=ae ö=oe ü=ue ß=ss æ=ae œ=oe ø=o ł=l đ=d ð=d þ=th ı=i
   а=a б=b в=v г=g ґ=g д=d е=e є=ye ж=zh з=z и=i і=i й=y к=k л=l м=m н=n о=o п=p р=r с=s т=t у=u
   ф=f х=kh ц=ts ч=ch ш=sh щ=shch ъ=y ы=y ь=y э=e ю=yu я=ya
   α=a β=b γ=g δ=d ε=e ζ=z η=i θ=th ι=i κ=k λ=l μ=m ν=n ξ=x ο=o π=p ρ=r σ=s ς=s τ=t υ=y φ=f χ=ch
   ψ=ps ω=o`
    .split(/\s+/)
    .map((pair) => [pair.charAt(0), pair.slice(2)]),
);

/** `u1f600`: a word for a character that has no other spelling. */
export function codePointWord(character: string): string {
  return `u${character.codePointAt(0)?.toString(16).padStart(4, "0")}`;
}

/** Such text needs none of the slower Unicode patterns. */
export function isPlainAscii(text: string): boolean {
  return !/[^ -~]/.test(text);
}

/** Rewrites a lower-case word in the letters that a language allows. */
export function fitAlphabet(word: string, alphabet: NameStyle["alphabet"] = "unicode"): string {
  if (isPlainAscii(word)) return word;
  return word.replace(/\P{ASCII}/gu, (character, offset) => {
    const keepable = supported.test(character);
    if (/\p{M}/u.test(character))
      return keepable && alphabet === "unicode" && offset > 0 ? character : "";
    if (keepable && alphabet !== "ascii") return character;
    const base = character.normalize("NFD").charAt(0);
    const plain = /[a-z]/.test(base) ? base : latinSpellings.get(base);
    return latinSpellings.get(character) ?? plain ?? codePointWord(character);
  });
}

/** Upper case, but for the few letters whose capitals some compilers do not know. */
export function toCapitals(text: string): string {
  if (isPlainAscii(text)) return text.toUpperCase();
  return text.replace(/\p{Ll}/gu, (letter) => {
    const capital = letter.toUpperCase();
    return supported.test(capital) ? capital : letter;
  });
}
