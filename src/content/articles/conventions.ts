// What generators, themes and plugins call things. To support another theme, add its key here.
//
// In each list the first key that has a value wins. A dot goes into a map, as in `cover.image`. Case, `_` and `-` make
// no difference, so `featured_image` also stands for `featuredImage` and `featured-image`.
//
// The names of themes' tags are in `markup/theme-tags.ts`, and of those that lock text in `markup/hidden.ts`.

/** `other` is any generator whose rules Bullhorn does not model, such as Astro or Pelican. */
export type GeneratorId = 'jekyll' | 'hugo' | 'hexo' | 'eleventy' | 'other';

export const TAG_KEYS = ['tags', 'tag', 'taxonomies.tags', 'content_tags', 'topics'];
export const CATEGORY_KEYS = ['categories', 'category', 'taxonomies.categories'];
export const KEYWORD_KEYS = ['keywords', 'meta_keywords', 'seo.keywords'];
/** What WordPress and its exporters write when the author chose no category. */
export const NO_CATEGORY = /^(uncategori[sz]ed|未分类|未分類)$/i;

export const DESCRIPTION_KEYS = [
  'description',
  'summary',
  'excerpt',
  'desc',
  'share_description',
  'meta_description',
  'og_description',
  'seo.description',
  'short_description',
  'abstract',
];
export const SUBTITLE_KEYS = ['subtitle', 'tagline', 'subheading', 'subheadline'];

/** Large pictures come first, then those made for sharing, then thumbnails. */
export const COVER_KEYS = [
  'image', // jekyll-seo-tag, Chirpy, Stack, Docusaurus, Quarto
  'cover', // PaperMod (as cover.image), Terminal, Butterfly, Icarus
  'images', // Hugo's own templates for sharing
  'featured_image', // Ananke, LoveIt
  'feature_image', // Blowfish, Clarity
  'hero_image', // Astro's blog starter
  'cover_image', // Tranquilpeak, Next's blog starter
  'cover_img', // Beautiful Jekyll
  'feature_img', // Type on Strap
  'header.og_image', // Minimal Mistakes
  'header.overlay_image',
  'header.image',
  'header_img', // Clean Blog, Hux Blog
  'header_image',
  'header_cover', // Pelican's Clean Blog
  'index_img', // Fluid
  'banner_img',
  'top_img', // Butterfly
  'feature', // Congo
  'featured',
  'banner',
  'banner_image',
  'hero',
  'splash',
  'illustration',
  'big_img', // Beautiful Hugo
  'background',
  'img',
  'og_image', // AstroPaper, Icarus
  'og_img', // Fluid
  'share_img', // Beautiful Jekyll
  'share_image',
  'social_image', // Quartz
  'meta_image',
  'open_graph.image',
  'open_graph.images', // Next
  'twitter_card.image', // Quarto
  'seo.image',
  'seo.images', // LoveIt
  'preview_image', // Nikola
  'featured_image_preview', // LoveIt
  'header.teaser', // Minimal Mistakes
  'thumbnail', // al-folio, Anatole, Clarity, Icarus
  'thumbnail_img', // Beautiful Jekyll
  'thumbnail_image', // Tranquilpeak
  'thumb',
  'teaser',
  'header',
  'photos', // Hexo's galleries, NexT
];
/** A key that is not in the list still counts, last of all, if its name has one of these words and it holds a picture. */
export const COVER_WORDS = /image|img|cover|banner|hero|thumb|photo|picture|poster|teaser/i;
/** A key with one of these words holds a picture of something else. */
export const NOT_COVER_WORDS = /author|avatar|profile|speaker|guest|logo|icon|badge|sponsor|footer|sidebar|qr|pay/i;
/** Where the address is when a cover key holds a map. */
export const COVER_MAP_KEYS = [
  'path',
  'url',
  'src',
  'image',
  'feature',
  'filename',
  'title', // Feeling Responsive
  'teaser',
  'thumbnail',
  'thumb',
];
/** Keys that list an article's pictures. A key such as `gallery2` is read too, for the tag that names it. */
export const PICTURE_LIST_KEYS = ['photo', 'photos', 'images', 'gallery'];
/** Where such a list's item has its address, its alt text and its caption. Micropub's `value` is the address. */
export const PICTURE_ITEM_KEYS = {
  address: ['image_path', 'src', 'image', 'path', 'file', 'value', 'url'],
  alt: ['alt', 'alt_text', 'alttext', 'description'],
  caption: ['caption', 'title'],
};
export const LINKED_PAGE_KEYS = ['link', 'external_url', 'bookmark-of'];
export const WARNING_KEYS = ['cw', 'content_warning', 'content_warnings', 'trigger_warning', 'trigger_warnings'];
export const MATURE_KEYS = ['nsfw', 'mature', 'sensitive'];
/** VitePress and VuePress list a page's meta tags under these keys, and one of the tags may be `og:image`. */
export const META_TAG_KEYS = ['head', 'meta'];
/** Themes often put one of these before a picture that is only a file's name. */
export const IMAGE_FOLDERS = ['images/', 'img/', 'assets/img/', 'assets/images/', 'assets/img/posts/', 'assets/media/'];
/** The pictures beside a bundle's `index.md` that Hugo takes for its cover. */
export const FEATURE_FILES = [/feature/i, /(?<!dis|re|un|under)cover|thumbnail/i];
/** Chirpy puts this folder before the path of every image. */
export const IMAGE_FOLDER_KEYS = ['media_subpath', 'img_path'];

