import { create } from 'zustand';
import type { Place } from '../../src/model/coordinates';

/** Lets the rest of the app speak to the editor without loading Monaco. */
export const useEditorRequest = create<{ readonly place: Place | undefined }>(() => ({ place: undefined }));

/** Puts the caret at a place in the active file, and focus in the editor. */
export function showInEditor(place: Place): void {
  useEditorRequest.setState({ place: { ...place } });
}
