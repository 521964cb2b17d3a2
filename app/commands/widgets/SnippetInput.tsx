import { type KeyboardEvent, type ReactNode, useId, useLayoutEffect, useRef, useState } from 'react';
import type { Expectation } from '../../../src/edits/completeSnippet';
import type { Edit } from '../../../src/edits/edit';
import type { Refused } from '../../../src/edits/tryEdit';
import type { EditOptions } from '../../../src/store/designStore';
import { design } from '../../state/design';
import { focusCanvas } from '../../state/focus';
import controls from '../../ui/controls.module.css';
import { Dot } from '../../ui/Dot';
import { InputPopup } from '../../ui/InputPopup';
import { Message } from '../../ui/Message';
import { editOrOffer } from './editOrOffer';
import styles from './SnippetInput.module.css';
import { type Around, listSuggestions, type Suggestion } from './suggestions';

export type Ending = 'committed' | 'unchanged' | 'cancelled' | 'left';

interface Props {
  readonly label: string;
  readonly initial: string;
  readonly placeholder?: string | undefined;
  readonly className?: string | undefined;
  /** Takes focus at once, with its text selected. */
  readonly takesFocus?: boolean;
  /** What `focusDetail` knows it by. */
  readonly detail?: string | undefined;
  readonly expects?: Expectation | undefined;
  /** Where a type that it creates goes, if not into the file that is shown. */
  readonly file?: string | undefined;
  readonly toEdit: (text: string) => Edit;
  readonly options?: EditOptions;
  readonly onEnd?: (ending: Ending) => void;
}

/**
 * A box for one piece of SDL. Enter tries its edit: a refusal is shown in place and the text is kept.
 * It completes type names, and offers to create a type that does not exist.
 */
export function SnippetInput({
  label,
  initial,
  placeholder,
  className,
  takesFocus,
  detail,
  expects,
  file,
  toEdit,
  options,
  onEnd,
}: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const isEnding = useRef(false);
  const id = useId();
  const [draft, setDraft] = useState<{ text: string; caret: number }>();
  const [failure, setFailure] = useState<{ refused: Refused; around: Around }>();
  const [active, setActive] = useState(-1);
  const text = draft?.text ?? initial;

  useLayoutEffect(() => {
    if (!takesFocus) return;
    input.current?.focus({ preventScroll: true });
    input.current?.select();
  }, [takesFocus]);

  function change(next: typeof draft): void {
    setDraft(next);
    setFailure(undefined);
    setActive(-1);
  }

  function end(ending: Ending): void {
    change(undefined);
    isEnding.current = true;
    onEnd?.(ending);
    isEnding.current = false;
  }

  function commit(around: Around = (edit) => edit): void {
    if (text.trim() === initial) return end('unchanged');
    // A name alone is half a member: go on to its type.
    if (expects?.shape === 'member' && /^\w+$/.test(text))
      return change({ text: `${text}: `, caret: text.length + 2 });
    const outcome = design.edit(around(toEdit(text)), options);
    if (outcome.ok) return end('committed');
    setFailure({ refused: outcome, around });
    setActive(-1);
  }

  /** With nothing to give up, Escape leads from a panel back to the canvas. */
  function cancel(): void {
    const isIdle = !draft && !onEnd;
    end('cancelled');
    if (isIdle) focusCanvas();
  }

  function leave(): void {
    // Neither another window nor the focus move that follows Enter or Escape means that the user left.
    if (!document.hasFocus() || isEnding.current) return;
    if (text.trim() !== initial) editOrOffer({ toEdit, options, file }, text);
    end('left');
  }

  const shown = listSuggestions(design.getState(), { expects, file }, draft, failure?.refused);

  const isOpen = shown.length > 0 || failure !== undefined;

  function choose(suggestion: Suggestion): void {
    if ('around' in suggestion)
      return commit((edit) => failure?.around(suggestion.around(edit)) ?? suggestion.around(edit));
    const { text: name, start, end: until } = suggestion.completion;
    // Written to the box first, so that the caret is behind the name and React leaves it there.
    input.current?.setRangeText(name, start, until, 'end');
    change({ text: input.current?.value ?? text, caret: 0 });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    const option = shown[event.key === 'Tab' && !event.shiftKey ? Math.max(0, active) : active];
    if ((event.key === 'Enter' || event.key === 'Tab') && option) choose(option);
    else if (event.key === 'Enter') commit(failure?.around);
    else if (event.key === 'Escape') cancel();
    else if (event.key === 'ArrowDown' && !draft && expects?.shape === 'type')
      change({ text, caret: text.search(/\w|$/) });
    else if (event.key === 'ArrowDown' && shown.length > 0) setActive((active + 1) % shown.length);
    else if (event.key === 'ArrowUp' && shown.length > 0)
      setActive((Math.max(0, active) + shown.length - 1) % shown.length);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <>
      <input
        ref={input}
        className={className}
        role="combobox"
        aria-label={label}
        aria-expanded={shown.length > 0}
        aria-controls={shown.length > 0 ? id : undefined}
        aria-activedescendant={active >= 0 ? `${id}-${active}` : undefined}
        aria-invalid={failure !== undefined}
        data-detail={detail}
        data-untouched={draft === undefined}
        value={text}
        placeholder={placeholder}
        spellCheck={false}
        autoComplete="off"
        autoCapitalize="off"
        onChange={({ target }) => change({ text: target.value, caret: target.selectionStart ?? 0 })}
        onKeyDown={onKeyDown}
        onBlur={leave}
      />
      {isOpen && (
        <InputPopup box={input}>
          {failure && (
            <p className={styles.reason} role="alert">
              <Message text={failure.refused.reason} />
            </p>
          )}
          {shown.length > 0 && (
            <div id={id} role="listbox" aria-label="Suggestions">
              {shown.map((option, index) => (
                <div
                  key={option.label}
                  id={`${id}-${index}`}
                  className={controls.item}
                  role="option"
                  aria-selected={index === active}
                  onClick={() => choose(option)}
                >
                  <Dot tone={option.tone} />
                  <span>
                    <Message text={option.label} />
                  </span>
                  {index === Math.max(0, active) && <kbd aria-hidden>Tab</kbd>}
                </div>
              ))}
            </div>
          )}
        </InputPopup>
      )}
    </>
  );
}
