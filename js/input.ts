/** Turns what callers pass as a file, which may be text, bytes or an object, into bytes. */

import { MAX_INPUT_BYTES, TOO_LARGE } from "./limits.js";
import type * as wasm from "./wasm/splitabu.js";

/** A file's text or bytes, or an object in the project's JSON format. */
export type Input = string | ArrayBuffer | ArrayBufferView | object;

/** How to read and solve an instance. Every option has a default. */
export interface Options extends wasm.Options {
  /** For a table: a second file, with the distances between its rows. */
  matrix?: Input;
}

/** The project's JSON format, as it is written. What has a default may be left out when reading. */
export interface InstanceData {
  format: "splitabu-instance";
  /** The earliest version that holds the instance. Rules for the fleet need version 3. */
  version: 1 | 2 | 3;
  name: string;
  capacity: number;
  distance: wasm.Rounding;
  metric: wasm.Metric;
  /** With the metric `matrix`: whether the coordinates are longitudes and latitudes. */
  geographic?: boolean;
  /** What quantities and distances are measured in, if the original file said. */
  units?: wasm.Units;
  /** The fleet's rules that the file states. The options of a run can add others. */
  rules?: wasm.Rules;
  /** With the metrics `geo` and `greatCircle`, x is the longitude and y the latitude. */
  depot: { x: number; y: number; z?: number; name?: string };
  customers: { x: number; y: number; z?: number; demand: number; name?: string }[];
  /**
   * With the metric `matrix`: a row for the depot, then one for each customer. A leg without a road
   * is `Infinity`, which JSON writes as `null`.
   */
  matrix?: number[][];
  /** Whether the coordinates were worked out from the matrix. */
  approximate?: boolean;
  /** What the reader of the original file had to guess or leave out. */
  notes?: string[];
}

function checkSize(size: number): void {
  if (size > MAX_INPUT_BYTES) throw new Error(TOO_LARGE);
}

/** `what` is the input's name in error messages. */
export function bytesOf(what: string, input: Input): Uint8Array {
  if (typeof input === "string") {
    checkSize(input.length);
    return bytesOf(what, new TextEncoder().encode(input));
  }
  if (input instanceof ArrayBuffer) return bytesOf(what, new Uint8Array(input));
  if (ArrayBuffer.isView(input)) {
    checkSize(input.byteLength);
    return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  }
  if (input instanceof Blob) throw new Error(`the ${what} is a Blob; pass its arrayBuffer()`);
  if (typeof input === "object" && input !== null) return bytesOf(what, JSON.stringify(input));
  throw new Error(`the ${what} must be a file's text or bytes, or an object`);
}

/** An instance's file, its options, and the file of its matrix, as the modules take them. */
export type Source = [Uint8Array, wasm.Options, Uint8Array | undefined];

/** An array of rows may have labels or be a triangle, so it is read as the lines of a table. */
function matrixFileOf(matrix: Input): Input {
  if (!Array.isArray(matrix)) return matrix;
  const isList = (row: unknown): row is unknown[] => Array.isArray(row);
  // Any other object is an entry of a router's reply.
  const isEntry = (value: unknown): boolean =>
    typeof value === "object" && value !== null && !isList(value) && !ArrayBuffer.isView(value);
  if (matrix.slice(0, 1).flat().some(isEntry)) return matrix;
  // Joining would leave a null empty, and an empty cell takes the distance of the way back.
  const lineOf = (row: unknown): unknown =>
    isList(row) ? row.map((cell) => (cell === null ? "null" : cell)) : row;
  return matrix.map(lineOf).join("\n");
}

export function sourceOf(input: Input, options: Options): Source {
  const bytes = bytesOf("instance", input);
  // Anything but an object is passed on, for the module to refuse.
  if (typeof options !== "object" || !options || !("matrix" in options))
    return [bytes, options, undefined];
  const { matrix, ...rest } = options;
  return [bytes, rest, matrix == null ? undefined : bytesOf("matrix", matrixFileOf(matrix))];
}
