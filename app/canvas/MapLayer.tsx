import { useReactFlowStoreApi } from '@xyflow/react';
import { type ReactNode, useEffect, useRef } from 'react';
import { PALETTES } from '../../src/diagram/palette';
import { useTheme } from '../shell/theme';
import { visibleArea } from './camera';
import type { Frame, Scene } from './paintMap';

interface Props {
  readonly scene: Scene;
  readonly paint: (context: CanvasRenderingContext2D, scene: Scene, frame: Frame) => void;
  readonly className: string | undefined;
}

/** A 2D canvas that follows the viewport without going through React. */
export function MapLayer({ scene, paint, className }: Props): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { viewportStore } = useReactFlowStoreApi();
  const theme = useTheme();
  useEffect(() => {
    let request = 0;
    const draw = (): void => {
      request = 0;
      const context = canvas.current?.getContext('2d');
      if (!context) return;
      const {
        transform: [x, y, zoom],
        width,
        height,
      } = viewportStore.getState();
      const [across, down] = [Math.round(width * devicePixelRatio), Math.round(height * devicePixelRatio)];
      if (context.canvas.width !== across || context.canvas.height !== down)
        Object.assign(context.canvas, { width: across, height: down });
      context.reset();
      context.scale(devicePixelRatio, devicePixelRatio);
      context.transform(zoom, 0, 0, zoom, x, y);
      paint(context, scene, { area: visibleArea(), zoom, colours: PALETTES[theme] });
    };
    const drawSoon = (): void => void (request ||= requestAnimationFrame(draw));
    drawSoon();
    const unsubscribe = viewportStore.subscribe(drawSoon);
    return () => {
      unsubscribe();
      cancelAnimationFrame(request);
    };
  }, [scene, paint, theme, viewportStore]);
  return <canvas ref={canvas} className={className} aria-hidden />;
}
