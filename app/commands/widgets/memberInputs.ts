import type { Expectation } from '../../../src/edits/completeSnippet';
import type { MemberRole } from '../../../src/model/parts';

export function expectationFor(
  role: MemberRole | undefined,
  shape: Expectation['shape'],
): Expectation | undefined {
  if (role === undefined || role === 'enum-value') return undefined;
  return { role, shape: role === 'union-member' ? 'type' : shape };
}

export function placeholderFor(role: MemberRole | undefined): string {
  if (role === 'argument') return 'argument: Type';
  return role === 'enum-value' ? 'VALUE' : role === 'union-member' ? 'Type' : 'name: Type';
}
