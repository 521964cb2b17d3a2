import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import './shell/tokens.css';
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { startBackground } from './background';
import { keepArranged } from './canvas/arrange';
import { listenForShortcuts } from './commands/shortcuts';
import { App } from './shell/App';
import { markFirstPicture } from './shell/later';
import { reportLoadFailures } from './shell/loadFailures';
import { listenForPaste } from './shell/paste';
import { afterPaint } from './shell/progress';
import { startTheme } from './shell/theme';
import { startAutosave } from './storage/autosave';
import { versionHistory } from './storage/versions/versions';
import { openFirstDesign } from './storage/startup';

async function start(): Promise<void> {
  await openFirstDesign();
  startAutosave();
  versionHistory.start();
  listenForShortcuts();
  const root = createRoot(document.getElementById('root') ?? document.body);
  flushSync(() =>
    root.render(
      <StrictMode>
        <App />
      </StrictMode>,
    ),
  );
  await afterPaint();
  startBackground();
  markFirstPicture();
}

startTheme();
reportLoadFailures();
keepArranged();
listenForPaste(start());
