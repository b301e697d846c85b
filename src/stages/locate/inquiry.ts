import type { Io } from '../../base/io.js';
import type { Root } from '../../content/generators/catalog.js';
import type { Range } from '../../git/range.js';
import type { SourceFile } from '../../services/website/source-file.js';
import { Survey } from '../../services/website/survey.js';
import type { RunSettings } from '../../settings.js';
import { needsTumblr, type Change } from '../changes/change.js';
import { SiteAtCommit, type Version } from '../changes/site-at-commit.js';
import { askAbout, isWorthWaiting, type Answer } from './answer.js';
import { conclude } from './conclusion.js';
import { describeFindings, describeFolders, describeLists } from './describe.js';
import { questionAbout, type Question } from './question.js';
import { sourceFilesOf } from './source-files.js';

interface Run {
  head: SiteAtCommit;
  range: Range;
  settings: RunSettings;
  io: Io;
}

/** An inquiry for each published site that these changes belong to. */
export function inquiriesAbout(changes: Change<Version>[], run: Run): Inquiry[] {
  const { head, range, settings } = run;
  // Anyone can open a pull request, so its files do not get to choose the host that we ask.
  const { catalog } = range.baseBranch ? new SiteAtCommit(range.baseBranch, settings) : head;
  const addressOf = (path: string): string | undefined => catalog.rootToAsk(path).url;

  return [...new Set(changes.map(({ path }) => addressOf(path)))].map((address) => {
    const own = changes.filter(({ path }) => addressOf(path) === address);
    const paths = head.catalog.paths.filter((path) => addressOf(path) === address);
    return new Inquiry(catalog.rootToAsk(own[0]!.path), own, sourceFilesOf(paths, own, head, settings), run);
  });
}

/** Asks one published site about the files that changed, again and again while the run waits for a deploy. */
export class Inquiry {
  private readonly survey: Survey;
  private readonly questions: Question[];
  private readonly answers = new Map<Question, Answer>();
  /** The questions that have no final answer yet. */
  private open: Question[];
  private hasAsked = false;

  constructor(
    root: Root,
    private readonly changes: Change<Version>[],
    files: Map<string, SourceFile>,
    private readonly run: Run,
  ) {
    const { head, range, settings, io } = run;
    this.survey = new Survey(root, [...files.values()], (path) => head.catalog.collectionOf(path), io);
    this.questions = changes
      .filter(needsTumblr)
      .map((change) => questionAbout(change, files.get(change.path)!, range, settings));
    this.open = this.questions;
  }

  /** Asks once more. It gives the paths of the files that are worth waiting for. */
  async ask(): Promise<string[]> {
    const { survey } = this;
    const { log } = this.run.io;
    // A draft is no reason to ask. A broken file is, since it fails the run only if it lies among the articles.
    const hasReason = this.hasAsked ? this.open.length > 0 : this.changes.some(({ kind }) => kind !== 'skipped');
    if (!hasReason) return [];
    if (!this.hasAsked && survey.root) log.info(`Asking ${survey.root} for the articles' URLs.`);
    this.hasAsked = true;

    await survey.read();
    await Promise.all(
      this.open.map(async (question) => {
        this.answers.set(question, await askAbout(question, survey));
        log.progress(`Asked the site about ${this.answers.size} of ${this.questions.length} files`);
      }),
    );
    this.open = this.open.filter((question) => isWorthWaiting(question, this.answers.get(question)!, survey));
    return this.open.map(({ change }) => change.path);
  }

  /** The changes as the last answers leave them, without the files that are no articles. The log says how. */
  conclude(): Change[] {
    const { survey } = this;
    const { io } = this.run;
    if (this.hasAsked) this.logHow();
    const concluded: Change[] = [];
    for (const change of this.changes) {
      if (!needsTumblr(change) && survey.folders.mayHoldArticle(change.path)) concluded.push(change);
    }
    for (const question of this.questions) {
      const { change, warning } = conclude(question, this.answers.get(question)!, survey);
      if (change) concluded.push(change);
      if (warning) io.log.warning(`${question.change.path}: ${warning}`);
    }
    return concluded;
  }

  private logHow(): void {
    const { survey } = this;
    const { log } = this.run.io;
    const findings = [...this.answers.values()].flatMap(({ finding }) => finding ?? []);
    const isGuessing = this.questions.some(({ isGuess }) => isGuess);
    const lines = [describeLists(survey), isGuessing && describeFolders(survey.folders), describeFindings(findings)];
    for (const line of lines) if (line) log.info(line);
    for (const limit of survey.limitsPassed) log.warning(`Part of the site was left unread: ${limit}.`);
    if (isGuessing && survey.folders.chosen.length === 0) {
      log.warning('No folder of articles was found. Set the `files` input to say where they are.');
    }
  }
}
