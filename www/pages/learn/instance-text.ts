// Writes the small instances that the lessons make up, in the DIMACS format.

export interface Position {
  x: number;
  y: number;
}

export interface Customer extends Position {
  demand: number;
}

export function instanceText(capacity: number, depot: Position, customers: Customer[]): string {
  const header = `${customers.length} ${capacity}`;
  const demands = customers.map((customer) => customer.demand).join(" ");
  const positions = [depot, ...customers].map(({ x, y }) => `${x} ${y}`);
  return [header, demands, ...positions].join("\n");
}
