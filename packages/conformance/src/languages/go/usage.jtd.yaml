# The schema of usage_test.go.
properties:
  user_id: { ref: id }
  role: { enum: [ADMIN, guest] }
  tags: { ref: tags }
  grid: { elements: { values: { elements: { type: uint8 } } } }
  owner: { ref: owner }
optionalProperties:
  nick: { type: string, nullable: true }
  seen: { ref: moment }
  scores: { elements: { type: float64 } }
  extra: {}
  event: { ref: event }
definitions:
  id: { type: uint32 }
  moment: { type: timestamp }
  tags: { elements: { type: string } }
  owner:
    optionalProperties:
      pet: { ref: pet }
  pet:
    properties:
      owner: { ref: owner }
    additionalProperties: true
  event:
    discriminator: event_type
    mapping:
      USER_CREATED:
        properties:
          url: { type: string }
  widened:
    properties:
      total: { type: int32, metadata: { goType: int64 } }
      counts: { values: { type: int32 }, metadata: { goType: "map[string]int64" } }
    optionalProperties:
      spare: { type: int32, metadata: { goType: int64 } }
      limit: { type: int32, nullable: true, metadata: { goType: "*int64" } }
  custom:
    optionalProperties:
      raw: { metadata: { goType: json.RawMessage } }
      bytes: { type: string, metadata: { goType: "[]byte" } }
      huge: { values: { type: float64, metadata: { goType: big.Int } } }
      levels: { elements: { type: uint8, metadata: { goType: Level } } }
      wait: { ref: wait }
      shape: { ref: shape }
  wait: { type: uint32, metadata: { goType: time.Duration, deprecated: true } }
  shape:
    discriminator: kind
    mapping:
      circle: { properties: { r: { type: uint8 } }, metadata: { goType: Circle } }
      dot: { properties: {}, metadata: { goType: "struct{}" } }
  anything: {}
  omitting:
    properties:
      count: { type: uint8, metadata: { goOmitEmpty: true } }
    optionalProperties:
      byTag: { type: string, nullable: true, metadata: { goTags: { json: byTag } } }
      items: { elements: { type: string }, metadata: { goOmitEmpty: true } }
      list: { elements: { type: string }, metadata: { goOmitEmpty: false } }
      note: { type: string, nullable: true, metadata: { goOmitEmpty: false } }
      size: { type: uint8, metadata: { goOmitEmpty: false, goOptional: value } }
      unset: { type: string, metadata: { goOmitEmpty: false } }
  points: { elements: { ref: point } }
  point: { properties: { x: { type: uint8 } } }
  chain:
    discriminator: t
    mapping:
      link: { properties: { next: { elements: { ref: chain } } } }
