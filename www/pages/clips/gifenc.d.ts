// The part of the library `gifenc` that is used here. It comes without types.

declare module "gifenc" {
  /** Red, green and blue, each from 0 to 255. */
  export type Colour = number[];

  export interface FrameOptions {
    palette: Colour[];
    /** In milliseconds. */
    delay: number;
    transparent: boolean;
    transparentIndex: number;
    dispose: number;
  }

  export interface Encoder {
    writeFrame(indices: Uint8Array, width: number, height: number, options: FrameOptions): void;
    finish(): void;
    bytes(): Uint8Array<ArrayBuffer>;
  }

  export function GIFEncoder(): Encoder;
  export function quantize(rgba: Uint8Array, maxColours: number): Colour[];
  export function applyPalette(rgba: Uint8Array, palette: Colour[]): Uint8Array;
}
