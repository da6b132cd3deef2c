// A dialog that shows some pages as they will be printed, and prints them.

import { type CSSResult, html, LitElement, type TemplateResult, unsafeCSS } from "lit";
import { ref } from "lit/directives/ref.js";
import { textButton } from "../../kit/controls";
import type { Dialog } from "../../kit/dialog";
import paperStyles from "./paper.css?inline";
import printStyles from "./print.css?inline";

export interface Printout {
  title: string;
  /** Stands beside the Print button. */
  note: string;
  /** The pages' own styles, which come after those of paper.css. */
  styles: CSSResult;
  /** One `<article>` for each page. It is called for the preview and for the printed copy. */
  pages(): TemplateResult[];
}

const PAPER_STYLES = unsafeCSS(paperStyles);

/** The pages, with styles of their own, so that they are black on white in either theme. */
class PrintedPages extends LitElement {
  constructor(private readonly printout: Printout) {
    super();
  }

  protected override createRenderRoot(): ShadowRoot {
    const root = this.attachShadow({ mode: "open" });
    const styles = [PAPER_STYLES, this.printout.styles];
    root.adoptedStyleSheets = styles.flatMap(({ styleSheet }) => styleSheet ?? []);
    return root;
  }

  protected override render(): TemplateResult[] {
    return this.printout.pages();
  }
}

customElements.define("splitabu-printed-pages", PrintedPages);

const PRINT_STYLES = new CSSStyleSheet();
PRINT_STYLES.replaceSync(printStyles);

/** While it is open, the browser's own command prints the pages too. */
export function printDialog(printout: Printout): Dialog {
  const preview = new PrintedPages(printout);
  // A browser prints no more than one page of a dialog, so a copy outside it is printed instead.
  const printed = new PrintedPages(printout);

  const onShownOrRemoved = (body: Element | undefined): void => {
    const others = document.adoptedStyleSheets.filter((sheet) => sheet !== PRINT_STYLES);
    document.adoptedStyleSheets = body ? [...others, PRINT_STYLES] : others;
    if (body) document.body.append(printed);
    else printed.remove();
  };

  return {
    title: printout.title,
    width: 780,
    body: () => html`<div class="stack" ${ref(onShownOrRemoved)}>
      ${preview}
      <div class="dialog-foot">
        <p class="muted">${printout.note}</p>
        ${textButton("Print", () => window.print(), "primary")}
      </div>
    </div>`,
  };
}
