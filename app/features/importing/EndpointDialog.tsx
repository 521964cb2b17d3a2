import { type ReactNode, type SubmitEvent, useEffect, useState } from 'react';
import { FormatError } from '../../../src/design/FormatError';
import { readEndpoint, toCurl } from '../../../src/importing/endpoint/endpoint';
import { fetchSchema } from '../../../src/importing/endpoint/fetchSchema';
import { messageOf } from '../../../src/text/wording';
import { copyText } from '../../commands/actions/clipboard';
import { closeDialog, type EndpointUse } from '../../state/dialogs';
import controls from '../../ui/controls.module.css';
import { Message } from '../../ui/Message';
import { Modal } from '../../ui/Modal';

/** What is typed here lives in this component alone, and goes when it closes. */
export function EndpointDialog({ title, take }: EndpointUse): ReactNode {
  const [url, setUrl] = useState('');
  const [headers, setHeaders] = useState('');
  const [request, setRequest] = useState<AbortController>();
  const [progress, setProgress] = useState('');
  const [failure, setFailure] = useState<{ message: string; curl: string | undefined }>();
  useEffect(() => () => request?.abort(), [request]);

  async function load(): Promise<void> {
    const controller = new AbortController();
    setFailure(undefined);
    setRequest(controller);
    try {
      const endpoint = readEndpoint(url, headers);
      const imported = await fetchSchema(endpoint, {
        signal: controller.signal,
        onProgress: ({ attempt, bytes }) =>
          setProgress(
            `${attempt > 1 ? `Attempt ${attempt}: ` : ''}${bytes > 0 ? `${Math.ceil(bytes / 1000)} KB received…` : 'Waiting for the server…'}`,
          ),
      });
      closeDialog();
      await take(new URL(endpoint.url).host, imported);
    } catch (error) {
      if (controller.signal.aborted) return;
      const wantsCurl = error instanceof FormatError && error.remedy === 'curl';
      setFailure({
        message: messageOf(error),
        curl: wantsCurl ? toCurl(readEndpoint(url, headers)) : undefined,
      });
      setRequest(undefined);
    }
  }

  function onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    void load();
  }

  return (
    <Modal title={title}>
      <form className={controls.form} onSubmit={onSubmit}>
        <label>
          URL
          <input
            className={controls.codeField}
            value={url}
            placeholder="https://example.com/graphql"
            autoComplete="off"
            spellCheck={false}
            onChange={({ target }) => setUrl(target.value)}
          />
        </label>
        <label>
          Headers, one to a line. They go to this URL alone, and are never stored.
          <textarea
            className={controls.codeField}
            value={headers}
            rows={3}
            placeholder="Authorization: Bearer …"
            autoComplete="off"
            spellCheck={false}
            onChange={({ target }) => setHeaders(target.value)}
          />
        </label>
        {failure && (
          <p className={controls.failure} role="alert">
            <Message text={failure.message} />
          </p>
        )}
        {failure?.curl && (
          <label>
            Run this in a terminal, then close this dialog and paste its output.
            <textarea
              className={controls.codeField}
              readOnly
              rows={3}
              value={failure.curl}
              onFocus={({ target }) => target.select()}
            />
          </label>
        )}
        <footer>
          <span role="status">{request && progress}</span>
          {failure?.curl && (
            <button
              className={controls.button}
              type="button"
              onClick={() => void copyText(failure.curl ?? '', 'Copied the command.')}
            >
              Copy the command
            </button>
          )}
          {request && (
            <button className={controls.button} type="button" onClick={() => setRequest(undefined)}>
              Cancel
            </button>
          )}
          <button className={controls.primary} disabled={request !== undefined}>
            Load the schema
          </button>
        </footer>
      </form>
    </Modal>
  );
}