/** An article's date on other generators. These win over a date in the file's name. */
export const DATE_KEYS = ['date', 'pubDate', 'publishDate', 'pubDatetime', 'publishedAt', 'published_at'];
/** These count only where nothing else gives a date, since some themes mean something else by them. */
export const FALLBACK_DATE_KEYS = [
  'published',
  'publish_date',
  'pub_date',
  'date_published',
  'published_date',
  'published_on',
  'created',
  'created_date',
  'created_at',
  'date_created',
  'uploaded',
];

/** Keys that may hold the end of an article's URL, which helps to find it on the published site. */
export const SLUG_KEYS = ['permalink', 'save_as', 'slug', 'postSlug', 'path', 'url'];
export const CANONICAL_KEYS = ['canonical_url', 'canonicalURL', 'canonical'];
/** Addresses from themes' sample articles, which authors copy and leave in. */
export const PLACEHOLDER_URLS = [
  /^https?:\/\/canonical\.url(\/|$)/i, // PaperMod
  /\/my-article-was-already-posted-here\/?$/, // AstroPaper
  /^https?:\/\/(www\.)?your-?(domain|site|website|blog|canonical-?url)\.com(\/|$)/i,
  /^(<[^<>]*>|todo|tbd|none)$/i,
];

/** Each holds a password, or a switch or a map of settings for one. */
export const PASSWORD_KEYS = [
  'password',
  'passwd',
  'passphrase',
  'passcode',
  'password_hash',
  'enc_pwd',
  'encrypt',
  'encryption.password',
  'use_secret', // MkDocs's encryptcontent
];

/** A key and a value that mean something together. */
export interface Mark {
  key: string;
  /** A switch's position, or the words that count. */
  value: boolean | string[];
  /** The generators on which it has that meaning. Without this, all. */
  on?: GeneratorId[];
}

/** These lock an article whose password is kept elsewhere. */
export const LOCK_MARKS: Mark[] = [
  { key: 'encrypted', value: true },
  { key: 'protected', value: true },
  { key: 'password_protected', value: true },
];

/** Besides `draft: true` and `published: false`. Jekyll, Hugo and Hexo publish an article whatever these say. */
export const DRAFT_MARKS: Mark[] = [
  { key: 'status', value: ['draft', 'skip'], on: ['eleventy', 'other'] },
  { key: 'is_draft', value: true, on: ['eleventy', 'other'] },
  { key: 'is_published', value: false, on: ['eleventy', 'other'] },
  { key: 'publish', value: false, on: ['eleventy', 'other'] },
  { key: 'dg-publish', value: false, on: ['eleventy', 'other'] },
  { key: 'render', value: false, on: ['other'] }, // Zola
];

/** The site builds such an article, but keeps it out of its lists and its feed. */
export const UNLISTED_MARKS: Mark[] = [
  { key: 'hidden', value: true },
  { key: 'unlisted', value: true },
  { key: 'hide', value: true }, // Fluid, fastpages
  { key: 'private', value: true },
  { key: 'listed', value: false },
  { key: 'visibility', value: ['hidden', 'unlisted', 'private'] },
  { key: 'build.list', value: ['never', 'false'], on: ['hugo'] },
  { key: 'eleventyExcludeFromCollections', value: ['true', 'post', 'posts'], on: ['eleventy', 'other'] },
  { key: 'status', value: ['hidden', 'unlisted', 'private'], on: ['eleventy', 'other'] }, // Pelican, Nikola
];

/** These switch off the template language for one article. */
export const NO_TEMPLATE_MARKS: Mark[] = [
  { key: 'render_with_liquid', value: false, on: ['jekyll', 'other'] },
  { key: 'disableNunjucks', value: true, on: ['hexo'] },
];

/** Files that their path alone keeps from being published articles. */
export const UNPUBLISHED_PATHS: { pattern: RegExp; reason: string; on?: GeneratorId[] }[] = [
  { pattern: /(^|\/)_index(\.[\w-]+)?\.\w+$/, reason: 'it is a list page' },
  { pattern: /(^|\/)_?drafts\//i, reason: 'it is in a folder of drafts', on: ['other'] },
  { pattern: /(^|\/)_[^/]*(\/index\.\w+)?$/, reason: 'its name starts with _', on: ['other'] },
];

/** A file that shows its folder, and all below it, to be written in Obsidian's markdown. */
export const OBSIDIAN_FILE = /(?<=^|\/)(?:\.obsidian\/|quartz\.(?:config|layout)\.[\w.]+$)/;
/** Plugins that give a site Obsidian's links. */
export const OBSIDIAN_PLUGIN = /obsidian|wiki-?links|interlinker|bidirectional.links/i;
