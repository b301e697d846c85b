import { expect, test } from 'vitest';
import { outline, post, ranges } from '../npf/support.js';

test.each([
  ['hugo', 'Area \\(a*b\\) and $a*b*c$, \\[x_1 = y_2\\]', ['Area \\(a*b\\) and $a*b*c$, \\[x_1 = y_2\\]']],
  ['liquid', 'See \\[1\\], \\\\(a*b*c\\\\) and $5 or *$6*.', ['See [1], \\(a*b*c\\) and $5 or $6.']],
  [
    'liquid',
    'Sticky<label class="margin-toggle">⊕</label><input type="checkbox" class="margin-toggle"/><span class="sidenote">Gums.</span> dough',
    ['Sticky (Gums.) dough'],
  ],
  ['liquid', "Sticky{% sidenote 'a' 'The *gums*.' %} dough", ['Sticky (The gums.) dough']],
  ['hugo', 'Sticky{{< sidenote >}}Gums.{{< /sidenote >}} dough', ['Sticky (Gums.) dough']],
  ['liquid', '<ruby>紫陽花<rp>(</rp><rt>あじさい</rt><rp>)</rp></ruby>を', ['紫陽花(あじさい)を']],
  ['hugo', '看杜\n**鹃花**，\n路上 in\nrain 한\n글', ['看杜鹃花，路上 in rain 한 글']],
  ['hugo', '{{< callout title="Mind" >}}\nRest it.\n{{< /callout >}}', ['Mind', 'Rest it.']],
  ['mdx', '<Callout title="Mind">\n\nRest it.\n\n</Callout>', ['Mind', 'Rest it.']],
  ['mdx', '```ts title="rye.ts" {1}\nbake();\n```', ['rye.ts', 'chat: bake();']],
  ['mdx', '<table>\n<tr>\n<td>a</td>\n<td>b</td>\n</tr>\n</table>', ['a | b']],
  [
    'plain',
    '<figure>\n<figcaption>From *Rye*[^a]</figcaption>\n</figure>\n\n[^a]: A book.',
    ['From Rye[1]', '[1] A book.'],
  ],
  ['liquid', '<script></script>\n## A\n\n<br>\n```\nb\n\nc\n```', ['heading2: A', 'chat: b\n\nc']],
  ['mdx', 'If $0<x<1$ then $|a|*|b|*|c|$', ['If $0<x<1$ then $|a|*|b|*|c|$']],
  ['hugo', '$$\\frac{[a](1-t)}{b}$$ and \\(f(x)\\)', ['$$\\frac{[a](1-t)}{b}$$ and \\(f(x)\\)']],
  ['hugo', '{{< ruby "紫陽花" "あじさい" >}}を', ['紫陽花(あじさい)を']],
  ['nunjucks', '{% note info Mind the oven %}\nIt is hot.\n{% endnote %}', ['Mind the oven', 'It is hot.']],
  ['plain', '    :::bash\n    knead', ['chat: knead']],
  ['liquid', '{% capture a %}*Rye*{% endcapture %}{{ a | markdownify }} bread', ['Rye bread']],
  ['liquid', '{% include a src=page.b class=c class=d %}Text', ['Text']],
])('%s: %j reads as on its page', (dialect, markdown, expected) => {
  expect(outline(post(markdown, { dialect }))).toEqual(expected);
});

test.each([
  [
    'liquid',
    '<script src="https://gist.github.com/octo/5f3a9c.js?file=a"></script>',
    'https://gist.github.com/octo/5f3a9c',
  ],
  ['liquid', '{% gist octo/5f3a9c a.rb %}', 'https://gist.github.com/octo/5f3a9c'],
  ['hugo', '{{< gist octo 5f3a9c >}}', 'https://gist.github.com/octo/5f3a9c'],
  ['hugo', '{{< x user="octo" id="1234567" >}}', 'https://twitter.com/octo/status/1234567'],
  ['liquid', '<script src="//jsfiddle.net/octo/a1/embed/"></script>', 'https://jsfiddle.net/octo/a1'],
  ['hugo', '{{< bluesky link="https://bsky.app/a" >}}', 'https://bsky.app/a'],
  ['mdx', '<Tweet id="1234567" />', 'https://twitter.com/i/status/1234567'],
  ['hugo', '{{< instagram Bx-1 >}}', 'https://www.instagram.com/p/Bx-1/'],
])('%s: %s leaves a link', (dialect, markdown, url) => {
  expect(ranges(post(markdown, { dialect }))).toEqual([[url, url]]);
});

test('a key that the article lacks is empty, and one that the configuration lacks is not known', () => {
  const result = post('![]({{ page.folder }}/a.png) ![]({{ site.cdn }}/b.png)', { variable: () => null });
  expect(outline(result)).toEqual(['image: https://example.com/a.png']);
});
