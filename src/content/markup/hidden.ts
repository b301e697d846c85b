import type { Element, Nodes } from 'hast';
import { attribute, descend, element, hasClass, textIn } from './elements.js';
import { readArguments, type Hiding, type Tag } from './scan.js';
import type { Scope } from './scope.js';

// What a site hides: passages that it encrypts or leaves out, and elements that a browser does not show.

/** Tags, shortcodes and components that lock their inside. Each entry is matched against the words of a name. */
const LOCKING_NAMES = [
  // hugo-encryptor, hugo_encryptor, hugo-encrypt, fixit-encryptor, HugoMods' encrypt, and Hexo's and Jekyll's encrypt,
  // encrypt_nested, encrypted and encryptblock.
  /encrypt|decrypt|\b(enc|crypt|staticrypt|pagecrypt|cipher|hbe)\b/,
  // hugoArticleEncryptor's secret, hugo-protector, pagevault, and what authors call shortcodes of their own.
  /\b(secrets?|protect(ed|or)?|password|passcode|private|confidential|lock(ed)?|redact(ed)?|pagevault)\b/,
  // Quarto's content-hidden has conditions of its own.
  /\b(paywall|premium|(?<!^content )hidden|(members?|subscribers?|drafts?|dev) only)\b|^hide$/,
];
/** These only disguise an email address or draw a padlock, and have no closing tag. */
const HARMLESS_NAME = /mail|\b(icon|badge)\b/;
/** A pair with one of these names holds the author's own notes. */
const NOTES_NAME = /^(comments?|ignore|draft|todo)$/i;
const PASSWORD_ARGUMENT = /\b(password|passwd|passphrase|pwd)\s?[=:]/i;

/** What the usual style sheets call an element that is not to be seen. */
const HIDDEN_CLASS = /^(hidden|hide|is-hidden|d-none|invisible|sr-only|visually-?hidden|screen-reader-text)$/i;
const HIDDEN_STYLES = [
  // A value in MDX may be code, such as `open ? 'block' : 'none'`.
  /display\W*:[^;]*\bnone\b|visibility\W*:[^;]*\b(hidden|collapse)\b/i,
  /\b(opacity|font-?size)\W*:\W*(?<!\.)0(\.0*)?(px|r?em|%)?\s*(!|;|$)/i,
  /\b(left|top|text-indent)\s*:\s*-\d{4}/i,
  // With padding, this is how a video is made to fit the page.
  /^(?![^]*padding)(?=[^]*overflow\s*:\s*hidden)[^]*(?<!(line|min)-)height\s*:\s*0(px)?\s*(;|$)/i,
];
const isHidingStyle = (style: string): boolean => HIDDEN_STYLES.some((pattern) => pattern.test(style.trim()));

export const LOCKED = 'The site locks a passage of this article, so that passage was left out.';
const NEVER_CLOSED = 'A tag that locks a passage is never closed, so everything below it was left out.';

export function isLockingName(name: string): boolean {
  const words = name
    .replace(/(?<=[a-z])(?=[A-Z])|[\W_]+/g, ' ')
    .toLowerCase()
    .trim();
  return !HARMLESS_NAME.test(words) && LOCKING_NAMES.some((pattern) => pattern.test(words));
}

export const takesPassword = (tagArguments: string): boolean => PASSWORD_ARGUMENT.test(tagArguments);

/** How a pair of tags with this name and these arguments hides its inside, if it does. */
export function hidingOfPair(name: string, rest: string): Hiding | undefined {
  const { class: className, style } = readArguments(rest).named;
  if (isLockingName(name) || takesPassword(rest) || isHidden(element('div', { className, style }), new Set()))
    return 'locked';
  return NOTES_NAME.test(name) ? 'comment' : undefined;
}

function hidingOf({ name, rest, role, hiding, closer, code, needsCloser }: Tag): Hiding | undefined {
  if (role === 'closer' || (code?.isSure && !closer)) return undefined;
  if (hiding || !role) return hiding;
  // An element of HTML is hidden later, in the tree.
  if (closer) return hidingOfPair(name, needsCloser ? rest.replace(/\b(class|style)=/g, '') : rest);
  return !needsCloser && isLockingName(name) ? 'locked' : undefined;
}

