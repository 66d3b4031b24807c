// parse-lines.cjs DATA [ajv|jtd SCHEMA]: parses each line, and prints how many passed the validator.
const { openSync, readFileSync, readSync } = require("node:fs");

const [data, library, schemaFile] = process.argv.slice(2);

function validator() {
  if (!library) return () => true;
  const schema = JSON.parse(readFileSync(schemaFile, "utf8"));
  if (library === "ajv") return new (require("ajv/dist/jtd"))().compile(schema);
  const { validate } = require("jtd");
  return (value) => validate(schema, value).length === 0;
}

const isValid = validator();
const descriptor = openSync(data, "r");
let buffer = Buffer.allocUnsafe(64 * 1024);
let count = 0;
for (let position = 0; ; ) {
  const length = readSync(descriptor, buffer, 0, buffer.length, position);
  const whole = buffer.subarray(0, length).lastIndexOf(10) + 1;
  if (whole === 0) {
    if (length < buffer.length) break;
    buffer = Buffer.allocUnsafe(2 * length);
    continue;
  }
  const text = buffer.toString("utf8", 0, whole);
  for (let start = 0; start < text.length; ) {
    const end = text.indexOf("\n", start);
    if (isValid(JSON.parse(text.slice(start, end)))) count++;
    start = end + 1;
  }
  position += whole;
}
console.log(count);
