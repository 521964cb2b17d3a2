import type { ReactNode } from 'react';
import { isOn } from '../../../src/diagnostics/advice/advice';
import { ADVICE } from '../../../src/diagnostics/advice/allAdvice';
import { switchAdvice } from '../../commands/fixCommands';
import { useDesign } from '../../state/design';
import controls from '../../ui/controls.module.css';
import { Modal } from '../../ui/Modal';

export function LintRulesDialog(): ReactNode {
  const settings = useDesign((state) => state.settings.advice);
  return (
    <Modal title="Design advice">
      <p className={controls.lead}>
        Advice gives hints, and never blocks anything. These choices belong to this design.
      </p>
      {ADVICE.map((advice) => (
        <label key={advice.code} className={controls.option}>
          <input
            type="checkbox"
            checked={isOn(advice, settings)}
            onChange={({ target }) => switchAdvice(advice.code, target.checked)}
          />
          {advice.title}
        </label>
      ))}
    </Modal>
  );
}
