import { explainEachNoValue } from "@jtdkit/core";
import type { Rule } from "../rule.js";

export const noValue: Rule = {
  id: "no-value",
  purpose: "Every schema accepts at least one finite value.",
  find: ({ schema }) =>
    explainEachNoValue(schema).map(({ pointer = "", message }) => ({ pointer, message })),
};
