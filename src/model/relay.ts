import { findPart } from './coordinates';
import type { Model } from './model';
import { toWrapping, type Wrapping } from './wrapping';

export interface RelayConnection {
  readonly edge: string;
  readonly node: string;
  readonly pageInfo: string;
}

/** By the shape that Relay's specification requires, since many a `…Connection` is something else. */
export function asConnection(model: Model, name: string): RelayConnection | undefined {
  if (!name.endsWith('Connection') || model.definitions.get(name)?.kind !== 'object') return undefined;
  const typeOf = (coordinate: string): Wrapping | undefined => {
    const part = findPart(model, coordinate);
    return part?.role === 'field' && part.type ? toWrapping(part.type) : undefined;
  };
  const [edges, pageInfo] = [typeOf(`${name}.edges`), typeOf(`${name}.pageInfo`)];
  if (edges?.required.length !== 2 || !pageInfo) return undefined;
  const node = typeOf(`${edges.name}.node`);
  return node?.required.length === 1 && typeOf(`${edges.name}.cursor`)
    ? { edge: edges.name, node: node.name, pageInfo: pageInfo.name }
    : undefined;
}
