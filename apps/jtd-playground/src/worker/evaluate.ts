/** From the state of the page to all that it shows: data, then schema, then output. */
import { lintParsed } from "@jtdkit/check";
import { type Diagnostic, type ParsedSchema, requireSchema } from "@jtdkit/core";
import {
  documentFromText,
  isJsonDocument,
  isYamlName,
  parseYaml,
  type SourceDocument,
} from "@jtdkit/files/portable";
import type { PlaygroundResult, PlaygroundState } from "../protocol.js";
import { amountOf } from "../protocol.js";
import { commandLine, fileArgument, plainStem } from "./command-line.js";
import { chosenExtensions, chosenTarget, controlCatalogue, readControls } from "./controls.js";
import { type DerivedSchema, importJsonSchema, inferFromSample } from "./derive-schema.js";
import { mistakesIn, offsetFinder, paneProblems } from "./problems.js";
import {
  checkSampleData,
  holdsJsonSchema,
  readSampleData,
  type SampleData,
} from "./sample-data.js";
import {
  changesSincePinned,
  type RenderedView,
  renderChanges,
  renderCode,
  renderDiagram,
  renderSamples,
  type ViewSubject,
} from "./views.js";

/** Returns a function that does its work again only when given other inputs than the last time. */
function lastResultCache<T>(): (inputs: readonly unknown[], work: () => T) => T {
  let last: { readonly inputs: readonly unknown[]; readonly result: T } | undefined;
  return (inputs, work) => {
    if (!last?.inputs.every((input, index) => input === inputs[index])) {
      // The old result may be large, so it is let go before the new one is made.
      last = undefined;
      last = { inputs, result: work() };
    }
    return last.result;
  };
}

// Choosing another target must not read 10 MB again.
const cachedData = lastResultCache<SampleData>();
const cachedSchema = lastResultCache<Promise<Derivation>>();
const cachedReading = lastResultCache<ReturnType<typeof readSchemaText>>();
const cachedCheck = lastResultCache<ReturnType<typeof checkSampleData>>();

/** Works out the result of a state. The user's mistakes are part of it, and are never thrown. */
export async function evaluateState(state: PlaygroundState): Promise<PlaygroundResult> {
  const extensions = chosenExtensions(state.settings);
  const isExact = extensions.includes("int64");
  const data = cachedData([state.data, state.dataName, isExact], () =>
    readSampleData(state.data, state.dataName, isExact),
  );
  const isJsonSchema = holdsJsonSchema(data) && state.settings["data.isSample"] !== true;
  const { derived, errors = [] } = state.isSchemaEdited
    ? {}
    : await deriveSchema(data, isJsonSchema, state);
  const isEmpty = data.isUsable && data.records.length === 0;
  const newText = derived?.text ?? (isEmpty && !state.isSchemaEdited ? "" : undefined);
  const text = newText ?? state.schema;

  const stem = plainStem(state.dataName);
  const fileName = schemaFileName(stem, text);
  const { document, schema, diagnostics } = cachedReading(
    [text, extensions.join(), state.target],
    () => readSchemaText(text, state),
  );
  const offsetAt = offsetFinder(text);
  const offsetOf = (pointer: string): number => offsetAt(document?.locate(pointer));
  const rendered = schema && renderOutput({ schema, stem, fileName, offsetOf }, state);
  const warnings = (rendered?.warnings ?? []).map((warning) => locatedIn(document, warning));

  const checked =
    schema && state.isSchemaEdited && !isJsonSchema && !isEmpty
      ? cachedCheck([data, text, extensions.join()], () => checkSampleData(data, schema))
      : undefined;
  const dataName = dataFileName(state.dataName, data);
  const dataDiagnostics = [data.faults, errors, derived?.warnings, checked?.errors];
  const formatArgs = isYamlName(fileName) ? [] : ["--output-format", "pretty"];
  const extensionArgs = readControls(controlCatalogue.extensions, state.settings).args;
  const commands = [
    derived && [...derived.command, dataName, ...derived.args, ...formatArgs, "-o", fileName],
    rendered?.args,
    // This one is last, because invalid data makes it fail.
    checked && ["validate", fileName, dataName, "--all"],
  ];
  return {
    data: {
      language: data.language,
      fileName: dataName,
      status: isJsonSchema ? "JSON Schema" : describeRecords(data, checked?.invalid),
      problems: paneProblems(
        dataDiagnostics.flatMap((list) => list ?? []),
        state.data,
      ),
      isJsonSchema: holdsJsonSchema(data),
    },
    schema: {
      language: isYamlName(fileName) ? "yaml" : "json",
      fileName,
      status:
        describeSchema(state, text, derived) +
        (diagnostics.length > 0 && !schema ? ", invalid" : ""),
      problems: paneProblems([...diagnostics, ...warnings], text),
      text: newText,
      hints: derived?.hints ?? [],
      isJsonSchema: diagnostics.some(({ code }) => code === "json-schema"),
    },
    output: rendered && {
      files: rendered.files ?? [],
      problems: rendered.problems ?? [],
      diagram: rendered.diagram,
    },
    changes: rendered?.changes,
    commands: commands.flatMap((args) => (args ? commandLine([...args, ...extensionArgs]) : [])),
  };
}

