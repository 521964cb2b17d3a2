import type { DesignData } from '../../../src/design/design';
import recordShop from './recordShop.graphql?raw';

export const DEFAULT_FILE = 'schema.graphql';

export function designData(
  name: string,
  text: string,
  places: [string, number, number][] = [],
  file = DEFAULT_FILE,
): DesignData {
  return {
    name,
    files: [{ name: file, text, encoding: 'UTF-8' }],
    positions: new Map(places.map(([id, x, y]) => [id, { x, y }])),
  };
}

export const EMPTY = designData('Untitled', '');

/** It brings its positions, so that a first visit does not wait for a layout. */
export const RECORD_SHOP = designData('Record shop', recordShop, [
  ['Query', 0, 130],
  ['Mutation', 0, 400],
  ['Hit', 320, 0],
  ['Album', 320, 200],
  ['AlbumInput', 320, 500],
  ['Node', 640, 0],
  ['Artist', 640, 130],
  ['Track', 640, 270],
  ['Date', 640, 400],
  ['Format', 640, 480],
]);
