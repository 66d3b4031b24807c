import { StreamLanguage, type StreamParser, syntaxHighlighting } from "@codemirror/language";
import { csharp, java } from "@codemirror/legacy-modes/mode/clike";
import { elm } from "@codemirror/legacy-modes/mode/elm";
import { go } from "@codemirror/legacy-modes/mode/go";
import { typescript } from "@codemirror/legacy-modes/mode/javascript";
import { python } from "@codemirror/legacy-modes/mode/python";
import { ruby } from "@codemirror/legacy-modes/mode/ruby";
import { rust } from "@codemirror/legacy-modes/mode/rust";
import { html } from "@codemirror/legacy-modes/mode/xml";
import { yaml } from "@codemirror/legacy-modes/mode/yaml";
import type { Extension } from "@codemirror/state";
import { classHighlighter, tags } from "@lezer/highlight";

/** It keeps no state, so it also suits JSON Lines, and one broken line discolours no other. */
const json: StreamParser<unknown> = {
  token(stream) {
    if (stream.match(/^"(?:[^"\\]|\\.){0,5000}"?/)) {
      return stream.match(/^\s*:/, false) ? "propertyName" : "string";
    }
    if (stream.match(/^(-?\d[\d.eE+-]*|true|false|null)/)) return "number";
    stream.next();
    return null;
  },
};

const parsersByEnding: ReadonlyMap<string, StreamParser<unknown>> = new Map([
  ["cs", csharp],
  ["elm", elm],
  ["go", go],
  ["html", html],
  ["java", java],
  ["json", json],
  ["jsonl", json],
  ["py", python],
  ["rb", ruby],
  ["rbs", ruby],
  ["rs", rust],
  ["ts", { ...typescript, tokenTable: { property: tags.propertyName } }],
  ["yaml", yaml],
]);

/** Colours a file with this ending, by the classes in editor.css. An unknown one is plain text. */
export function highlightingFor(ending: string): Extension {
  const parser = parsersByEnding.get(ending);
  return parser ? [StreamLanguage.define(parser), syntaxHighlighting(classHighlighter)] : [];
}
