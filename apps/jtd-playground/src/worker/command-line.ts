/** Writes commands for a POSIX shell, in which the user's text is only ever an argument. */

/** Joins arguments into one line, and quotes each that needs it. */
export function commandLine(args: readonly string[]): string {
  return ["jtd", ...args].map(shellWord).join(" ");
}

function shellWord(text: string): string {
  if (/^[\w@+,./:-]+$/.test(text)) return text;
  const quoted = `'${text.replaceAll("'", "'\\''")}'`;
  // A terminal acts on a pasted control character even inside quotes, so those are spelt as bytes.
  return quoted.replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]+/gu, (controls) => {
    const bytes = Array.from(new TextEncoder().encode(controls), (byte) => byte.toString(16));
    return `'$'${bytes.map((hex) => `\\x${hex.padStart(2, "0")}`).join("")}''`;
  });
}

/** A file's name without its folders, in a form that no command takes for a flag. */
export function fileArgument(name: string): string {
  return name.replace(/^.*[/\\]/s, "").replace(/^-/, "./-");
}

/** The part of a file's name that the schema's file, and so its root type, is named after. */
export function plainStem(name: string): string {
  const [stem = ""] = name.replace(/^.*[/\\]/s, "").split(".");
  return stem.replace(/[^\p{L}\p{N}_]+/gu, "-").replace(/^-|-$/g, "") || "sample";
}
