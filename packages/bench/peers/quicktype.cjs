// Prints how many object types quicktype writes in TypeScript for a file of JSON Lines.
const { readFileSync } = require("node:fs");
const { InputData, jsonInputForTargetLanguage, quicktype } = require("quicktype-core");

async function main(path) {
  const input = jsonInputForTargetLanguage("typescript");
  await input.addSource({ name: "Root", samples: readFileSync(path, "utf8").trim().split("\n") });
  const inputData = new InputData();
  inputData.addInput(input);
  const rendererOptions = { "just-types": "true" };
  const { lines } = await quicktype({ inputData, lang: "typescript", rendererOptions });
  console.log(lines.filter((line) => /^export (interface|type \w+ = \{)/.test(line)).length);
}

main(process.argv[2]);
