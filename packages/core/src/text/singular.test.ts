import { expect, it } from "vitest";
import { singular } from "./singular.js";

const pairs = `phones:phone cookies:cookie caches:cache moves:move entries:entry ties:tie ids:id
  addresses:address statuses:status aliases:alias batches:batch boxes:box indices:index skus:sku
  analyses:analysis leaves:leaf archives:archive children:child people:person responses:response
  apis:api status:status class:class data:data series:series dns:dns s:s omen:omen`;

it.each(pairs.split(/\s+/).map((pair) => pair.split(":")))("makes %s %s", (plural, expected) => {
  expect(singular(["users", plural])).toEqual(["users", expected]);
});
