import { explainEachNoValue } from "@jtdkit/core";
import type { Rule } from "../rule.js";

export const noValue: Rule = {
  id: "no-value",
  purpose: "Some finite value fits every schema.",
  find: ({ schema }) =>
    explainEachNoValue(schema).map(({ pointer = "", message }) => ({ pointer, message })),
};
