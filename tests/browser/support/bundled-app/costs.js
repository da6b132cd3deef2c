import { init } from "splitabu";

const DIMACS = "1 10\n5\n0 0\n3 4\n";
const TABLE = "name,x,y,demand\nDepot,0,0,0\nMill,6,8,5\n";

async function costOf(instance, options) {
  const solver = await init(instance, { algorithm: "dt", ...options });
  solver.iterate(Infinity);
  return solver.report().cost;
}

/** Uses both wasm modules, and gives the two costs or the error as text. */
export async function costs() {
  try {
    return `${await costOf(DIMACS)} and ${await costOf(TABLE, { capacity: 10 })}`;
  } catch (error) {
    return String(error);
  }
}
