/** Data to start from. The page opens on the first. */

const customers = [
  { id: 17, name: "Ada Park", email: "ada@example.com" },
  { id: 52, name: "Luis Ortega", email: null },
];
const baskets = [
  [{ sku: "LAMP-2", price: 39.5 }],
  [{ sku: "DESK-1", price: 249.99, note: "Oak top" }],
  [
    { sku: "BULB-9", price: 3.25 },
    { sku: "CORD-4", price: 7 },
  ],
];

/** Enough orders to show that `priority` is an enum. */
const eventLines = Array.from({ length: 12 }, (_, index) => {
  const customer = customers[index % 2];
  const order = { orderId: 1041 + index, priority: ["normal", "high", "low"][(index >> 1) % 3] };
  const events = [
    { type: "placed", ...order, customer, items: baskets[index % 3] },
    index % 3 === 1
      ? { type: "refunded", ...order, customer, amount: 20.5 + index }
      : { type: "shipped", ...order, at: `2025-03-${10 + index}T09:30:00Z` },
  ];
  return events.map((event) => `${JSON.stringify(event).replace(/(?<=":)|(?<=,)/g, " ")}\n`);
}).flat();

const deployments = `name: checkout
replicas: 3
image: shop/checkout:4.2
ports:
  - { port: 8080, public: true }
  - { port: 9090, public: false }
limits: { cpu: 0.5, memoryMb: 512 }
---
name: mailer
replicas: 1
image: shop/mailer:1.9
schedule: "*/5 * * * *"
ports: []
limits: { cpu: 0.25, memoryMb: 128 }
`;

const article = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  type: "object",
  required: ["title", "status", "author"],
  properties: {
    title: { type: "string", description: "Shown in lists." },
    status: { enum: ["draft", "published"] },
    author: { $ref: "#/$defs/person" },
    comments: { type: "array", items: { $ref: "#/$defs/comment" } },
  },
  $defs: {
    person: {
      description: "Someone with an account.",
      type: "object",
      required: ["name"],
      properties: { name: { type: "string" }, website: { type: ["string", "null"] } },
    },
    comment: {
      type: "object",
      required: ["author", "text"],
      properties: {
        author: { $ref: "#/$defs/person" },
        text: { type: "string" },
        replies: { type: "array", items: { $ref: "#/$defs/comment" } },
      },
    },
  },
};

interface DataExample {
  readonly label: string;
  readonly dataName: string;
  readonly data: string;
}

/** One example of each kind of input. */
export const dataExamples: readonly [DataExample, ...DataExample[]] = [
  { label: "JSON Lines", dataName: "order-event.jsonl", data: eventLines.join("") },
  { label: "YAML", dataName: "service.yaml", data: deployments },
  {
    label: "JSON Schema",
    dataName: "article.schema.json",
    data: `${JSON.stringify(article, null, 2)}\n`,
  },
];
