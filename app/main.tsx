import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import './shell/tokens.css';
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { keepArranged } from './canvas/arrange';
import { listenForShortcuts } from './commands/shortcuts';
import { App } from './shell/App';
import { markFirstPicture } from './shell/later';
import { listenForPaste } from './shell/paste';
import { afterPaint } from './shell/progress';
import { startTheme } from './shell/theme';
import { openFirstDesign } from './storage/startup';

async function start(): Promise<void> {
  await openFirstDesign();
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
  (await import('./background')).startBackground();
  markFirstPicture();
}

startTheme();
keepArranged();
listenForPaste(start());
