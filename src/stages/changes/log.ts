import type { Log } from '../../base/io.js';
import { listed } from '../../base/text.js';
import { describeFolders } from '../../content/generators/folders.js';
import type { Change, Version } from './change.js';
import type { Changes } from './index.js';

// What the author is told of the files that were taken for articles, and of those that were not.

export function logSite({ head: { catalog }, submodules }: Changes<Version>, log: Log): void {
  for (const line of catalog.sites) log.info(line);
  if (catalog.folders.length > 0) log.info(describeFolders(catalog.folders));
  if (catalog.paths.length === 0) {
    log.warning(`No article was found. We looked ${catalog.searched}. Set the \`files\` input to say where they are.`);
  }
  for (const folder of submodules) {
    log.warning(
      `${folder} is a submodule, whose files Bullhorn cannot read, so no article in it is posted. ` +
        "Put the workflow in the submodule's own repository, with the `site-url` and `url-template` inputs.",
    );
  }
}

/** A file that is new or no longer a draft, and has a date or lies among the articles, must not go without a post in silence. */
export function notePassedOver(
  { head, base }: Changes<Version>,
  changes: Change[],
  folders: readonly string[],
  log: Log,
): void {
  const taken = new Set(changes.map(({ path }) => path));
  const isLeft = (path: string): boolean =>
    head.files.has(path) && !taken.has(path) && (head.catalog.areGuesses || !head.hasArticle(path));
  const now = head.catalog.lookLikeArticles(base?.changedFiles.filter(isLeft) ?? [], folders);
  const before =
    base?.catalog.lookLikeArticles(
      now.filter((path) => base.files.has(path)),
      folders,
    ) ?? [];
  const paths = now.filter((path) => !before.includes(path));
  if (paths.length === 0) return;
  log.notice(
    `Bullhorn did not take ${listed(paths, 5)} for ${paths.length > 1 ? 'articles' : 'an article'}. To post such files, ` +
      'name every folder of articles in the `files` input. To end this notice, leave them out there with a line that starts with `!`.',
  );
}
