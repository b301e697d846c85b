export const FORMATS = ['link', 'excerpt', 'full', 'photo', 'auto'] as const;
export const STATES = ['published', 'draft', 'queue', 'private'] as const;
export type Format = (typeof FORMATS)[number];
export type State = (typeof STATES)[number];

/**
 * The template language that an article's text is run through before it is read as markdown.
 * `plain` is for a generator whose language is not known, and `none` for one whose templates are switched off.
 */
export type Dialect = 'liquid' | 'hugo' | 'nunjucks' | 'mdx' | 'quarto' | 'plain' | 'none';

/** A value of a template language. `null` is a key that is known to be missing. */
export type Value = string | boolean | null | string[];

/** How the site turns an article's text into its page, where that differs from plain markdown. */
export interface Markup {
  /** The text is HTML, not markdown. */
  isHtml?: boolean;
  /** Each line end inside a paragraph is a line break. */
  hardWraps?: boolean;
  /** `--` and `---` become dashes. */
  smartDashes?: boolean;
  /** Names such as `:tada:` become emoji. */
  emoji?: boolean;
  /** `[[links]]`, `![[embeds]]` and `%%comments%%` mean what they do in Obsidian. */
  obsidian?: boolean;
  /** `::: tip` opens a box. Most dialects have that without a setting. */
  containers?: boolean;
  /** `::card` and `:badge` are components, as in Nuxt. */
  mdc?: boolean;
  /** `^[words]` is a footnote, as it always is in Quarto and Obsidian. */
  inlineNotes?: boolean;
  /** The template language is run on code too, as on Eleventy and Zola. Liquid and Hugo's shortcodes always are. */
  tagsRunInCode?: boolean;
  /** The text at which the excerpt ends, where the site or the article names one. */
  excerptSeparator?: string;
}

/** What the author wants on Tumblr instead of the article's own. An empty description or message means none. */
export interface TumblrChoices {
  title?: string;
  description?: string;
  /** `false` means no picture. */
  image?: string | false;
  /** Markdown with placeholders. The others are plain text. */
  message?: string;
}

/** A picture as the front matter names it. */
export interface NamedPicture {
  address: string;
  alt?: string;
  caption?: string;
  /** Whether the site keeps it out of the album. */
  isHidden?: boolean;
}

/**
 * One markdown file, read and placed on its site. Articles are compared between commits, so they hold plain data only,
 * and nothing that depends on the present time or on unrelated configuration.
 */
export interface Article {
  path: string;
  /** As written, with any entities and HTML tags. Never empty. */
  title: string;
  /** Whether the title is the heading that the text opens with, and so is markdown. */
  isTitleFromText?: boolean;
  /** Whether it has no title on its site. `title` is then its file's name, which no new post shows. */
  isUntitled?: boolean;
  /** Missing where the published site has yet to be asked, or the article is `hidden` or `optedOut` and has none. */
  url?: string;
  /** Whether `url` is the author's word, in the front matter or as a template, and not from a generator's rules. */
  isUrlStated?: boolean;
  /** The URLs that the published site gave for the articles that this one links to, by their paths. */
  linkedUrls?: Record<string, string>;
  /** What the front matter calls the page. It is kept only while `url` is missing, to find the page on the site. */
  slug?: string;
  /** The site's public root, ending in `/`, where it is known. */
  siteRoot?: string;
  /** The start of `siteRoot` that templates call `site.url`, where the configuration states it. */
  siteUrl?: string;
  /** `aliases` and `redirect_from`, as absolute URLs. */
  formerUrls: string[];
  /** Milliseconds since 1970. */
  date?: number;
  /** The same date as wall-clock time: what the author's clock showed, counted as if that were UTC. */
  wall?: number;
  /** When the article may first be posted: its date, or a later date of publication that its generator heeds. */
  dueAt?: number;
  expiresAt?: number;
  /** Why the article is not published whatever the date, as in `it is a draft`. */
  hidden?: string;
  /** It has a password. It is then `hidden` too, and has no body, description or image. */
  isLocked?: boolean;
  /** Why the site keeps it out of its lists, as in `it has hidden: true`. Absent if the article asks for a post. */
  unlisted?: string;
  /** `tumblr: false`. */
  optedOut: boolean;
  /** `tumblr_url`: the Tumblr post from which the article was imported. */
  tumblrUrl?: string;
  /** What the post gets: `tumblr.tags`, else the tags, else the categories, else the keywords. */
  tags: string[];
  /** All of the article's tags and categories, and `tumblr.tags` too. */
  tagsAndCategories: string[];
  /** As written in the front matter. */
  description?: string;
  subtitle?: string;
  /** The cover's address as written in the front matter, else the name of the bundle's feature file. */
  image?: string;
  /** The pictures in its own front matter, by their key. Its own cover is under `cover`. */
  pictures?: Partial<Record<string, NamedPicture[]>>;
  /** The page that it is about, as on a link blog. */
  linkedPage?: string;
  /** The topics of its content warning. The list is empty if the warning names none. */
  warnings?: string[];
  /** Whether Tumblr would want a content label on its post. */
  isMature?: boolean;
  /** What the theme puts before the path of each image. It ends in `/`, and may be a whole web address. */
  imageFolder?: string;
  tumblr: TumblrChoices;
  format?: Format;
  state?: State;
  /** `tumblr.publish_on`: when its new post is to appear. */
  publishOn?: number;
  /** `tumblr.remove`: how its post is to be taken down. */
  remove?: 'private' | 'delete';
  /** The text below the front matter, with `\n` line ends. */
  body: string;
  dialect: Dialect;
  markup: Markup;
}
