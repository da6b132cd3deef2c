// The glossary: the terms that the page uses, and what each means.

export interface GlossaryEntry {
  name: string;
  /** The forms in which the term occurs. Their first letter may also be a capital. */
  phrases: readonly string[];
  definition: string;
  /** The number of the lesson that explains it, if one does. */
  lesson?: number;
  /** Set for a word that is in nearly every sentence. Only the lessons underline those. */
  isEveryday?: boolean;
}

const PROBLEM = [
  {
    name: "Depot",
    phrases: ["depot"],
    definition: "The place where every vehicle starts and ends. The map shows it as a square.",
    lesson: 1,
    isEveryday: true,
  },
  {
    name: "Demand",
    phrases: ["demand", "demands"],
    definition: "The number of units that a customer has ordered.",
    lesson: 1,
    isEveryday: true,
  },
  {
    name: "Capacity",
    phrases: ["capacity"],
    definition: "The most that one vehicle can carry. It is the same for every vehicle.",
    lesson: 1,
    isEveryday: true,
  },
  {
    name: "Route",
    phrases: ["route", "routes"],
    definition:
      "The journey of one vehicle. It leaves the depot, stops at some customers, and returns to the depot.",
    lesson: 1,
    isEveryday: true,
  },
  {
    name: "Leg",
    phrases: ["leg", "legs", "edge", "edges"],
    definition: "The drive from one place to the next. A leg is also called an edge.",
    lesson: 1,
    isEveryday: true,
  },
  {
    name: "Place",
    phrases: ["place", "places"],
    definition: "The depot or a customer. A place is also called a site or a vertex.",
    lesson: 2,
    isEveryday: true,
  },
  {
    name: "Vertex",
    phrases: ["vertex", "vertices"],
    definition: "Another word for a place, which is the depot or a customer.",
  },
  {
    name: "Load",
    phrases: ["load", "loads"],
    definition:
      "The total that one vehicle delivers on its route. A full load is equal to the capacity.",
    lesson: 1,
    isEveryday: true,
  },
  {
    name: "Spare capacity",
    phrases: ["spare capacity"],
    definition: "The room that is left in a vehicle. It is the capacity minus the load.",
    lesson: 1,
  },
  {
    name: "Solution",
    phrases: ["solution", "solutions"],
    definition: "A set of routes that meets every customer's demand, and overloads no vehicle.",
    lesson: 1,
    isEveryday: true,
  },
  {
    name: "Cost",
    phrases: ["cost"],
    definition: "The total distance that all the vehicles of a solution drive.",
    lesson: 1,
    isEveryday: true,
  },
  {
    name: "Instance",
    phrases: ["instance"],
    definition: "One problem to solve: a depot, some customers with their demands, and a capacity.",
  },
  {
    name: "Split delivery",
    phrases: ["split delivery", "split", "splits", "split customer", "split customers"],
    definition:
      "A customer is split if two or more vehicles each bring a part of its demand. The map draws such a customer as a pie, with a slice for each route.",
    lesson: 1,
  },
  {
    name: "Direct trip",
    phrases: ["direct trip", "direct trips"],
    definition: "A route that takes a full load to one customer, and comes straight back.",
    lesson: 1,
  },
  {
    name: "Optimal",
    phrases: ["optimal", "optimum"],
    definition:
      "A solution is optimal if no other solution costs less. Such a solution is also called the optimum.",
    lesson: 9,
  },
  {
    name: "Triangle inequality",
    phrases: ["triangle inequality"],
    definition:
      "The rule that going straight from one place to another is never longer than going by way of a third. Straight-line distances obey it. Rounded distances and road distances sometimes do not.",
    lesson: 5,
  },
] as const satisfies GlossaryEntry[];

