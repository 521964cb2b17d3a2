import type { GraphQLSchema } from 'graphql';
import {
  getAutocompleteSuggestions,
  getDiagnostics,
  GraphQLDocumentMode,
  Position,
} from 'graphql-language-service';

/** Lines and columns count from 1. */
export interface OperationProblem {
  readonly message: string;
  readonly isError: boolean;
  readonly from: readonly [line: number, column: number];
  readonly to: readonly [line: number, column: number];
}

export interface Completion {
  readonly label: string;
  readonly detail: string | undefined;
  readonly description: string | undefined;
}

const ERROR = 1;

export function validateOperation(schema: GraphQLSchema, text: string): OperationProblem[] {
  // Comments alone are no operation yet, and nothing to complain of.
  if (text.replace(/#.*/g, '').trim() === '') return [];
  return getDiagnostics(text, schema).map(({ message, severity, range: { start, end } }) => ({
    message,
    isError: Number(severity) === ERROR,
    from: [start.line + 1, start.character + 1],
    to: [end.line + 1, end.character + 1],
  }));
}

export function completeOperation(
  schema: GraphQLSchema,
  text: string,
  line: number,
  column: number,
): Completion[] {
  const options = { mode: GraphQLDocumentMode.EXECUTABLE };
  return getAutocompleteSuggestions(
    schema,
    text,
    new Position(line - 1, column - 1),
    undefined,
    undefined,
    options,
  ).map(({ label, detail, documentation }) => ({ label, detail, description: documentation ?? undefined }));
}
