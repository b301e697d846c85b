import { existsSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { attemptForArticle, FileProblem, ifPossible, messageOf, Problem } from '../base/errors.js';
import { counted } from '../base/text.js';
import { withSomeUrl } from '../content/npf/document.js';
import type { Snapshot } from '../git/snapshot.js';
import { uploadType } from '../services/tumblr/media.js';
import { SettingsError, type RunSettings, type Settings } from '../settings.js';
import { needsTumblr, type Change } from '../stages/changes/change.js';
import { converted } from '../stages/changes/converted.js';
import type { SiteAtCommit } from '../stages/changes/site-at-commit.js';
import { whyNoNewPost } from '../stages/changes/wanted.js';
import { newPost } from '../stages/plan/create.js';
import { previewOf, render } from '../stages/plan/rendering.js';
import { failedWith } from '../stages/plan/step.js';
import { failureMessage, groupFailures } from '../stages/report/failures.js';
import type { Embed } from '../stages/report/html/blocks.js';
import { renderPage, type PreviewedPost } from '../stages/report/html/page.js';
import { failuresAmong, isUrlExpected, readNewestArticles, withoutTumblr } from './articles.js';
import { withFlagNames } from './flags.js';
import type { Local } from './local.js';
import { rangeOfNamedFiles } from './named-files.js';
import { showFailures } from './show.js';
import { print, terminalLog } from './terminal.js';

/** How many posts are shown when no file is named. */
const MAX_POSTS = 30;
/** A browser struggles with a larger page. */
const MAX_PICTURE_BYTES = 100 * 2 ** 20;

export async function previewCommand(given: Settings, local: Local, names: string[], out?: string): Promise<void> {
  if (out !== undefined) refuseToOverwrite(out);
  const settings = withoutTumblr(given, local);
  const range = rangeOfNamedFiles(names, settings, local);
  const areNamed = names.length > 0;
  const limit = areNamed ? Infinity : MAX_POSTS;
  const { head: site, changes, olderCount } = await readNewestArticles(settings, range, limit, terminalLog);

  const posts: PreviewedPost[] = [];
  const skipNotes: string[] = [];
  const failures = failuresAmong(changes);
  for (const change of changes) {
    const mayShow = areNamed || (change.kind !== 'skipped' && posts.length < MAX_POSTS);
    const post = mayShow ? attemptForArticle(change.path, () => previewedPost(change, site, settings)) : undefined;
    if (post instanceof FileProblem) failures.push(failedWith({ path: change.path }, post));
    else if (post) posts.push(post);
    else if (change.kind === 'skipped') skipNotes.push(`${change.path} is not shown, because ${change.reason}.`);
  }
  const hints = areNamed ? [] : hintsOn(posts.length, olderCount, skipNotes.length);
  const notes = [...groupFailures(failures).map(failureMessage), ...skipNotes, ...hints].map(withFlagNames);
  const page = { blog: given.blog, posts, notes };
  const file = writePage(renderPage(page, embedFrom(range.head)), out);

  showFailures(failures);
  for (const line of areNamed ? skipNotes : hints) terminalLog.info(line);
  terminalLog.info(`Wrote a preview of ${counted(posts.length, 'post')}. Open it in your browser:`);
  print(pathToFileURL(file).href);
}

function previewedPost(change: Change, site: SiteAtCommit, settings: RunSettings): PreviewedPost | undefined {
  // An author also wants to see a draft, or an article whose site is not up yet.
  const article = needsTumblr(change) ? change.version.article : site.read(change.path);
  if (article instanceof FileProblem || article.isLocked) return undefined;
  const rendering = render(converted(withSomeUrl(article), site), settings);
  const { notices, warnings } = previewOf(rendering);
  const notes = [noteOnNoPost(change, settings), ...(warnings ?? []), ...(notices ?? [])];
  return {
    path: change.path,
    url: article.url,
    isUrlExpected: isUrlExpected(change),
    fields: newPost(rendering, settings.time).fields,
    notes: notes.filter((note) => note !== undefined).map(withFlagNames),
  };
}

function noteOnNoPost(change: Change, settings: RunSettings): string | undefined {
  if (change.kind === 'unreadable') return 'Bullhorn cannot post this article yet. The end of this page says why.';
  const reason = change.kind === 'skipped' ? change.reason : whyNoNewPost(change.version.article, settings);
  return reason && `Bullhorn would skip this article: ${reason}.`;
}

function hintsOn(shownCount: number, olderCount: number, skippedCount: number): string[] {
  const hints: string[] = [];
  if (olderCount > 0)
    hints.push(`These are the newest ${shownCount} posts. To see an older one, run \`bullhorn preview FILE\`.`);
  if (skippedCount > 0) hints.push('To see a draft or another unpublished article, run `bullhorn preview FILE`.');
  return hints;
}

/** The page holds the pictures that a run would upload. */
function embedFrom(files: Snapshot): Embed {
  let room = MAX_PICTURE_BYTES;
  return ({ file }) => {
    const bytes = file === undefined ? undefined : ifPossible(() => files.read(file));
    const type = bytes && uploadType(bytes);
    if (!bytes || !type || bytes.length > room) return undefined;
    room -= bytes.length;
    return `data:${type};base64,${bytes.toString('base64')}`;
  };
}

/** `--out` followed by an article's name is an easy slip, and would destroy the article. */
function refuseToOverwrite(out: string): void {
  if (!existsSync(out) || /\.html?$/i.test(out)) return;
  const remedy = 'Give --out the name of an HTML file, such as preview.html';
  throw new SettingsError([new Problem(`${out} exists, and is not an HTML file`, remedy)]);
}

/** Unless told otherwise it stays out of the repository, where the page could be committed and published. */
function writePage(page: string, out: string | undefined): string {
  try {
    const file = out ?? join(mkdtempSync(join(tmpdir(), 'bullhorn-')), 'preview.html');
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, page);
    return file;
  } catch (error) {
    throw new Problem(`The page could not be written (${messageOf(error)})`, 'Give --out a file that you can write to');
  }
}
