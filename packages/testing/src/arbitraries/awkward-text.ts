import fc from "fast-check";

const keywords = `
  abstract alias and as async await begin bool break case class const crate def default defer del do
  else end enum event export extends false final fn for from func go if impl import in init int
  interface internal is lambda let loop match module mut namespace new nil none not null object or
  override package params pass port private pub range record ref return self static string struct
  super switch this throw trait true try type unless use var void when where while with yield
`;

const libraryNames = `
  any array box boolean class_name clone constructor copy data date_time datetime decimal dict equals
  error exception field float from_json from_json_data get_class get_hash_code get_type hash
  hash_code hash_map initialize inspect integer items json key keys kind len list long map
  marshal_json method model_config name notify object_id ok option optional other path reader result
  send some str system tag time to_json to_json_data to_s to_string unmarshal_json validate value
  values vec wait writer additional_properties __proto__ __init__ _private con nul
`;

const punctuation = [
  ...[
    "",
    " ",
    "_",
    "-",
    "+",
    "*",
    ".",
    ",",
    "$",
    "@type",
    "a,b",
    "a b",
    "a-b",
    "a_b",
    "aB",
    "AB",
    "ab",
  ],
  ...["0", "1st", "line_1", "line_2", "1.5", "-1", "UTC+2", "UTC-2", "-,omitempty"],
  ...['"', "'", "`", "\\", '"""', "'''", "\\u000a", "C:\\users\\N{x}", "end\\", "%s %d", "~/"],
  ...["*/", "/*", "//", "#", "-}", "{-", "-->", "</summary>", "a < b & c", "=end", "\n=begin"],
  ...["${x}", "#{x}", "#$x", "#@x", "{x}", "{{", "{@link x", "@deprecated", "@ts-expect-error"],
  ...[
    "go:generate x",
    "+build x",
    "type: ignore",
    "coding: latin-1",
    "```\ncode",
    "[link]",
    "    indented",
  ],
  ...[
    "\n",
    "a\r\nb",
    "\t",
    "\0",
    "\x1b[2J",
    "\x7f",
    "\u0085",
    "\u00a0",
    "\u2028",
    "\u202e",
    "\ufeff",
  ],
];

const scripts = [
  "größe",
  "GRÖSSE",
  "вес",
  "色",
  "値1",
  "한글",
  "नाम",
  "اسم",
  "Ωmega",
  "😀",
  "𝒜",
  "ﬁ",
  "é",
  "e\u0301",
  "İ",
  "ǅ",
  "µ",
];

/** Text that has broken some code generator: as a name, a key, an enum value or a description. */
export function awkwardText(): fc.Arbitrary<string> {
  const words = (list: string): fc.Arbitrary<string> =>
    fc.constantFrom(...list.trim().split(/\s+/));
  const piece = fc.oneof(
    words(keywords),
    words(libraryNames),
    fc.constantFrom(...punctuation),
    fc.constantFrom(...scripts),
  );
  return fc.oneof(
    { weight: 6, arbitrary: piece },
    { weight: 2, arbitrary: fc.tuple(piece, piece).map((pieces) => pieces.join("")) },
    { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 3 }) },
  );
}

/** Every fixed piece that `awkwardText` draws from. */
export function awkwardPieces(): string[] {
  return [
    ...new Set([...`${keywords}${libraryNames}`.trim().split(/\s+/), ...punctuation, ...scripts]),
  ];
}
