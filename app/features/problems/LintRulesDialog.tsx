import type { ReactNode } from 'react';
import { isOn } from '../../../src/diagnostics/lint/lintRule';
import { LINT_RULES } from '../../../src/diagnostics/lint/allRules';
import { switchLintRule } from '../../commands/fixCommands';
import { useDesign } from '../../state/design';
import controls from '../../ui/controls.module.css';
import { Modal } from '../../ui/Modal';

export function LintRulesDialog(): ReactNode {
  const settings = useDesign((state) => state.settings.lintRules);
  return (
    <Modal title="Lint rules">
      <p className={controls.lead}>
        Lint rules give hints, and never block anything. These choices belong to this design.
      </p>
      {LINT_RULES.map((lintRules) => (
        <label key={lintRules.code} className={controls.option}>
          <input
            type="checkbox"
            checked={isOn(lintRules, settings)}
            onChange={({ target }) => switchLintRule(lintRules.code, target.checked)}
          />
          {lintRules.title}
        </label>
      ))}
    </Modal>
  );
}