interface Derivation {
  readonly derived?: DerivedSchema;
  readonly errors?: readonly Diagnostic[];
}

async function deriveSchema(
  data: SampleData,
  isJsonSchema: boolean,
  { settings, ignoredHints }: PlaygroundState,
): Promise<Derivation> {
  const [first] = data.records;
  if (!first || !data.isUsable) return {};
  const { infer, import: imports, format, extensions } = controlCatalogue;
  const { args } = readControls([...infer, ...imports, ...format, ...extensions], settings);
  return cachedSchema([data, isJsonSchema, JSON.stringify([args, ignoredHints])], async () => {
    try {
      if (isJsonSchema) return { derived: await importJsonSchema(first, settings) };
      return { derived: inferFromSample(data, settings, ignoredHints) };
    } catch (error) {
      return { errors: mistakesIn(error) };
    }
  });
}

function schemaDocumentOf(text: string): SourceDocument {
  return documentFromText(
    text,
    "schema",
    "schema",
    isJsonDocument("", text) ? undefined : parseYaml,
  );
}

function schemaFileName(stem: string, text: string): string {
  return `${stem}.jtd.${isJsonDocument("", text) ? "json" : "yaml"}`;
}

/** The commands tell YAML by a file's name, so a name that says otherwise is replaced. */
function dataFileName(name: string, { language, records }: SampleData): string {
  const isFitting = name.includes(".") && isYamlName(name) === (language === "yaml");
  if (isFitting) return fileArgument(name);
  return `${plainStem(name)}.${language === "json" && records.length > 1 ? "jsonl" : language}`;
}

function readSchemaText(
  text: string,
  { settings, target }: PlaygroundState,
): { document?: SourceDocument; schema?: ParsedSchema; diagnostics: Diagnostic[] } {
  if (text.trim() === "") return { diagnostics: [] };
  let document: SourceDocument | undefined;
  const located = (diagnostic: Diagnostic): Diagnostic => locatedIn(document, diagnostic);
  try {
    document = schemaDocumentOf(text);
    const schema = requireSchema(document.value, { extensions: chosenExtensions(settings) });
    const findings = lintParsed(schema, { targets: [{ target: chosenTarget(target) }] });
    return { document, schema, diagnostics: findings.map(located) };
  } catch (error) {
    return { document, diagnostics: mistakesIn(error).map(located) };
  }
}

function locatedIn(document: SourceDocument | undefined, diagnostic: Diagnostic): Diagnostic {
  const { pointer } = diagnostic;
  if (!document || pointer === undefined) return diagnostic;
  return { ...diagnostic, location: document.locate(pointer) };
}

function renderOutput(
  subject: ViewSubject,
  state: PlaygroundState,
): RenderedView & Pick<PlaygroundResult, "changes"> {
  const views = {
    code: () => renderCode(subject, state),
    diagram: () => renderDiagram(subject),
    samples: () => renderSamples(subject, state),
    changes: () => renderChanges(subject, state, schemaFileName("pinned", state.pinned)),
  };
  let view: RenderedView;
  try {
    view = views[state.view]();
  } catch (error) {
    view = { problems: paneProblems(mistakesIn(error)) };
  }
  if (state.pinned === "") return view;
  try {
    const pinned = schemaDocumentOf(state.pinned).value;
    return { ...view, changes: changesSincePinned(pinned, subject, state) };
  } catch (error) {
    // An extension that the pinned schema needs may have been turned off since.
    const problems = paneProblems(mistakesIn(error)).map((problem) => ({
      ...problem,
      message: `In the pinned schema: ${problem.message}`,
    }));
    return state.view === "changes" ? { ...view, problems } : view;
  }
}

function describeRecords({ records, faults, isUsable }: SampleData, invalid?: number): string {
  if (!isUsable) return "cannot be read";
  if (records.length === 0) return "";
  return [
    amountOf(records.length, "record"),
    ...(faults.length > 0 ? [`${amountOf(faults.length, "line")} skipped`] : []),
    ...(invalid === undefined
      ? []
      : [invalid > 0 ? `${invalid.toLocaleString("en")} invalid` : "valid"]),
  ].join(", ");
}

function describeSchema(state: PlaygroundState, text: string, derived?: DerivedSchema): string {
  if (state.isSchemaEdited) return "edited";
  if (text === "") return "";
  if (!derived) return "from earlier data";
  return derived.command[0] === "infer" ? "inferred" : "imported";
}
