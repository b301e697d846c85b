// Tumblr shows every image at the post's full width, so small ones are left out.
import type { Element } from 'hast';
import { attribute } from './elements.js';

/** In pixels. */
const LARGEST_ICON = 50;

const ICON_ADDRESSES = [
  // Badges
  /\/\/([\w-]+\.)*(shields\.io|badgen\.net|badge\.fury\.io|forthebadge\.com|nodei\.co|licensebuttons\.net)\//,
  /\/\/(badges?\.|i\.creativecommons\.org\/|(api\.|app\.|secure\.)?travis-ci\.|ci\.appveyor\.com\/api\/)/,
  /\/\/(www\.)?(r-pkg\.org\/badges|cranlogs\.r-pkg\.org|goreportcard\.com\/badge|api\.netlify\.com|zenodo\.org\/badge)\//,
  /\/\/(codecov\.io|coveralls\.io|(dl\.)?circleci\.com|codeclimate\.com|(app\.)?readthedocs\.org)\//,
  /badge(_logo)?\.svg|\/badges?\/[^?]{0,200}\.svg|\/(deploy|button)\.svg/,
  // Buttons that ask for money
  /\/\/([\w-]+\.)*(buymeacoffee\.com|ko-fi\.com|paypalobjects\.com|liberapay\.com)\//,
  // Icons
  /\.ico($|[?#])|favicon(?![-_][a-z]+[-_][a-z])|apple-touch-icon/,
  // Tracking pixels and counters
  /(^|\/)(pixel|spacer|blank|1x1|beacon|tracking)\.(gif|png)($|\?)|\/(pixel|beacon|track(er|ing)?)(\.gif|\.php)?\?/,
  /\/\/([\w-]+\.)*(assoc-amazon\.[a-z.]+|ir-\w+\.amazon-adsystem\.com|google-analytics\.com|statcounter\.com|vgwort\.de)\//,
  /\/\/(feeds\.feedburner\.com\/~|medium\.com\/_\/stat|(pixel|stats)\.wp\.com\/|blogger\.googleusercontent\.com\/tracker)/,
  /\/\/(hits\.(seeyoufarm\.com|dwyl\.com|sh)|visitor-badge\.|komarev\.com|(www\.)?facebook\.com\/tr\?)/,
];
const ICON_NAME = /\/(icons?|avatars?)\/[^/]*$|\/(icon[-_][\w-]{1,40}|([\w-]{1,40}[-_])?icon|badge)\.\w+($|\?)/i;
const EMOJI_ADDRESS = /\/(emoji|emojis|emoticons|smilies)\//;
const EMOJI_CLASS = /\b(emoji|emoticon|smiley)\b/;
const ICON_CLASS = /(^|\s)(icon|favicon|badge)($|\s)/;

export function isIconAddress(address: string): boolean {
  const start = address.slice(0, 500).toLowerCase();
  return ICON_ADDRESSES.some((pattern) => pattern.test(start));
}

/** An image that is named like an icon or a portrait. That is too little to take it out of the text. */
export const hasIconName = (address: string): boolean => ICON_NAME.test(address.slice(0, 500));

/** An image that stands for a character, which its alt text gives. */
export function isEmoji(image: Element): boolean {
  return EMOJI_CLASS.test(attribute(image, 'className')) || EMOJI_ADDRESS.test(attribute(image, 'written'));
}

/** A badge, an icon or a tracking pixel. */
export function isIcon(image: Element): boolean {
  const sizes = ['width', 'height'].flatMap((side) => pixelsOf(image, side) ?? []);
  const isSmall = sizes.length > 0 && (Math.max(...sizes) <= LARGEST_ICON || Math.min(...sizes) <= 1);
  return isSmall || ICON_CLASS.test(attribute(image, 'className')) || isIconAddress(attribute(image, 'written'));
}

function pixelsOf(image: Element, side: string): number | undefined {
  const styled = new RegExp(`(?:^|[;\\s])(?:max-)?${side}: ?([^;]*)`).exec(attribute(image, 'style'))?.[1];
  const [, number, unit] = /^([\d.]+)(px|r?em)?$/.exec((styled ?? attribute(image, side)).trim()) ?? [];
  if (number === undefined) return undefined;
  return Number(number) * (unit?.endsWith('em') ? 16 : 1);
}

export const isPictureAddress = (address: string): boolean =>
  /\.(png|jpe?g|gif|webp|avif|svg|bmp)($|[?#])/i.test(address);

export const isVideoFile = (address: string): boolean => /\.mp4($|[?#])/i.test(address);

/** The colour scheme for which alone an element is shown, as Chirpy, Quarto, MkDocs, GitHub and Tailwind mark it. */
export function colourSchemeOf(node: Element): string | undefined {
  const classes = attribute(node, 'className');
  if (/(^|\s)dark:hidden\b/.test(classes)) return 'light';
  const byClass = /(?:^|\s)(?:(?:img|only|show)-)?(light|dark)(?:-(?:content|only|mode))?(?:$|\s)/.exec(classes);
  return (byClass ?? /#(?:only-|gh-)?(light|dark)(?:-mode-only)?$/.exec(attribute(node, 'written')))?.[1];
}
