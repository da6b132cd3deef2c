// The part of a canvas's interface that the map is painted with.

/** Anything that offers these can take a picture of the map, so the list is kept short. */
export type DrawingContext = Pick<
  CanvasRenderingContext2D,
  | "fillStyle"
  | "strokeStyle"
  | "globalAlpha"
  | "lineWidth"
  | "lineCap"
  | "lineJoin"
  | "setLineDash"
  | "font"
  | "textAlign"
  | "textBaseline"
  | "beginPath"
  | "closePath"
  | "moveTo"
  | "lineTo"
  | "quadraticCurveTo"
  | "arc"
  | "roundRect"
  | "fillRect"
  | "fillText"
  | "strokeText"
> & { fill(): void; stroke(): void };
