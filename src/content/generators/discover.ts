import { lazily } from '../../base/lazily.js';
import type { Root, SiteSettings } from './catalog.js';
import { asDeployed, isWorkflow } from './deploy.js';
import type { Generator, Site, StatedRoot } from './generator.js';
import { GENERATORS } from './generators.js';
import { statedInLiterals } from './literals.js';
import type { OtherGenerator } from './other-generators.js';
import { other, otherGeneratorIn, unknownSite } from './other.js';
import type { Repository } from './repository.js';
import { findRoot, findRootFromLiterals, type SitePlace } from './root.js';

export interface FoundSite extends Pick<
  OtherGenerator,
  'articleFolder' | 'needsNoDates' | 'titlesByName' | 'staticFolders'
> {
  generator: string;
  folder: string;
  site: Site;
  /** Whether it belongs to one of the four generators whose rules for URLs we follow. */
  hasRules: boolean;

  /** Whether an article is read without a URL when no rule gives one, because the published site will be asked. */
  mayAskSite: boolean;
  /** The site's root, or that of a page which states its own. */
  root(stated?: StatedRoot): Root;
  /** Where to ask the published site. Unlike `root`, it heeds an address that is only spotted in code. */
  rootToAsk: () => Root;
}

/** Other people's sites, tools' folders and test data. VitePress and VuePress keep their configuration in a dot folder. */
const FOREIGN = /(^|\/)(node_modules|exampleSite|_?vendor|_site|fixtures|themes\/[^/]+|\.(?!v\w+press\/)[^/]+)\//;
/** Where Pelican, Nikola, Lume and VuePress keep the files that they copy to the site, a CNAME among them. */
const COPIED_FOLDERS = ['content/extra/', 'files/', 'src/', 'src/public/', '.vuepress/public/'];

interface Opened {
  generator?: Generator;
  folder: string;
  site: Site;
}

/** Every site, the deepest first. The last one stands for the files that belong to no other. */
export function discoverSites(repository: Repository, settings: SiteSettings): FoundSite[] {
  const opened = openSites(repository).sort((one, another) => another.folder.length - one.folder.length);
  opened.push({ folder: '', site: unknownSite(repository, '') });

  const blogFolders = opened.filter(({ site }) => site.posts.length > 0).map(({ folder }) => folder);
  return opened.map((each) => {
    const { folder, site } = each;
    const isMainSite = folder === '' || blogFolders.every((blogFolder) => blogFolder === folder);
    return describe(each, { repository, settings, folder, servedFolders: site.servedFolders, isMainSite });
  });
}

function openSites(repository: Repository): Opened[] {
  const anyLandmark = new RegExp(GENERATORS.map(({ landmarks }) => landmarks.source).join('|'));
  const landmarks = repository.snapshot.paths.filter((path) => anyLandmark.test(path) && !FOREIGN.test(path));
  repository.preload([...landmarks, ...repository.snapshot.paths.filter(isWorkflow)]);

  const opened: Opened[] = [];
  for (const generator of GENERATORS) {
    const own = landmarks.filter((path) => generator.landmarks.test(path));
    const taken = opened.map(({ folder }) => folder);
    for (const folder of new Set(generator.find(repository, own, taken))) {
      opened.push({ generator, folder, site: generator.open(repository, folder) });
    }
  }
  return opened;
}

function describe({ generator, folder, site }: Opened, place: SitePlace): FoundSite {
  const { repository, settings } = place;
  const hasRules = generator !== undefined && generator !== other;
  const otherGenerator = generator === other ? otherGeneratorIn(repository, folder) : undefined;
  const name = otherGenerator?.name ?? generator?.name ?? 'No known generator';
  const siteRoot = lazily(() => asDeployed(findRoot(site.root, place), name, place));
  const rootToAsk = lazily(() => {
    // Of the four, only Eleventy can have its address in code.
    if (hasRules && !site.root.unknown) return siteRoot();
    const stated = statedInLiterals(repository, folder, otherGenerator);
    if (hasRules && !stated.url) return siteRoot();
    const servedFolders = [...place.servedFolders, ...COPIED_FOLDERS.map((name) => folder + name)];
    return asDeployed(findRootFromLiterals(stated, { ...place, servedFolders }), name, { ...place, servedFolders });
  });
  return {
    ...otherGenerator,
    generator: name,
    folder,
    site,
    hasRules,

    get mayAskSite() {
      if (!settings.waitForSiteSeconds || settings.urlTemplate) return false;
      return !hasRules || rootToAsk().url !== undefined;
    },
    root: (stated) => (stated ? findRoot(stated, place) : siteRoot()),
    rootToAsk,
  };
}
