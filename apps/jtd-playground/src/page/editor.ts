import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import {
  Annotation,
  Compartment,
  EditorState,
  type Extension,
  type Text,
  Transaction,
} from "@codemirror/state";
import {
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view";
import { maxInputSize, type PaneProblem } from "../protocol.js";
import { showToast } from "./dom.js";
import { highlightingFor } from "./highlighting.js";
import { tooLargeMessage } from "./transfer.js";

const fromProgram = Annotation.define<true>();
const plain: Extension = [];
const longestColouredLine = 100_000;

function hasLongLine(text: Text): boolean {
  // A line that long holds one of these offsets, so the other lines need not be visited.
  for (let offset = 0; offset < text.length; offset += longestColouredLine / 2) {
    if (text.lineAt(offset).length > longestColouredLine) return true;
  }
  return false;
}

interface EditorOptions {
  readonly label: string;
  readonly placeholder?: string;
  /** Follows each change by the user, and says if it replaced all the text. Absent for read-only. */
  readonly onEdit?: (isReplacement: boolean) => void;
}

/** A CodeMirror editor, with just the operations that the page needs. */
export class PaneEditor {
  private readonly view: EditorView;
  private readonly syntax = new Compartment();
  private language = "";
  private presentation: Extension = [];

  constructor(parent: HTMLElement, { label, placeholder: hint = "", onEdit }: EditorOptions) {
    const extensions = [
      this.syntax.of([]),
      EditorState.transactionExtender.of((transaction) => this.followLineLength(transaction)),
      lineNumbers(),
      highlightSpecialChars(),
      bracketMatching(),
      indentOnInput(),
      placeholder(hint),
      // Tab is left unbound, so that it moves on to the next control.
      keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      EditorView.contentAttributes.of({ "aria-label": label }),
      // The pane takes a dropped file as a whole, so the editor must not insert it too.
      EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
      onEdit ? editing(onEdit) : EditorState.readOnly.of(true),
    ];
    this.view = new EditorView({ parent, extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Changes only what differs, which keeps the scroll position. */
  setText(given: string, { canUndo = false }: { canUndo?: boolean } = {}): void {
    const [old, text] = [this.text, given.replace(/\r\n?/g, "\n")];
    if (old === text) return;
    const shorter = Math.min(old.length, text.length);
    let from = 0;
    while (from < shorter && old[from] === text[from]) from++;
    let tail = 0;
    while (tail < shorter - from && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
    this.view.dispatch({
      changes: { from, to: old.length - tail, insert: text.slice(from, text.length - tail) },
      annotations: [
        fromProgram.of(true),
        canUndo ? isolateHistory.of("full") : Transaction.addToHistory.of(false),
      ],
    });
  }

  /** Takes the ending of a file's name. Data and prose are wrapped, and code is not. */
  setLanguage(language: string, wraps = false): void {
    if (language === this.language) return;
    this.language = language;
    this.presentation = [highlightingFor(language), wraps ? EditorView.lineWrapping : []];
    this.view.dom.dataset.language = language;
    if (hasLongLine(this.view.state.doc)) return;
    this.view.dispatch({ effects: this.syntax.reconfigure(this.presentation) });
  }

  /** Colouring and wrapping a minified file would freeze the page, so both are off for one. */
  private followLineLength({ docChanged, newDoc, startState }: Transaction) {
    if (!docChanged) return null;
    const wanted = hasLongLine(newDoc) ? plain : this.presentation;
    if (this.syntax.get(startState) === wanted) return null;
    return { effects: this.syntax.reconfigure(wanted) };
  }

  underline(problems: readonly PaneProblem[]): void {
    const marks = problems.flatMap(({ range, severity, message }) =>
      range ? { from: range.from, to: range.to, severity, message } : [],
    );
    this.view.dispatch(setDiagnostics(this.view.state, marks));
  }

  /** Puts the cursor at an offset, in view. */
  reveal(offset: number): void {
    const anchor = Math.min(offset, this.view.state.doc.length);
    const effects = EditorView.scrollIntoView(anchor, { y: "center" });
    this.view.dispatch({ selection: { anchor }, effects });
    this.view.focus();
  }

  scrollToTop(): void {
    this.view.dispatch({ effects: EditorView.scrollIntoView(0, { y: "start", yMargin: 20 }) });
  }
}

function editing(onEdit: (isReplacement: boolean) => void) {
  return [
    history(),
    EditorState.transactionFilter.of((transaction) => {
      const { docChanged, newDoc } = transaction;
      const isAllowed = !docChanged || transaction.annotation(fromProgram);
      if (isAllowed || newDoc.length <= maxInputSize) return transaction;
      showToast(tooLargeMessage("The text"), "error");
      return [];
    }),
    EditorView.updateListener.of(({ docChanged, transactions, changes, startState }) => {
      if (!docChanged || transactions.some((each) => each.annotation(fromProgram))) return;
      let removed = 0;
      changes.iterChangedRanges((from, to) => {
        removed += to - from;
      });
      onEdit(removed === startState.doc.length);
    }),
  ];
}
