import { costs } from "./costs.js";

costs().then((text) => postMessage(text));
