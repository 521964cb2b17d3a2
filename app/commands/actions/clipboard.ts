import { messageOf } from '../../../src/text/wording';
import { notify } from '../../state/notices';

export function copyText(text: string, done: string): Promise<void> {
  return copy(() => navigator.clipboard.writeText(text), done);
}

export function copyPicture(picture: Blob): Promise<void> {
  return copy(
    () => navigator.clipboard.write([new ClipboardItem({ [picture.type]: picture })]),
    'Copied the picture.',
  );
}

async function copy(write: () => Promise<void>, done: string): Promise<void> {
  try {
    await write();
    notify('done', done);
  } catch (error) {
    notify('error', `Nothing was copied: ${messageOf(error)}`);
  }
}
