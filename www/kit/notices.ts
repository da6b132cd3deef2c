export interface Notice {
  tone: "info" | "warning" | "error";
  text: string;
  action?: { label: string; run: () => void };
}

const INFO_MILLISECONDS = 7000;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Messages over the map, one of each tone at most. Warnings and errors stay until dismissed. */
export class Notices {
  list: Notice[] = [];

  constructor(private readonly changed: () => void) {}

  post(notice: Notice): void {
    this.list = [...this.list.filter(({ tone }) => tone !== notice.tone), notice];
    if (notice.tone === "info") setTimeout(() => this.dismiss(notice), INFO_MILLISECONDS);
    this.changed();
  }

  dismiss(notice: Notice): void {
    this.list = this.list.filter((other) => other !== notice);
    this.changed();
  }

  clear(): void {
    this.list = [];
    this.changed();
  }
}
