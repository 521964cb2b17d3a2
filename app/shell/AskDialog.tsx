import { type ReactNode, type SubmitEvent, useState } from 'react';
import controls from './controls.module.css';
import { closeDialog, type Question } from './dialogs';
import { Message } from './Message';
import { Modal } from './Modal';

/** Asks for one line of text. */
export function AskDialog({
  question: { title, label, initial, submit },
}: {
  question: Question;
}): ReactNode {
  const [text, setText] = useState(initial);
  const [refusal, setRefusal] = useState<string>();
  function onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    const reason = submit(text);
    if (reason === undefined) closeDialog();
    else setRefusal(reason);
  }
  return (
    <Modal title={title}>
      <form className={controls.form} onSubmit={onSubmit}>
        <label>
          {label}
          <input
            className={controls.field}
            value={text}
            spellCheck={false}
            onChange={({ target }) => setText(target.value)}
          />
        </label>
        {refusal && (
          <p className={controls.failure} role="alert">
            <Message text={refusal} />
          </p>
        )}
        <footer>
          <button className={controls.primary}>OK</button>
        </footer>
      </form>
    </Modal>
  );
}
