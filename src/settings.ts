import { Problem } from './base/errors.js';
import { FORMATS, STATES, type Format, type State } from './content/articles/article.js';
import { parseDate, type WrittenDate } from './content/articles/dates.js';
import { checkMessage } from './content/articles/message.js';
import type { SiteSettings } from './content/generators/catalog.js';
import { checkUrlTemplate } from './content/generators/url-template.js';

const SCOPES = ['changed', 'all'] as const;
const ON_REMOVE = ['keep', 'private', 'delete'] as const;
export type RunScope = (typeof SCOPES)[number];
export type OnRemove = (typeof ON_REMOVE)[number];

/** An input, and the environment variable that is read when the input is empty. */
interface Names {
  input: string;
  variable: string;
}

const BLOG: Names = { input: 'tumblr-blog', variable: 'TUMBLR_BLOG_ID' };

export const SECRETS = {
  consumerKey: { input: 'tumblr-consumer-key', variable: 'TUMBLR_CONSUMER_KEY' },
  consumerSecret: { input: 'tumblr-consumer-secret', variable: 'TUMBLR_CONSUMER_SECRET' },
  token: { input: 'tumblr-token', variable: 'TUMBLR_OAUTH_TOKEN' },
  tokenSecret: { input: 'tumblr-token-secret', variable: 'TUMBLR_OAUTH_TOKEN_SECRET' },
} as const;
/** Tumblr's own page that shows all four secrets, for an author without a terminal. */
export const API_CONSOLE = 'https://api.tumblr.com/console';
export type Credentials = Record<keyof typeof SECRETS, string>;

export interface Settings extends SiteSettings {
  blog: string;
  /** A secret that was not given is empty. */
  credentials: Credentials;
  apiUrl?: string;
  scope?: RunScope;
  dryRun: boolean;
  branch?: string;
  format: Format;
  state: State;
  tags: string[];
  /** Markdown with placeholders, for below the link of each new post. */
  message?: string;
  onlyTags: { include: string[]; exclude: string[] };
  since?: WrittenDate;
  maxNewPosts: number;
  postOnEdit: boolean;
  perDay?: number;
  onRemove: OnRemove;
  waitForSiteSeconds: number;
}

/** Why a run writes nothing to Tumblr. `because` is a clause for the author. A postponed run leaves its work to the next. */
export type WhyDry =
  { kind: 'asked-for' | 'read-only'; because: string } | { kind: 'postponed'; because: string; remedy: string };

/** The settings, with what the event or the command has decided. */
export interface RunSettings extends Settings {
  scope: RunScope;
  whyDry?: WhyDry;
  /** When the run began. Every stage decides by this one moment what is published. */
  time: number;
}

/** Wrong inputs or flags: all of them, so that one round of corrections is enough. */
export class SettingsError extends Error {
  constructor(problems: Problem[]) {
    super(problems.map((problem) => problem.message).join('\n'));
  }
}

