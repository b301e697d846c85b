import type { ArticleFolders } from '../../services/website/article-folders.js';
import type { Mention } from '../../services/website/evidence.js';
import type { Finding } from '../../services/website/locator.js';
import type { Survey } from '../../services/website/survey.js';

// The lines with which the log says how the URLs were found.

const MAX_NAMED = 5;

const HOW: Record<Mention, string> = {
  feed: 'through the feed',
  list: 'through the sitemap or a link',
  predicted: "at the address that the site's pattern suggests",
};

function listOf(names: string[]): string {
  const more = names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : '';
  return names.slice(0, MAX_NAMED).join(', ') + more;
}

export function describeLists({ contents }: Survey): string | undefined {
  if (!contents) return undefined;
  const named = (kind: string, urls: string[]): string =>
    urls.length > 0 ? `the ${kind} ${listOf(urls)}` : `no ${kind}`;
  return `${contents.root} has ${named('feed', contents.feeds)} and ${named('sitemap', contents.sitemaps)}.`;
}

export function describeFolders({ chosen, areFromFeed }: ArticleFolders): string | undefined {
  if (chosen.length === 0) return undefined;
  const folders = listOf(chosen.map((folder) => folder || "the repository's root"));
  const why = areFromFeed ? "since the site's feed names them" : 'judging by their names and dates';
  return `The articles are the files in ${folders}, ${why}. The \`files\` input can choose others.`;
}

export function describeFindings(findings: Finding[]): string | undefined {
  const counts = Object.entries(HOW).flatMap(([mention, how]) => {
    const count = findings.filter((finding) => finding.kind === 'found' && finding.mention === mention).length;
    return count > 0 ? `${count} ${how}` : [];
  });
  return counts.length > 0 ? `Pages found and checked for their title and text: ${counts.join(', ')}.` : undefined;
}
