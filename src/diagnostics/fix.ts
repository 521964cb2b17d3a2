import type { LabelledEdit } from '../edits/edit';

/** One way to fix a problem. Like typing, it is not checked first: fixing one fault may uncover the next. */
export interface Fix extends LabelledEdit {
  /** The detail that the user must then write, since no fix can know it. */
  readonly continuesAt?: 'reason' | 'description';
}
