// The types of `#text-decoder` in package.json. The library's own would bring Node's globals into the app.
export declare const TextDecoder: typeof globalThis.TextDecoder;
