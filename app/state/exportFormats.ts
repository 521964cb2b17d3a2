export const EXPORT_FORMATS = {
  sdl: { label: 'SDL', hint: 'Your files, byte for byte. Several come as a zip.' },
  mergedSdl: { label: 'Merged SDL', hint: 'One file of standard SDL, with the extensions folded in.' },
  introspection: { label: 'Introspection JSON', hint: 'What a server with this schema would answer.' },
  svg: { label: 'SVG', hint: 'The diagram as vector shapes and text.' },
  png: { label: 'PNG', hint: 'The diagram as a picture.' },
  mermaid: { label: 'Mermaid', hint: 'A class diagram, for a README or a wiki.' },
  markdown: { label: 'Markdown', hint: 'A reference with a section for each type.' },
  design: { label: 'Design file', hint: 'Files, positions, views and settings, to open in Typeloom again.' },
  link: { label: 'Share link', hint: 'The whole design is in the link itself, and goes to no server.' },
} as const;

export type ExportFormat = keyof typeof EXPORT_FORMATS;
