import { asProblem, Problem } from '../../base/errors.js';
import type { Listings } from '../../services/tumblr/listings.js';
import { byAge, type Post } from '../../services/tumblr/post.js';
import { aboutPost, duplicatesWarning, failedWith } from '../plan/step.js';
import { isListed, PAUSE_FOR_LISTING, readWhereCreated, type Created } from './find-created.js';
import { withWarning, type Result, type Target } from './result.js';

const NOT_LISTED =
  'Tumblr does not list its new post yet. Until it does, another run that looks at this article may post it again.';

/**
 * Tumblr cannot make a create conditional, so two runs at once can both post an article. Each looks again afterwards.
 * The earlier post stays, and the run that made the later one deletes it. Resolves to the results as they then are.
 */
export async function removeOwnDuplicates(
  results: Result[],
  created: Map<Result, Created>,
  target: Target,
  startedAt: number,
): Promise<Result[]> {
  const listings = await readUntilListed([...created.values()], target, startedAt).catch(asProblem);
  if (listings instanceof Problem) {
    target.io.log.warning(`Could not check whether another run made the same posts just now: ${listings.reason}.`);
    return results;
  }
  const checked: Result[] = [];
  for (const result of results) {
    const own = created.get(result);
    checked.push(own ? await keepEarliest(result, own.id, listings.postsAt(own.sent.sourceUrl!), target) : result);
  }
  return checked;
}

/** Once Tumblr lists this run's posts, it lists any earlier ones too. */
async function readUntilListed(created: Created[], { blog, io }: Target, startedAt: number): Promise<Listings> {
  const listings = await readWhereCreated(blog, created, startedAt);
  if (created.every((post) => isListed(post, listings))) return listings;
  await io.sleep(PAUSE_FOR_LISTING);
  return readWhereCreated(blog, created, startedAt);
}

async function keepEarliest(result: Result, id: string, listed: Post[], { blog, io }: Target): Promise<Result> {
  const [earliest, ...later] = listed.filter((post) => post.id !== id).sort(byAge);
  if (!earliest) return listed.length > 0 ? result : withWarning(result, NOT_LISTED);
  if (byAge({ id }, earliest) < 0) return withWarning(result, duplicatesWarning([earliest, ...later]));

  const failure = await blog.delete(id).catch(asProblem);
  if (failure) {
    const cause = `another run posted it at the same time, and this run's post could not be deleted: ${failure.reason}`;
    return failedWith(result, new Problem(cause, `Delete ${blog.postUrl(id)} on Tumblr`));
  }
  const reason = "another run posted it at the same time, so this run's post was deleted again";
  io.log.info(`${result.path}: ${reason}.`);
  return { ...result, outcome: 'unchanged', reason, ...aboutPost(earliest, later) };
}
