// The paper's demand classes as the choices of a menu, for the generator and the lessons.

import { DEMAND_CLASSES, demandClassName } from "../examples";
import type { Choice } from "../kit/controls";

/** The value of each choice is its index in `DEMAND_CLASSES`. */
export const DEMAND_CLASS_CHOICES = DEMAND_CLASSES.map(
  (demandClass, index): Choice => [String(index), demandClassName(demandClass)],
);

/** The index of the class that a menu starts on: 10–50% of a load. */
export const DEFAULT_DEMAND_CLASS = 2;