/** A tag that stands for nothing, and reaches over all the text from `start` to `end`. */
export const cutOut = (start: number, end: number): Tag => ({
  ...{ name: '', rest: '', source: '', textBefore: '', textAfter: '', start, end },
  syntax: { pattern: /(?!)/, expand: () => '' },
});

/** The tags, with each passage that the site hides cut out. One that is never closed reaches to the end of the text. */
export function withoutHiddenPassages(tags: Tag[], scope: Scope): Tag[] {
  const kept: Tag[] = [];
  let passage: Tag | undefined;
  for (const tag of tags) {
    const hiding = hidingOf(tag);
    const end = hiding && tag.role ? (tag.closer?.end ?? Infinity) : tag.end;
    if (hiding === 'locked' || end === Infinity) scope.notices.add(end === Infinity ? NEVER_CLOSED : LOCKED);
    if (hiding) scope.hasLockedText = true;
    // Passages may overlap without one being inside the other.
    if (passage && tag.start < passage.end) passage.end = hiding ? Math.max(passage.end, end) : passage.end;
    else if (hiding) kept.push((passage = cutOut(tag.start, end)));
    else kept.push(tag);
  }
  return kept;
}

/** The selectors, such as `.answer` and `#notes`, that the article's own style sheets hide on every screen. */
export function hiddenSelectorsIn(root: Nodes): Set<string> {
  const sheets = [...descend(root)].filter((node) => node.type === 'element' && node.tagName === 'style').map(textIn);
  const rules = sheets
    .join('')
    .replace(/\/\*[^]*?\*\/|@(?:import|charset)[^;]*;|@[^{}@]*\{(?:[^{}]|\{[^{}]*\})*\}/g, '')
    .split('}');
  const hiding = rules.map((rule) => rule.split('{')).filter(([, style = '']) => isHidingStyle(style));
  // Of `.post p.answer`, the last class or id counts.
  const lastOf = (selector: string): string => /^[^:[]*([.#][\w-]+)$/.exec(selector)?.[1] ?? selector;
  return new Set(hiding.flatMap(([selectors = '']) => selectors.split(',').map((one) => lastOf(one.trim()))));
}

const namesOf = (node: Element): string[] => [
  node.tagName,
  `#${attribute(node, 'id')}`,
  ...attribute(node, 'className')
    .split(' ')
    .map((name) => `.${name}`),
];

/** The selectors that hide something inside an element: with `.answers p`, that is `p` inside `.answers`. */
export function selectorsInside(node: Element, selectors: Set<string>): Set<string> {
  if (selectors.size === 0) return selectors;
  const nested = [...selectors].map((one) => /^(\S+)[\s>]+(.+)/.exec(one)).filter((parts) => parts !== null);
  return new Set([
    ...selectors,
    ...nested.flatMap(([, outer, inner]) => (namesOf(node).includes(outer!) ? inner! : [])),
  ]);
}

export function isHidden(node: Element, selectors: Set<string>): boolean {
  return (
    ![undefined, null, false].includes(node.properties.hidden as undefined) ||
    (node.tagName === 'dialog' && !node.properties.open) ||
    isHidingStyle(attribute(node, 'style')) ||
    // Components of React take a style as a property, and Vue has conditions.
    attribute(node, 'display') === 'none' ||
    ['v-if', 'v-show'].some((name) => attribute(node, name) === 'false') ||
    hasClass(node, HIDDEN_CLASS) ||
    namesOf(node).some((name) => selectors.has(name))
  );
}

/** Quarto's `.content-hidden` and `.content-visible` count as hidden, unless they plainly let a web page show the text. */
export function isHiddenByQuarto(attributes: string): boolean {
  const [, condition, format = ''] = /\b(when|unless)-format=["']?(\w+)/.exec(attributes) ?? [];
  const holdsOnTheWeb = format.startsWith('html') === (condition === 'when');
  const hasOtherCondition = /\b(when|unless)-(profile|meta)/.test(attributes);
  if (/\bcontent-hidden\b/.test(attributes)) return hasOtherCondition || !condition || holdsOnTheWeb;
  return /\bcontent-visible\b/.test(attributes) && (hasOtherCondition || (condition !== undefined && !holdsOnTheWeb));
}
