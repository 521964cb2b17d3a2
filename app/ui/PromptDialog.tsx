import { type ReactNode, type SubmitEvent, useContext, useState } from 'react';
import controls from './controls.module.css';
import { Message } from './Message';
import { Modal } from './Modal';
import { CloseModal } from './modalContext';

export interface Question {
  readonly title: string;
  readonly label: string;
  readonly initial: string;
  readonly isLong?: boolean;
  /** Returns the reason if the answer is refused. */
  readonly submit: (answer: string) => string | undefined;
}

/** Asks for a text. */
export function PromptDialog({
  question: { title, label, initial, isLong, submit },
}: {
  question: Question;
}): ReactNode {
  const close = useContext(CloseModal);
  const [text, setText] = useState(initial);
  const [refusal, setRefusal] = useState<string>();
  const Field = isLong ? 'textarea' : 'input';

  function onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    const reason = submit(text);
    if (reason === undefined) close();
    else setRefusal(reason);
  }
  return (
    <Modal title={title}>
      <form className={controls.form} onSubmit={onSubmit}>
        <label>
          {label}
          <Field
            className={isLong ? controls.codeField : controls.field}
            {...(isLong && { rows: 12 })}
            onFocus={({ target }) => target.select()}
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
