import { csharp, generate } from "@jtdkit/codegen";
import { explain } from "@jtdkit/core";
import { sample } from "@jtdkit/fuzz";
import { buildDotnetProgram, runOrThrow, scratchFolder } from "@jtdkit/testing";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, it } from "vitest";
import { exampleSchema } from "../cases/edges.js";
import { filesIn } from "../toolchain.js";
import program from "./csharp/Web.cs?raw";
import project from "./csharp/Web.csproj?raw";
import { csharpToolchain } from "./csharp.js";

const shop = exampleSchema();
const text = { type: "string" };
const schema = {
  ...shop,
  properties: { ...shop.properties, status: { enum: ["in-progress", "paid"] } },
  optionalProperties: {
    ...shop.optionalProperties,
    category: { ref: "category", nullable: true },
    'a"\u2028': {
      ...text,
      metadata: { description: '"""', "x:checks": { maxLength: 2, pattern: "^[a-m]*$" } },
    },
    to: { metadata: { union: [text, { elements: { type: "uint8" } }, { elements: text }] } },
    tags: { elements: text, metadata: { csharpSystemTextContainer: "HashSet" } },
  },
};
const extensions = ["union", "x:checks"] as const;

const order = JSON.stringify({
  id: "A1",
  items: [{ quantity: 1, sku: "s", unitPrice: { cents: 1, currency: "EUR" } }],
  payment: { method: "card", lastDigits: "0000" },
  placedAt: "2024-05-06T07:08:09+02:00",
  status: "in-progress",
  labels: { camelCase: "x" },
  tags: ["a"],
  to: [1],
  tracking: { url: "u", more: [{ a: null }] },
});

const answers = {
  [`/orders ${order}`]: order,
  [`/orders ${order.replace("EUR", "Eur")}`]: "400",
  [`/batch [${order},${order}]`]: '{"in-progress":2}',
  "/query?status=in-progress&or=paid&or=in-progress": "InProgress Paid,InProgress",
  "/query?status=lost": "400",
  "/route/in-progress": "InProgress Paid",
  "/controller?status=in-progress": "InProgress",
  "/controller?status=Paid": "Paid",
  "/open?status=lost": "lost UnknownValue",
};

it.skipIf(!csharpToolchain.available)(
  "serves C# types from ASP.NET Core, with no reflection and no analyzer's warning",
  async () => {
    const options = { rootName: "order", extensions, valueEquality: true, requiredMembers: true };
    const open = { properties: { status: schema.properties.status } };
    const folder = scratchFolder({
      "Web.cs": program,
      ...filesIn(
        "Shop",
        generate(schema, csharp, { ...options, namespace: "Shop", aspNet: true, strict: true }),
      ),
      ...filesIn(
        "Open",
        generate(open, csharp, { ...options, namespace: "Open", keepUnknown: true }),
      ),
    });
    const { program: dotnet, args } = await buildDotnetProgram(folder, project);
    const requests = ["/openapi/v1.json", ...Object.keys(answers)];
    const { stdout } = await runOrThrow(dotnet, [...args, ...requests], { cwd: folder });
    const [document, ...lines] = stdout.trimEnd().split(/\r?\n/);
    expect(lines).toEqual(Object.values(answers));

    const { paths, components } = JSON.parse(document);
    expect(components.schemas.Order.description).toBe(shop.metadata.description);
    expect(components.schemas.OrderStatus.enum).toEqual(["in-progress", "paid"]);
    expect(components.schemas.Payment.discriminator.propertyName).toBe("method");

    // The document must judge orders as the schema does, but for the format of timestamps.
    const body = paths["/batch"].post.requestBody.content["application/json"].schema;
    const ajv = new Ajv2020({ strict: false, validateFormats: false });
    const accepts = ajv.compile({ ...body, components });
    for (const invalid of [false, true]) {
      for (const value of sample(schema, 200, { seed: 8927, invalid, extensions })) {
        const mistakes = explain(schema, value, { extensions });
        if (mistakes.some(({ instancePath }) => instancePath[0] === "placedAt")) continue;
        expect(accepts([value]), JSON.stringify(value)).toBe(!invalid);
      }
    }
  },
);
