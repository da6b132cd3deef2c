// The choices of a menu that picks a customer to move.

import type { Setup } from "splitabu";
import type { Choice } from "../../kit/controls";
import { openingName } from "../narration/names";

/** An empty value labelled `noCustomerLabel`, and then each customer that has a demand, by number. */
export function customerChoices(setup: Setup, noCustomerLabel: string): Choice[] {
  const choices: Choice[] = [["", noCustomerLabel]];
  setup.places.forEach(({ demand }, place) => {
    if (demand > 0) choices.push([String(place), openingName(setup, place)]);
  });
  return choices;
}
