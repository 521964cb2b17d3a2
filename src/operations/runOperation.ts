import {
  type DocumentNode,
  execute,
  type ExecutionResult,
  getOperationAST,
  GraphQLError,
  type GraphQLSchema,
  Kind,
  OperationTypeNode,
  parse,
  validate,
} from 'graphql';
import type { SavedOperation } from '../design/design';
import { listNames, messageOf } from '../text/wording';
import { type Mock, mockResolver, type MockRun, MOST_VALUES } from './mockResolver';

const EVENTS = 3;
const LONGEST_RESPONSE = 1_000_000;

export interface Response {
  /** JSON. For a subscription, a list of its first events. */
  readonly text: string;
  readonly notes: readonly string[];
}

export interface RunOptions {
  /** Every value that may be null is. */
  readonly prefersNull?: boolean;
  /** Of several operations, the one at this offset runs. */
  readonly caret?: number;
}

/** Executes an operation on mock data. What is wrong with it comes back as a server would say it. */
export async function runOperation(
  schema: GraphQLSchema,
  { text, variables }: SavedOperation,
  { prefersNull = false, caret = 0 }: RunOptions = {},
): Promise<Response> {
  const run: MockRun = { prefersNull, values: 0, standIns: new Set() };
  const notes: string[] = [];
  let result: unknown;
  try {
    const document = parse(text);
    const errors = validate(schema, document);
    const operationName = nameAt(document, caret);
    const variableValues = readVariables(variables);
    const once = async (seed: number): Promise<ExecutionResult> =>
      execute({
        schema,
        document,
        operationName,
        variableValues,
        rootValue: { seed } satisfies Mock,
        contextValue: run,
        fieldResolver: mockResolver as never,
      });
    if (errors.length > 0) result = { errors };
    else if (getOperationAST(document, operationName)?.operation !== OperationTypeNode.SUBSCRIPTION)
      result = await once(0);
    else {
      result = await Promise.all(Array.from({ length: EVENTS }, (_, event) => once(event)));
      notes.push(`These are its first ${EVENTS} events.`);
    }
  } catch (error) {
    result = { errors: [error instanceof GraphQLError ? error : { message: messageOf(error) }] };
  }
  const json = JSON.stringify(result, null, 2);
  if (run.standIns.size > 0)
    notes.push(
      `Scalars stand in for ${listNames([...run.standIns])}, which these files do not define. Open the files that do, to ask for their fields.`,
    );
  if (run.values > MOST_VALUES) notes.push(`Past ${MOST_VALUES} values, lists were left empty.`);
  if (json.length > LONGEST_RESPONSE)
    notes.push(`The response is cut off after ${LONGEST_RESPONSE} characters.`);
  return { text: json.slice(0, LONGEST_RESPONSE), notes };
}

function nameAt({ definitions }: DocumentNode, caret: number): string | undefined {
  const operations = definitions.filter((node) => node.kind === Kind.OPERATION_DEFINITION);
  return (operations.findLast(({ loc }) => (loc?.start ?? 0) <= caret) ?? operations[0])?.name?.value;
}

function readVariables(json: string): Record<string, unknown> {
  let values: unknown;
  try {
    values = JSON.parse(json.trim() || '{}');
  } catch (error) {
    throw new Error(`The variables are not JSON: ${messageOf(error)}`, { cause: error });
  }
  if (typeof values !== 'object' || values === null || Array.isArray(values))
    throw new Error('The variables must be a JSON object, such as {"id": "1"}.');
  return { ...values };
}
