/** How many arrays and objects may enclose one another in data. */
export const maxDataDepth = 1000;

/** How many schemas may enclose one another. */
export const maxSchemaDepth = 200;
