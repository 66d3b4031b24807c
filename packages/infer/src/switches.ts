/** The switches of `jtd infer` that shape the schema, for its flags and for the playground. */
export const inferSwitches = {
  auto: "find enums, maps, unions and shared types, and give numbers room to grow",
  open: "allow undeclared keys in every object",
  "no-timestamps": "keep timestamps as strings",
  definitions: "write the types that repeat or recur as named definitions",
} as const;
