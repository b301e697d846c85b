import { MultiMap } from '../../base/multi-map.js';
import type { Article } from '../../content/articles/article.js';
import type { Catalog } from '../../content/generators/catalog.js';
import { BLOG_NAME, isNamedLikePage, pagePath } from '../../content/generators/folders.js';
import { foldersAbove, nameOf } from '../../content/generators/paths.js';
import { byFit, LISTING, type Fit, type ListedPages } from './listed.js';

// Which markdown files are articles, where no generator's rules say so. Each rule is one sentence in the manual.

/** Folders whose files have dates without being articles. */
const OTHER_KINDS =
  /^_?(projects?|talks?|slides|snippets?|portfolio|works?|jobs?|experiences?|education|publications?|events?|courses?|teaching|books?|photos?|data)$/i;
/** Folders that describe the site and its people. */
const ABOUT_THE_SITE = /^_*(pages?|authors?|people|teams?|about|legal)$/i;
const SURE_BLOG_NAME = /^[_(]?(blogs?|(blog[-_]?)?posts?|articles)\)?$/i;
const MAX_ITEMS_OF_A_TITLE = 10;

/** A folder that holds files of one kind, such as `content/blog/`. */
interface Folder {
  path: string;
  name: string;
  files: Article[];
  inFeed: Article[];
  isBlog: boolean;
  /** Whether most of its articles have a date, so that a file without one is something else. */
  isDated: boolean;
  isGeneratorsOwn: boolean;
}

const isDated = ({ date }: Article): boolean => date !== undefined;
const countIn = (folders: Folder[]): number => folders.flatMap(({ files }) => files).length;
const holdsOtherKind = ({ name }: Folder): boolean => ABOUT_THE_SITE.test(name) || OTHER_KINDS.test(name);
const parentOf = ({ path }: Folder): string => path.replace(/[^/]*\/$/, '');
/** One title in common can be chance. */
const isInFeed = ({ inFeed, files, isBlog }: Folder): boolean =>
  inFeed.length >= (isBlog ? 1 : Math.min(2, files.length));

const blogsIn = (all: Folder[]): Folder[] => all.filter(({ isBlog }) => isBlog);
const datedIn = (all: Folder[]): Folder[] => all.filter((one) => one.isDated && !one.isBlog && !holdsOtherKind(one));
/** A small `essay/` beside `travel/` and `cooking/` is one subject among them, and not the blog. */
const hasSureBlog = (all: Folder[]): boolean =>
  all.some(({ name }) => SURE_BLOG_NAME.test(name)) || countIn(blogsIn(all)) >= countIn(datedIn(all));

/** The first rule that gives any folders chooses them. Its words follow "since" in the log. */
const FOLDER_RULES: [since: string, choose: (all: Folder[]) => Folder[]][] = [
  ['the generator publishes every note there', (all) => all.filter(({ isGeneratorsOwn }) => isGeneratorsOwn)],
  // Some feeds name every page of the site, so folders that look the part go first.
  ["the site's feed names them", blogsOfFeed],
  ["the site's feed names them", (all) => all.filter(isInFeed)],
  ['they are named like a blog', (all) => (hasSureBlog(all) ? blogsIn(all) : [])],
  ['they have dates', (all) => [...blogsIn(all), ...datedIn(all)]],
];

/** Some blogs have a folder for each subject. A feed of the latest articles misses the subjects that have none. */
function blogsOfFeed(all: Folder[]): Folder[] {
  const named = all.filter((one) => isInFeed(one) && (one.isDated || one.isBlog));
  const subjects = named.filter(({ isBlog }) => !isBlog);
  if (subjects.length < 2) return named;
  const end = named.flatMap(({ inFeed }) => inFeed).reduce((time, { date = time }) => Math.min(time, date), Infinity);
  const parents = subjects.map(parentOf);
  const beside = datedIn(all).filter(
    (one) => one.path !== '' && !named.includes(one) && parents.includes(parentOf(one)),
  );
  return [...named, ...beside.filter(({ files }) => files.every(({ date = end }) => date <= end))];
}

interface FileFacts {
  path: string;
  folder: Folder;
  isDated: boolean;
  isChosen: boolean;
  isInFeed: boolean;
  /** Whether other files lie below it, or it lies in a folder such as `tags/`. */
  listsOthers: boolean;
  isInOthersFolder: boolean;
  /** Whether the feed chose the folders, or nothing did. */
  feedDecides: boolean;
}

/** Whether a file is an article: `yes`, `no`, only if the site has a page for it, or only once the feed names it. */
export type Verdict = 'yes' | 'no' | 'if-published' | 'if-in-feed';

const isLikeChosen = (file: FileFacts): boolean => file.isChosen && (file.isDated || !file.folder.isDated);

/** The first rule that applies decides. A file to which none does is no article. */
const FILE_RULES: Record<string, [Verdict, (file: FileFacts) => boolean]> = {
  pageSuchAsAbout: [
    'no',
    (file) => isNamedLikePage(file.path, file.folder.isGeneratorsOwn || (file.folder.isBlog && file.isDated)),
  ],
  listOfOtherPages: ['no', (file) => !file.isDated && file.listsOthers],
  inGeneratorsFolder: ['yes', (file) => file.folder.isGeneratorsOwn],
  namedByFeed: ['yes', (file) => file.isInFeed && (file.isDated || (file.isChosen && file.folder.isBlog))],
  inAnotherArticlesFolder: ['if-published', (file) => isLikeChosen(file) && file.isInOthersFolder],
  inChosenFolder: ['yes', isLikeChosen],
  undatedInBlogWithFeed: ['if-in-feed', (file) => file.isChosen && file.folder.isBlog && file.feedDecides],
  otherwiseInBlog: ['if-published', (file) => file.folder.isBlog && (file.isChosen || file.isDated)],
  // A blog's first article is in a folder that no feed names yet.
  datedElsewhere: ['if-in-feed', (file) => file.isDated && file.feedDecides && !holdsOtherKind(file.folder)],
};

