/** Whatever the tsconfig says, the compiler emits code and declarations, and no state of its own. */
export const forcedOptions = {
  declaration: true,
  noEmit: false,
  noEmitOnError: false,
  allowImportingTsExtensions: false,
  composite: false,
  incremental: false,
} as const;
