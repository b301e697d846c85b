import { markdown } from '../../support/articles.js';
import { linkOf, Simulation } from '../../support/simulation.js';
import { Website } from '../../support/website.js';

export const ORIGIN = 'https://field-notes.test';
export const ASTRO = { '_config.yml': null, 'astro.config.mjs': `export default { site: '${ORIGIN}' };` };

export const pathOf = (name) => `src/content/blog/${name}.md`;
export const urlOf = (name) => `${ORIGIN}/writing/${name}/`;

export function entry(name, title, date = '2024-06-15', keys = {}, body = `What I learnt of ${name} on ${date}.`) {
  return { [pathOf(name)]: markdown({ title, date, ...keys }, body) };
}

export const OATS_TEXT = 'Soak them overnight, and they cook in five minutes.';
export const oats = ({ name = 'oats', title = 'Oats', ...keys } = {}) =>
  entry(name, title, '2023-02-01', keys, OATS_TEXT);
export const OLD = {
  ...oats(),
  ...entry('spelt', 'Spelt & emmer', '2023-05-01'),
  ...entry('barley', 'Pearl barley', '2024-01-01'),
};
export const RYE = entry('rye', 'Rye bread');

/** An Astro blog with no settings. Its site shows these files until the next `deploy`. */
export class AstroBlog extends Simulation {
  constructor(files = OLD, siteOptions = {}) {
    super({ ...ASTRO, ...files });
    this.website = new Website(ORIGIN, siteOptions);
    this.deploy();
  }

  /** The same, once every article has its post. */
  static async posted(files = OLD, siteOptions = {}) {
    const blog = new AstroBlog(files, siteOptions);
    await blog.byHand();
    blog.website.calls = [];
    return blog;
  }

  deploy(changes = {}) {
    const files = Object.entries({ ...this.files, ...changes }).filter(([, text]) => text !== null);
    this.website.deploy(Object.fromEntries(files), this.time);
  }

  pushAndDeploy(changes, inputs = {}) {
    this.deploy(changes);
    return this.push(changes, inputs);
  }

  links() {
    return this.tumblr.posts.map((post) => linkOf(post).url);
  }
}