/** The rules as they apply to one site. */
export class ArticleRules {
  readonly chosen: string[] = [];
  readonly since?: string;
  readonly areFromFeed: boolean;
  private readonly folders = new Map<string, Folder>();
  private readonly filesBelow = new MultiMap<Article>();
  private readonly inFeed: Set<string>;
  /** The folders that are one dated file's own, as `rye/` is for `rye/index.md`. */
  private readonly bundles: Set<string>;

  /** `articles` are the published files. Without `listed`, the site could not be asked. */
  constructor(
    articles: Article[],
    private readonly catalog: Pick<Catalog, 'collectionOf' | 'publishesEveryFileIn'>,
    listed?: ListedPages,
  ) {
    this.inFeed = listed ? this.pathsInFeed(articles, listed) : new Set();
    this.bundles = new Set(articles.filter(isDated).map(({ path }) => `${pagePath(path)}/`));
    for (const article of articles) {
      this.filesBelow.add(foldersAbove(pagePath(article.path)), article);
      this.folderOf(article.path).files.push(article);
      if (this.inFeed.has(article.path)) this.folderOf(article.path).inFeed.push(article);
    }
    const folders = [...this.folders.values()].filter(({ files }) => files.length > 0);
    for (const folder of folders) {
      const files = folder.inFeed.length > 0 ? folder.inFeed : folder.files;
      folder.isDated = 2 * files.filter(isDated).length >= files.length;
    }
    this.areFromFeed = folders.some(isInFeed);
    const [since, choose] = FOLDER_RULES.find(([, choose]) => choose(folders).length > 0) ?? [];
    this.since = since;
    this.chosen = choose?.(folders).map(({ path }) => path) ?? [];
  }

  verdictOn(article: Article): Verdict {
    const { path } = article;
    const [folder, ownPath] = [this.folderOf(path), pagePath(path)];
    const facts: FileFacts = {
      path,
      folder,
      isDated: isDated(article),
      isChosen: this.chosen.includes(folder.path),
      isInFeed: this.inFeed.has(path),
      listsOthers:
        this.filesBelow.get(`${ownPath}/`).length > 1 ||
        (folder.isGeneratorsOwn ? /^tags$/ : LISTING).test(ownPath.split('/').at(-2) ?? ''),
      isInOthersFolder: !this.inFeed.has(path) && foldersAbove(ownPath).some((above) => this.bundles.has(above)),
      feedDecides: this.areFromFeed || this.chosen.length === 0,
    };
    return Object.values(FILE_RULES).find(([, applies]) => applies(facts))?.[0] ?? 'no';
  }

  /** For a file that cannot be judged by what it says, being broken or a draft. */
  mayHoldArticle(path: string): boolean {
    const folder = this.folderOf(path);
    return this.chosen.includes(folder.path) || folder.isBlog || folder.isGeneratorsOwn;
  }

  /** Whether the feed has no say in what the file is. */
  isInSureFolder(path: string): boolean {
    return SURE_BLOG_NAME.test(this.folderOf(path).name) || this.folderOf(path).isGeneratorsOwn;
  }

  private folderOf(file: string): Folder {
    const path = this.catalog.collectionOf(file);
    if (!this.folders.has(path)) {
      const name = nameOf(path.slice(0, -1));
      const traits = { isBlog: BLOG_NAME.test(name), isGeneratorsOwn: this.catalog.publishesEveryFileIn(path) };
      this.folders.set(path, { path, name, files: [], inFeed: [], isDated: false, ...traits });
    }
    return this.folders.get(path)!;
  }

  /** Where an item could name several files, as when a talk and an article share a title, it names the one that fits best. */
  private pathsInFeed(articles: Article[], listed: ListedPages): Set<string> {
    const best = new Map<string, { path: string; fit: Fit }>();
    for (const article of articles) {
      const titled = listed.itemsTitled(article);
      const { isBlog } = this.folderOf(article.path);
      // A feed may have no titles, or take them from the site's menu. Elsewhere, a name in common is too often chance.
      const items = titled.length > 0 ? titled : listed.itemsNamed(article).filter(({ title }) => !title || isBlog);
      for (const { url } of items
        .slice(0, MAX_ITEMS_OF_A_TITLE)
        .filter(({ url }) => listed.mayBePageOf(url, article))) {
        const fit = [titled.length > 0, ...listed.fitOf(url, article), isBlog];
        if (!best.has(url) || byFit(fit, best.get(url)!.fit) < 0) best.set(url, { path: article.path, fit });
      }
    }
    // If the articles are elsewhere, not even the feed makes the site's own pages ones.
    const paths = [...best.values()].map(({ path }) => path);
    const elsewhere = paths.filter((path) => !ABOUT_THE_SITE.test(this.folderOf(path).name));
    const hasBlog = elsewhere.some((path) => this.folderOf(path).isBlog);
    return new Set(hasBlog || 2 * elsewhere.length > paths.length ? elsewhere : paths);
  }
}
