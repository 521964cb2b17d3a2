import { isRequired } from '../../model/parts';
import { upperFirst } from '../../text/wording';
import { freeTypeName } from '../addDefinition';
import { addMember } from '../addMember';
import { type Edit, planOf, Refusal, requireMember, selecting, sequence } from '../edit';
import { remove } from '../remove';
import { refuseIfInherited } from '../rename';
import { insertBlockAfter, writeBody } from '../writing/blocks';
import { withComments } from '../writing/members';

/** Moves a field's arguments, with their descriptions, defaults and comments, into a new input that it takes instead. */
export function gatherArguments(coordinate: string): Edit {
  return (model) => {
    const field = requireMember(model, coordinate);
    if (field.members.length === 0) throw new Refusal(`\`${coordinate}\` has no arguments to gather.`);
    refuseIfInherited(model, field, 'Change');
    const name = freeTypeName(model, `${upperFirst(field.name)}Input`);
    const entries = field.members.map((argument) => withComments(model, argument));
    // Without an input, the defaults of its fields would not apply.
    const suffix = field.members.some(isRequired)
      ? '!'
      : field.members.some(({ defaultValue }) => defaultValue)
        ? '! = {}'
        : '';
    const steps = sequence(
      () =>
        planOf(insertBlockAfter(model, field.block, (style) => `input ${name}${writeBody(style, entries)}`)),
      remove(...field.members.map((argument) => argument.coordinate)),
      addMember(coordinate, `input: ${name}${suffix}`),
    );
    return selecting(name, steps)(model);
  };
}
