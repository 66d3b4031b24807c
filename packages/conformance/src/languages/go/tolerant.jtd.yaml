# The schema of tolerant_test.go. Its output shares a package with that of usage.jtd.yaml.
properties:
  state: { enum: [open, closed] }
  change:
    discriminator: type
    mapping:
      moved: { properties: { to: { type: string } } }
optionalProperties:
  labels: { elements: { type: string }, metadata: { default: [new] } }
  author:
    metadata:
      union: [{ type: string }, { properties: { login: { type: string } } }]
