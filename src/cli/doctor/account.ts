import { asProblem } from '../../base/errors.js';
import { counted, listed } from '../../base/text.js';
import { formatTime, MINUTE, SECOND } from '../../base/time.js';
import { listBlogs, readLimits } from '../../services/tumblr/account.js';
import { Refusal } from '../../services/tumblr/failures.js';
import { missingSecrets } from '../kept-secrets.js';
import { failed, ok, skipped, warning, type Check, type Checklist } from './check.js';
import type { Connection } from './connection.js';

/** Tumblr does not say how far off a signature's time may be, so anything over this gets a warning. */
const MAX_CLOCK_ERROR = MINUTE;
const RATE_LIMITS = { perhour: 'this hour', perday: 'today' };

/** Resolves to whether a draft can be tried. `secrets` names the secrets by where they come from. */
export async function checkAccount(connection: Connection, secrets: string, checklist: Checklist): Promise<boolean> {
  const missing = missingSecrets(connection.settings.credentials);
  if (missing) {
    checklist.add(failed('Account', missing.message));
    return false;
  }
  let blogs: string[];
  try {
    blogs = await listBlogs(connection.transport());
  } catch (error) {
    checklist.add(failed('Account', `With ${secrets}, ${asProblem(error).message}`), checkClock(connection));
    return false;
  }
  checklist.add(ok('Account', `Tumblr accepts ${secrets}. ${ownBlogs(blogs)}`));
  checklist.add(checkClock(connection));

  const blog = await checkBlog(connection, blogs);
  checklist.add(blog);
  const limits = await checkLimits(connection);
  checklist.add(limits);
  return blog.status !== 'failed' && limits.status !== 'failed';
}

const ownBlogs = (blogs: string[]): string => `The account can post to ${listed(blogs) || 'no blog'}.`;

function checkClock({ lastReply }: Connection): Check {
  const tumblrsTime = Date.parse(lastReply?.headers.get('date') ?? '');
  if (!lastReply || Number.isNaN(tumblrsTime)) return skipped('Clock', 'Tumblr did not give its time.');
  const error = lastReply.receivedAt - tumblrsTime;
  if (Math.abs(error) <= MAX_CLOCK_ERROR) return ok('Clock', "This computer's clock agrees with Tumblr's.");
  const amount = `${counted(Math.round(Math.abs(error) / SECOND), 'second')} ${error > 0 ? 'ahead of' : 'behind'}`;
  return warning(
    'Clock',
    `This computer's clock is ${amount} Tumblr's, which can make Tumblr refuse its calls. Set it right.`,
  );
}

async function checkBlog(connection: Connection, blogs: string[]): Promise<Check> {
  const { blog } = connection.settings;
  const choices = `Set tumblr-blog in the workflow, or give --tumblr-blog. ${ownBlogs(blogs)}`;
  if (!blog) return failed('Blog', `It is not known which blog to post to. ${choices}`);
  try {
    // Only a member may list a blog's drafts, by whichever of its names or addresses it is given.
    await connection.blog().list('/posts/draft', {});
    return ok('Blog', `Posts will go to ${blog}.`);
  } catch (error) {
    const isDenied = error instanceof Refusal && [401, 403, 404].includes(error.failure.status);
    if (isDenied) return failed('Blog', `The account may not post to ${blog}: ${error.reason}. ${choices}`);
    return failed('Blog', asProblem(error).message);
  }
}

async function checkLimits(connection: Connection): Promise<Check> {
  let limits;
  try {
    limits = await readLimits(connection.transport());
  } catch (error) {
    return warning('Limits', `They could not be read: ${asProblem(error).reason}. Posting may work all the same.`);
  }
  const { posts, uploads } = limits;
  if (posts?.remaining === 0) {
    return failed('Limits', `The account has used up today's posts. Try again after ${formatTime(posts.resetsAt)}.`);
  }
  if (uploads?.remaining === 0) {
    const until = formatTime(uploads.resetsAt);
    return warning('Limits', `The account has used up today's uploads, so posts lack their pictures until ${until}.`);
  }
  const left: string[] = [];
  if (posts) left.push(`${counted(posts.remaining, 'post')} left today`);
  if (uploads) left.push(`${counted(uploads.remaining, 'picture')} left today`);
  for (const [period, words] of Object.entries(RATE_LIMITS)) {
    const remaining = connection.lastReply?.headers.get(`x-ratelimit-${period}-remaining`);
    if (remaining) left.push(`${counted(Number(remaining), 'API call')} left ${words}`);
  }
  return left.length > 0 ? ok('Limits', `You have ${listed(left)}.`) : skipped('Limits', 'Tumblr did not give them.');
}
