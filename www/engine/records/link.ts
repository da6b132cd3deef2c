// Writes a saved run into a link's fragment, and reads it back.
//
// The fragment is `#run=VERSION.SIZE.DATA`. DATA is the record's JSON, deflated and in URL-safe
// base 64, and SIZE is the length of that JSON in bytes.

import { MAX_INPUT_BYTES, TOO_LARGE } from "../../../js/limits";
import { parseRecord, type RunRecord, refuseLaterVersion } from "./run-record";

const RUN_PREFIX = "#run=";
/** The same data under this prefix opens as a bare player, for an iframe. */
export const EMBED_PREFIX = "#embed=";
/** In characters. Browsers take far more, but mail and chat programs cut longer links. */
export const LONGEST_LINK = 16_000;

const LINK_VERSION = 1;
const BYTES_INFLATED_AT_ONCE = 1024;
const DAMAGED_LINK = "the link is damaged, or was cut short when it was copied";

function toUrlSafeBase64(bytes: Uint8Array): string {
  const characters = Array.from(bytes, (byte) => String.fromCharCode(byte));
  return btoa(characters.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromUrlSafeBase64(text: string): Uint8Array {
  const characters = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  return Uint8Array.from(characters, (character) => character.charCodeAt(0));
}

async function deflate(content: Blob): Promise<Uint8Array> {
  const deflated = content.stream().pipeThrough(new CompressionStream("deflate"));
  return new Uint8Array(await new Response(deflated).arrayBuffer());
}

/**
 * Fails as soon as the text outgrows `maxBytes`. The data is fed in small pieces, so that a link
 * that understates its size cannot fill the memory first.
 */
function inflate(deflated: Uint8Array, maxBytes: number): Promise<string> {
  let bytesRead = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(controller) {
      if (bytesRead >= deflated.length) {
        controller.close();
        return;
      }
      controller.enqueue(deflated.slice(bytesRead, bytesRead + BYTES_INFLATED_AT_ONCE));
      bytesRead += BYTES_INFLATED_AT_ONCE;
    },
  });

  let bytesWritten = 0;
  const sizeLimit = new TransformStream<Uint8Array, Uint8Array>({
    transform(piece, controller) {
      bytesWritten += piece.length;
      if (bytesWritten > maxBytes) controller.error(new RangeError("larger than declared"));
      else controller.enqueue(piece);
    },
  });

  const inflated = pieces.pipeThrough(new DecompressionStream("deflate")).pipeThrough(sizeLimit);
  return new Response(inflated).text();
}

export function isRunFragment(fragment: string): boolean {
  return fragment.startsWith(RUN_PREFIX);
}

/** The fragment of a link to this record, from its `#` on. */
export async function fragmentOf(record: RunRecord): Promise<string> {
  const json = new Blob([JSON.stringify(record)]);
  const data = toUrlSafeBase64(await deflate(json));
  return `${RUN_PREFIX}${LINK_VERSION}.${json.size}.${data}`;
}

/** Reads a fragment with either prefix. It throws, with a message for the user, if it cannot. */
export async function recordFromFragment(fragment: string): Promise<RunRecord> {
  const afterPrefix = fragment.slice(fragment.indexOf("=") + 1);
  const [version = "", size = "", data = ""] = afterPrefix.split(".");
  refuseLaterVersion("link", Number(version), LINK_VERSION);
  if (Number(size) > MAX_INPUT_BYTES) throw new Error(TOO_LARGE);
  if (!/^\d+$/.test(size)) throw new Error(DAMAGED_LINK);

  let json: unknown;
  try {
    json = JSON.parse(await inflate(fromUrlSafeBase64(data), Number(size)));
  } catch {
    throw new Error(DAMAGED_LINK);
  }
  return parseRecord(json);
}
