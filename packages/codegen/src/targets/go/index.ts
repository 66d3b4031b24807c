import { type Diagnostic, DiagnosticError, nodesOf, type SchemaNode } from "@jtdkit/core";
import { allFeatures } from "../../features.js";
import { chosenFileName } from "../../file-name.js";
import { generatedHeader } from "../../header.js";
import { type Defaults, fittingDefaults } from "../../model/defaults.js";
import type { Model } from "../../model/types.js";
import { refuseLoneSurrogates } from "../../model/unsupported-text.js";
import { identifier } from "../../naming/identifier.js";
import { createScope } from "../../naming/scope.js";
import type { CommonOptions } from "../../options.js";
import { patternDialects } from "../../patterns/dialects.js";
import { type Code, render, spaced } from "../../print/code.js";
import type { Target } from "../../target.js";
import { nameConstructors, printConstructor } from "./config/constructors.js";
import { printDecodeHook, printLibraryMethods } from "./config/libraries.js";
import { printValidation } from "./config/validate.js";
import type { Context } from "./context.js";
import { printDeclaration, printSecretType } from "./declarations.js";
import { createHelpers } from "./helpers.js";
import { printImports } from "./imports.js";
import { printConstraints } from "./json/constraints.js";
import { printDecoding } from "./json/decode.js";
import { printEmbedding } from "./json/embedding.js";
import { printEncoding, writtenTypes } from "./json/encode.js";
import { printMatchRules } from "./json/match-rules.js";
import type { Report } from "./metadata.js";
import { checkGoMetadata, goMetadata, metadataPointer } from "./metadata.js";
import { type GoOptions, goNaming, goOptions, listed } from "./options.js";
import { plan } from "./plan.js";
import type { Setting } from "./setting.js";
import { hasLibraryTags } from "./setting.js";

export type { GoOptions };

/** Go structs for encoding/json, and for YAML and mapstructure. */
export const go: Target<GoOptions> = {
  id: "go",
  label: "Go",
  typeKey: "goType",
  printsConstants: true,
  // Validate enforces the checks in metadata, even where no decoder does.
  readsChecks: true,
  // Left to itself, encoding/json allows a missing key and does none of the rest.
  features: ({ modelsOnly }) => (modelsOnly ? ["allowMissing"] : allFeatures),
  patternDialect: patternDialects.go,
  options: goOptions,
  naming: goNaming,
  emit(model, options, warn) {
    refuseLoneSurrogates(model, "Go");
    const findings = new Map<string, Diagnostic>();
    const code = printWithUsableDefaults(model, options, (finding) => {
      findings.set(`${finding.pointer} ${finding.message}`, finding);
    });
    const errors = [...findings.values()].filter(({ severity }) => severity === "error");
    if (errors.length > 0) throw new DiagnosticError(errors);
    for (const warning of findings.values()) warn(warning);
    const path = chosenFileName(options, `${identifier(options.package, { case: "snake" })}.go`);
    return [{ path, content: render(code, "\t") }];
  },
};

/** Only printing shows that a Go type cannot hold a default, so it starts again without that one. */
function printWithUsableDefaults(
  model: Model,
  options: GoOptions & CommonOptions,
  onFinding: (finding: Diagnostic) => void,
): Code {
  const nodes = nodesOf(model.schema);
  const ignored = new Set<SchemaNode>();
  for (;;) {
    const defaults = fittingDefaults(model.schema, onFinding, ignored);
    const ignoredBefore = ignored.size;
    const report: Report = (severity, code, pointer, message) => {
      onFinding({ severity, code, pointer, message });
      if (code !== "default-invalid") return;
      const node = nodes.find((each) =>
        `${pointer}/`.startsWith(`${metadataPointer(each, "default")}/`),
      );
      const [owner] = node ? defaults.ownersOf(node) : [];
      if (owner) ignored.add(owner);
      else onFinding({ severity: "error", code, pointer, message });
    };
    const code = printFile(model, options, defaults, report);
    if (ignored.size === ignoredBefore) return code;
  }
}

function printFile(
  model: Model,
  options: GoOptions & CommonOptions,
  defaults: Defaults,
  report: Report,
): Code {
  const nodes = nodesOf(model.schema);
  for (const node of nodes) checkGoMetadata(node, report);
  const context = contextOf(model, nodes, options, defaults, report);
  const declarations = [...context.declared.values()];
  const zeroed = new Set<string>();
  const constructors = declarations.map((each) => printConstructor(each, context, zeroed));
  const types = declarations.map((each) => printDeclaration(each, context, zeroed.has(each.name)));
  const written = writtenTypes(context);
  const methods = options.modelsOnly
    ? []
    : [
        printSecretType(context),
        ...constructors,
        ...printValidation(context),
        printDecodeHook(context),
        printEmbedding(context),
        ...declarations.flatMap((declaration) => [
          written.has(declaration.name) && printEncoding(declaration, context),
          printDecoding(declaration, context),
          printLibraryMethods(declaration, context),
        ]),
        printMatchRules(model.matchRules, context),
        printConstraints(context),
      ];
  return spaced([
    `// ${generatedHeader}`,
    `package ${options.package}`,
    printImports(context),
    ...types,
    ...methods,
    ...context.helpers.parts(),
  ]);
}

/** What the names of the helpers carry, so that other outputs can share the package. */
function ownerOf({ root }: Model, { compat, fileName }: GoOptions & CommonOptions): string {
  // The original's outputs have no helpers, so users move several of them into one package.
  if (compat) return root.name;
  const style = { case: "pascal", alphabet: "letters", needsCapital: true } as const;
  return fileName ? identifier(fileName.replace(/\.go$/, ""), style) : "";
}

function contextOf(
  model: Model,
  nodes: readonly SchemaNode[],
  options: GoOptions & CommonOptions,
  defaults: Defaults,
  report: Report,
): Context {
  const { schema } = model;
  const { compat, modelsOnly } = options;
  const scope = createScope(model.globalNames);
  const owner = ownerOf(model, options);
  const hasSecrets =
    !compat && !modelsOnly && nodes.some(({ metadata }) => metadata.secret === true);
  const setting: Setting = {
    schema,
    options,
    tags: listed(options.tags),
    defaults,
    scope,
    secretName: hasSecrets ? scope.claim(`${owner}Secret`) : undefined,
    report,
  };
  const declarations = plan(model, setting);
  // A field that is not a pointer cannot be absent, so its default is all that it can hold.
  const fillsDefaults =
    hasLibraryTags(setting) ||
    declarations.some(
      (each) => each.kind === "object" && each.fields.some((field) => field.alwaysSet),
    );
  const isConfiguration =
    hasLibraryTags(setting) ||
    options.optional === "value" ||
    nodes.some(
      (node) => defaults.ownersOf(node).length > 0 || node.checks || goMetadata(node, "goValidate"),
    );
  return {
    ...setting,
    helpers: createHelpers(owner),
    patterns: new Map(),
    constraints: new Map(),
    declared: new Map(declarations.map((declaration) => [declaration.name, declaration])),
    constructors: nameConstructors(model, declarations, isConfiguration, setting),
    fillsDefaults,
    // Elsewhere a value comes from JSON, whose decoding has checked all that Validate would.
    validates: isConfiguration || options.validate,
  };
}
