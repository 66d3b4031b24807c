/** The worker's entry point. All parsing, inference and generation happen on this side. */
import type { PlaygroundState, WorkerMessage } from "../protocol.js";
import { controlCatalogue } from "./controls.js";
import { evaluateState } from "./evaluate.js";

declare const self: {
  onmessage: (event: { readonly data: PlaygroundState }) => void;
  postMessage: (message: WorkerMessage) => void;
};

self.postMessage({ catalogue: controlCatalogue });
self.onmessage = ({ data }) => {
  evaluateState(data).then(
    (result) => self.postMessage({ result }),
    (error) => self.postMessage({ crash: String(error) }),
  );
};
