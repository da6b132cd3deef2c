#!/usr/bin/env node
/** The package's command: serves the built site on this computer. */

import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import sirv from "sirv";

const USAGE =
  "usage: splitabu [--port NUMBER]\n\nServes the visualizer on this computer only, and prints its address.";
const USUAL_PORT = 4173;

function refuse(cause: string): never {
  console.error(`splitabu: ${cause}\n${USAGE}`);
  process.exit(2);
}

function chosenPort(): number | undefined {
  try {
    const { port, help } = parseArgs({
      options: { port: { type: "string" }, help: { type: "boolean", short: "h" } },
    }).values;
    if (help) {
      console.log(USAGE);
      process.exit(0);
    }
    if (port === undefined) return undefined;
    return /^\d+$/.test(port) && Number(port) <= 65535
      ? Number(port)
      : refuse(`the port is "${port}"; it must be from 0 to 65535`);
  } catch (error) {
    return refuse((error as Error).message);
  }
}

const port = chosenPort();
// `dev` reads the disk at each request, so that a rebuilt site is served at once.
const server = createServer(
  sirv(fileURLToPath(new URL("../site", import.meta.url)), { dev: true }),
);
server.on("listening", () =>
  console.log(`Splitabu is at http://127.0.0.1:${(server.address() as AddressInfo).port}/`),
);
server.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EADDRINUSE" && port === undefined) server.listen(0, "127.0.0.1");
  else refuse(`cannot listen: ${error.message}`);
});
server.listen(port ?? USUAL_PORT, "127.0.0.1");
