import { composeMessage } from '../../content/npf/message.js';
import { plainText } from '../../services/tumblr/blocks.js';
import { replaceBlocks } from '../../services/tumblr/layout.js';
import type { Block } from '../../services/tumblr/post.js';
import type { Edit, PlannedEdit } from './differences.js';
import { showsBody } from './same-body.js';

/** Once posted, a message is the author's. Only a changed `tumblr.message` replaces it, and only if it is untouched. */
export function editMessage(planned: PlannedEdit, { parts: { below }, now, earlier, older }: Edit): PlannedEdit {
  const replaced = earlier.filter(({ article }) => article.tumblr.message !== now.article.tumblr.message);
  if (replaced.length === 0) return planned;

  // The placeholders were filled when the message was posted, and the title may have changed since.
  const values = [now, ...earlier, ...older()].map(({ composition }) => composition.link);
  const formsOf = (template = ''): Block[][] => values.map((one) => composeMessage(template, one) as Block[]);
  const present = findLongest(formsOf(now.messageTemplate), below);
  const old = findLongest(
    replaced.flatMap(({ messageTemplate }) => formsOf(messageTemplate)),
    below,
  );
  // One message may be the start of the other, so the longer match decides.
  if (!old || (present && present.length >= old.length)) return planned;

  const { fields, differences } = planned;
  const message = now.message as Block[];
  const start = fields.content.length - below.length + old.start;
  const before = plainText(below.slice(old.start, old.start + old.length));
  return {
    ...planned,
    fields: replaceBlocks(fields, start, old.length, message),
    differences: [...differences, { field: 'message', before, after: plainText(message) }],
  };
}

/** Where the blocks show the longest of the messages. An empty one is shown just below the link. */
function findLongest(messages: Block[][], blocks: Block[]): { start: number; length: number } | undefined {
  for (const message of messages.toSorted((a, b) => b.length - a.length)) {
    const { length } = message;
    if (length === 0) return { start: 0, length };
    const start = blocks.findIndex((_, index) => showsBody(blocks.slice(index, index + length), message));
    if (start >= 0) return { start, length };
  }
  return undefined;
}
