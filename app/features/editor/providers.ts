import { selecting } from '../../../src/edits/edit';
import { rename } from '../../../src/edits/rename';
import { suggestAt, type Suggestion } from '../../../src/language/completions';
import { foldableRanges } from '../../../src/language/folding';
import { hoverAt } from '../../../src/language/hover';
import { definitionOf, nameAt, occurrencesOf } from '../../../src/language/symbols';
import { findPart } from '../../../src/model/coordinates';
import { keywordOf } from '../../../src/model/kinds';
import { headOf, type Part, printType, SCHEMA } from '../../../src/model/parts';
import { rangeOf } from '../../../src/syntax/block';
import { formatActiveFile } from '../../commands/textCommands';
import { design } from '../../state/design';
import { notify } from '../../state/notices';
import { LANGUAGE } from '../../ui/monaco/language';
import { editor, languages } from '../../ui/monaco/monaco';
import type { Buffer } from './Buffer';
import { answering, locationOf, openBuffers } from './buffers';

// Monaco's side of src/language. Each provider only translates.

const { CompletionItemKind: Item, SymbolKind } = languages;

const ITEM_KINDS: Readonly<Record<Suggestion['kind'], languages.CompletionItemKind>> = {
  object: Item.Class,
  interface: Item.Interface,
  union: Item.TypeParameter,
  enum: Item.Enum,
  input: Item.Struct,
  scalar: Item.Value,
  directive: Item.Function,
  keyword: Item.Keyword,
  snippet: Item.Snippet,
  member: Item.Field,
  value: Item.EnumMember,
};

languages.registerCompletionItemProvider(LANGUAGE, {
  triggerCharacters: ['@'],
  provideCompletionItems: answering(({ model, file, buffer, offset }) => {
    const start = offset - (/\w*$/.exec(file.rope.slice(Math.max(0, offset - 200), offset))?.[0].length ?? 0);
    const end = offset + (/^\w*/.exec(file.rope.slice(offset, offset + 200))?.[0].length ?? 0);
    const range = { insert: buffer.rangeOf({ start, end: offset }), replace: buffer.rangeOf({ start, end }) };
    const suggestions = suggestAt(model, file, start).map(
      ({ label, kind, snippet, detail, description }, index) => ({
        label: { label, description: detail },
        kind: ITEM_KINDS[kind],
        insertText: snippet ?? label,
        insertTextRules:
          snippet === undefined ? undefined : languages.CompletionItemInsertTextRule.InsertAsSnippet,
        documentation: description === undefined ? undefined : { value: description },
        // Built-in scalars come first, and a shorter name before one that continues it.
        sortText: index < 5 && kind === 'scalar' ? ` ${label}` : label,
        range,
      }),
    );
    return { suggestions };
  }),
});

languages.registerHoverProvider(LANGUAGE, {
  provideHover: answering(({ model, file, buffer, offset }) => {
    const hover = hoverAt(model, file, offset);
    const signature = `\`\`\`\`${LANGUAGE}\n${hover?.signature.replace(/\s+/g, ' ') ?? ''}\n\`\`\`\``;
    return (
      hover && {
        range: buffer.rangeOf(hover),
        contents: [signature, ...hover.paragraphs].map((value) => ({ value })),
      }
    );
  }),
});

languages.registerDefinitionProvider(LANGUAGE, {
  provideDefinition: answering(({ model, file, offset }) => {
    const place = definitionOf(model, nameAt(model, file, offset)?.coordinate ?? '');
    return place && locationOf(place);
  }),
});

languages.registerReferenceProvider(LANGUAGE, {
  provideReferences: answering(({ model, file, offset }) =>
    occurrencesOf(model, nameAt(model, file, offset)?.coordinate ?? '').map(locationOf),
  ),
});

