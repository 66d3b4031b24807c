const { readFileSync } = require("node:fs");

// A build that may call Debug.todo says on stderr that it is not optimised.
console.warn = () => {};
const { ports } = require(process.argv[2]).Elm.Main.init();
ports.answers.subscribe((answer) => console.log(answer));
for (const line of readFileSync(0, "utf8").split("\n").slice(0, -1)) {
  const [unit, type, text] = line.split("\t");
  ports.requests.send([`${unit}.${type}`, text]);
}
