import { memo, type ReactNode } from 'react';
import { Lines } from './Lines';
import { MapLayer } from './MapLayer';
import { paintAbove, paintBelow } from './paintLayers';
import type { Scene } from './scene';

/** All that is drawn besides the mounted cards. It stays as it is until the lines have caught up with them. */
export const Layers = memo(
  function Layers({ scene }: { scene: Scene }): ReactNode {
    return (
      <>
        <MapLayer scene={scene} paint={paintBelow} layer="map" />
        <Lines scene={scene} />
        <MapLayer scene={scene} paint={paintAbove} layer="labels" />
      </>
    );
  },
  (old, { scene }) => old.scene === scene || scene.areLinesStale,
);
