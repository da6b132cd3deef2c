// What a clip needs of a file format. gif.ts and video.ts each give one.

/** The canvas on which each frame is painted, before it is added. */
export type FrameCanvas = OffscreenCanvasRenderingContext2D;

export interface ClipEncoder {
  /** What follows the name of the file, such as ".gif". */
  ending: string;
  /** Whether the camera may glide from one move to the next. If not, it jumps. */
  allowsGlides: boolean;
  /** Adds what the canvas shows now, to be seen for this long. */
  addFrame(seconds: number): Promise<void>;
  finish(): Promise<BlobPart>;
  /** Frees what the encoder holds, if the clip is given up. */
  cancel(): Promise<void>;
}

/** `background` is the colour that fills most of each frame. */
export type CreateEncoder = (canvas: FrameCanvas, background: string) => Promise<ClipEncoder>;
