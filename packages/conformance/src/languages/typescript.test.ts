import { typescript } from "@jtdkit/codegen";
import { itKeepsTheExample, itNamesTypesAsTheOriginal } from "../committed-output.js";

itKeepsTheExample("--typescript-out", "typescript");
itNamesTypesAsTheOriginal("typescript", typescript);
