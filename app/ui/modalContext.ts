import { createContext } from 'react';

/** Closes the dialog that a component is in. Whoever shows dialogs provides it. */
export const CloseModal = createContext<() => void>(() => undefined);
