import type { Algorithm, Mark, Options, Phase } from "splitabu";

export const ALGORITHMS: Record<Algorithm, string> = {
  splitabu: "SPLITABU",
  "splitabu-dt": "SPLITABU-DT",
  "fast-splitabu": "FAST-SPLITABU",
  dt: "Dror–Trudeau",
  "ruin-recreate": "Ruin and recreate",
};

/** The options that only some algorithms heed. */
export function heeds(algorithm: Algorithm | undefined, option: keyof Options): boolean {
  if (algorithm !== "dt" && algorithm !== "ruin-recreate") return true;
  return !["tenure", "maxStall", "neighbours", "strictPaper"].includes(option);
}

export const PHASES: Record<Phase, string> = {
  givenStart: "Your solution",
  directTrips: "Direct trips",
  giantTour: "Giant tour",
  cut: "Cut",
  savings: "Savings",
  tabuSearch: "Tabu search",
  descent: "Descent",
  annealing: "Annealing",
  splitCycles: "t-cycles",
  polish: "Polish",
  done: "Done",
};

export const MARKS: Record<Mark, string> = {
  newBest: "new best",
  worsening: "worsening",
  aspiration: "aspiration",
  splitCreated: "split created",
  splitMerged: "split merged",
  routeOpened: "route opened",
  routeEmptied: "route emptied",
  phaseChange: "phase change",
  cycle: "t-cycle",
  intervention: "your change",
};
