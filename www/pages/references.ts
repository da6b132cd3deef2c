// The sources of the methods, as the lessons and the Help dialog cite them.

import { html, nothing, type TemplateResult } from "lit";

export interface Reference {
  authors: string;
  /** Left out, like `published`, where this project knows the method but not its paper. */
  title?: string;
  published?: string;
  /** What it is the source of. */
  subject: string;
}

export const REFERENCES = {
  splitabu: {
    authors: "C. Archetti, A. Hertz and M. G. Speranza",
    title: "A Tabu Search Algorithm for the Split Delivery Vehicle Routing Problem",
    published: "TRISTAN V: The Fifth Triennial Symposium on Transportation Analysis, 2004",
    subject: "This is the paper on SPLITABU that this site follows.",
  },
  savingsBySplitting: {
    authors: "M. Dror and P. Trudeau",
    title: "Savings by split delivery routing",
    published: "Transportation Science 23, pages 141–145, 1989",
    subject: "It introduces split deliveries, and the first method for them.",
  },
  splitDeliveryRouting: {
    authors: "M. Dror and P. Trudeau",
    title: "Split delivery routing",
    published: "Naval Research Logistics 37, pages 383–402, 1990",
    subject: "It studies the problem further, and what its optimal solutions look like.",
  },
  genius: {
    authors: "M. Gendreau, A. Hertz and G. Laporte",
    title: "New insertion and postoptimization procedures for the traveling salesman problem",
    published: "Operations Research 40, pages 1086–1094, 1992",
    subject: "It describes GENIUS.",
  },
  tabuForRouting: {
    authors: "M. Gendreau, A. Hertz and G. Laporte",
    title: "A tabu search heuristic for the vehicle routing problem",
    published: "Management Science 40, pages 1276–1290, 1994",
    subject: "It describes a tabu search for routing without splits.",
  },
  nodeInterchanges: {
    authors: "M. Dror and L. Levy",
    title:
      "A vehicle routing improvement algorithm comparison of a ‘greedy’ and a matching implementation for inventory routing",
    published: "Computers & Operations Research 13, pages 33–45, 1986",
    subject: "It describes node interchanges.",
  },
  twoOpt: {
    authors: "S. Lin",
    title: "Computer solutions of the traveling salesman problem",
    published: "Bell System Technical Journal 44, pages 2245–2269, 1965",
    subject: "It describes 2-opt.",
  },
  savings: {
    authors: "Clarke and Wright",
    subject: "The savings method is theirs.",
  },
  stringRemovals: {
    authors: "Christiaens and Vanden Berghe",
    subject:
      "The ruin and recreate on this site adapts their method, “slack induction by string removals”, to split deliveries.",
  },
  capacityCuts: {
    authors: "J. M. Belenguer, M. C. Martinez and E. Mota",
    title: "A lower bound for the split delivery vehicle routing problem",
    published: "Operations Research 48, pages 801–810, 2000",
    subject: "It uses capacity cuts to find lower bounds.",
  },
} satisfies Record<string, Reference>;

export function citation({ authors, title, published }: Reference): TemplateResult {
  const paper = title ? html`, “<cite>${title}</cite>”, ${published}` : nothing;
  return html`${authors}${paper}.`;
}
