// The dialog that shows a sheet for each driver, and prints them.

import { html, LitElement, type TemplateResult, unsafeCSS } from "lit";
import { ref } from "lit/directives/ref.js";
import type { Route, Setup } from "splitabu";
import { textButton } from "../../kit/controls";
import type { Dialog } from "../../kit/dialog";
import { plural } from "../../kit/format";
import type { RouteColours } from "../../player/map/colours";
import { plainScene } from "../../player/map/scene";
import printStyles from "./print.css?inline";
import { routeSheet, type SheetProps } from "./route-sheet";
import sheetStyles from "./sheets.css?inline";

/** The sheets, with styles of their own, so that they are black on white in either theme. */
class DriverSheets extends LitElement {
  static override styles = unsafeCSS(sheetStyles);

  constructor(private readonly sheets: SheetProps[]) {
    super();
  }

  protected override render(): TemplateResult[] {
    return this.sheets.map(routeSheet);
  }
}

customElements.define("splitabu-driver-sheets", DriverSheets);

const PRINT_STYLES = new CSSStyleSheet();
PRINT_STYLES.replaceSync(printStyles);

function sheetsOf(setup: Setup, routes: Route[], colours: RouteColours): SheetProps[] {
  colours.assign(setup, routes);
  const { shares } = plainScene(routes, []);
  const routesServing = (customer: number): number[] =>
    shares.get(customer)?.map(({ route }) => route) ?? [];
  const areLettersInOrder = routes.every(({ id }, index) => id === index);
  // Paper is white, so the colours are those of the light theme.
  return routes.map((route, index) => ({
    setup,
    route,
    numberInFiles: areLettersInOrder ? undefined : index + 1,
    swatch: colours.swatch(route.id, false),
    routesServing,
  }));
}

/** While it is open, the browser's own command prints the sheets too. */
export function driverSheetsDialog(setup: Setup, routes: Route[], colours: RouteColours): Dialog {
  const sheets = sheetsOf(setup, routes, colours);
  const preview = new DriverSheets(sheets);
  // A browser prints no more than one page of a dialog, so a copy outside it is printed instead.
  const printed = new DriverSheets(sheets);

  const onShownOrRemoved = (body: Element | undefined): void => {
    const others = document.adoptedStyleSheets.filter((sheet) => sheet !== PRINT_STYLES);
    document.adoptedStyleSheets = body ? [...others, PRINT_STYLES] : others;
    if (body) document.body.append(printed);
    else printed.remove();
  };

  return {
    title: "Drivers' sheets",
    width: 780,
    body: () => html`<div class="stack" ${ref(onShownOrRemoved)}>
      ${preview}
      <div class="dialog-foot">
        <p class="muted">${plural(routes.length, "route")} to print. Every route starts a new page.</p>
        ${textButton("Print", () => window.print(), "primary")}
      </div>
    </div>`,
  };
}
