import { commentsToDescriptions, describingComment } from '../../edits/commentsToDescriptions';
import { descriptionOf } from '../../model/descriptions';
import { type LintRule, allParts } from './lintRule';

export const commentAsDescription: LintRule = {
  code: 'comment-as-description',
  title: 'Documentation is in descriptions, not in comments',
  concerns(model) {
    // Where descriptions are in use, a comment is meant as a comment.
    const commented = allParts(model).filter((part) => describingComment(model, part));
    return commented.length > allParts(model).filter((part) => descriptionOf(model, part)).length
      ? commented
      : [];
  },
  isBrokenBy: () => true,
  explain: ({ coordinate }) =>
    `\`${coordinate}\` is documented in a \`#\` comment, which clients never see. Make it a description.`,
  summary: 'things are documented in `#` comments, which clients never see.',
  fix: (_, { part }) => [
    { label: 'Convert comments to descriptions', edit: commentsToDescriptions() },
    ...(part ? [{ label: 'Convert this one', edit: commentsToDescriptions(part.coordinate) }] : []),
  ],
};
