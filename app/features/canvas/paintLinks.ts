import type { Landmarks } from '../../../src/diagram/landmarks';
import { routeMapLinks } from '../../../src/diagram/mapLinks';
import type { RegionLink } from '../../../src/diagram/regionLinks';
import type { Route } from '../../../src/diagram/routing/wire';
import type { Frame } from './MapLayer';

const known = new WeakMap<Landmarks['regionLinks'], Map<RegionLink, Route>>();

/** The strongest links between the regions of a map. The more relations one stands for, the wider it is. */
export function paintLinks(
  context: CanvasRenderingContext2D,
  { regions, regionLinks }: Landmarks,
  { zoom, colours }: Frame,
): void {
  if (regionLinks.size === 0) return;
  let routes = known.get(regionLinks);
  if (!routes) known.set(regionLinks, (routes = routeMapLinks(regions, regionLinks)));
  context.strokeStyle = context.fillStyle = colours.edge;
  for (const [{ count }, route] of routes) {
    const width = count < 5 ? 1 : count < 25 ? 2 : 3;
    context.lineWidth = width / zoom;
    context.beginPath();
    for (const { x, y } of route) context.lineTo(x, y);
    context.stroke();
    // Its ends are marked, or one that passes a region would seem to meet it.
    const size = (width + 4) / zoom;
    for (const { x, y } of [...route.slice(0, 1), ...route.slice(-1)])
      context.fillRect(x - size / 2, y - size / 2, size, size);
  }
}
