import { hasMedia } from '../../services/tumblr/blocks.js';
import { byAge, type Block, type Post, type PostFields } from '../../services/tumblr/post.js';
import { CODE_BLOCK, FORMATTED } from './sample.js';

/** Something that Tumblr's documentation leaves open, and how it turned out. Bullhorn is built for either answer. */
export interface Finding {
  question: string;
  answer: string;
  /** How the answer that we assume begins, if not with "yes". It is empty where nothing depends on the answer. */
  assumed?: string;
}

export const isUnexpected = ({ answer, assumed = 'yes' }: Finding): boolean =>
  !answer.startsWith(assumed) && !answer.startsWith('not settled');

const NO_UPLOAD = 'not settled, because Tumblr took no upload';

const blockOf = ({ content }: PostFields, type: string): Block | undefined =>
  content.find((block) => block.type === type);

/** What a new post's reading back shows. */
export function findingsOnReadBack(sent: PostFields, read: Post): Finding[] {
  const [sentCard, readCard] = [blockOf(sent, 'link'), blockOf(read, 'link')];
  const [sentImage, readImage] = [blockOf(sent, 'image'), blockOf(read, 'image')];
  const code = read.content.filter(({ subtype }) => subtype === 'chat').map(({ text }) => text);
  const formatted = read.content.find(({ text }) => text === FORMATTED.text);
  return [
    { question: 'Does source_url read back?', answer: compare(sent.sourceUrl, read.sourceUrl) },
    { question: 'Do the same kinds of block read back?', answer: compare(kindsOf(sent), kindsOf(read)) },
    { question: "Does an image's caption read back?", answer: compare(sentImage?.caption, readImage?.caption) },
    { question: "Does an image's alt text read back?", answer: compare(sentImage?.alt_text, readImage?.alt_text) },
    { question: 'Do line ends in code read back?', answer: compare([CODE_BLOCK.text], code) },
    { question: 'Do overlapping ranges read back?', answer: compare(rangesOf(FORMATTED), rangesOf(formatted)) },
    { question: "Is a link's long title kept whole?", answer: compareLength(sentCard?.title, readCard?.title) },
    {
      question: "Is a link's long description kept whole?",
      answer: compareLength(sentCard?.description, readCard?.description),
    },
  ];
}

/** `refusal` is Tumblr's answer, if it would not take the draft with a poster. */
export function findingOnPoster(sent: PostFields, read: Post, refusal: string | undefined): Finding {
  const question = "May a link's poster be an upload?";
  if (!blockOf(sent, 'image')) return { question, answer: NO_UPLOAD };
  if (refusal) return { question, answer: `no: ${refusal}` };
  const card = blockOf(read, 'link');
  return { question, answer: card && hasMedia(card) ? 'yes' : 'no: it is accepted, but does not read back' };
}

/** `drafts` is the first page of them, read just after the backdated draft `id` was made. */
export function findingsOnListing(id: string, drafts: Post[]): Finding[] {
  const index = drafts.findIndex((draft) => draft.id === id);
  return [
    { question: 'Is a new draft listed at once?', answer: index >= 0 ? 'yes' : 'no, not on the first page' },
    { question: 'Is a backdated draft listed first?', answer: placeAmongOlder(index, drafts) },
  ];
}

function placeAmongOlder(index: number, drafts: Post[]): string {
  if (index < 0) return 'not settled, because it was not listed';
  const isOlder = (draft: Post): boolean => byAge(draft, drafts[index]!) < 0;
  if (!drafts.some(isOlder)) return 'not settled, because the blog has no other draft';
  return drafts.slice(0, index).some(isOlder) ? 'no' : 'yes';
}

function compare(sent: unknown, read: unknown): string {
  if (sent === undefined) return NO_UPLOAD;
  if (read === undefined) return 'no, it is missing';
  return JSON.stringify(sent) === JSON.stringify(read) ? 'yes' : `no, it became ${JSON.stringify(read)}`;
}

function compareLength(sent = '', read = ''): string {
  return read === sent ? 'yes' : `no, ${sent.length} characters became ${read.length}`;
}

export const kindsOf = ({ content }: PostFields): string => content.map(({ type }) => type).join(', ');

function rangesOf(block: Block | undefined): string[] | undefined {
  return block?.formatting?.map(({ type, start, end }) => `${type} ${start}-${end}`).sort();
}
