import { exportFiles } from '../../../src/formats/exportSdl';
import { filesOf } from '../../../src/store/state';
import { messageOf } from '../../../src/text/wording';
import { download } from '../../exports/downloads';
import { notify } from '../../shell/notices';
import { design } from '../../store';
import { current } from '../current';
import { isStorageFull } from '../database';
import { createVersionHistory } from './versionHistory';

export const versionHistory = createVersionHistory({
  design,
  designId: () => current().id,
  onFailure: (state, error) =>
    notify(
      'note',
      `The text before that change could not be kept as a version (${isStorageFull(error) ? 'storage is full' : messageOf(error)}). Undo brings it back until this page closes.`,
      {
        action: {
          label: 'Download that text',
          run: () => download(exportFiles(state.name, filesOf(state), {})),
        },
      },
    ),
});