const FIRST_SOLUTION = [
  {
    name: "Giant tour",
    phrases: ["giant tour"],
    definition:
      "One round trip through the depot and all the customers, which ignores the capacity. SPLITABU cuts it into the routes of its first solution.",
    lesson: 2,
  },
  {
    name: "GENIUS",
    phrases: ["GENIUS"],
    definition:
      "A method that finds a short round trip through some places. It has two parts: GENI builds the trip, and US shortens it.",
    lesson: 2,
  },
  {
    name: "GENI",
    phrases: ["GENI"],
    definition:
      "Short for “generalised insertion”. It builds a tour by adding one customer at a time, and may rearrange the tour to fit that customer in.",
    lesson: 2,
  },
  {
    name: "US",
    phrases: ["US"],
    definition:
      "Short for “unstringing and stringing”. It shortens a finished tour by taking each place out in turn, and putting it back where it is cheapest.",
    lesson: 2,
  },
  {
    name: "Plain insertion",
    phrases: ["plain insertion", "plain insertions", "plain removal"],
    definition:
      "A plain insertion puts a customer between two places that follow each other on the tour. A plain removal takes a customer out and joins those two places again.",
    lesson: 2,
  },
  {
    name: "Type I and type II",
    phrases: ["type I", "type II"],
    definition:
      "GENI's two ways to put a customer between two places that do not follow each other on the tour. Type I replaces three legs with four, and type II replaces four legs with five. US takes a customer out by the opposite changes.",
    lesson: 2,
  },
  {
    name: "Neighbour",
    phrases: ["neighbour", "neighbours"],
    definition:
      "The neighbours of a place are the few places nearest to it. To save time, GENI only tries to put a customer next to its neighbours.",
    lesson: 2,
  },
  {
    name: "Cut of the giant tour",
    phrases: ["cut", "cuts"],
    definition:
      "A way to divide the giant tour into routes. One vehicle follows the tour until it has no more room, and then the next takes over. This has nothing to do with the capacity cuts of a proof.",
    lesson: 2,
  },
  {
    name: "Savings method",
    phrases: ["savings method", "savings merge"],
    definition:
      "A way to build a first solution. Every customer starts on a route of its own. The method then keeps joining the two routes that save the most distance, as long as their loads fit in one vehicle.",
    lesson: 7,
  },
] as const satisfies GlossaryEntry[];

const SEARCH = [
  {
    name: "SPLITABU",
    phrases: ["SPLITABU"],
    definition:
      "Archetti, Hertz and Speranza's method for split deliveries. It builds a first solution, improves it by tabu search, and then removes stops that are not needed.",
    lesson: 1,
  },
  {
    name: "Move",
    phrases: ["move", "moves"],
    definition:
      "A small change that turns one solution into another. In the tabu search, a move hands a customer's delivery from one route to another.",
    lesson: 3,
    isEveryday: true,
  },
  {
    name: "Iteration",
    phrases: ["iteration", "iterations"],
    definition:
      "One turn of a search. In each iteration the tabu search makes one move, and ruin and recreate rebuilds one small part of the solution.",
    lesson: 3,
  },
  {
    name: "Candidate move",
    phrases: ["candidate", "candidates"],
    definition: "A move that the search considers in an iteration. It makes only one of them.",
    lesson: 3,
  },
  {
    name: "Insertion cost",
    phrases: ["insertion cost"],
    definition: "The extra distance that a route must drive to stop at one more customer.",
    lesson: 3,
  },
  {
    name: "Saving",
    phrases: ["saving"],
    definition: "The distance that a route no longer drives once one of its stops is removed.",
    lesson: 3,
    isEveryday: true,
  },
  {
    name: "Whole move",
    phrases: ["whole move"],
    definition:
      "A move in which a route takes over a complete delivery. The old route no longer stops at the customer, so it gets shorter.",
    lesson: 3,
  },
  {
    name: "Partial move",
    phrases: ["partial move", "partial moves"],
    definition:
      "A move in which a route takes over only the part of a delivery that it has room for. The old route still stops at the customer, so the customer is split.",
    lesson: 3,
  },
  {
    name: "Best solution",
    phrases: ["best solution", "new best"],
    definition:
      "The cheapest solution that the search has seen so far. The search keeps a copy, because its current solution may get worse again. A solution that beats that copy is a new best.",
    lesson: 3,
  },
  {
    name: "Worsening move",
    phrases: ["worsening"],
    definition:
      "A move that raises the cost. A search makes such moves to get away from a local optimum.",
    lesson: 3,
  },
  {
    name: "Local optimum",
    phrases: ["local optimum", "local optima"],
    definition:
      "A solution that no single move can make cheaper. There may still be a cheaper solution several moves away.",
    lesson: 3,
  },
  {
    name: "Tabu search",
    phrases: ["tabu search"],
    definition:
      "A search that always makes the cheapest allowed move, even if that raises the cost. For a while after each move, it is not allowed to undo that move.",
    lesson: 4,
  },
  {
    name: "Tabu",
    phrases: ["tabu"],
    definition:
      "Forbidden for a while. When a route is tabu for a customer, no move may take that customer into the route or out of it.",
    lesson: 4,
  },
  {
    name: "Tabu list",
    phrases: ["tabu list", "tabu entry", "tabu entries"],
    definition:
      "The search's memory of its recent moves. Each entry names a customer and a route that is tabu for it, and counts down the iterations that are left.",
    lesson: 4,
  },
  {
    name: "Tenure",
    phrases: ["tenure"],
    definition: "The number of iterations for which a new entry stays on the tabu list.",
    lesson: 4,
  },
  {
    name: "Aspiration",
    phrases: ["aspiration"],
    definition:
      "The exception to the tabu list. A tabu move is allowed after all if it gives a solution that is cheaper than the best so far.",
    lesson: 4,
  },
  {
    name: "t-split cycle",
    phrases: ["t-split cycle", "t-split cycles", "t-cycle", "split cycle"],
    definition:
      "A ring of t routes in which each shares a customer with the next. By shifting units around the ring, one stop can be dropped without changing any load.",
    lesson: 5,
  },
  {
    name: "Polish",
    phrases: ["polish"],
    definition:
      "The last thing that SPLITABU does. It uses GENIUS to look for a shorter order for the stops of each route.",
    lesson: 5,
  },
] as const satisfies GlossaryEntry[];

