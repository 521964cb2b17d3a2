import { CircleX, Lightbulb, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Severity } from '../../src/diagnostics/problem';

const ICONS = { error: CircleX, warning: TriangleAlert, hint: Lightbulb };

export function SeverityIcon({ severity }: { severity: Severity }): ReactNode {
  const Icon = ICONS[severity];
  return (
    <Icon
      size={13}
      color={`var(--${severity === 'hint' ? 'muted' : severity})`}
      role="img"
      aria-label={severity}
    />
  );
}
