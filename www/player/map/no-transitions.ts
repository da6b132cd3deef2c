// The build puts this in the place of d3-transition, which d3-zoom loads only to interrupt
// transitions. The map starts none, and the first screen has no bytes to spare.
import { selection } from "d3-selection";

export function interrupt(): void {}

selection.prototype.interrupt = function <Self>(this: Self): Self {
  return this;
};
