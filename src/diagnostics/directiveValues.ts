import { type GraphQLSchema, validateInputLiteral } from 'graphql';
import { BUILT_IN } from '../model/builtIn';
import type { Definition, Model } from '../model/model';
import { partsIn } from '../model/parts';
import { rangeOf } from '../syntax/block';
import { type Problem, problemPlace } from './problem';

/** graphql-js builds a schema whatever values its own directives are given, so a misfit is a warning. */
export function findMisfitValues(
  model: Model,
  schema: GraphQLSchema,
  definitions: Iterable<Definition>,
): Problem[] {
  const problems: Problem[] = [];
  for (const part of [...definitions].flatMap(({ heads }) => heads.flatMap(partsIn))) {
    for (const { name, arguments: given = [] } of part.directives) {
      const declared = BUILT_IN.has(`@${name.value}`) ? undefined : schema.getDirective(name.value)?.args;
      for (const argument of given) {
        const type = declared?.find((other) => other.name === argument.name.value)?.type;
        if (!type) continue;
        validateInputLiteral(argument.value, type, (error) => {
          const message = `The value of \`@${name.value}(${argument.name.value}:)\` does not fit its type. ${error.message}`;
          problems.push({
            code: 'misfit-value',
            severity: 'warning',
            message,
            places: [problemPlace(model, part.block, rangeOf(argument.value))],
          });
        });
      }
    }
  }
  return problems;
}
