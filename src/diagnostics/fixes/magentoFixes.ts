import { fixMisreading } from '../../edits/magento/fixMisreading';
import { findMisreadings, type Misreading } from '../../model/misreadings';
import { fileNamed } from '../../model/model';
import { rangeOf } from '../../syntax/block';
import { fixByRemovingDirective } from './directiveFixes';
import { fixDefault, fixDuplicate } from './memberFixes';
import type { Fixer } from '../fixContext';

/** Where no fix keeps the meaning, those that take something away are offered. */
export function misreadingFixer(code: Misreading['code']): Fixer {
  return (model, context, all) => {
    const { part, block, file, start } = context;
    const misreading = findMisreadings(fileNamed(model, file)).find(
      (other) => other.code === code && other.head.block === block && other.start === start,
    );
    const fix = misreading && fixMisreading(model, misreading);
    if (fix) return [fix];
    if (code === 'magento-repeated-type') return fixDuplicate(model, context, all);
    if (code !== 'magento-early-brace') return [];
    const isInDefault = part?.role !== 'head' && part?.defaultValue && start < rangeOf(part.defaultValue).end;
    return (isInDefault ? fixDefault : fixByRemovingDirective)(model, context, [context]);
  };
}
