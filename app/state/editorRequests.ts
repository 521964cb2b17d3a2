import { create } from 'zustand';
import type { Place } from '../../src/model/coordinates';
import { design } from './design';
import { showPane } from './panes';

/** Lets the rest of the app speak to the editor without loading Monaco. */
export const useEditorRequest = create<{ readonly place?: Place; readonly action?: string }>(() => ({}));

/** Puts the caret at a place, and focus in the editor. */
export function showInEditor(place: Place): void {
  design.showFile(place.file);
  showPane('text');
  useEditorRequest.setState({ place }, true);
}

export function runInEditor(action: string): void {
  showPane('text');
  useEditorRequest.setState({ action }, true);
}