const OTHER_METHODS = [
  {
    name: "Descent",
    phrases: ["descent"],
    definition:
      "A search that makes only moves that lower the cost. It stops at the first local optimum that it reaches.",
    lesson: 6,
  },
  {
    name: "Node interchange",
    phrases: ["node interchange", "interchange", "interchanges"],
    definition:
      "A move that takes one stop to another route, or swaps two stops between their routes.",
    lesson: 7,
  },
  {
    name: "2-opt",
    phrases: ["2-opt"],
    definition:
      "A move that reverses a stretch of one route, which replaces two of its legs. It untangles a route that crosses itself.",
    lesson: 7,
  },
  {
    name: "k-split interchange",
    phrases: ["k-split interchange", "k-split"],
    definition:
      "A move that takes a customer off its routes, and spreads its demand over k routes that together have enough room.",
    lesson: 7,
  },
  {
    name: "Route addition",
    phrases: ["route addition"],
    definition:
      "A move that undoes a split. Two routes that share a customer are rearranged into three, and one of the three makes both deliveries.",
    lesson: 7,
  },
  {
    name: "Ruin and recreate",
    phrases: ["ruin and recreate"],
    definition:
      "A search that removes a few neighbouring stops, puts them back where they are cheapest, and then keeps or undoes the result. It repeats this many thousands of times.",
    lesson: 8,
  },
  {
    name: "Ruin",
    phrases: ["ruin"],
    definition:
      "The first half of an iteration of ruin and recreate. It removes a few stops that lie close together.",
    lesson: 8,
  },
  {
    name: "Repair",
    phrases: ["repair"],
    definition:
      "Making the routes meet every demand again. Each customer who is short of units is put back where it adds the least distance. This is the “recreate” in ruin and recreate.",
    lesson: 8,
  },
  {
    name: "Kick",
    phrases: ["kick", "kicked"],
    definition:
      "A quick change just before a ruin, such as moving one stop or reversing a stretch of a route. It leads to solutions that the ruin and the repair would not find by themselves.",
    lesson: 8,
  },
  {
    name: "Threshold",
    phrases: ["threshold"],
    definition:
      "The largest rise in cost that ruin and recreate will accept in one iteration. It is drawn at random for each iteration, and its average is the temperature.",
    lesson: 8,
  },
  {
    name: "Temperature",
    phrases: ["temperature"],
    definition:
      "A number that says how willing the search is to keep a worse solution. At a high temperature it often does, and at 0 it never does.",
    lesson: 8,
  },
  {
    name: "Simulated annealing",
    phrases: ["simulated annealing", "annealing", "cooling"],
    definition:
      "Starting a search at a high temperature and lowering it slowly. The search roams widely at first, and then settles into a good solution.",
    lesson: 8,
  },
  {
    name: "Fleet minimisation",
    phrases: ["fleet minimisation"],
    definition:
      "An attempt to use one vehicle fewer. The search removes the route with the smallest load and fits its deliveries into the other routes, even if that raises the cost.",
  },
  {
    name: "Round",
    phrases: ["round's best", "new round", "round ends", "reheats", "reheat"],
    definition:
      "One fall of the temperature from high to low. A long run has many rounds. To reheat is to raise the temperature again for a new round.",
  },
  {
    name: "Population",
    phrases: ["population"],
    definition:
      "The good solutions that a long run of ruin and recreate has kept from its earlier rounds. It combines them to make new ones.",
  },
  {
    name: "Crossover",
    phrases: ["crossover", "parent", "donor"],
    definition:
      "Making a new solution from two old ones. One of them, the parent, has some of its routes replaced by routes of the other, the donor.",
  },
] as const satisfies GlossaryEntry[];

