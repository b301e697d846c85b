import type { Article } from '../../content/articles/article.js';

/** A markdown file that may have a page on the site. */
export interface SourceFile {
  /** As it is now, or as it was last published if it has been removed. */
  article: Article;
  /** Its published versions that the site may still show, the latest first. */
  earlier: Article[];
  isNew: boolean;
  /** Whether the site has had time to show this version, as when an earlier run had it too. */
  isCatchingUp?: boolean;
  /** Whether it is deleted or unpublished. The site may still show it. */
  isRemoved: boolean;
}

export const versionsOf = ({ article, earlier }: SourceFile): Article[] => [article, ...earlier];
