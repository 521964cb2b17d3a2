import { expect, it } from 'vitest';
import { fitRegionName, labelSize } from './labels';

it.each([
  [400, 30, ['PullRequest · Review'], 14],
  [100, 40, ['PullRequest', 'Review'], 14],
  [100, 20, ['PullRequest'], 14],
  [60, 40, ['Pull', 'Request'], 14],
  [64, 14, ['PullRequest'], 9],
  [45, 14, ['PullReq…'], 9],
])('a region of %i by %i pixels is named within them', (width, height, lines, size) => {
  expect(fitRegionName('PullRequest · Review', { width, height })).toEqual({ lines, size });
  expect(labelSize(lines, size).width).toBeLessThanOrEqual(width);
  expect(labelSize(lines, size).height).toBeLessThanOrEqual(height);
});
