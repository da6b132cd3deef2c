// Lit directives that style elements through the CSS object model. A page's content security policy
// may forbid style attributes and style elements, and Lit's `styleMap` writes the attribute at first.

import { type CSSResult, type LitElement, noChange } from "lit";
import { Directive, directive, type ElementPart } from "lit/directive.js";

/** Values by their names in CSS, such as `{ "margin-top": "4px", "--digits": "3ch" }`. */
export type Declarations = Record<string, string | number>;

class InlineStyle extends Directive {
  #previous: Declarations = {};

  render(_declarations: Declarations): typeof noChange {
    return noChange;
  }

  override update({ element }: ElementPart, [declarations]: [Declarations]): typeof noChange {
    const { style } = element as HTMLElement | SVGElement;
    for (const name of Object.keys(this.#previous)) {
      if (!(name in declarations)) style.removeProperty(name);
    }
    for (const [name, value] of Object.entries(declarations)) {
      if (value === this.#previous[name]) continue;
      // An invalid value, such as "NaN%", is ignored, and must not leave the last one standing.
      style.removeProperty(name);
      style.setProperty(name, String(value));
    }
    this.#previous = declarations;
    return noChange;
  }
}

/** Gives an element styles of its own: `<i ${inlineStyle({ width: "40%" })}></i>`. */
export const inlineStyle = directive(InlineStyle);

class AdoptedStyles extends Directive {
  render(_styles: CSSResult): typeof noChange {
    return noChange;
  }

  override update({ options }: ElementPart, [{ styleSheet }]: [CSSResult]): typeof noChange {
    const root = (options?.host as LitElement | undefined)?.shadowRoot;
    if (root && styleSheet && !root.adoptedStyleSheets.includes(styleSheet)) {
      root.adoptedStyleSheets = [styleSheet, ...root.adoptedStyleSheets];
    }
    return noChange;
  }
}

/**
 * Adds a style sheet to the shadow root that an element is rendered in, for a part that loads on
 * demand: `<main ${adoptedStyles(STYLES)}>`. The sheet stays, and comes before the root's own.
 */
export const adoptedStyles = directive(AdoptedStyles);
