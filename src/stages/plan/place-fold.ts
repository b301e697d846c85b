/** A fold is the index of the last block above "Keep reading". Undefined means that there is none. */
type Fold = number | undefined;

export interface Folds {
  /** The post's fold before the edit. */
  shown: Fold;
  /** The same place after the edit, if that block is still there. */
  kept: Fold;
  /** Where a new post would fold. */
  wanted: Fold;
  /** Whether an earlier version of the article folded elsewhere. */
  hasMovedInArticle: boolean;
  isBodySame: boolean;
}

/** The author may have added, moved or removed the fold on Tumblr. That stands for as long as it can. */
export function placeFold({ shown, kept, wanted, hasMovedInArticle, isBodySame }: Folds): Fold {
  if (hasMovedInArticle) return wanted;
  if (shown === undefined) return isBodySame ? undefined : wanted;
  return kept ?? wanted;
}
