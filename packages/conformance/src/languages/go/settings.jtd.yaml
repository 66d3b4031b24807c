# The schema of settings_test.go.
properties:
  name: { type: string, metadata: { x:checks: { minLength: 1 }, goTags: { env: "NAME" } } }
  level: { enum: [debug, info], metadata: { default: info } }
  server: { ref: server }
optionalProperties:
  timeout: { ref: timeout }
  waits: { elements: { ref: timeout }, metadata: { default: [1.5s, "0", -2µs, 1h15m] } }
  since: { type: timestamp, metadata: { default: "2020-02-29T10:00:00.25+05:30" } }
  retry: { ref: retry, metadata: { default: { attempts: 5 } } }
  never: { ref: retry, metadata: { default: { attempts: 0, enabled: false } } }
  peers: { elements: { ref: server }, metadata: { default: [{ host: a }, { host: b, port: 1 }] } }
  routes: { values: { ref: retry }, metadata: { default: { read: {}, write: { attempts: 1 } } } }
  store: { ref: store, metadata: { default: { kind: disk } } }
  sinks: { elements: { ref: sink } }
  proxy: { type: string, nullable: true, metadata: { default: "http://proxy" } }
  extra: { metadata: { default: { list: [1, null, true], text: x } } }
  token: { type: string, metadata: { secret: true, x:checks: { pattern: "^t-" } } }
  address: { type: string, metadata: { goType: ip.Addr, goImport: net/netip, default: "::1" } }
  workers: { type: uint8, metadata: { goOptional: value, goValidate: checkWorkers } }
  limit: { type: uint8, metadata: { goOptional: pointer } }
definitions:
  timeout: { type: string, metadata: { format: duration, default: 30s } }
  server:
    properties:
      host: { type: string }
    optionalProperties:
      port: { type: uint16, metadata: { default: 80, x:checks: { minimum: 1 } } }
  retry:
    optionalProperties:
      attempts: { type: uint8, metadata: { default: 3 } }
      enabled: { type: boolean, metadata: { default: true } }
  store:
    discriminator: kind
    mapping:
      disk:
        optionalProperties:
          path: { type: string, metadata: { default: /var/data } }
      memory:
        properties:
          size: { type: uint32 }
  # Its variants disagree on the type of a key, and one is open.
  sink:
    discriminator: kind
    mapping:
      file:
        properties:
          target: { type: string }
        additionalProperties: true
      socket:
        properties:
          target: { ref: server }
