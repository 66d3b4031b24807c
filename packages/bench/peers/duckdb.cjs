// duckdb.cjs DATA: infers the structure from every record on one thread, and prints the columns.
const { DuckDBInstance } = require("@duckdb/node-api");

async function main() {
  const database = await DuckDBInstance.create(":memory:", { threads: "1" });
  const connection = await database.connect();
  const file = process.argv[2].replaceAll("'", "''");
  const result = await connection.runAndReadAll(
    `DESCRIBE FROM read_ndjson('${file}', sample_size = -1)`,
  );
  console.log(
    JSON.stringify(
      result
        .getRows()
        .map(([name]) => name)
        .sort(),
    ),
  );
}

main();
