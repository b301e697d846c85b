/** What the converter cannot know from the article alone. */
export interface Surroundings {
  /** The file in the repository to upload for an image's address, as written once template tags are expanded. */
  imageFile(address: string): string | undefined;
  /** The URL of what `post_url`, `link`, `ref` or `relref` names. */
  linkTarget(reference: string): string | undefined;
  /** A plain value from the configuration or the front matter, such as `['site', 'title']` or `['page', 'guest']`. */
  variable?(path: string[]): string | undefined;
}
