/** Input that cannot be opened, or a design that cannot be exported. The message names the cause. */
export class FormatError extends Error {}
