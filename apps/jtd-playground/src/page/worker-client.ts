import type {
  ControlCatalogue,
  PlaygroundResult,
  PlaygroundState,
  WorkerMessage,
} from "../protocol.js";

/** A worker that has been on an outdated state for this long is replaced, not waited for. */
const patience = 1500;

interface Listeners {
  readonly currentState: () => PlaygroundState;
  readonly onCatalogue: (catalogue: ControlCatalogue) => void;
  /** Only ever gets the result of the current state. */
  readonly onResult: (result: PlaygroundResult) => void;
  readonly onCrash: (message: string) => void;
}

/** Keeps a worker on the newest state, and drops the results of older ones. */
export class WorkerClient {
  private readonly url: string;
  private worker: Worker;
  private isReady = false;
  private isWorking = false;
  /** Whether the state has changed since the worker last got it. */
  private isOutdated = false;
  private sendTimer: number | undefined;
  private restartTimer: number | undefined;

  constructor(
    source: string,
    private readonly listeners: Listeners,
  ) {
    this.url = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
    this.worker = this.start();
  }

  /** Says that the state has changed. The delay lets a run of keystrokes end first. */
  refresh(delay = 0): void {
    this.isOutdated = true;
    clearTimeout(this.sendTimer);
    this.sendTimer = setTimeout(() => {
      this.sendTimer = undefined;
      this.send();
    }, delay);
  }

  private start(): Worker {
    const worker = new Worker(this.url);
    worker.onmessage = ({ data }: MessageEvent<WorkerMessage>) => this.receive(data);
    worker.onerror = ({ message }) =>
      this.receive({ crash: message ?? "The worker did not start." });
    return worker;
  }

  private send(): void {
    if (!this.isReady || !this.isOutdated || this.sendTimer !== undefined) return;
    if (this.isWorking) {
      this.restartTimer ??= setTimeout(() => this.restart(), patience);
      return;
    }
    this.isOutdated = false;
    this.isWorking = true;
    this.worker.postMessage(this.listeners.currentState());
  }

  private restart(): void {
    this.worker.onmessage = null;
    this.worker.terminate();
    this.worker = this.start();
    this.isReady = false;
  }

  private receive(message: WorkerMessage): void {
    clearTimeout(this.restartTimer);
    this.restartTimer = undefined;
    this.isWorking = false;
    if ("catalogue" in message) {
      this.isReady = true;
      this.listeners.onCatalogue(message.catalogue);
    } else if ("crash" in message) this.listeners.onCrash(message.crash);
    else if (!this.isOutdated) this.listeners.onResult(message.result);
    this.send();
  }
}
