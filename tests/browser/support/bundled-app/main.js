// An app that uses the package in its page and in a worker.

import { costs } from "./costs.js";

function show(id, text) {
  document.body.append(Object.assign(document.createElement("p"), { id, textContent: text }));
}

costs().then((text) => show("page", text));

const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
worker.addEventListener("message", ({ data }) => show("worker", data));
