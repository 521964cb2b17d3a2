import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import './ui/tokens.css';
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { offerReload } from './commands/actions/reloading';
import { keepArranged } from './features/canvas/keepArranged';
import { listenForPaste } from './features/importing/paste';
import { afterPaint } from './lib/afterPaint';
import { markFirstPaint } from './lib/lazyComponent';
import { watchLoadFailures } from './lib/loadFailures';
import { startSaving, startWorkers } from './services/services';
import { App } from './shell/App';
import { listenForShortcuts } from './shell/shortcuts';
import { openFirstDesign, startFeatures } from './shell/startup';
import { startTheme } from './state/theme';

async function start(): Promise<void> {
  await openFirstDesign();
  startSaving();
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
  startFeatures();
  startWorkers();
  markFirstPaint();
}

startTheme();
watchLoadFailures(() => offerReload('A part of Typeloom could not be loaded. Your design is unharmed.'));
keepArranged();
listenForPaste(start());