export const CAPACITY_CUT = {
  name: "Capacity cut",
  phrases: ["capacity cut", "capacity cuts"],
  definition:
    "A rule that every solution obeys. Draw a border around any set of customers. The routes must cross it at least twice for each vehicle that those customers need.",
  lesson: 9,
} as const satisfies GlossaryEntry;

const PROOFS = [
  {
    name: "Lower bound",
    phrases: ["lower bound"],
    definition:
      "A number that no solution's cost can go below. If a solution costs exactly that much, it is optimal.",
    lesson: 9,
  },
  CAPACITY_CUT,
  {
    name: "Fractional solution",
    phrases: ["fractional solution"],
    definition:
      "A choice of legs that obeys only some of the problem's rules. A leg may even be driven half a time. Vehicles could not drive it, but the cheapest such choice gives a lower bound.",
    lesson: 9,
  },
  {
    name: "Certificate",
    phrases: ["certificate"],
    definition:
      "A list of numbers with which anyone can check a lower bound, by simple arithmetic and without repeating the proof.",
    lesson: 9,
  },
  {
    name: "Moat",
    phrases: ["moat", "moats"],
    definition:
      "A band around a set of customers, in the picture of a certificate. Every vehicle that serves those customers must drive across the band twice. The widths of all those crossings add up to a lower bound.",
  },
] as const satisfies GlossaryEntry[];

const RULES = [
  {
    name: "The fleet's rules",
    phrases: ["fleet's rules", "rule of the fleet"],
    definition:
      "What a solution must keep to besides the capacity, such as a limit on the number of vehicles or on a route's length. They are set in Settings.",
  },
  {
    name: "Minimum delivery",
    phrases: ["minimum delivery"],
    definition:
      "A rule that each stop must bring at least a certain share of its customer's demand.",
  },
  {
    name: "Service time",
    phrases: ["service time"],
    definition:
      "The time spent at a stop, given as the distance that could be driven in that time. It counts towards the limit on a route's length, but not towards the cost.",
  },
  {
    name: "Open route",
    phrases: ["open routes"],
    definition: "A route that ends at its last stop. The vehicle does not drive back to the depot.",
  },
  {
    name: "Route elimination",
    phrases: ["route elimination", "left over"],
    definition:
      "How ruin and recreate gets rid of a route that breaks a rule. Each attempt empties the route, and the stops that fit nowhere else are left over. An attempt is kept if it leaves no more over than before, where a customer counts for more each time that it is left over.",
  },
] as const satisfies GlossaryEntry[];

const ENTRIES = [...PROBLEM, ...FIRST_SOLUTION, ...SEARCH, ...OTHER_METHODS, ...PROOFS, ...RULES];

export const GLOSSARY: readonly GlossaryEntry[] = ENTRIES;

type ListedPhrase = (typeof ENTRIES)[number]["phrases"][number];

/** Words that the glossary explains. The type lets tsc report a term that it lacks. */
export type Phrase = ListedPhrase | Capitalize<ListedPhrase>;
