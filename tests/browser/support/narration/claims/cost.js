// The claims about a step's change in cost, which many kinds of event make.

/** The three ways to state a change, each after `lead`. `changeOf` gives the true one. */
export function costClaims(lead, changeOf = (step) => step.change) {
  return {
    ...gainClaim(lead, changeOf),
    [`${lead} raises the cost by {cost}`]: (step, rise) =>
      rise.shown > 0 && rise.is(changeOf(step)),
    [`${lead} leaves the cost as it is`]: (step) => changeOf(step) === 0,
  };
}

/** For a step that can only lower the cost. */
export function gainClaim(lead, changeOf = (step) => step.change) {
  return {
    [`${lead} lowers the cost by {cost}`]: (step, fall) =>
      fall.shown > 0 && fall.is(-changeOf(step)),
  };
}
