import { html, type TemplateResult } from "lit";

/** A button that opens the system's file chooser. */
export function fileButton(
  content: unknown,
  look: string,
  take: (files: File[]) => void,
  multiple = true,
): TemplateResult {
  const chosen = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    const files = [...(input.files ?? [])];
    // Otherwise choosing the same file again, perhaps mended, would do nothing.
    input.value = "";
    if (files.length > 0) take(files);
  };
  const choose = ({ currentTarget }: Event): void =>
    ((currentTarget as Element).nextElementSibling as HTMLElement).click();
  return html`<button type="button" class="button ${look}" @click=${choose}>${content}</button>
    <input type="file" hidden ?multiple=${multiple} @change=${chosen} />`;
}
