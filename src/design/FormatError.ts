/** Input that cannot be opened, or a design that cannot be exported. The message names the cause. */
export class FormatError extends Error {
  /** What would help, where more can be offered than words. */
  readonly remedy: 'full-query' | 'deeper-query' | 'curl' | 'design-file' | undefined;

  constructor(message: string, remedy?: FormatError['remedy']) {
    super(message);
    this.remedy = remedy;
  }
}
