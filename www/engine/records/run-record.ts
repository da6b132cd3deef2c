import type { Input, InstanceData, Intervention, Options, Snapshot, Stop } from "splitabu";

const RECORD_FORMAT = "splitabu-run";
const VERSION = 1;

/** All that it takes to stand at one step of one run again. */
export interface RunPosition {
  instance: InstanceData;
  options: Options;
  interventions: Intervention[];
  step: number;
}

/** A moment as links, saved files and browser storage hold it. */
export interface RunRecord extends RunPosition {
  format: typeof RECORD_FORMAT;
  version: number;
  /** Of the state at `step`, to notice a release that searches differently. */
  fingerprint: string;
  /** Kept so that the result outlives such a change. */
  best: { cost: number; routes: Stop[][] } | null;
}

/** FNV-1a over the parts of the state that version 1 of the format names. */
export function fingerprintOf({ step, iteration, routes, giantTour, tabuList }: Snapshot): string {
  const stops = routes.map((route) =>
    route.stops.map(({ customer, quantity }) => [customer, quantity]),
  );
  const tabu = tabuList.map(({ customer, route, remaining }) => [customer, route, remaining]);
  const text = JSON.stringify([step, iteration, stops, giantTour, tabu]);
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

/** Only ruin and recreate has more than one revision, and the first release refuses the option. */
function withRevision(options: Options, revision: number | undefined): Options {
  return options.algorithm === "ruin-recreate" ? { revision, ...options } : options;
}

export function recordOf(moment: RunPosition, snapshot: Snapshot, revision?: number): RunRecord {
  const { instance, interventions } = moment;
  const options = withRevision(moment.options, revision);
  const { cost, routes } = snapshot.best;
  const best = cost === null ? null : { cost, routes: routes.map(({ stops }) => stops) };
  const fingerprint = fingerprintOf(snapshot);
  return {
    format: RECORD_FORMAT,
    version: VERSION,
    instance,
    options,
    interventions,
    step: snapshot.step,
    fingerprint,
    best,
  };
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isStep(value: unknown): boolean {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

export function refuseLaterVersion(what: string, version: number, known: number): void {
  if (version > known)
    throw new Error(
      `this ${what} is of version ${version}, from a later release; this page reads up to version ${known}`,
    );
}

/** Checks the record's own shape. The solver checks the instance, the options and each action. */
export function parseRecord(value: unknown): RunRecord {
  if (!isObject(value) || value.format !== RECORD_FORMAT)
    throw new Error("this is not a saved Splitabu run");
  refuseLaterVersion("run", Number(value.version), VERSION);
  const { interventions, best } = value;
  const isSound: Record<string, boolean> = {
    version: value.version === VERSION,
    instance: isObject(value.instance),
    options: isObject(value.options),
    interventions:
      Array.isArray(interventions) &&
      interventions.every((one) => isObject(one) && isStep(one.step) && one.step !== 0),
    step: isStep(value.step),
    fingerprint: typeof value.fingerprint === "string",
    best: best === null || (isObject(best) && Array.isArray(best.routes)),
  };
  const faulty = Object.keys(isSound).find((field) => !isSound[field]);
  if (faulty) throw new Error(`the saved run's "${faulty}" is missing or damaged`);
  const record = value as unknown as RunRecord;
  return { ...record, options: withRevision(record.options, 1) };
}

function textOf(bytes: ArrayBuffer): string {
  const [first, second] = new Uint8Array(bytes.slice(0, 2));
  const decoder = new TextDecoder(
    first === 0xff && second === 0xfe
      ? "utf-16le"
      : first === 0xfe && second === 0xff
        ? "utf-16be"
        : "utf-8",
  );
  // A large instance is not decoded only to find that it is not JSON.
  return decoder.decode(bytes.slice(0, 400)).trimStart().startsWith("{")
    ? decoder.decode(bytes)
    : "";
}

/** Null for input that does not claim to be a saved run. */
export function savedRun(input: Input): RunRecord | null {
  const content = input instanceof ArrayBuffer ? textOf(input) : input;
  if (typeof content !== "string")
    return isObject(content) && content.format === RECORD_FORMAT ? parseRecord(content) : null;
  if (!new RegExp(`"format"\\s*:\\s*"${RECORD_FORMAT}"`).test(content)) return null;
  let json: unknown;
  try {
    json = JSON.parse(content);
  } catch (error) {
    throw new Error(`the saved run is damaged or cut short (${(error as Error).message})`);
  }
  return parseRecord(json);
}
