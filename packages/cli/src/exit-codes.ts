export const exitCodes = {
  /** The thing being checked failed the check: invalid data, drift, a breaking change. */
  checkFailed: 1,
  /** The job could not be done: usage, unreadable input, an unusable schema. */
  jobFailed: 2,
} as const;
