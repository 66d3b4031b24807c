import { allFeatures } from "../../features.js";
import { createScope } from "../../naming/scope.js";
import { patternDialects } from "../../patterns/dialects.js";
import type { GeneratedFile, Target } from "../../target.js";
import { declarationFiles } from "./declarations.js";
import { type JavaPackage, javaFile } from "./java-file.js";
import { codecFile, codecParts } from "./json/codec-class.js";
import { rulesFile } from "./json/match-rules.js";
import { unsignedClasses } from "./library.js";
import { checkLimits } from "./limits.js";
import { isPackageName, namingRules } from "./syntax.js";
import { printUnsigned } from "./unsigned.js";

/** The options of the Java target. */
export interface JavaOptions {
  readonly package: string;
  /** Classes compare by their members, through `equals` and `hashCode`. */
  readonly valueEquality?: boolean;
}

/** Java beans for Jackson 2, in a file for each type. */
export const java: Target<JavaOptions> = {
  id: "java-jackson",
  label: "Java + Jackson",
  typeKey: "javaJacksonType",
  namespace: "shared",
  features: () => allFeatures,
  printsConstants: true,
  patternDialect: patternDialects.java,
  compatNullableForms: ["enum", "properties", "discriminator"],
  options: {
    package: {
      kind: "text",
      description: "the package of the generated classes",
      check: (text) => (isPackageName(text) ? undefined : "a package such as com.example.shop"),
    },
    valueEquality: {
      kind: "switch",
      description: "give classes equals and hashCode methods that compare their fields",
    },
  },
  naming: ({ compat }) => namingRules(compat),
  emit(model, { package: name, strict, compat, valueEquality = false }) {
    model.declarations.forEach(checkLimits);
    const scope = createScope(model.globalNames, { ignoreCase: true });
    const owner: JavaPackage = {
      name,
      strict,
      compat,
      valueEquality,
      bareNullables: new Set(
        [model.root, ...model.definitions.values()].filter(
          ({ kind, source }) => kind !== "alias" && source.nullable,
        ),
      ),
      unsigned: new Set(),
      declared: new Set(model.globalNames),
      scope,
      // Named after the root, so that several schemas can share a package.
      codecClass: scope.claim(`${model.root.name}Codec`),
      rulesClass: scope.claim(`${model.root.name}Branches`),
      support: codecParts.select(),
    };
    const types = model.declarations.flatMap((declaration) => declarationFiles(declaration, owner));
    const rules = model.matchRules.length > 0 ? [rulesFile(model.matchRules, owner)] : [];
    return [...types, ...rules, codecFile(owner), ...unsignedFiles(owner)];
  },
};

function unsignedFiles(owner: JavaPackage): GeneratedFile[] {
  return [...unsignedClasses.values()]
    .filter((unsigned) => owner.unsigned.has(unsigned.name))
    .map((unsigned) =>
      javaFile(owner, unsigned.name, (file) => ({ code: printUnsigned(unsigned, file) })),
    );
}
