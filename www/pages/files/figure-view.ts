// Carries the screen's pan and zoom over to an exported picture, whose size and shape differ.

import { zoomIdentity } from "d3-zoom";
import type { Size } from "../../player/map/boxes";
import type { Picture } from "../../player/map/paint-context";
import { boundsOf, Projection } from "../../player/map/projection";

/** Whether the camera, or the user, has zoomed in or has moved some places out of view. */
export function showsPartOfMap({ projection }: Picture): boolean {
  return projection.zoom > 1 || !projection.discs.every((disc) => projection.isVisible(disc));
}

export function wholeMap({ setup }: Picture, { width, height }: Size): Projection {
  return new Projection(setup.places, boundsOf(setup.places), width, height, zoomIdentity);
}

/** The closest view at this size that has the screen's centre, and holds all that the screen shows. */
export function sameView(onScreen: Picture, size: Size): Projection {
  const { setup, projection: screen } = onScreen;
  const { width, height } = size;
  const whole = wholeMap(onScreen, size);
  const magnification = Math.min(width / screen.width, height / screen.height);
  const zoom = (magnification * whole.resolution) / screen.resolution;

  const centre = screen.toInstance({ x: screen.width / 2, y: screen.height / 2 });
  const topLeft = whole.toInstance({ x: 0, y: 0 });
  const centreX = (centre.x - topLeft.x) / whole.resolution;
  const centreY = (topLeft.y - centre.y) / whole.resolution;
  const transform = zoomIdentity
    .translate(width / 2, height / 2)
    .scale(zoom)
    .translate(-centreX, -centreY);
  return new Projection(setup.places, whole.bounds, width, height, transform);
}
