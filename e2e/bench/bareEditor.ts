import { editor } from 'monaco-editor/editor';

export function start(value: string) {
  const host = document.body.appendChild(document.createElement('div'));
  host.style.cssText = 'width: 400px; height: 640px';
  const code = editor.create(host, { value, minimap: { enabled: false } });
  code.setPosition({ lineNumber: 20_000, column: 1 });
  code.revealLineInCenter(20_000, editor.ScrollType.Immediate);
  code.focus();
}
