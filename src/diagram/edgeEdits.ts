import { type Edit, requireMember, sequence } from '../edits/edit';
import { implement, stopImplementing } from '../edits/implement';
import { remove } from '../edits/remove';
import { retype } from '../edits/retype';
import { printWrapping, toWrapping } from '../model/wrapping';
import type { Edge } from './card';

/** Deletes what an edge stands for: a field, an argument, a union's member or an `implements`. */
export function removeEdge({ kind, coordinate, target }: Edge): Edit {
  return kind === 'implements' ? stopImplementing(coordinate, target) : remove(coordinate);
}

/** A member keeps its list and non-null wrapping. */
export function redirectEdge(edge: Edge, name: string): Edit {
  if (edge.kind === 'implements') return sequence(removeEdge(edge), implement(edge.coordinate, name));
  return (model) => {
    const { type } = requireMember(model, edge.coordinate);
    return retype(edge.coordinate, type ? printWrapping({ ...toWrapping(type), name }) : name)(model);
  };
}
