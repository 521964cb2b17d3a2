import { useReactFlowStoreApi } from '@xyflow/react';
import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import type { Rect } from '../../../src/diagram/geometry';
import { type Colour, PALETTES } from '../../../src/diagram/palette';
import { visibleArea } from '../../state/camera';
import { useTheme } from '../../state/theme';
import styles from './Canvas.module.css';
import type { Scene } from './scene';

export interface Frame {
  readonly area: Rect;
  readonly zoom: number;
  readonly colours: Readonly<Record<Colour, string>>;
}

interface Props {
  readonly scene: Scene;
  /** Paints in the diagram's coordinates, and returns whether there was anything to paint. */
  readonly paint: (context: CanvasRenderingContext2D, scene: Scene, frame: Frame) => boolean;
  readonly layer: 'map' | 'labels';
}

/** A 2D canvas that follows the viewport without going through React. The map is opaque, which spares blending it. */
export function MapLayer({ scene, paint, layer }: Props): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const sized = useRef('');
  const { viewportStore } = useReactFlowStoreApi();
  const theme = useTheme();
  const [failure, setFailure] = useState<Error>();
  useLayoutEffect(() => {
    let request = 0;
    const draw = (): void => {
      request = 0;
      const context = canvas.current?.getContext('2d', { alpha: layer === 'labels' });
      if (!context) return;
      const {
        transform: [x, y, zoom],
        width,
        height,
      } = viewportStore.getState();
      const [across, down] = [Math.round(width * devicePixelRatio), Math.round(height * devicePixelRatio)];
      const size = `${across} ${down} ${devicePixelRatio}`;
      if (sized.current !== size) {
        sized.current = size;
        Object.assign(context.canvas, { width: across, height: down });
        // Stretched by a part of a pixel to fill its pane, it would take ten times as long to put on the screen.
        context.canvas.style.cssText = `width: ${across / devicePixelRatio}px; height: ${down / devicePixelRatio}px`;
      }
      context.reset();
      context.scale(devicePixelRatio, devicePixelRatio);
      context.transform(zoom, 0, 0, zoom, x, y);
      // Even an empty canvas has to be blended into every frame.
      const isEmpty = !paint(context, scene, { area: visibleArea(), zoom, colours: PALETTES[theme] });
      if (context.canvas.hidden !== isEmpty) context.canvas.hidden = isEmpty;
    };
    const drawSoon = (): void => {
      request ||= requestAnimationFrame(() => {
        try {
          draw();
        } catch (error) {
          setFailure(error instanceof Error ? error : new Error(String(error)));
        }
      });
    };
    drawSoon();
    const unsubscribe = viewportStore.subscribe(drawSoon);
    return () => {
      unsubscribe();
      cancelAnimationFrame(request);
    };
  }, [scene, paint, layer, theme, viewportStore]);
  // Thrown from a render, it reaches the error boundary around the canvas.
  if (failure) throw failure;
  return (
    <canvas
      ref={canvas}
      className={styles[layer]}
      data-layer={layer}
      data-cards={scene.rects.size}
      hidden
      aria-hidden
    />
  );
}
