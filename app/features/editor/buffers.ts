import type { Place } from '../../../src/model/coordinates';
import { fileNamed, type Model, type ParsedFile } from '../../../src/model/model';
import { design } from '../../state/design';
import type { editor, IPosition, languages } from '../../ui/monaco/monaco';
import { Buffer } from './Buffer';

// The files that Monaco holds. One is added when it is first shown or pointed to.
const buffers = new Map<string, Buffer>();

export function bufferOf(file: string): Buffer {
  const buffer =
    buffers.get(file) ??
    new Buffer(fileNamed(design.getState().model, file), (edits) => design.type(file, edits));
  buffers.set(file, buffer);
  return buffer;
}

export function openBuffers(): Buffer[] {
  return [...buffers.values()];
}

export function closeBuffer(buffer: Buffer): void {
  buffers.delete(buffer.file);
  buffer.model.dispose();
}

export interface Request {
  readonly model: Model;
  readonly file: ParsedFile;
  readonly buffer: Buffer;
  readonly offset: number;
}

/** Turns Monaco's question about its text into one about ours. */
export function answering<T>(
  answer: (request: Request) => T,
): (text: editor.ITextModel, position?: IPosition | object) => T | undefined {
  return (text, position) => {
    const buffer = openBuffers().find(({ model }) => model === text);
    if (!buffer) return undefined;
    const { model } = design.getState();
    const offset = position && 'lineNumber' in position ? buffer.offsetOf(position) : 0;
    return answer({ model, file: fileNamed(model, buffer.file), buffer, offset });
  };
}

export function locationOf(place: Place): languages.Location {
  const buffer = bufferOf(place.file);
  return { uri: buffer.model.uri, range: buffer.rangeOf(place) };
}
