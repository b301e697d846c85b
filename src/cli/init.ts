import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FileProblem } from '../base/errors.js';
import { oneLine } from '../base/text.js';
import { rangeOfFiles } from '../git/range.js';
import { WORKFLOWS } from '../services/github/workflow-text.js';
import { usageIn } from '../services/github/workflow.js';
import type { Settings } from '../settings.js';
import { needsTumblr, type Change } from '../stages/changes/change.js';
import type { Located } from '../stages/locate/index.js';
import { failureMessage, groupFailures } from '../stages/report/failures.js';
import { urlRemark } from '../stages/report/lines.js';
import {
  chosenFiles,
  failuresAmong,
  isUrlExpected,
  onlyAddress,
  readNewestArticles,
  whyNoAddress,
  withoutTumblr,
} from './articles.js';
import { askForMissingInputs } from './init-questions.js';
import type { Local } from './local.js';
import { readSettings, type Flags } from './settings.js';
import { isInteractive, print, terminalLog, wrap } from './terminal.js';
import { newWorkflow } from './new-workflow.js';

const FILE = `${WORKFLOWS}bullhorn.yml`;
const URLS_SHOWN = 3;
/** More are read than shown, since the site may say that some of the files are not articles. */
const ARTICLES_READ = 10;

/** The flags go into the workflow as they were typed. */
export async function initCommand(given: Flags, local: Local): Promise<void> {
  const flags: Flags = { since: today(), 'post-on-edit': 'false', ...given };
  readSettings(flags);
  refuseSecondWorkflow(local);
  if (isInteractive()) Object.assign(flags, await askForMissingInputs(flags, local));

  const settings = readSettings(flags);
  const range = rangeOfFiles(local.files());
  const newest = await readNewestArticles(withoutTumblr(settings, local), range, ARTICLES_READ, terminalLog);
  const { changes, head } = newest;

  const branch = settings.branch ?? local.knownDefaultBranch() ?? local.currentBranch() ?? 'main';
  const address = flags['site-url'] || onlyAddress(head) || '';
  // A template's `{path}` counts from the folders in `files`, so naming them would change the URLs.
  const files = flags.files || (settings.urlTemplate ? '' : chosenFiles(newest).join('\n'));
  const text = newWorkflow(branch, {
    ...flags,
    ...(files && { files }),
    'tumblr-blog': settings.blog,
    'site-url': address,
  });
  mkdirSync(join(local.root, WORKFLOWS), { recursive: true });
  writeFileSync(join(local.root, FILE), text, { flag: 'wx' });

  printParagraph(`Wrote ${FILE}. ${whatItDoes(settings, branch)}`);
  if (!flags.format)
    printParagraph('Each post is a link. To post pictures and short notes whole, set `format: auto` there.');
  printUrls(changes);
  print('\nWhat is left to do:');
  const steps = [...fixesNeeded(settings, newest), ...USUAL_STEPS];
  for (const [index, step] of steps.entries()) print(`  ${index + 1}. ${wrap(oneLine(step), 5)}`);
  printParagraph(aboutTheArchive(flags.since));
}

/** On the author's own clock, which is the one that articles are dated by. */
function today(): string {
  const now = new Date();
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())).toISOString().slice(0, 10);
}

/** Two workflows would not wait for each other, and could both post. */
function refuseSecondWorkflow(local: Local): void {
  const existing = existsSync(join(local.root, FILE)) ? FILE : usageIn(local.files())?.path;
  if (!existing) return;
  const remedy = 'Edit it, or delete it to start again. For a second Tumblr blog, copy it and change tumblr-blog';
  throw new FileProblem(existing, 'this workflow exists already', remedy);
}

const printParagraph = (text: string): void => print(`\n${wrap(oneLine(text))}`);

function whatItDoes({ dryRun }: Settings, branch: string): string {
  if (!dryRun) return `It posts each new article that you push to the branch ${branch}.`;
  return (
    `It is a dry run: it shows what it would post from the branch ${branch}, and posts nothing. ` +
    "To start posting, remove `|| 'true'` from its dry-run line."
  );
}

function printUrls(changes: Change[]): void {
  const newest = changes.filter(needsTumblr).slice(0, URLS_SHOWN);
  if (newest.length === 0) return;
  printParagraph(
    'Check these URLs of your newest articles. If one is wrong, set site-url or url-template in the workflow.',
  );
  for (const change of newest) print(`  ${oneLine(change.version.article.url)}${urlRemark(isUrlExpected(change))}`);
}

/** These speak of the workflow's inputs and not of flags, because the workflow is written by now. */
function fixesNeeded(settings: Settings, { changes, head }: Located): string[] {
  const fixes: string[] = [];
  if (!settings.blog) fixes.push("Set tumblr-blog in the workflow to your Tumblr blog's name.");
  const noAddress = whyNoAddress(head);
  if (noAddress) {
    fixes.push(
      `Bullhorn does not know your site's address: ${noAddress}. ` +
        'Fill it in on the line site-url in the workflow, as in `site-url: https://example.com`.',
    );
    return fixes;
  }
  if (changes.length === 0) fixes.push('No article was found. If you have some, set `files` in the workflow.');
  const [failure] = groupFailures(failuresAmong(changes));
  if (failure) fixes.push(`${failureMessage(failure)} Then run \`bullhorn plan\` to check every article.`);
  return fixes;
}

const USUAL_STEPS = [
  'Run `bullhorn auth --save --keep` to get the four secrets from Tumblr and store them.',
  'Run `bullhorn doctor` to check the set-up, and `bullhorn preview` to see the posts.',
  'Commit the workflow and push it.',
];

function aboutTheArchive(since: string | undefined): string {
  const howToRun = 'open the Actions tab on GitHub, choose Bullhorn and then "Run workflow"';
  if (!since) return `To post your older articles, ${howToRun}.`;
  return (
    `Articles dated before ${since} get no post, even if you edit them. ` +
    `To post your archive, ${howToRun}. Enter an earlier day there, and how many to post a day.`
  );
}
