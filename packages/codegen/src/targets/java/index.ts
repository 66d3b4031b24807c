import { createScope } from "../../naming/scope.js";
import type { GeneratedFile, Target } from "../../target.js";
import { codecFile, codecParts } from "./codec-class.js";
import { declarationFiles } from "./declarations.js";
import { type JavaPackage, javaFile } from "./java-file.js";
import { checkLimits } from "./limits.js";
import { isPackageName, namingRules } from "./syntax.js";
import { printUnsigned, unsignedClasses } from "./unsigned.js";

/** The options of the Java target. */
export interface JavaOptions {
  readonly package: string;
}

/** Java beans for Jackson 2, in a file for each type. */
export const java: Target<JavaOptions> = {
  id: "java-jackson",
  label: "Java + Jackson",
  typeKey: "javaJacksonType",
  namespace: "shared",
  options: {
    package: {
      kind: "text",
      description: "the package of the generated classes",
      check: (text) => (isPackageName(text) ? undefined : "a package such as com.example.shop"),
    },
  },
  naming: ({ compat }) => namingRules(compat),
  emit(model, { package: name, strict, compat }) {
    model.declarations.forEach(checkLimits);
    const scope = createScope(model.globalNames, { ignoreCase: true });
    const owner: JavaPackage = {
      name,
      strict,
      compat,
      declared: new Set(model.globalNames),
      scope,
      // Named after the root, so that several schemas can share a package.
      codecClass: scope.claim(`${model.root.name}Codec`),
      support: codecParts.select(),
    };
    const types = model.declarations.flatMap((declaration) => declarationFiles(declaration, owner));
    const codec = codecFile(owner);
    return [...types, codec, ...unsignedFiles(owner, codec)];
  },
};

function unsignedFiles(owner: JavaPackage, codec: GeneratedFile): GeneratedFile[] {
  return [...unsignedClasses.values()]
    .filter((unsigned) => codec.content.includes(unsigned.codec))
    .map((unsigned) =>
      javaFile(owner, unsigned.name, (file) => ({ code: printUnsigned(unsigned, file) })),
    );
}
