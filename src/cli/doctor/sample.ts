import { randomUUID } from 'node:crypto';
import type { Upload } from '../../services/tumblr/media.js';
import type { Block, PostFields } from '../../services/tumblr/post.js';

// What the test draft holds. Each part is there to show whether Tumblr keeps it as it was sent.

export const TITLE = 'Test draft from bullhorn doctor';

/** No article has this URL, and neither has the draft of another `doctor` that is running. */
export const DRAFT_URL = `https://example.com/bullhorn-doctor/${randomUUID()}`;

/** A blue rectangle. */
const PNG =
  'iVBORw0KGgoAAAANSUhEUgAAAZAAAADIAQMAAAD82yWhAAAAA1BMVEUKb9G5XC0mAAAAIUlEQVR42u3BMQEAAADCoPVPbQ0PoAAAAAAAAAAAAIAXAyfYAAE0AXGJAAAAAElFTkSuQmCC';

/** Longer than the 140 characters at which Tumblr cuts what it reads from a page itself. */
const LONG_TEXT =
  'This draft checks that Bullhorn can post to this blog, and it should be gone within a minute. ' +
  'If you can still see it after that, it is safe to delete it.';

export const HEADING: Block = { type: 'text', subtype: 'heading1', text: TITLE };
export const CODE_BLOCK: Block = { type: 'text', subtype: 'chat', text: 'if (ready) {\n  post();\n\n}' };
export const FORMATTED: Block = {
  type: 'text',
  text: '🥐 Bold, both and italic.',
  formatting: [
    { type: 'bold', start: 2, end: 12 },
    { type: 'italic', start: 8, end: 23 },
  ],
};

export interface Sample {
  fields: PostFields;
  uploads: Upload[];
}

export const pictureUpload = (identifier: string): Upload => ({
  identifier,
  type: 'image/png',
  bytes: Buffer.from(PNG, 'base64'),
});

export const uploaded = ({ type, identifier }: Upload): object[] => [{ type, identifier }];

/** Which pictures the draft uploads: one as an image block, and one as the poster of its link. */
export interface Pictures {
  hasImage: boolean;
  hasPoster: boolean;
}

export function sampleDraft({ hasImage, hasPoster }: Pictures): Sample {
  const [image, poster] = [pictureUpload('image'), pictureUpload('poster')];
  const content: Block[] = [HEADING, FORMATTED, CODE_BLOCK];
  const link: Block = { type: 'link', url: DRAFT_URL, title: LONG_TEXT, description: LONG_TEXT };
  const uploads: Upload[] = [];
  if (hasImage) {
    content.push({ type: 'image', media: uploaded(image), alt_text: 'A blue rectangle', caption: 'A caption' });
    uploads.push(image);
  }
  if (hasPoster) uploads.push(poster);
  content.push(hasPoster ? { ...link, poster: uploaded(poster) } : link);
  const date = Date.UTC(2010, 0, 1);
  return {
    fields: { content, layout: [], state: 'draft', tags: ['bullhorn doctor'], sourceUrl: DRAFT_URL, date },
    uploads,
  };
}
