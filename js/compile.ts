/** Compiles a wasm module from any source, and says plainly why if it cannot. */

import { loadFailure, NoAnswer, SUPPLIED } from "./load-failure.js";
import type { ModuleName } from "./module-sources.js";

/** A module imports its bindings under this name, which tells them apart. */
const BINDINGS: Record<ModuleName, string> = {
  solver: "./splitabu_bg.js",
  readers: "./readers_bg.js",
  prover: "./prover_bg.js",
};

/** Every wasm module starts with these bytes. */
const MAGIC_NUMBER = [0x00, 0x61, 0x73, 0x6d];

/** Gets what is at an address: a `Response`, or the bytes. */
export type AddressReader = (address: string) => Promise<Response | Uint8Array>;

/** Fetches an address, and marks a failure as one that a better connection may cure. */
export async function download(address: string): Promise<Response> {
  try {
    return await fetch(address);
  } catch (error) {
    if (address.startsWith("data:")) throw error;
    throw new NoAnswer("the request failed or was blocked", { cause: error });
  }
}

/** An address as messages give it. A `data:` address holds the whole module. */
function labelOf(address: string): string {
  return address.startsWith("data:") ? "its data: address" : address;
}

function bytesIn(source: unknown): Uint8Array<ArrayBuffer> | undefined {
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  if (!ArrayBuffer.isView(source)) return undefined;
  return new Uint8Array(source.buffer as ArrayBuffer, source.byteOffset, source.byteLength);
}

function compileBytes(bytes: Uint8Array<ArrayBuffer>): Promise<WebAssembly.Module> {
  if (MAGIC_NUMBER.every((byte, index) => bytes[index] === byte)) return WebAssembly.compile(bytes);
  const isHtml = /^\s*</.test(new TextDecoder().decode(bytes));
  throw new Error(isHtml ? "it is a web page, not WebAssembly" : "it is not WebAssembly");
}

async function compileResponse(response: Response): Promise<WebAssembly.Module> {
  if (!response.ok) throw new Error(`the server answered with status ${response.status}`);
  // Streaming lets a browser keep the compiled code, but it accepts only this content type.
  if (response.headers.get("content-type") === "application/wasm")
    return WebAssembly.compileStreaming(response);
  return compileBytes(new Uint8Array(await response.arrayBuffer()));
}

async function compileContent(content: unknown): Promise<WebAssembly.Module> {
  if (content instanceof WebAssembly.Module) return content;
  const bytes = bytesIn(content);
  if (bytes) return compileBytes(bytes);
  if (content instanceof Response) return compileResponse(content);
  throw new Error("it is not an address, bytes, a Response or a WebAssembly.Module");
}

function checkIdentity(name: ModuleName, module: WebAssembly.Module): void {
  const bindings = WebAssembly.Module.imports(module)[0]?.module;
  if (bindings === BINDINGS[name]) return;
  const other = Object.entries(BINDINGS).find(([, otherBindings]) => otherBindings === bindings);
  throw new Error(other ? `it is splitabu/${other[0]}.wasm` : "it is another program's module");
}

/** `source` is a `ModuleSource`, if the caller has kept to the types. */
export async function compile(
  name: ModuleName,
  source: unknown,
  read: AddressReader,
): Promise<WebAssembly.Module> {
  let origin = SUPPLIED;
  try {
    let content = await source;
    if (typeof content === "string" || content instanceof URL) {
      origin = labelOf(String(content));
      content = await read(String(content));
    } else if (content instanceof Response) {
      origin = labelOf(content.url) || SUPPLIED;
      if (content.bodyUsed) throw new Error("its body has been read already");
      // A body can be read only once, and a failed start is tried again.
      content = content.clone();
    }
    const module = await compileContent(content);
    checkIdentity(name, module);
    return module;
  } catch (error) {
    throw loadFailure(name, origin, error);
  }
}
