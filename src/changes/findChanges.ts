import { BUILT_IN } from '../model/builtIn';
import { externalTypes, isGenerated } from '../model/external';
import { inheritedFields } from '../model/inheritance';
import { BUILT_IN_SCALARS } from '../model/kinds';
import { type Definition, lookUp, type Model } from '../model/model';
import { SCHEMA, sourceOf } from '../model/parts';
import { isBroken } from '../syntax/block';
import { type Change, type Comparison, LEVELS } from './change';
import { findDirectiveChanges } from './directiveChanges';
import { findGradedChanges } from './gradedChanges';
import { findOtherChanges, findRootChanges, findUnusedScalars } from './otherChanges';
import { withRestoreInfo } from './restoreInfo';

interface Options {
  /** One side is an introspection result, which has no applied directives to compare. */
  readonly isIntrospected?: boolean | undefined;
}

/** How a schema differs for its clients from an earlier one. Neither has to be valid. */
export function findChanges(
  before: Model,
  after: Model,
  { isIntrospected = false }: Options = {},
): Comparison {
  const changes = [...findRootChanges(before, after), ...findUnusedScalars(before, after)];
  const [oldSchema = [], schema = []] = [before.schema?.heads, after.schema?.heads];
  if (!isIntrospected && ![...oldSchema, ...schema].some(({ block }) => isBroken(block)))
    changes.push(...findDirectiveChanges(before, oldSchema, after, schema, SCHEMA));
  const pairs: [Definition, Definition][] = [];
  // Text of the baseline that is no definition at all may hold one that is gone now.
  const unread = before.files
    .filter(({ blocks }) => blocks.some(({ block }) => isBroken(block) && !block.node))
    .map(({ name }) => name);
  for (const coordinate of new Set([...before.definitions.keys(), ...after.definitions.keys()])) {
    if (BUILT_IN.has(coordinate) || BUILT_IN_SCALARS.includes(coordinate) || coordinate.startsWith('__'))
      continue;
    // What one side declares and the other's dialect supplies is there on both.
    const [old, now] = [lookUp(before, coordinate), lookUp(after, coordinate)];
    if (isStandIn(old, now, after) || isStandIn(now, old, before)) continue;
    if (!old)
      changes.push({
        level: 'safe',
        coordinate,
        effect: 'added',
        message: `\`${coordinate}\` was added. No existing operation uses it.`,
      });
    else if (!now)
      changes.push({
        level: 'breaking',
        coordinate,
        effect: 'removed',
        message: `\`${coordinate}\` was removed. Operations that use it fail.`,
      });
    else if (textOf(before, old) === textOf(after, now)) continue;
    else if ([...old.heads, ...now.heads].some(({ block }) => isBroken(block))) unread.push(coordinate);
    else pairs.push([old, now]);
  }
  const others = pairs.flatMap(([old, now]) => findOtherChanges(before, old, after, now, !isIntrospected));
  const regraded = new Set(
    others.flatMap(({ level, coordinate }) => (level === 'breaking' ? coordinate : [])),
  );
  const graded = findGradedChanges(
    { model: before, definitions: pairs.map(([old]) => old) },
    { model: after, definitions: pairs.map(([, now]) => now) },
  )
    .filter(({ level, coordinate }) => level === 'breaking' || !regraded.has(coordinate))
    .map((change) => withRestoreInfo(before, after, change));
  const rank = ({ level }: Change): number => LEVELS.indexOf(level);
  const all = [...changes, ...graded, ...others];
  return {
    changes: all.sort(
      (a, b) =>
        rank(a) - rank(b) || Number(a.coordinate > b.coordinate) - Number(a.coordinate < b.coordinate),
    ),
    unread,
  };
}

/** An export declares a scalar for a type that the files leave to another module, or to their platform. */
function isStandIn(declared: Definition | undefined, twin: Definition | undefined, other: Model): boolean {
  if (declared?.kind !== 'scalar' || twin) return false;
  return externalTypes(other).has(declared.name) || isGenerated(other, declared.name);
}

function textOf(model: Model, definition: Definition): string {
  const inherited = inheritedFields(model, definition).map((field) => sourceOf(field, field.node));
  return definition.heads.length === 1 && inherited.length === 0
    ? definition.base.block.text
    : [...definition.heads.map(({ block }) => block.text), ...inherited].join('\n');
}
