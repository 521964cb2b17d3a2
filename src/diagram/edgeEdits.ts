import { type Edit, Refusal, requireMember, sequence } from '../edits/edit';
import { implement, stopImplementing } from '../edits/implement';
import { remove } from '../edits/remove';
import { retype } from '../edits/retype';
import { printWrapping, toWrapping } from '../model/wrapping';
import type { Edge } from './edges';

/** Deletes what an edge stands for: a field, an argument, a union's member or an `implements`. */
export function removeEdge({ kind, coordinate, target }: Edge): Edit {
  return kind === 'implements' ? stopImplementing(coordinate, target) : remove(coordinate);
}

/** A member keeps its list and non-null wrapping. */
export function redirectEdge(edge: Edge, name: string): Edit {
  if (edge.kind === 'implements') return sequence(removeEdge(edge), implement(edge.coordinate, name));
  return (model) => {
    if (edge.via !== undefined)
      throw new Refusal(
        `\`${edge.coordinate}\` leads to \`${edge.target}\` through \`${edge.via}\`. Change that type, or the field's own.`,
      );
    const { type } = requireMember(model, edge.coordinate);
    return retype(edge.coordinate, type ? printWrapping({ ...toWrapping(type), name }) : name)(model);
  };
}
