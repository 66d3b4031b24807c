import { existsSync } from "node:fs";
import { delimiter } from "node:path";
import { isOnPath } from "../processes.js";

/** Debian's jars, unless JTDKIT_JACKSON lists others as a class path does. */
const jars =
  process.env.JTDKIT_JACKSON?.split(delimiter) ??
  ["core", "databind", "annotations"].map((jar) => `/usr/share/java/jackson-${jar}.jar`);

/** The flags that give `javac` and `java` Jackson and the working folder. */
export const jacksonClassPath: readonly string[] = ["-cp", [...jars, "."].join(delimiter)];

/** Whether Java code that uses Jackson can be compiled and run here. */
export function hasJackson(): boolean {
  return isOnPath("javac") && isOnPath("java") && jars.every(existsSync);
}
