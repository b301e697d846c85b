import { asProblem, Problem } from '../../base/errors.js';
import { listed } from '../../base/text.js';
import { urlKey } from '../../base/url-key.js';
import { mayBeAboutMedia, Refusal } from '../../services/tumblr/failures.js';
import { articleUrlKey, type Post, type PostFields } from '../../services/tumblr/post.js';
import { findCreated } from '../../stages/publish/find-created.js';
import { differencesFromPlan } from '../../stages/publish/read-back.js';
import { onInterrupt, stop } from '../interrupt.js';
import { say } from '../terminal.js';
import { failed, ok, warning, type Check, type Checklist } from './check.js';
import type { Connection } from './connection.js';
import { runExperiments } from './experiments.js';
import { findingOnPoster, findingsOnListing, findingsOnReadBack, type Finding } from './findings.js';
import { DRAFT_URL, sampleDraft, TITLE, type Pictures } from './sample.js';

const REPORT_IT = 'Please report this, with all of this output';
const DELETE_BY_HAND = `If your drafts on Tumblr have one called "${TITLE}", delete it.`;

/** A run does without a picture that Tumblr refuses, so these are tried in turn. */
const ATTEMPTS: Pictures[] = [
  { hasImage: true, hasPoster: true },
  { hasImage: true, hasPoster: false },
  { hasImage: false, hasPoster: false },
];

interface Draft {
  id: string;
  sent: PostFields;
  pictures: Pictures;
  /** Tumblr's answer to the attempt before, which had one more picture. */
  refusal?: string;
}

/** Creates one draft, reads it back, edits it, and deletes it whatever happens in between. */
export async function checkDraft(connection: Connection, checklist: Checklist): Promise<Finding[]> {
  const interruption = deferInterruption();
  const findings: Finding[] = [];
  // The create is never cut short, because only its answer says what there is to delete.
  const draft = await create(connection, checklist);
  if (draft) {
    try {
      await exercise(draft, connection.until(interruption), checklist, findings);
    } catch (error) {
      if (!interruption.aborted) checklist.add(failed('Draft', asProblem(error).message));
    } finally {
      checklist.add(await remove(draft.id, connection));
    }
  }
  for (const id of await findOtherCopies(draft, connection)) checklist.add(await remove(id, connection));
  if (interruption.aborted) stop(interruption.reason as NodeJS.Signals);
  onInterrupt((signal) => stop(signal));
  return findings;
}

/** The first interruption only aborts the signal, which leaves time to delete the draft. A second one ends it all. */
function deferInterruption(): AbortSignal {
  const controller = new AbortController();
  onInterrupt((signal) => {
    if (controller.signal.aborted) stop(signal, DELETE_BY_HAND);
    controller.abort(signal);
    say('\nDeleting the test draft first. Press Ctrl-C again to stop at once.');
  });
  return controller.signal;
}

async function create(connection: Connection, checklist: Checklist): Promise<Draft | undefined> {
  try {
    const draft = await sendWithMostPictures(ATTEMPTS, connection);
    checklist.add(checkCreated(draft));
    return draft;
  } catch (error) {
    const problem = asProblem(error);
    // Only a clear refusal shows that no draft was made.
    const advice = problem instanceof Refusal ? `If it happens again, ${REPORT_IT.toLowerCase()}.` : DELETE_BY_HAND;
    checklist.add(failed('Create', `A draft could not be created: ${problem.reason}. Try again later. ${advice}`));
    return undefined;
  }
}

async function sendWithMostPictures(attempts: Pictures[], connection: Connection, refusal?: string): Promise<Draft> {
  const pictures = attempts[0]!;
  const { fields, uploads } = sampleDraft(pictures);
  const blog = connection.blog();
  const started = Date.now();
  try {
    const id = await blog.create(fields, uploads, () => findCreated(blog, fields, started));
    return { id, sent: fields, pictures, refusal };
  } catch (error) {
    if (attempts.length === 1 || !mayBeAboutMedia(error)) throw error;
    return sendWithMostPictures(attempts.slice(1), connection, error.reason);
  }
}

function checkCreated({ pictures, refusal }: Draft): Check {
  if (pictures.hasImage)
    return ok('Create', 'A draft with an uploaded picture was created. Your followers cannot see it.');
  const effect = 'Posts may lack their pictures. Try again tomorrow';
  return warning('Create', `A draft could be created only without its picture: ${refusal}. ${effect}.`);
}

async function exercise(draft: Draft, connection: Connection, checklist: Checklist, findings: Finding[]) {
  const { id, sent, refusal } = draft;
  const read = await connection.blog().get(id);
  checklist.add(checkReadBack(sent, read));
  findings.push(...findingsOnReadBack(sent, read), findingOnPoster(sent, read, refusal));
  if (read.state !== 'draft') return;
  findings.push(...findingsOnListing(id, await connection.blog().list('/posts/draft', {})));

  const edit = await checkEdit(read, connection);
  checklist.add(edit);
  if (edit.status === 'failed') return;
  for await (const finding of runExperiments(connection, read)) findings.push(finding);
}

function checkReadBack(sent: PostFields, read: Post): Check {
  const topic = 'Read back';
  if (read.state !== 'draft') return failed(topic, `Tumblr made the draft a ${read.state} post. ${REPORT_IT}.`);
  if (articleUrlKey(read) !== urlKey(sent.sourceUrl!)) {
    return failed(topic, `The draft has lost its link, so Bullhorn could not find its own posts again. ${REPORT_IT}.`);
  }
  const fields = differencesFromPlan(sent, read);
  if (fields.length === 0) return ok(topic, 'The draft reads back as it was sent.');
  return warning(
    topic,
    `Bullhorn recognises the draft, but Tumblr changed its ${listed(fields)}. Posting works, though your posts may differ from their previews in the same way.`,
  );
}

/** Like a run, it sends the blocks back as they were read. */
async function checkEdit(draft: Post, connection: Connection): Promise<Check> {
  const text = 'This line was added by an edit.';
  const fields = { ...draft, content: [...draft.content, { type: 'text', text }], layout: [] };
  try {
    await connection.blog().edit(draft.id, fields, []);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return failed('Edit', `The draft could not be edited: ${error.reason}. ${REPORT_IT}.`);
  }
  const edited = await connection.blog().get(draft.id);
  if (edited.state !== 'draft') return failed('Edit', `An edit made the draft a ${edited.state} post. ${REPORT_IT}.`);
  if (edited.content.some((block) => block.text === text)) return ok('Edit', 'The draft was edited.');
  return failed('Edit', `Tumblr accepted an edit, but does not show it. ${REPORT_IT}.`);
}

/** A create whose answer was lost may have made a draft that Tumblr did not list in time. */
async function findOtherCopies(draft: Draft | undefined, connection: Connection): Promise<string[]> {
  const drafts = await connection.blog().list('/posts/draft', {}).catch(asProblem);
  if (drafts instanceof Problem) return [];
  const copies = drafts.filter((post) => articleUrlKey(post) === urlKey(DRAFT_URL));
  return copies.map(({ id }) => id).filter((id) => id !== draft?.id);
}

async function remove(id: string, connection: Connection): Promise<Check> {
  try {
    await connection.blog().delete(id);
    return ok('Delete', 'The draft was deleted.');
  } catch (error) {
    return failed('Delete', `The draft could not be deleted: ${asProblem(error).reason}. ${DELETE_BY_HAND}`);
  }
}
