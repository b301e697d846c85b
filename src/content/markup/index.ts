import { stripVTControlCharacters } from 'node:util';
import type { Element, ElementContent, Root } from 'hast';
import { asMeant, pictureAt, withAbsoluteAddress, type Picture } from './addresses.js';
import { applyAttributeLists } from './attributes.js';
import { DISPUTED_CODE } from './containers.js';
import { attribute, descend, element } from './elements.js';
import { expand, withoutPlaceholders } from './expand.js';
import { markdownSyntaxesOf } from './extensions.js';
import { hiddenSelectorsIn, isHidden, selectorsInside } from './hidden.js';
import { markdownToTree, parseWithHtml, Unreadable } from './html.js';
import { mdxToTree } from './mdx.js';
import { startWithin } from './parse.js';
import type { ArticleFacts, Scope, Surroundings } from './scope.js';
import { TEMPLATE_SYNTAXES } from './templates.js';
import { storable } from './text.js';

// An article's text as a tree of HTML, as its page would show it. It is read in the order that a generator works:
// template tags first, then what the site's markdown adds to the standard, then the markdown.

// About as much as could fill a post.
const MOST_CONVERTED = { characters: 1_200_000, marks: 150_000 };
// An image embedded as data cannot be posted, and would use up the length that is converted.
const LONG_DATA_URL = /;base64,[\w+/=]{200}[\w+/=]*/g;
// The parser's time grows with the square of the quotes and lists that open on one line.
const ENDLESS_NESTING = /^((?: {0,4}(?:>|[-+*] |\d{1,9}[.)] )){100})[-+*>\d.) ]+/gm;

export interface Tree {
  /** Without what the site hides, and with absolute addresses. */
  root: Element;
  /** About the text as a whole, each a sentence. */
  notices: string[];
  /** Whether the site hides any of the text. An older post may show it, so that post must not be quoted. */
  hasLockedText: boolean;
  /** False if the text goes on beyond what was read. */
  isWhole: boolean;
}

export function readText(written: string, article: ArticleFacts, surroundings: Surroundings): Tree {
  const scope = scopeFor(article, surroundings);
  // Output pasted from a terminal may have colour codes.
  const source = storable(stripVTControlCharacters(written))
    .replace(LONG_DATA_URL, ';base64,…')
    .replace(ENDLESS_NESTING, '$1');
  try {
    const stages = [...(article.markup.isHtml ? [] : [DISPUTED_CODE]), TEMPLATE_SYNTAXES, markdownSyntaxesOf(article)];
    const expanded = stages.reduce((text, syntaxes) => expand(text, syntaxes, scope), source);
    const start = startWithin(expanded, MOST_CONVERTED);
    const root = element('div', {}, nodesOf(start, scope));
    finish(root, root, hiddenSelectorsIn(root), scope);
    emptyNotesOfHiddenText(root);
    return { root, notices: [...scope.notices], hasLockedText: scope.hasLockedText, isWhole: start === expanded };
  } catch (error) {
    if (!(error instanceof Unreadable || error instanceof RangeError)) throw error;
    const why = error instanceof Unreadable ? error.message : 'its elements are nested too deeply';
    return {
      root: element('div'),
      notices: [`The article's text was left out, because ${why}.`],
      hasLockedText: true,
      isWhole: true,
    };
  }
}

/** Footnotes are gathered at the end, and so outlast the hidden element that pointed to them. */
function emptyNotesOfHiddenText(root: Element): void {
  const elements = [...descend<ElementContent>(root)].filter((node) => node.type === 'element');
  const targets = new Set(
    elements.filter(({ properties }) => 'dataFootnoteRef' in properties).map((link) => attribute(link, 'written')),
  );
  for (const note of elements.filter((node) => attribute(node, 'id').startsWith('user-content-fn-'))) {
    if (!targets.has(`#${attribute(note, 'id')}`)) note.children = [];
  }
}

/** The picture at an address from the front matter, where a theme puts the site's sub-path before it. */
export function pictureNamed(written: string, article: ArticleFacts, surroundings: Surroundings): Picture | undefined {
  const scope = scopeFor(article, surroundings);
  return pictureAt(asMeant(expand(storable(written), TEMPLATE_SYNTAXES, scope)), scope, true);
}

function scopeFor(article: ArticleFacts, surroundings: Surroundings): Scope {
  const scope: Scope = {
    ...{ article, surroundings, nodes: [], assigned: new Map(), notices: new Set() },
    roomForValues: 100_000,
    hasLockedText: false,
    markdown(source) {
      if (!source.trim()) return [];
      const nodes = nodesOf(expand(source.trim(), markdownSyntaxesOf(article), scope), scope, false);
      const [only] = nodes;
      return nodes.length === 1 && only?.type === 'element' && only.tagName === 'p' ? only.children : nodes;
    },
  };
  return scope;
}

function nodesOf(source: string, scope: Scope, mayBeMdx = true): ElementContent[] {
  const { article } = scope;
  const tree =
    article.dialect === 'mdx' && mayBeMdx
      ? mdxToTree(source, scope)
      : markdownToTree(parseWithHtml(source, article), article);
  return ('children' in tree ? tree.children : []) as ElementContent[];
}

/** Puts the finished nodes in their places, and takes out what is hidden. `owner` gets the attributes of the first line. */
function finish(parent: Element, owner: Element, hiddenSelectors: Set<string>, scope: Scope): void {
  const filled = (node: ElementContent | Root): ElementContent[] => {
    if (node.type === 'root') return (node.children as ElementContent[]).flatMap(filled);
    if (node.type !== 'text' && node.type !== 'comment') return [node];
    if (node.type === 'text') return withoutPlaceholders(node.value, scope);
    // The HTML parser takes a placeholder on a line of its own for a comment.
    return /^\?\uFDD0\d+\uFDD1\?$/.test(node.value) ? withoutPlaceholders(`\n<${node.value}>\n`, scope) : [];
  };
  const children = parent.children.flatMap(filled);
  const first = children.find((child) => child.type === 'element');
  for (const child of children.filter((node) => node.type === 'element')) {
    const isFirstLineOfItem = parent.tagName === 'li' && child === first && child.tagName === 'p';
    finish(child, isFirstLineOfItem ? parent : child, selectorsInside(child, hiddenSelectors), scope);
  }
  // Quarto gives a heading's attributes to its whole section.
  let hiddenHeading: string | undefined;
  parent.children = applyAttributeLists(children, parent, owner).flatMap((child) => {
    if (child.type !== 'element') return hiddenHeading ? [] : child;
    const isHiddenItself = isHidden(child, hiddenSelectors);
    if (scope.article.dialect === 'quarto' && /^h\d$/.test(child.tagName) && child.tagName <= (hiddenHeading ?? 'h6'))
      hiddenHeading = isHiddenItself ? child.tagName : undefined;
    if (!isHiddenItself && !hiddenHeading) return withAbsoluteAddress(child, scope);
    scope.hasLockedText = true;
    return [];
  });
}
