import { type Diagnostic, DiagnosticError, nodesOf, type SchemaNode } from "@jtdkit/core";
import { chosenFileName } from "../../file-name.js";
import { generatedHeader } from "../../header.js";
import { type Defaults, fittingDefaults } from "../../model/defaults.js";
import type { Model } from "../../model/types.js";
import { refuseLoneSurrogates } from "../../model/unsupported-text.js";
import { identifier } from "../../naming/identifier.js";
import { createScope } from "../../naming/scope.js";
import type { CommonOptions } from "../../options.js";
import { type Code, render, spaced } from "../../print/code.js";
import type { Target } from "../../target.js";
import { nameConstructors, printConstructor } from "./constructors.js";
import type { Context } from "./context.js";
import { printDeclaration, printSecretType } from "./declarations.js";
import { printDecoding } from "./decode.js";
import { printEncoding } from "./encode.js";
import { createHelpers } from "./helpers.js";
import { printImports } from "./imports.js";
import { printDecodeHook, printLibraryMethods } from "./libraries.js";
import type { Report } from "./metadata.js";
import { checkGoMetadata, goMetadata, metadataPointer } from "./metadata.js";
import { type GoOptions, goNaming, goOptions, listed } from "./options.js";
import { plan } from "./plan.js";
import type { Setting } from "./setting.js";
import { hasLibraryTags } from "./setting.js";
import { printValidation } from "./validate.js";

export type { GoOptions };

/** Go structs for encoding/json, and for YAML and mapstructure. */
export const go: Target<GoOptions> = {
  id: "go",
  label: "Go",
  typeKey: "goType",
  // Validate enforces the checks in metadata, and no verdict of a decoder changes.
  readsChecks: true,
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
  const methods = options.modelsOnly
    ? []
    : [
        printSecretType(context),
        ...constructors,
        ...printValidation(context),
        printDecodeHook(context),
        ...declarations.flatMap((declaration) => [
          printEncoding(declaration, context),
          printDecoding(declaration, context),
          printLibraryMethods(declaration, context),
        ]),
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
  const hasSecrets =
    !compat && !modelsOnly && nodes.some(({ metadata }) => metadata.secret === true);
  const setting: Setting = {
    schema,
    options,
    tags: listed(options.tags),
    defaults,
    scope,
    secretName: hasSecrets ? scope.claim("Secret") : undefined,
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
    // The original's outputs have no helpers, so users move several of them into one package.
    helpers: createHelpers(compat ? model.root.name : ""),
    declared: new Map(declarations.map((declaration) => [declaration.name, declaration])),
    constructors: nameConstructors(model, declarations, isConfiguration, setting),
    fillsDefaults,
    // Elsewhere a value comes from JSON, whose decoding has checked all that Validate would.
    validates: isConfiguration || options.validate,
  };
}
