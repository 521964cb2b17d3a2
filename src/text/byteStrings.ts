// A byte string has one character from U+0000 to U+00FF for each byte, so that patterns can search bytes.

const CHUNK = 8192;

export function toByteString(bytes: Uint8Array): string {
  let result = '';
  for (let start = 0; start < bytes.length; start += CHUNK)
    result += String.fromCharCode(...bytes.subarray(start, start + CHUNK));
  return result;
}

export function fromByteString(byteString: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(byteString.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = byteString.charCodeAt(index);
  return bytes;
}
