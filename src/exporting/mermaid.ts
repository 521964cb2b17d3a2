import type { Card } from '../diagram/card';
import type { Edge } from '../diagram/edges';
import { type Line, linesAmong } from '../diagram/lines';
import { type Diagram, edgesAmong } from '../diagram/diagram';
import { rowOf } from '../model/coordinates';
import { keywordOf } from '../model/kinds';
import { FormatError } from '../design/FormatError';
import type { TextExport } from './mergedSdl';
import { noteSyntaxErrors } from './syntaxNotes';

/** Mermaid's default `maxTextSize`. */
const MOST_DRAWN = 50_000;
/** Mermaid reads these as keywords, even in backticks. */
const KEYWORD =
  /^(class|classDef|cssClass|classDiagram|namespace|note|link|click|callback|call|href|style|direction|o|accTitle|accDescr|_self|_blank|_parent|_top)_*$/;

/** A class diagram of the drawn cards. It has only names and types, which cannot hold markup. */
export function toMermaid({ model, shown, viewState }: Diagram): TextExport {
  const cards = new Map([...shown].filter(([, { kind }]) => kind !== 'directive'));
  if (cards.size === 0) throw new FormatError('There is no type to draw.');
  const lines = [
    'direction LR',
    ...[...cards.values()].flatMap(toClass),
    ...(viewState.level === 'overview'
      ? toOverviewRelations(cards, linesAmong(cards, viewState))
      : edgesAmong(cards).map(toRelation)),
  ];
  const text = `classDiagram\n${lines.map((line) => `  ${line}\n`).join('')}`;
  const note = `Mermaid draws ${MOST_DRAWN} characters unless its \`maxTextSize\` is raised, and this has ${text.length}.`;
  return { text, notes: [...noteSyntaxErrors(model), ...(text.length > MOST_DRAWN ? [note] : [])] };
}

/** A keyword gets a `_` for its id, and so does a keyword that ends in one already. Its label is its name. */
function idOf(name: string): string {
  return KEYWORD.test(name) ? `${name}_` : name;
}

/** Mermaid reads labels as Markdown, where underscores at the start of one word and the end of another make emphasis. */
function escapeUnderscores(label: string): string {
  if (!/(?<![a-z\d])_.*_(?![a-z\d])/i.test(label)) return label;
  return label.replace(/(?<![a-z\d_])_+|_+(?![a-z\d_])/gi, (run) => '#95;'.repeat(run.length));
}

function toClass({ id, kind, root, rows, foldedRows }: Card): string[] {
  const stereotype = root ?? (kind === 'object' ? undefined : keywordOf(kind));
  const members = rows.map(({ name, type, member }) => {
    const args = member.members.map((argument) => argument.name).join(', ');
    return type === '' ? name : args === '' ? `${name}: ${type}` : `${name}(${args}) ${type}`;
  });
  const label = escapeUnderscores(id);
  const head = idOf(id) === label ? `class ${id}` : `class ${idOf(id)}["${label}"]`;
  const body = [
    ...(stereotype ? [`<<${stereotype}>>`] : []),
    ...members.map(escapeUnderscores),
    ...(foldedRows > 0 ? [`… ${foldedRows} more`] : []),
  ];
  return body.length === 0 ? [head] : [`${head} {`, ...body.map((line) => `  ${line}`), '}'];
}

/** One relation for each line of the canvas. Mermaid has no marks, so a self-reference, `implements Node` and a root's field have one too. */
function toOverviewRelations(cards: ReadonlyMap<string, Card>, lines: readonly Line[]): string[] {
  const countOf = ({ isMany }: Edge): string => (isMany ? '"*"' : '"1"');
  const drawn = lines.filter(
    ({ edge, isOnDemand }) => !isOnDemand || edge.kind === 'implements' || cards.get(edge.source)?.root,
  );
  const loops = edgesAmong(cards).filter(({ source, target }) => source === target);
  return [...drawn, ...loops.map((edge) => ({ edge, inverse: undefined }))].map(({ edge, inverse }) => {
    if (edge.kind !== 'field') return toRelation(edge);
    const arrow = inverse ? `${countOf(inverse)} <-->` : '-->';
    const label = inverse ? `${labelOf(edge)} / ${labelOf(inverse)}` : labelOf(edge);
    return `${idOf(edge.source)} ${arrow} ${countOf(edge)} ${idOf(edge.target)} : ${label}`;
  });
}

function toRelation(edge: Edge): string {
  const { kind, source, target } = edge;
  const [from, to] = [idOf(source), idOf(target)];
  if (kind === 'implements') return `${from} ..|> ${to}`;
  if (kind === 'member') return `${from} o-- ${to}`;
  return `${from} ${kind === 'argument' ? '..>' : '-->'} ${to} : ${labelOf(edge)}`;
}

/** A label that ends in `direction` would take the next line's first word for one. */
function labelOf({ coordinate, source }: Edge): string {
  return escapeUnderscores(rowOf(coordinate).slice(source.length + 1)).replace(
    /direction$/,
    'direction\u200B',
  );
}
