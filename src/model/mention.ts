import type { ASTNode } from 'graphql';
import type { Range } from '../text/textEdit';
import type { Part } from './parts';

/** A directive, one of its arguments, an enum value or a field, named in an applied directive or a default. */
export interface Mention {
  /** What is named. */
  readonly coordinate: string;
  /** The name alone, in the part's block. */
  readonly range: Range;
  /** The part whose default value or directive holds it. */
  readonly part: Part;
  /** The least that must go with it: an entry or item, an applied directive, or the whole default value. */
  readonly holder: ASTNode;
}