export function parseSettings(input: (name: string) => string, env: NodeJS.ProcessEnv): Settings {
  const problems: Problem[] = [];
  const text = (name: string, variable = ''): string => input(name).trim() || (env[variable] ?? '').trim();

  function read<T>(name: string, parse: (value: string) => T | undefined, expected: string, variable?: string) {
    const value = text(name, variable);
    try {
      const parsed = value ? parse(value) : undefined;
      if (!value || parsed !== undefined) return parsed;
      const source = input(name).trim() ? `The \`${name}\` input` : `The variable ${variable}`;
      throw new Problem(`${source} cannot be "${value}"`, `Give ${expected}`);
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      problems.push(error);
      return undefined;
    }
  }
  const choice = <T extends string>(name: string, choices: readonly T[]): T | undefined =>
    read(name, (value) => choices.find((one) => one === value.toLowerCase()), `one of ${choices.join(', ')}`);
  const count = (name: string): number | undefined =>
    read(name, (value) => (/^\d+$/.test(value) ? Number(value) : undefined), 'a whole number, 0 or more');
  const secret = (key: keyof Credentials): string => text(SECRETS[key].input, SECRETS[key].variable);

  const settings: Settings = {
    blog: read(BLOG.input, parseBlog, "the blog's name or its address", BLOG.variable) ?? '',
    credentials: {
      consumerKey: secret('consumerKey'),
      consumerSecret: secret('consumerSecret'),
      token: secret('token'),
      tokenSecret: secret('tokenSecret'),
    },
    apiUrl: read(
      'tumblr-api-url',
      parseApiUrl,
      'an https address without a path, or an http one on this machine',
      'TUMBLR_API_URL',
    ),
    files: split(text('files'), /[\r\n]/).map((glob) => glob.replace(/^(!?)\.?\//, '$1')),
    scope: choice('scope', SCOPES),
    dryRun: choice('dry-run', ['true', 'false']) === 'true',
    branch: text('branch').replace(/^refs\/heads\//, '') || undefined,
    siteUrl: read('site-url', parseSiteUrl, "the site's whole address, such as https://example.com/blog"),
    urlTemplate: read('url-template', parseUrlTemplate, 'a template'),
    format: choice('format', FORMATS) ?? 'link',
    state: choice('state', STATES) ?? 'published',
    tags: split(text('tags'), /[,\r\n]/),
    message: read('message', parseMessage, 'markdown'),
    onlyTags: parseOnlyTags(text('only-tags')),
    since: read('since', parseSince, 'a date such as 2024-03-09'),
    maxNewPosts: count('max-new-posts') ?? 10,
    postOnEdit: choice('post-on-edit', ['true', 'false']) !== 'false',
    perDay: read(
      'per-day',
      (value) => (/^0*[1-9]\d*$/.test(value) ? Number(value) : undefined),
      'a whole number, 1 or more',
    ),
    onRemove: choice('on-remove', ON_REMOVE) ?? 'keep',
    waitForSiteSeconds: count('wait-for-site') ?? 600,
  };
  if (problems.length > 0) throw new SettingsError(problems);
  return settings;
}

/** What is lacking to call Tumblr. */
export function missingAccess({ blog, credentials }: Settings): Names[] {
  const secrets = Object.entries(SECRETS).filter(([key]) => !credentials[key as keyof Credentials]);
  return [...(blog ? [] : [BLOG]), ...secrets.map(([, names]) => names)];
}

/** For the action. The command line gets its secrets from variables, and has a message of its own. */
export function requireAccess(settings: Settings): void {
  const problems = missingAccess(settings).map(emptyInput);
  if (problems.length > 0) throw new SettingsError(problems);
}

function emptyInput({ input, variable }: Names): Problem {
  const forSecret =
    `Copy it from ${API_CONSOLE} under "Show keys", or get it with \`bullhorn auth\`. ` +
    `Store it as the repository's secret ${variable}, and pass that secret to this input`;
  return new Problem(
    `The \`${input}\` input is empty`,
    input === BLOG.input ? "Give your Tumblr blog's name" : forSecret,
  );
}

const split = (text: string, separator: RegExp): string[] =>
  text
    .split(separator)
    .map((part) => part.trim())
    .filter(Boolean);

const parseUrl = (text: string): URL | undefined => (URL.canParse(text) ? new URL(text) : undefined);

function parseBlog(value: string): string | undefined {
  if (/^t:[\w-]+$/.test(value)) return value;
  const name = value.replace(/^@/, '');
  if (/^[\w-]+$/.test(name)) return name.toLowerCase();
  const url = parseUrl(/^https?:\/\//i.test(name) ? name : `https://${name}`);
  if (!url || url.username || !/^[\w-]+(\.[\w-]+)+$/.test(url.hostname)) return undefined;
  if (!/^(www\.)?tumblr\.com$/.test(url.hostname)) return url.hostname.replace(/^www\.(?=.+\.tumblr\.com$)/, '');
  // The addresses of a blog inside Tumblr's own site.
  const inPath = /^\/(?:blog\/view\/|(?:dashboard\/|settings\/)?blog\/)?@?([\w-]+)/.exec(url.pathname)?.[1];
  return inPath === 'dashboard' || inPath === 'blog' ? undefined : inPath?.toLowerCase();
}

function parseApiUrl(value: string): string | undefined {
  const url = parseUrl(value);
  if (!url || url.pathname !== '/' || url.search || url.username) return undefined;
  const isLoopback = /^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname);
  return url.protocol === 'https:' || (url.protocol === 'http:' && isLoopback) ? url.origin : undefined;
}

function parseSiteUrl(value: string): string | undefined {
  const url = parseUrl(value);
  return url && /^https?:\/\//i.test(value) && !url.search && !url.hash && !url.username ? url.href : undefined;
}

function parseUrlTemplate(value: string): string {
  checkUrlTemplate(value);
  return value;
}

function parseMessage(value: string): string {
  checkMessage(value);
  return value;
}

function parseOnlyTags(value: string): Settings['onlyTags'] {
  const tags = split(value, /[,\r\n]/);
  const excluded = tags.filter((tag) => tag.startsWith('!'));
  return {
    include: tags.filter((tag) => !excluded.includes(tag)),
    exclude: excluded.map((tag) => tag.slice(1).trim()),
  };
}

function parseSince(value: string): WrittenDate | undefined {
  const date = parseDate(value);
  return date === 'ambiguous' ? undefined : date;
}
