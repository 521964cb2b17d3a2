import { type Definition, type Model, rootOperationOf } from '../../model/model';
import { outlineOf } from './outline';
import { findPayloads } from './payloads';
import { isComposite, isPageInfo, wrappedField } from './wrappers';

export const PLUMBING_KINDS = [
  'wrapper',
  'payload',
  'generated',
  'input',
  'enum',
  'scalar',
  'directive',
] as const;

export type PlumbingKind = (typeof PLUMBING_KINDS)[number];

/** A subject that a field reaches, and whether it gets many of them. */
export interface Lead {
  readonly name: string;
  readonly isMany: boolean;
}

/** A definition that the Overview folds into the rows that use it. */
export interface Plumbing {
  readonly kind: PlumbingKind;
  /** The subjects behind it: a connection's nodes, or what a payload carries. */
  readonly leads: readonly Lead[];
}

/** What Hasura, Directus, PostGraphile, Prisma, Neo4j and Dgraph add to a type's name, or put before it. */
const GENERATED_NAME =
  /^(.+?)(?:_aggregated?(?:_\w+)?|_(?:avg|max|min|sum|stddev|variance|(?:stddev|var)_(?:pop|samp))_fields|(?:Count|Sum|Avg|Average|Min|Max|DistinctCount|(?:Stddev|Variance)(?:Sample|Population))?Aggregate(?:s|Result|Selection|OutputType|Connection)?|AggregationSelection|GroupBy(?:OutputType)?|GroupConnection)$|^Aggregate([A-Z].*)$/;

/** By coordinate, all that is not a subject or a root. */
export function findPlumbing(model: Model): Map<string, Plumbing> {
  const kinds = new Map<string, PlumbingKind>();
  for (const definition of model.definitions.values()) {
    const kind = kindByItself(model, definition);
    if (kind) kinds.set(definition.coordinate, kind);
  }
  for (const name of findPayloads(model, (other) => kinds.has(other))) kinds.set(name, 'payload');

  const leadsOf = (start: string): Lead[] => {
    const reached = new Map([[start, false]]);
    for (const [name, isMany] of reached) {
      const [kind, definition] = [kinds.get(name), model.definitions.get(name)];
      const inner = kind === 'wrapper' ? wrappedField(model, name) : undefined;
      const fields = inner ? [inner] : kind === 'payload' && definition ? outlineOf(definition) : [];
      for (const { type, isList } of fields) if (!reached.has(type)) reached.set(type, isMany || isList);
    }
    return [...reached]
      .filter(([name]) => !kinds.has(name) && isComposite(model, name) && !rootOperationOf(model, name))
      .map(([name, isMany]) => ({ name, isMany }));
  };
  return new Map(Array.from(kinds, ([name, kind]) => [name, { kind, leads: leadsOf(name) }]));
}

function kindByItself(model: Model, definition: Definition): PlumbingKind | undefined {
  const { kind, name } = definition;
  if (kind === 'input' || kind === 'enum' || kind === 'scalar' || kind === 'directive') return kind;
  if (rootOperationOf(model, name)) return undefined;
  if (isGenerated(model, definition)) return 'generated';
  return isPageInfo(model, name) || wrappedField(model, name) ? 'wrapper' : undefined;
}

function isGenerated(model: Model, definition: Definition): boolean {
  const { name } = definition;
  if (/^_(_|Service$|Entity$|[A-Z]\w*_$)/.test(name)) return true;
  const [match, before, after] = GENERATED_NAME.exec(name) ?? [];
  return match !== undefined && (name.endsWith('Selection') || model.definitions.has(before ?? after ?? ''));
}
