import { html, nothing, type TemplateResult } from "lit";
import { currentPage, type Page } from "../routes";

/** The two ways to compare. */
export function compareNav(): TemplateResult {
  const link = (page: Page, name: string): TemplateResult =>
    html`<a class="button" href="#${page}" aria-current=${page === currentPage() ? "page" : nothing}>${name}</a>`;
  return html`<nav class="ways" aria-label="Ways to compare">${link("compare", "Two runs")}${link("experiment", "Experiment")}</nav>`;
}
