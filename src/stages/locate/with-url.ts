import { Problem } from '../../base/errors.js';
import { urlKey } from '../../base/url-key.js';
import type { Article } from '../../content/articles/article.js';
import type { Survey } from '../../services/website/survey.js';
import type { ArticleChange, PageOnSite } from '../changes/change.js';
import type { Question } from './question.js';

/** The change as if a rule had given the article this URL. Its earlier versions get theirs from the site's pattern. */
export function withUrl(
  { change, file }: Question,
  survey: Survey,
  url: string,
  page: Pick<PageOnSite, 'isRead' | 'image'>,
): ArticleChange {
  function addUrls(version: Article): Article {
    if (version.url) return version;
    const urls = survey.urlsOfVersion(version, file, url);
    const others = urls.filter((each) => urlKey(each) !== urlKey(url));
    const mayBeSame = urls.length === 0 || others.length < urls.length;
    return {
      ...version,
      url: mayBeSame ? url : others[0],
      formerUrls: [...version.formerUrls, ...others],
      siteRoot: version.siteRoot === file.article.siteRoot ? survey.root : version.siteRoot,
    };
  }

  async function hasOtherArticleAt(link: string): Promise<boolean> {
    const answer = await survey.hasOtherArticleAt(link, file);
    if (typeof answer === 'boolean') return answer;
    const cause = `The site cannot tell whether another article lives at ${link}, since ${answer.why}`;
    throw new Problem(cause, 'Re-run once the site answers, or let the next push catch up');
  }

  const present = addUrls(change.version.article);
  // With its page gone, nothing says which of the patterns that fit the site gave a removed article its URL.
  const otherGuesses = file.isRemoved && !page.isRead ? survey.guessUrls(file.article) : [];
  const article = { ...present, url, formerUrls: [...present.formerUrls, otherSpellingOf(url), ...otherGuesses] };
  return {
    ...change,
    version: { ...change.version, article },
    earlier: change.earlier.withUrls(article, addUrls),
    page: { ...page, hasOtherArticleAt },
  };
}

/** Hosts serve `rye.html` as `rye` too. A site's feed may list one and its sitemap the other, so a post may have either. */
const otherSpellingOf = (url: string): string =>
  /(?<!\/index)\.html$/.test(url) ? url.replace(/\.html$/, '') : url.replace(/(\/index\.html|\/)?$/, '.html');
