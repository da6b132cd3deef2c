// The links between the two ways to compare, which head both of their pages.

import { html, nothing, type TemplateResult } from "lit";
import { addressOf, currentPage, type Page } from "../routes";

function link(page: Page, name: string): TemplateResult {
  const current = page === currentPage() ? "page" : nothing;
  return html`<a class="button" href=${addressOf(page)} aria-current=${current}>${name}</a>`;
}

export function compareNav(): TemplateResult {
  return html`<nav class="compare-nav" aria-label="Ways to compare">
    ${link("compare", "Two runs")}${link("experiment", "Experiment")}
  </nav>`;
}
