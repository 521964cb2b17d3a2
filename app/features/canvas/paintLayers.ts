import type { Frame } from './MapLayer';
import { paintCards } from './paintCards';
import { paintLabels } from './paintLabels';
import type { Scene } from './scene';

const DOT_GAP = 20;
const DOT_ZOOM = 0.6;

/** A second canvas halves the frame rate without a GPU, so labels get one only if there are cards to lie over. */
function needsLabelsAbove({ mounted, selected }: Scene): boolean {
  return mounted.size > selected.size;
}

export function paintBelow(context: CanvasRenderingContext2D, scene: Scene, frame: Frame): boolean {
  const transform = context.getTransform();
  paintGround(context, frame);
  context.setTransform(transform);
  paintCards(context, scene, frame);
  context.setTransform(transform);
  if (!needsLabelsAbove(scene)) paintLabels(context, scene, frame);
  return true;
}

export function paintAbove(context: CanvasRenderingContext2D, scene: Scene, frame: Frame): boolean {
  return needsLabelsAbove(scene) && paintLabels(context, scene, frame);
}

function paintGround(context: CanvasRenderingContext2D, { zoom, colours }: Frame): void {
  const { a: scale, e: left, f: top } = context.getTransform();
  const { width, height } = context.canvas;
  context.resetTransform();
  context.fillStyle = colours.ground;
  context.fillRect(0, 0, width, height);
  if (zoom < DOT_ZOOM) return;
  const [gap, size] = [DOT_GAP * scale, Math.round(devicePixelRatio)];
  // Columns, of which bands of ground leave only dots: a hundred strokes in place of thousands.
  context.fillStyle = colours.edge;
  for (let x = left % gap; x < width; x += gap) context.fillRect(Math.round(x), 0, size, height);
  context.fillStyle = colours.ground;
  for (let y = (top % gap) - gap; y < height; y += gap)
    context.fillRect(0, Math.round(y) + size, width, Math.round(y + gap) - Math.round(y) - size);
}