editor.registerEditorOpener({
  openCodeEditor(source, resource, target) {
    const buffer = openBuffers().find(({ model }) => model.uri.toString() === resource.toString());
    if (!buffer || !target) return false;
    design.showFile(buffer.file);
    const position =
      'lineNumber' in target ? target : { lineNumber: target.startLineNumber, column: target.startColumn };
    source.focus();
    source.setPosition(position);
    source.revealPositionInCenterIfOutsideViewport(position);
    return true;
  },
});

languages.registerRenameProvider(LANGUAGE, {
  resolveRenameLocation: answering(({ model, file, buffer, offset }) => {
    const name = nameAt(model, file, offset);
    const range = name ?? { start: offset, end: offset };
    const rejectReason =
      name && findPart(model, name.coordinate) ? undefined : 'Only what this design defines can be renamed.';
    return { range: buffer.rangeOf(range), text: file.rope.slice(range.start, range.end), rejectReason };
  }),
  // The store makes the edit, as for the canvas, so Monaco is left nothing to apply.
  provideRenameEdits: (text, position, name) =>
    answering(({ model, file, offset }) => {
      const outcome = design.edit(
        selecting(undefined, rename(nameAt(model, file, offset)?.coordinate ?? '', name)),
      );
      if (!outcome.ok) notify('refusal', outcome.reason);
      return { edits: [] };
    })(text, position),
});

function toSymbol(part: Part, buffer: Buffer, blockStart: number): languages.DocumentSymbol {
  const place = ({ start, end }: { start: number; end: number }): languages.DocumentSymbol['range'] =>
    buffer.rangeOf({ start: blockStart + start, end: blockStart + end });
  const kinds = new Map([
    ['interface', SymbolKind.Interface],
    ['enum', SymbolKind.Enum],
    ['input', SymbolKind.Struct],
    ['directive', SymbolKind.Function],
    ['enum-value', SymbolKind.EnumMember],
  ]);
  return {
    name: part.role === 'head' ? part.coordinate.replace(SCHEMA, 'schema') : part.name,
    detail:
      part.role === 'head'
        ? `${part.isExtension ? 'extend ' : ''}${keywordOf(part.kind)}`
        : part.type
          ? printType(part.type)
          : '',
    kind:
      part.role === 'head'
        ? (kinds.get(part.kind) ?? SymbolKind.Class)
        : (kinds.get(part.role) ?? SymbolKind.Field),
    tags: [],
    range: place(rangeOf(part.node)),
    selectionRange: place(rangeOf(part.nameNode ?? part.node)),
    children: part.role === 'head' ? part.members.map((member) => toSymbol(member, buffer, blockStart)) : [],
  };
}

languages.registerDocumentSymbolProvider(LANGUAGE, {
  provideDocumentSymbols: answering(({ file, buffer }) =>
    file.blocks.flatMap(({ block, start }) => {
      const head = headOf(block);
      return head ? [toSymbol(head, buffer, start)] : [];
    }),
  ),
});

/** Monaco is slow to lay out the folds of a text this long, so only its definitions fold, once typing has ended. */
const LONG_TEXT = 200_000;
const FOLDING_DELAY = 2500;

const foldsOf = answering(({ file, buffer }) =>
  foldableRanges(file, file.rope.length > LONG_TEXT ? 'bodies' : 'all')
    .map((range) => buffer.rangeOf(range))
    .filter(({ startLineNumber, endLineNumber }) => endLineNumber > startLineNumber)
    .map(({ startLineNumber: start, endLineNumber: end }) => ({ start, end })),
);

languages.registerFoldingRangeProvider(LANGUAGE, {
  async provideFoldingRanges(text, _, token) {
    if (text.getValueLength() > LONG_TEXT) await new Promise((resolve) => setTimeout(resolve, FOLDING_DELAY));
    // Whatever the answer to a cancelled request, Monaco would go on to work out folds of its own by indentation.
    return token.isCancellationRequested ? new Promise<never>(() => undefined) : foldsOf(text);
  },
});

languages.registerDocumentFormattingEditProvider(LANGUAGE, {
  async provideDocumentFormattingEdits() {
    await formatActiveFile();
    return [];
  },
});
