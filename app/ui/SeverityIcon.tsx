import { CircleX, Lightbulb, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

const ICONS = { error: CircleX, warning: TriangleAlert, hint: Lightbulb };

export function SeverityIcon({ severity }: { severity: keyof typeof ICONS }): ReactNode {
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
