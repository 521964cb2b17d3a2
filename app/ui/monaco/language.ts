import { PALETTES, type Theme } from '../../../src/diagram/palette';
import { editor, languages } from './monaco';

export const LANGUAGE = 'graphql';
export const QUERY_LANGUAGE = 'graphql-operation';

const CONFIGURATION: languages.LanguageConfiguration = {
  comments: { lineComment: '#' },
  brackets: [
    ['{', '}'],
    ['[', ']'],
    ['(', ')'],
  ],
  // Quotes do not close themselves: that would make `"""` hard to type.
  autoClosingPairs: [
    { open: '{', close: '}', notIn: ['string', 'comment'] },
    { open: '[', close: ']', notIn: ['string', 'comment'] },
    { open: '(', close: ')', notIn: ['string', 'comment'] },
  ],
  wordPattern: /\w+/g,
};

// Type names get their kind's colour from the model, which a grammar cannot know.
const grammar = (keywords: RegExp): languages.IMonarchLanguage => ({
  tokenizer: {
    root: [
      [/#.*/, 'comment'],
      [/"""/, 'string', '@blockString'],
      [/"(?:[^"\\]|\\.)*"?/, 'string'],
      [/@\w*/, 'directive'],
      [keywords, 'keyword'],
      [/(?:true|false|null)\b|-?\d[\w.+-]*/, 'number'],
      [/\w+/, 'identifier'],
    ],
    blockString: [
      [/\\"""/, 'string'],
      [/"""/, 'string', '@pop'],
      [/[^"\\]+|./, 'string'],
    ],
  },
});

for (const [id, keywords] of [
  [
    LANGUAGE,
    /(?:extend|type|interface|union|enum|input|scalar|directive|implements|repeatable|on)(?=\s+[\w@|])|schema(?=\s*[{@])/,
  ],
  [QUERY_LANGUAGE, /(?:query|mutation|subscription|fragment|on)(?=\s+[\w{(])/],
] as const) {
  languages.register({ id });
  languages.setLanguageConfiguration(id, CONFIGURATION);
  languages.setMonarchTokensProvider(id, grammar(keywords));
}

export function themeName(theme: Theme): string {
  return `typeloom-${theme}`;
}

for (const theme of ['light', 'dark'] as const) {
  const colours = PALETTES[theme];
  editor.defineTheme(themeName(theme), {
    base: theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: true,
    rules: [
      { token: '', foreground: colours.text },
      { token: 'comment', foreground: colours.muted },
      { token: 'string', foreground: colours.enum },
      { token: 'keyword', foreground: colours.root },
      { token: 'directive', foreground: colours.directive },
      { token: 'number', foreground: colours.muted },
    ],
    colors: {
      'editor.background': colours.surface,
      'editor.foreground': colours.text,
      'editorLineNumber.foreground': colours.muted,
      'editorLineNumber.activeForeground': colours.text,
      'editor.lineHighlightBackground': `${colours.object}14`,
      'editor.lineHighlightBorder': '#00000000',
      'editorError.foreground': colours.error,
      'editorWarning.foreground': colours.warning,
      'editorWidget.background': colours.surface,
      'editorWidget.border': colours.border,
      'editor.placeholder.foreground': colours.muted,
      ...Object.fromEntries(
        [1, 2, 3].map((depth) => [`editorBracketHighlight.foreground${depth}`, colours.text]),
      ),
      // Monaco's own are too strong for coloured text to be read on.
      'diffEditor.removedLineBackground': `${colours.error}0c`,
      'diffEditor.removedTextBackground': '#00000000',
      'diffEditorGutter.removedLineBackground': `${colours.error}24`,
      'diffEditor.insertedLineBackground': `${colours.enum}0c`,
      'diffEditor.insertedTextBackground': '#00000000',
      'diffEditorGutter.insertedLineBackground': `${colours.enum}24`,
      'diffEditor.removedTextBorder': `${colours.error}60`,
      'diffEditor.insertedTextBorder': `${colours.enum}60`,
      'scrollbar.shadow': '#00000000',
      'scrollbarSlider.background': `${colours.edge}30`,
      'editorBracketMatch.border': '#00000000',
      'editorBracketMatch.background': `${colours.edge}40`,
    },
  });
}
