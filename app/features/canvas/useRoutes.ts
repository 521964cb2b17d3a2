import { useEffect, useLayoutEffect, useMemo, useReducer, useState } from 'react';
import { linesByArea, wiringOf } from '../../../src/diagram/areas';
import type { Routes } from '../../../src/diagram/routing/wire';
import { messageOf } from '../../../src/text/wording';
import { debounce } from '../../lib/debounce';
import { routeInWorker } from '../../services/workers/layoutClient';
import { useCanvas } from '../../state/canvas';
import { notify } from '../../state/notices';
import { RouteKeeper } from './RouteKeeper';
import type { Scene } from './scene';

/** Routing a region of a map takes long enough to slow the next keys, so it waits out the pause between two words. */
const [DELAY, DELAY_IN_REGIONS] = [250, 600];

/** Of the lines that are always drawn, in the areas that have a mounted card. */
export function useRoutes({ lines, rects, mounted, isMap }: Scene): Routes {
  const [keeper] = useState(() => new RouteKeeper(routeInWorker));
  const [refinements, noteRefined] = useReducer((count: number) => count + 1, 0);
  const isDragging = useCanvas(({ dragged }) => dragged.size > 0);
  const isTyping = useCanvas(({ editing }) => editing !== undefined);
  const areas = useMemo(() => [...linesByArea(lines, rects)], [lines, rects]);
  const inView = areas
    .map(([, list]) =>
      Number(!isMap && list.some(({ edge }) => mounted.has(edge.source) || mounted.has(edge.target))),
    )
    .join('');
  const wirings = useMemo(
    () =>
      new Map(
        areas
          .filter((_, index) => inView[index] === '1')
          .map(([name, list]) => [name, wiringOf(list, rects)]),
      ),
    [areas, inView, rects],
  );
  const { routes, isComplete } = useMemo(
    () => keeper.update(wirings, isDragging, isTyping),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- After a refinement the keeper has other routes.
    [keeper, wirings, isDragging, isTyping, refinements],
  );

  const delay = areas.length > 1 ? DELAY_IN_REGIONS : DELAY;
  useEffect(() => {
    const refine = (): void =>
      void keeper.refine(noteRefined).catch((error: unknown) => {
        useCanvas.setState({ isRouting: false });
        notify('error', `The lines could not be drawn: ${messageOf(error)}`);
      });
    // Lines that are drawn already can wait for a pause in the work.
    return isComplete ? debounce(delay, refine) : refine();
  }, [keeper, routes, isComplete, delay]);
  useLayoutEffect(() => {
    useCanvas.setState({ isRouting: !isComplete });
    return () => useCanvas.setState({ isRouting: false });
  }, [isComplete]);
  return routes;
}
