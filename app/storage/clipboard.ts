import { messageOf } from '../../src/text/wording';
import { notify } from '../shell/notices';

export async function copyText(text: string, done: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify('done', done);
  } catch (error) {
    notify('error', `Nothing was copied: ${messageOf(error)}`);
  }
}
