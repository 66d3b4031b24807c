import { readdirSync } from "node:fs";

/** One Vitest project for each package and app, so that `--project core` runs just that one. */
export default ["packages", "apps"].flatMap((group) =>
  readdirSync(new URL(group, import.meta.url)).map((name) => ({
    extends: true as const,
    test: { name, include: [`${group}/${name}/src/**/*.test.ts`], globalSetup: [] },
  })),
);
