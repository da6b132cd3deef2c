// The dialog that shows a sheet for each driver, and prints them.

import { unsafeCSS } from "lit";
import type { Route, Setup } from "splitabu";
import type { Dialog } from "../../kit/dialog";
import { plural } from "../../kit/format";
import type { RouteColours } from "../../player/map/colours";
import { plainScene } from "../../player/map/scene";
import { printDialog } from "../printing/print-dialog";
import { routeSheet, type SheetProps } from "./route-sheet";
import sheetStyles from "./sheets.css?inline";

const STYLES = unsafeCSS(sheetStyles);

function sheetsOf(setup: Setup, routes: Route[], colours: RouteColours): SheetProps[] {
  colours.assign(setup, routes);
  const { shares } = plainScene(setup, routes, []);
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

export function driverSheetsDialog(setup: Setup, routes: Route[], colours: RouteColours): Dialog {
  const sheets = sheetsOf(setup, routes, colours);
  return printDialog({
    title: "Drivers' sheets",
    note: `${plural(routes.length, "route")} to print. Every route starts a new page.`,
    styles: STYLES,
    pages: () => sheets.map(routeSheet),
  });
}
