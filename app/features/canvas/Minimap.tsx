import { useViewportStore } from '@xyflow/react';
import { memo, type PointerEvent, type ReactNode, useEffect, useMemo, useRef } from 'react';
import { useShallow } from 'zustand/shallow';
import { rectsOf } from '../../../src/diagram/diagram';
import { boundsOf, contains, grow, type Rect } from '../../../src/diagram/geometry';
import { PALETTES } from '../../../src/diagram/palette';
import { positionsIn } from '../../../src/store/viewing';
import { panTo, visibleArea } from '../../state/camera';
import { useCanvas } from '../../state/canvas';
import { useDesign } from '../../state/design';
import { useTheme } from '../../state/theme';
import { useDebounced } from '../../state/useDebounced';
import styles from './Canvas.module.css';

const [MOST_WIDTH, MOST_HEIGHT] = [170, 130];
/** A diagram of fewer cards is never far to search. */
const LEAST_CARDS = 15;

/** React Flow's own would know only the mounted cards. It hides while everything is in view, and must not cover a box that is typed in. */
export const Minimap = memo(function Minimap(): ReactNode {
  const { shape, positions, tones } = useDebounced(
    useDesign(
      useShallow((state) => ({
        shape: state.diagram.shape,
        positions: positionsIn(state),
        tones: state.diagram.tones,
      })),
    ),
  );
  const theme = useTheme();
  const rects = useMemo(() => rectsOf({ shown: shape }, positions), [shape, positions]);
  const content = useMemo(() => boundsOf(rects.values()), [rects]);
  const isWanted = useViewportStore(
    () => content !== undefined && rects.size >= LEAST_CARDS && !contains(visibleArea(), content),
  );
  const isEditing = useCanvas(({ editing }) => editing !== undefined);
  const bounds = useMemo(() => content && grow(content, content.width / 40), [content]);
  const scale = bounds ? Math.min(MOST_WIDTH / bounds.width, MOST_HEIGHT / bounds.height) : 1;
  const canvas = useRef<HTMLCanvasElement>(null);

  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context || !bounds) return;
    context.reset();
    context.scale(scale * devicePixelRatio, scale * devicePixelRatio);
    context.globalAlpha = 0.55;
    for (const [id, { x, y, width, height }] of rects) {
      context.fillStyle = PALETTES[theme][tones.get(id) ?? 'muted'];
      context.fillRect(x - bounds.x, y - bounds.y, width, height);
    }
  }, [rects, bounds, scale, theme, tones, isWanted]);

  if (!bounds || !isWanted) return null;
  const [width, height] = [Math.round(bounds.width * scale), Math.round(bounds.height * scale)];
  const follow = ({ currentTarget, clientX, clientY, buttons, pointerId }: PointerEvent): void => {
    if (buttons !== 1) return;
    currentTarget.setPointerCapture(pointerId);
    const origin = currentTarget.getBoundingClientRect();
    panTo({ x: bounds.x + (clientX - origin.x) / scale, y: bounds.y + (clientY - origin.y) / scale });
  };
  return (
    <div
      className={styles.minimap}
      role="img"
      aria-label="Minimap"
      hidden={isEditing}
      style={{ width, height }}
      onPointerDown={follow}
      onPointerMove={follow}
    >
      <canvas
        ref={canvas}
        width={Math.round(width * devicePixelRatio)}
        height={Math.round(height * devicePixelRatio)}
        style={{ width, height }}
      />
      <Window bounds={bounds} scale={scale} />
    </div>
  );
});

function Window({ bounds, scale }: { bounds: Rect; scale: number }): ReactNode {
  useViewportStore(({ transform }) => transform);
  const { x, y, width, height } = visibleArea();
  return (
    <i
      style={{
        translate: `${(x - bounds.x) * scale}px ${(y - bounds.y) * scale}px`,
        width: width * scale,
        height: height * scale,
      }}
    />
  );
}
