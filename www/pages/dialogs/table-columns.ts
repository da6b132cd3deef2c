// The first rows of a spreadsheet, with a menu above each column to say what it holds: its role.

import { html, type TemplateResult } from "lit";
import type { Columns, Role, TablePreview } from "splitabu";
import { type Choice, dropdown } from "../../kit/controls";

/** How many rows of the spreadsheet are shown. */
export const PREVIEW_ROWS = 6;

const ROLES: Role[] = ["name", "demand", "x", "y", "latitude", "longitude", "capacity"];
const ROLE_CHOICES: Choice[] = [["", "not used"], ...ROLES.map((role): Choice => [role, role])];

/** The solver numbers columns from 1, and takes this to mean that no column has the role. */
const NO_COLUMN = 0;

/** Positions are either on a plane or on the globe, so a role of one kind rules out the other. */
function rolesExcludedBy(role: Role | null): Role[] {
  if (role === "x" || role === "y") return ["latitude", "longitude"];
  if (role === "latitude" || role === "longitude") return ["x", "y"];
  return [];
}

/**
 * The solver's `columns` option after the column at `index`, counted from 0, is given `newRole`.
 * Every role is listed, so that the solver does not guess again one that the user has taken away.
 */
function columnsWithRole(preview: TablePreview, index: number, newRole: Role | null): Columns {
  const roles = preview.roles.map((role) => (role === newRole ? null : role));
  roles[index] = newRole;
  const excluded = rolesExcludedBy(newRole);
  const columnOf = (role: Role): number => {
    if (excluded.includes(role) || !roles.includes(role)) return NO_COLUMN;
    return roles.indexOf(role) + 1;
  };
  return Object.fromEntries(ROLES.map((role) => [role, columnOf(role)]));
}

/** `setColumns` is called with every column's role whenever the user changes one. */
export function previewTable(
  preview: TablePreview,
  setColumns: (columns: Columns) => void,
): TemplateResult {
  const { headers, rows, roles, depot } = preview;

  const heading = (header: string, index: number): TemplateResult => {
    const chooseRole = (value: string): void => {
      const role = value === "" ? null : (value as Role);
      setColumns(columnsWithRole(preview, index, role));
    };
    const menuLabel = `Column “${header || index + 1}”`;
    const menu = dropdown(menuLabel, ROLE_CHOICES, roles[index] ?? "", chooseRole, "small");
    return html`<th scope="col">${header || `Column ${index + 1}`} ${menu}</th>`;
  };

  const cell = (text: string, index: number): TemplateResult =>
    html`<td class=${roles[index] ? "" : "unused"}>${text}</td>`;

  const row = (cells: string[], index: number): TemplateResult => {
    const isDepot = index + 1 === depot;
    return html`<tr class=${isDepot ? "depot" : ""}>${cells.map(cell)}</tr>`;
  };

  return html`<div class="preview">
    <table>
      <thead><tr>${headers.map(heading)}</tr></thead>
      <tbody>${rows.slice(0, PREVIEW_ROWS).map(row)}</tbody>
    </table>
  </div>`;
}
