export class TableDialog {
  static async of(..._: unknown[]) {
    return null;
  }
}
