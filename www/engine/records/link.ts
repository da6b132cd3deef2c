import { MOST_INPUT_BYTES, TOO_LARGE } from "../../../js/limits";
import { parseRecord, type RunRecord, refuseLaterVersion } from "./run-record";

const PREFIX = "#run=";
/** The same data under this prefix opens as a bare player, for an iframe. */
export const EMBED_PREFIX = "#embed=";
const VERSION = 1;
/** Browsers take far more, but mail and chat programs cut longer links. */
export const LONGEST_LINK = 16_000;

export function isRunFragment(fragment: string): boolean {
  return fragment.startsWith(PREFIX);
}

/** `#run=VERSION.SIZE.DATA`: the record's JSON, SIZE bytes long, deflated and in URL-safe base 64. */
export async function fragmentOf(record: RunRecord): Promise<string> {
  const json = new Blob([JSON.stringify(record)]);
  const packed = await new Response(
    json.stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const base64 = btoa(
    Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""),
  );
  return `${PREFIX}${VERSION}.${json.size}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** Fed in small pieces and stopped at the declared size, so that a lying link unpacks to little. */
async function unpack(data: string, size: number): Promise<string> {
  const packed = Uint8Array.from(atob(data.replaceAll("-", "+").replaceAll("_", "/")), (byte) =>
    byte.charCodeAt(0),
  );
  let [fed, unpacked] = [0, 0];
  const pieces = new ReadableStream<BufferSource>({
    pull: (source) => {
      if (fed >= packed.length) return source.close();
      source.enqueue(packed.slice(fed, fed + 1024));
      fed += 1024;
    },
  });
  const bounded = new TransformStream<Uint8Array, Uint8Array>({
    transform: (piece, sink) => {
      unpacked += piece.length;
      if (unpacked > size) sink.error(new RangeError());
      else sink.enqueue(piece);
    },
  });
  return new Response(
    pieces.pipeThrough(new DecompressionStream("deflate")).pipeThrough(bounded),
  ).text();
}

export async function recordFromFragment(fragment: string): Promise<RunRecord> {
  const [version = "", size = "", data = ""] = fragment.slice(fragment.indexOf("=") + 1).split(".");
  refuseLaterVersion("link", Number(version), VERSION);
  if (Number(size) > MOST_INPUT_BYTES) throw new Error(TOO_LARGE);
  let json: unknown;
  try {
    if (!/^\d+$/.test(size)) throw new RangeError();
    json = JSON.parse(await unpack(data, Number(size)));
  } catch {
    throw new Error("the link is damaged, or was cut short when it was copied");
  }
  return parseRecord(json);
}
