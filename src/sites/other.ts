import { type Generator, type Site, unknownUrl } from './generator.js';
import { folderOf } from './paths.js';

const CONFIGURATION =
  /(?:^|\/)(?:(?:astro|next|nuxt|svelte|docusaurus|gridsome)\.config\.\w+|gatsby-config\.\w+|mkdocs\.yml|pelicanconf\.py|_quarto\.yml)$/;

/** A site of which we know nothing, so that only `canonical_url` and `url-template` give its URLs. */
export const unknownSite = (folder: string): Site => ({
  posts: [],
  root: {},
  dialect: 'plain',
  servedFolders: [`${folder}public/`, `${folder}static/`, folder],
  shapes: (path) => folderOf(path) === folder && CONFIGURATION.test(path),
  page: (path) => ({
    address() {
      throw unknownUrl(path, 'it belongs to no site whose rules for URLs we can read');
    },
  }),
});

/** Generators whose routes are code. They are recognised so that their files are not given Jekyll's URLs. */
export const other: Generator = {
  name: 'Another generator',
  landmarks: CONFIGURATION,
  find: (_, landmarks) => landmarks.map(folderOf),
  open: (_, folder) => unknownSite(folder),
};
