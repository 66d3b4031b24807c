export { elmPortDefaults } from "./elm-ports/elm-port-files.js";
export { emptyRootWarnings } from "./empty-root.js";
export * from "./public.js";
export type { ResultKind } from "./write/recognize-result.js";
export {
  defaultFormatOf,
  refuseReplacing,
  resultKindOf,
  writeIfChanged,
} from "./write/write-schema.js";
