/** What the page and its worker share, and say to each other. Neither side imports the other's code. */

/** The most that an editor, a dropped file or a link may hold. */
export const maxInputMegabytes = 10;

/** That limit, in bytes of a file and in characters of a text. */
export const maxInputSize: number = maxInputMegabytes * 1024 * 1024;

/** More problems than this in one pane would only slow the page down. */
export const mostProblems = 100;

/** `1 record`, `2,000 records`. */
export function amountOf(amount: number, noun: string): string {
  return `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;
}

/** The tabs of the output pane. */
export const outputViews = ["code", "diagram", "samples", "changes"] as const;

export type OutputView = (typeof outputViews)[number];

/** The values that the user has given to controls, by `Control.key`. */
export type ControlValues = Readonly<Record<string, string | boolean>>;

/** All that the user has entered or chosen. A link holds exactly this. */
export interface PlaygroundState {
  readonly data: string;
  /** The name of the file that the data came from. The root type is named after it. */
  readonly dataName: string;
  readonly schema: string;
  /** An edited schema is the user's: the data is checked against it, and does not replace it. */
  readonly isSchemaEdited: boolean;
  /** The schema that changes are measured from, or empty. */
  readonly pinned: string;
  /** The `HintChoice.id` of each guessed hint that is turned off. */
  readonly ignoredHints: readonly string[];
  readonly settings: ControlValues;
  readonly target: string;
  readonly view: OutputView;
}

/** One flag of a command, as a checkbox, a menu or a text box. */
export interface Control {
  /** Unique among all controls. */
  readonly key: string;
  /** The name of the library's option. */
  readonly name: string;
  /** As it is typed. A switch may be two words, such as `--extension union`. */
  readonly flag: string;
  readonly description: string;
  /** What the page starts with. A boolean makes the control a checkbox. */
  readonly initial: string | boolean;
  /** What the command does without the flag. Absent where the flag must be given. */
  readonly implied?: string | boolean;
  readonly choices?: readonly string[];
}

/** Every control, by where the page shows it. The worker sends this first. */
export interface ControlCatalogue {
  readonly infer: readonly Control[];
  readonly import: readonly Control[];
  readonly format: readonly Control[];
  readonly extensions: readonly Control[];
  readonly code: readonly Control[];
  readonly samples: readonly Control[];
  readonly changes: readonly Control[];
  readonly targets: readonly {
    readonly id: string;
    readonly label: string;
    readonly controls: readonly Control[];
  }[];
}

/** A diagnostic, with the text to underline if it has a place in its pane. */
export interface PaneProblem {
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly range?: { readonly from: number; readonly to: number; readonly line: number };
}

/** What the page shows around the text of the data or the schema. */
export interface PaneReport {
  readonly language: "json" | "yaml";
  /** What the commands call this text. */
  readonly fileName: string;
  readonly status: string;
  readonly problems: readonly PaneProblem[];
}

/** A guessed hint, which the user may turn off. */
export interface HintChoice {
  readonly id: string;
  readonly kind: string;
  readonly pointer: string;
}

/** One type of the diagram, in pixels. */
export interface DiagramBox {
  readonly name: string;
  readonly kind: "object" | "union" | "enum" | "alias";
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly rows: readonly { readonly label: string; readonly type: string; readonly y: number }[];
  /** Where the schema's text declares it. */
  readonly offset: number;
}

/** The types of a schema, and an arrow for each use of one by another. */
export interface TypeDiagram {
  readonly width: number;
  readonly height: number;
  readonly boxes: readonly DiagramBox[];
  /** `from` and `to` index `boxes`. A type that is no ref is written in place. */
  readonly arrows: readonly {
    readonly from: number;
    readonly to: number;
    readonly path: string;
    readonly isRef: boolean;
  }[];
}

/** One difference from the pinned schema. */
export interface ChangeRow {
  readonly breaking: boolean;
  readonly message: string;
  readonly pointer: string;
  /** Where it is in the current schema's text. */
  readonly offset: number;
  readonly witness?: { readonly label: string; readonly json: string };
}

/** The content of the chosen tab. */
export interface ViewContent {
  readonly files: readonly { readonly path: string; readonly content: string }[];
  readonly problems: readonly PaneProblem[];
  readonly diagram?: TypeDiagram;
}

/** All that follows from one state. */
export interface PlaygroundResult {
  readonly data: PaneReport & { readonly isJsonSchema: boolean };
  readonly schema: PaneReport & {
    /** The schema that the data gives, unless the schema is edited or the data is unreadable. */
    readonly text?: string;
    readonly hints: readonly HintChoice[];
    readonly isJsonSchema: boolean;
  };
  /** Absent while there is no correct schema. */
  readonly output?: ViewContent;
  /** Present while a version is pinned. */
  readonly changes?: readonly ChangeRow[];
  /** The shell commands that give the same schema and output. */
  readonly commands: readonly string[];
}

/** What the worker posts: the catalogue once, and then an answer to each state. */
export type WorkerMessage =
  | { readonly catalogue: ControlCatalogue }
  | { readonly result: PlaygroundResult }
  | { readonly crash: string };
