/** The preview page's style sheet. A post is 540 pixels wide, as on Tumblr's dashboard. */
export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #eef1f6; --on-page: #55617a; --post: #fff; --text: #14171c; --faint: #626a78;
  --tint: #f2f3f5; --line: #dcdfe5; --accent: #0a6fd1; --note: #fff6dc; --on-note: #5c4500;
  --mono: ui-monospace, Menlo, Consolas, monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0d1420; --on-page: #9aa7bd; --post: #1d2330; --text: #f0f2f5; --faint: #a0a8b6;
    --tint: #282f3e; --line: #3a4354; --accent: #62b8ff; --note: #302a16; --on-note: #f0d98c;
  }
}
* { box-sizing: border-box; }
body {
  max-width: 540px; margin: 0 auto; padding: 40px 0 64px; background: var(--page); color: var(--text);
  font: 16px/1.5 Inter, "Helvetica Neue", Arial, sans-serif; overflow-wrap: break-word;
}
a { color: inherit; }
code { display: inline-block; max-width: 100%; font: 0.92em var(--mono); }
.part { display: inline-block; max-width: 100%; text-decoration: inherit; }

.masthead { padding: 0 20px; }
.masthead h1 { margin: 0; font-size: 22px; letter-spacing: -0.01em; }
.masthead p { margin: 4px 0 0; font-size: 14px; color: var(--on-page); }
section { margin-top: 36px; }
.source { display: grid; margin: 0 20px 10px; font: 12px/1.6 var(--mono); color: var(--on-page); }
.source > span { min-width: 0; }
.source a { color: var(--accent); text-decoration: none; }
.notes { margin: 10px 0 0; padding: 12px 20px; border-radius: 8px; list-style: none; }
.notes { background: var(--note); color: var(--on-note); font-size: 14px; }
.notes li + li { margin-top: 6px; }
main > .notes { margin-top: 36px; }

article { overflow: hidden; border-radius: 8px; background: var(--post); box-shadow: 0 1px 3px #0002; }
article > header { display: flex; align-items: center; gap: 10px; padding: 16px 20px 0; font-size: 14px; }
article > header div { display: grid; flex: 1; line-height: 1.3; overflow-wrap: anywhere; }
article time { font-size: 13px; color: var(--faint); }
.avatar {
  display: grid; flex: none; place-items: center; width: 36px; height: 36px; border-radius: 6px;
  background: linear-gradient(135deg, #7c5cff, #0a84e0); color: #fff; font-weight: 700; text-transform: uppercase;
}
.state { padding: 2px 10px; border-radius: 99px; background: var(--tint); color: var(--faint); font-weight: 600; }
article > footer { display: flex; flex-wrap: wrap; gap: 2px 12px; padding: 0 20px 18px; color: var(--faint); }
article > footer span { min-width: 0; }
article > footer:empty { padding-bottom: 4px; }

article :is(p, h2, h3, blockquote) { margin: 15px 20px; white-space: pre-wrap; }
article h2 { font-size: 26px; line-height: 1.25; letter-spacing: -0.015em; }
article h3 { font-size: 20px; line-height: 1.3; }
article blockquote {
  margin-inline-start: calc(20px + var(--level) * 20px); padding-inline-start: 17px;
  border-inline-start: 3px solid var(--line);
}
article .chat { font: 14px/1.5 var(--mono); tab-size: 4; }
article .item { position: relative; margin-inline-start: calc(48px + var(--level) * 24px); }
article .item + .item { margin-top: -11px; }
.item::before { content: attr(data-marker); position: absolute; inset-inline-end: calc(100% + 8px); white-space: pre; }

summary {
  width: fit-content; margin: 18px auto; padding: 8px 18px; border-radius: 99px; background: var(--tint);
  font-weight: 600; list-style: none; cursor: pointer;
}
summary::-webkit-details-marker { display: none; }
summary:hover { background: var(--line); }
details[open] > summary {
  display: flex; align-items: center; gap: 12px; width: auto; margin: 18px 20px; padding: 0; background: none;
  font-size: 13px; color: var(--faint);
}
details[open] > summary::before, details[open] > summary::after { content: ""; flex: 1; border-top: 1px dashed var(--line); }

figure { margin: 15px 0; }
figcaption, .attribution { padding: 8px 20px 0; font-size: 14px; color: var(--faint); }
:is(figure, .row) + :is(figure, .row) { margin-top: -11px; }
.row { display: grid; grid-auto-columns: minmax(0, 1fr); grid-auto-flow: column; gap: 4px; margin: 15px 0; }
.row figure { margin: 0 !important; }
.row figcaption { padding: 6px 10px; font-size: 13px; }
.row figure { display: flex; flex-direction: column; }
.row .picture { flex: 1; }
.row figure + figure img { position: absolute; height: 100%; object-fit: cover; }
.picture { position: relative; }
.picture img { display: block; width: 100%; }
.alt {
  position: absolute; bottom: 10px; left: 10px; padding: 1px 6px; border-radius: 4px; background: #000a; color: #fff;
  font-size: 12px; font-weight: 700; cursor: help;
}
.placeholder, .player > a {
  display: flex; flex-direction: column; align-items: center; justify-content: center; gap: 2px; padding: 20px;
  font-size: 13px; text-align: center;
}
.placeholder > *, .player > a > * { max-width: 100%; }
.placeholder {
  min-height: 150px; color: var(--faint);
  background: repeating-linear-gradient(135deg, var(--tint) 0 12px, var(--post) 12px 14px);
}
.player { margin: 15px 0; }
.video > a { aspect-ratio: 16 / 9; }
.audio { overflow: hidden; margin: 15px 20px; border-radius: 8px; }
.audio .play { margin-bottom: 4px; scale: 0.6; }
.player > a { background: #0b0d12; color: #d5d9e0; text-decoration: none; }
.play { margin: 0 0 12px 8px; border: 20px solid transparent; border-left: 34px solid #fff; border-right: 0; }

.card { position: relative; overflow: hidden; margin: 15px 20px; border: 1px solid var(--line); border-radius: 8px; }
.card-title { padding: 28px 20px; background: var(--tint); font-size: 22px; font-weight: 700; line-height: 1.25; text-align: center; }
.card-title a { text-decoration: none; }
.card-title a:hover { text-decoration: underline; }
.poster { position: relative; display: grid; }
.poster img { position: absolute; width: 100%; height: 100%; object-fit: cover; }
.poster .card-title {
  position: relative; display: flex; align-items: end; min-width: 0; min-height: min(250px, 48vw); padding: 16px;
  background: linear-gradient(#0000 40%, #000b); color: #fff; text-align: start; overflow-wrap: anywhere;
}
.card-text { display: grid; gap: 6px; padding: 12px 16px; font-size: 14px; overflow-wrap: anywhere; }
.host { font-size: 12px; letter-spacing: 0.04em; text-transform: uppercase; color: var(--faint); }

@media (max-width: 540px) {
  body { padding-top: 24px; }
  article, .notes { border-radius: 0; }
}
`;
