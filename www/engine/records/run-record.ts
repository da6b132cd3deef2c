// The format of a saved run, which links, files and the browser's storage all share.
//
// A run is deterministic, so a record holds no steps: only what it takes to make them again. Every
// later release must read what this one writes, so the fields and the fingerprint never change.

import type { Input, InstanceData, Intervention, Options, Snapshot, Stop } from "splitabu";
import { messageOf } from "../../kit/errors";
import { SCALABLE_REVISION } from "../limits";

const RECORD_FORMAT = "splitabu-run";
const RECORD_VERSION = 1;
/** The revision that a record of ruin and recreate means if it names none. */
const FIRST_REVISION = 1;

const FNV_OFFSET_BASIS = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

/** Enough of a file's start to see whether it is JSON. */
const BYTES_SNIFFED = 400;

/** All that it takes to stand at one step of one run again. */
export interface RunPosition {
  instance: InstanceData;
  options: Options;
  interventions: Intervention[];
  step: number;
}

/** A position as it is saved. */
export interface RunRecord extends RunPosition {
  format: typeof RECORD_FORMAT;
  version: number;
  /** A hash of the state at `step`, by which a release notices that it searches differently. */
  fingerprint: string;
  /** The incumbent at `step`, so that even such a release can show the result. */
  best: { cost: number; routes: Stop[][] } | null;
}

/** The 32-bit FNV-1a hash, as eight hexadecimal digits. */
function hashOf(text: string): string {
  let hash = FNV_OFFSET_BASIS;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), FNV_PRIME);
  }
  const unsigned = hash >>> 0;
  return unsigned.toString(16).padStart(8, "0");
}

/** Covers only the parts of the state that version 1 of the format names. */
export function fingerprintOf({ step, iteration, routes, giantTour, tabuList }: Snapshot): string {
  const stops = routes.map((route) =>
    route.stops.map(({ customer, quantity }) => [customer, quantity]),
  );
  const tabuEntries = tabuList.map(({ customer, route, remaining }) => [
    customer,
    route,
    remaining,
  ]);
  return hashOf(JSON.stringify([step, iteration, stops, giantTour, tabuEntries]));
}

/**
 * Adds the revision to be saved, unless the options name it. The paper's algorithms name it only
 * from revision 4 on, because the first release refuses the option.
 */
function withRevisionToSave(options: Options, revision = FIRST_REVISION): Options {
  const namesRevision = options.algorithm === "ruin-recreate" || revision >= SCALABLE_REVISION;
  return namesRevision ? { revision, ...options } : options;
}

/** The options of a record, with the revision filled in where leaving it out would change the run. */
function withRevisionToReplay({ options, interventions }: RunRecord): Options {
  if (options.algorithm === "ruin-recreate") return { revision: FIRST_REVISION, ...options };
  // For the paper's algorithms, revision 4 differs only in what follows a cutoff. A list of cutoffs
  // tells its own revision.
  const wasCutShort = interventions.some(({ action }) => action?.kind === "cutShort");
  const isAmbiguous = (wasCutShort || options.timeLimit !== undefined) && !options.cutoffs?.length;
  return isAmbiguous ? { revision: SCALABLE_REVISION - 1, ...options } : options;
}

function incumbentOf({ best }: Snapshot): RunRecord["best"] {
  if (best.cost === null) return null;
  return { cost: best.cost, routes: best.routes.map(({ stops }) => stops) };
}

/** The record of a run at the snapshot's step. `revision` is that of the search that made it. */
export function recordOf(
  run: Omit<RunPosition, "step">,
  snapshot: Snapshot,
  revision?: number,
): RunRecord {
  return {
    format: RECORD_FORMAT,
    version: RECORD_VERSION,
    instance: run.instance,
    options: withRevisionToSave(run.options, revision),
    interventions: run.interventions,
    step: snapshot.step,
    fingerprint: fingerprintOf(snapshot),
    best: incumbentOf(snapshot),
  };
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isStep(value: unknown): boolean {
  return typeof value === "number" && Number.isSafeInteger(value) && value >= 0;
}

/** Step 0 is the start of the run, and nothing can be done in its place. */
function isIntervention(value: unknown): boolean {
  return isObject(value) && isStep(value.step) && value.step !== 0;
}

/** For each field of a record, whether a value has the right shape. */
const FIELD_CHECKS: Record<string, (value: unknown) => boolean> = {
  version: (value) => value === RECORD_VERSION,
  instance: isObject,
  options: isObject,
  interventions: (value) => Array.isArray(value) && value.every(isIntervention),
  step: isStep,
  fingerprint: (value) => typeof value === "string",
  best: (value) => value === null || (isObject(value) && Array.isArray(value.routes)),
};

/** Throws if `version` is later than `latestKnown`. `what` names the thing in the message. */
export function refuseLaterVersion(what: string, version: number, latestKnown: number): void {
  if (version > latestKnown) {
    throw new Error(
      `this ${what} comes from a later release: it is in version ${version} of the format, and this page reads only up to version ${latestKnown}`,
    );
  }
}

/** Checks the record's own shape. The solver checks the instance, the options and each action. */
export function parseRecord(value: unknown): RunRecord {
  if (!isObject(value) || value.format !== RECORD_FORMAT) {
    throw new Error("this is not a saved Splitabu run");
  }
  refuseLaterVersion("run", Number(value.version), RECORD_VERSION);
  for (const [field, isSound] of Object.entries(FIELD_CHECKS)) {
    if (!isSound(value[field])) throw new Error(`the saved run's "${field}" is missing or damaged`);
  }
  const record = value as unknown as RunRecord;
  return { ...record, options: withRevisionToReplay(record) };
}

/** UTF-16 if the bytes begin with its byte order mark, and otherwise UTF-8. */
function encodingOf(bytes: ArrayBuffer): string {
  const [first, second] = new Uint8Array(bytes.slice(0, 2));
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  return "utf-8";
}

/**
 * Null unless the file begins like a JSON object, so that a large instance is not decoded in vain.
 */
function jsonTextOf(bytes: ArrayBuffer): string | null {
  const decoder = new TextDecoder(encodingOf(bytes));
  const start = decoder.decode(bytes.slice(0, BYTES_SNIFFED));
  return start.trimStart().startsWith("{") ? decoder.decode(bytes) : null;
}

function savedRunInText(text: string): RunRecord | null {
  const namesTheFormat = new RegExp(`"format"\\s*:\\s*"${RECORD_FORMAT}"`).test(text);
  if (!namesTheFormat) return null;
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new Error(`the saved run is damaged or cut short (${messageOf(error)})`);
  }
  return parseRecord(json);
}

/** Null for input that does not claim to be a saved run. It throws if one that does is damaged. */
export function savedRun(input: Input): RunRecord | null {
  const content = input instanceof ArrayBuffer ? jsonTextOf(input) : input;
  if (typeof content === "string") return savedRunInText(content);
  if (isObject(content) && content.format === RECORD_FORMAT) return parseRecord(content);
  return null;
}
