import type { Design } from '../../src/formats/savedDesign';
import recordShop from './recordShop.graphql?raw';

export type Template = Omit<Design, 'id'>;

export const DEFAULT_FILE = 'schema.graphql';

function template(name: string, text: string, places: [string, number, number][]): Template {
  return {
    name,
    files: [{ name: DEFAULT_FILE, text, encoding: 'UTF-8' }],
    positions: new Map(places.map(([id, x, y]) => [id, { x, y }])),
  };
}

export const EMPTY = template('Untitled', '', []);

/** It brings its positions, so that a first visit does not wait for the layout engine. */
export const RECORD_SHOP = template('Record shop', recordShop, [
  ['Query', 0, 130],
  ['Mutation', 0, 400],
  ['Hit', 320, 0],
  ['Album', 320, 200],
  ['AlbumInput', 320, 500],
  ['Artist', 680, 20],
  ['Node', 680, 140],
  ['Track', 680, 270],
  ['Date', 680, 400],
  ['Format', 680, 480],
]);
