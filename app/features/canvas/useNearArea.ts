import { useReactFlowStoreApi } from '@xyflow/react';
import { useEffect, useState } from 'react';
import { contains, grow, type Rect } from '../../../src/diagram/geometry';
import { visibleArea } from '../../state/camera';

/** The viewport with a margin. It moves in steps, so most frames of a pan render nothing, and none mounts much. */
export function useNearArea(): Rect | undefined {
  const { viewportStore } = useReactFlowStoreApi();
  const [area, setArea] = useState<Rect>();
  useEffect(() => {
    let current: Rect | undefined;
    const update = (): void => {
      const visible = visibleArea();
      if (
        current &&
        contains(current, grow(visible, visible.width * 0.08)) &&
        current.width < visible.width * 1.8
      )
        return;
      setArea((current = grow(visible, visible.width * 0.18)));
    };
    update();
    return viewportStore.subscribe(update);
  }, [viewportStore]);
  return area;
}
