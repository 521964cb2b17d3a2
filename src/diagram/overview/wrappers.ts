import { kindOf, type Model } from '../../model/model';
import { wordsOf } from '../../text/wording';
import { isId, type OutlineField, outlineOf, purposeOf } from './outline';

const LIST_NAME = /(connection|page|list|paginator|pagination|collection|slice)$|^pag(inated|ed)/i;
/** These suggest a list, but are given to much else too. */
const LOOSE_LIST_NAME = /(s|result|response|payload|output)$/i;
const PAGE_INFO_NAME = /pag(e|ing|ination|inator)_?(info|meta|metadata|cursors?)$|^(pagination|paging)$/i;
const ITEMS = ['edges', 'nodes', 'items', 'data', 'results'];

export function isComposite(model: Model, name: string): boolean {
  const kind = kindOf(model, name);
  return kind === 'object' || kind === 'interface' || kind === 'union';
}

/** The fields of an object type that has no identity of its own. */
function fieldsOf(model: Model, name: string): readonly OutlineField[] {
  const definition = model.definitions.get(name);
  const fields = definition?.kind === 'object' ? outlineOf(definition) : [];
  return fields.some(isId) ? [] : fields;
}

/** The field that holds what a wrapper wraps: an edge's node, a page's items or an envelope's data. */
export function wrappedField(model: Model, name: string): OutlineField | undefined {
  return nodeOfEdge(model, name) ?? itemsOfList(model, name) ?? dataOfEnvelope(model, name);
}

export function isPageInfo(model: Model, name: string): boolean {
  const fields = PAGE_INFO_NAME.test(name) ? fieldsOf(model, name) : [];
  return fields.length > 0 && !fields.some(({ type }) => isComposite(model, type));
}

function nodeOfEdge(model: Model, name: string): OutlineField | undefined {
  const fields = fieldsOf(model, name);
  const isEdge = /edges?$/i.test(name) || fields.some((field) => field.name === 'cursor');
  return isEdge ? fields.find((field) => field.name === 'node' && !field.isList) : undefined;
}

function itemsOfList(model: Model, name: string): OutlineField | undefined {
  const fields = fieldsOf(model, name);
  const lists = fields.filter(
    (field) => field.isList && isComposite(model, field.type) && purposeOf(field) !== 'status',
  );
  const items = ITEMS.flatMap((usual) => lists.filter((list) => list.name === usual))[0] ?? lists[0];
  if (!items) return undefined;
  const itemOf = ({ type }: OutlineField): string => nodeOfEdge(model, type)?.type ?? type;
  const others = fields.filter((field) => !lists.includes(field) || itemOf(field) !== itemOf(items));
  const isPaged = others.some((field) => purposeOf(field) === 'paging');
  // A cart has items and a total too, but its total is no `Int` and its name is no list's.
  const isBare = others.every(
    (field) => purposeOf(field) !== 'data' && (purposeOf(field) !== 'count' || field.type !== 'Float'),
  );
  const isWrapper = isPaged
    ? isBare || LIST_NAME.test(name) || LOOSE_LIST_NAME.test(name)
    : isBare
      ? LIST_NAME.test(name) || LOOSE_LIST_NAME.test(name)
      : wordsOf(name).at(-1) === 'connection' && ITEMS.includes(items.name);
  return isWrapper ? items : undefined;
}

function dataOfEnvelope(model: Model, name: string): OutlineField | undefined {
  const fields = /(response|envelope|wrapper)$/i.test(name) ? fieldsOf(model, name) : [];
  const [data, other] = fields.filter((field) => purposeOf(field) === 'data');
  return data?.name === 'data' && !other && isComposite(model, data.type) ? data : undefined;
}
