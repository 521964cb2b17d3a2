import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import './shell/tokens.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { keepArranged } from './canvas/arrange';
import { listenForShortcuts } from './commands/shortcuts';
import { App } from './shell/App';
import { listenForPaste } from './shell/paste';
import { startTheme } from './shell/theme';
import { startAutosave } from './storage/autosave';
import { openFirstDesign } from './storage/designs';
import { watchEncodings } from './storage/encodingWatch';
import { keepChecked } from './workers/keepChecked';

startTheme();
keepChecked();
keepArranged();
startAutosave();
watchEncodings();

const ready = openFirstDesign();
listenForPaste(ready);

void ready.then(() => {
  listenForShortcuts();
  createRoot(document.getElementById('root') ?? document.body).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
});
