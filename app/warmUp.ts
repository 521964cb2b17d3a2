import { checkEdit } from '../src/diagnostics/checkEdit';
import { addMember } from '../src/edits/addMember';
import { buildModel } from '../src/model/model';

const SAMPLE =
  'interface Node { id: ID! }\ntype Query implements Node { id: ID! find(by: String = ""): Node }';

/** The engine compiles each function at its first call, for which a user's first edit should not have to wait. */
export function warmUpEdits(): void {
  checkEdit(buildModel([{ name: 'sample', text: SAMPLE }]), addMember('Query', 'count: Int'));
}
