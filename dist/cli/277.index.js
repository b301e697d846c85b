const Fe=277,Ne=[277],We={4702:((R,A,s)=>{s.d(A,{A:()=>M});var _=s(7801),P=s(325);function M(y,x){const h=E(y,x);return h&&`${h}, so it gets no new post`}function E(y,{since:x,onlyTags:h}){if(y.unlisted)return`${y.unlisted}, and does not say \`tumblr: true\``;if((0,_.c)(y,x))return"it is dated before the `since` input";const f=new Set(y.tagsAndCategories.map(l)),o=h.exclude.find(r=>f.has(l(r)));return o?`the \`only-tags\` input excludes its tag "${o}"`:h.include.length===0||h.include.some(r=>f.has(l(r)))?void 0:"it has none of the tags in the `only-tags` input"}const l=y=>(0,P.E4)(y.trim().replace(/^#/,""))}),5277:((R,A,s)=>{s.d(A,{previewCommand:()=>Pe});var _=s(3024),P=s(8161),M=s(6760),E=s(3136),l=s(4758),y=s(1193),x=s(4702),h=s(8831),f=s(7571),o=s(7999),i=s(6496),r=s(1498),d=s(2365);function b({text:e,formatting:t=[]}){const n=[...e],a=new Set([...t.flatMap(({start:$,end:T})=>[$,T]),n.length]);a.delete(0);const c=[];let w=0;for(const $ of[...a].sort((T,O)=>T-O)){const T=t.filter(O=>O.start<=w&&$<=O.end);c.push({text:n.slice(w,$).join(""),spans:T}),w=$}return c}function m(e){const t=[];let n=[];for(const a of e){const c=a.type==="text"?a.indent_level??0:0,$=a.type==="text"&&a.subtype==="ordered-list-item"?(n[c]??0)+1:0;n=n.slice(0,c),n[c]=$,t.push($)}return t}function u(e){return e===34?"&quot;":e===38?"&amp;":e===39?"&apos;":e===60?"&lt;":e===62?"&gt;":"&nbsp;"}const p=1342177476,g=/["&'<>\u0080-\uFFFF]/g;function L(e){return e>=128||e>=32&&e<64&&(p>>>e&1)===1}function I(e){const{length:t}=e;let n,a=0,c=0;for(;c<t;){const w=e.charCodeAt(c);if(!L(w)){const T=Math.min(c+32,t);let O=c+1;for(;O<T&&!L(e.charCodeAt(O));)O++;if(O<T){c=O;continue}if(O>=t||(g.lastIndex=O,!g.test(e)))break;c=g.lastIndex-1;continue}if(n===void 0?n=e.substring(0,c):a!==c&&(n+=e.substring(a,c)),w<64){n+=u(w),a=c+=1;continue}const $=e.codePointAt(c);n+=`&#${$};`,$!==w&&c++,a=c+=1}return n===void 0?e:(a<t&&(n+=e.substr(a)),n)}const F=null;function k(e,t){if(e.lastIndex=0,!e.test(t))return t;let n="",a=0;do{const c=e.lastIndex-1;a!==c&&(n+=t.substring(a,c));const w=t.charCodeAt(c);n+=u(w),a=c+1}while(e.test(t));return n+t.substring(a)}const S=/["&'<>]/g;function D(e){return k(S,e)}const G=/["&<>\u{A0}]/gu;function Ce(e){return k(G,e)}const ie=/[&<>\u{A0}]/gu;function je(e){return k(ie,e)}class Q{source;constructor(t){this.source=t}}function v(e,...t){return new Q(String.raw({raw:e},...t.map(V)))}function V(e){return e instanceof Q?e.source:Array.isArray(e)?e.map(V).join(""):e===!1||e===void 0?"":D(String(e))}function j(e,t){return/^(https?|mailto):/i.test(e)?v`<a href="${e}">${t}</a>`:v`${t}`}function N(e){return v`${e.split(/(?<=\/)(?!\/)/).map(t=>v`<span class="part">${t}</span>`)}`}const Z={bold:"b",italic:"i",strikethrough:"s",small:"small"},ae={youtube:"YouTube",vimeo:"Vimeo"},J=["\u2022","\u25E6","\u25AA"];function de(e,t,n){const a=m(e),c=e.map((T,O)=>v`${ce(T,a[O],n)}\n`);if(t===void 0)return v`${c}`;const[w,$]=[c.slice(0,t+1),c.slice(t+1)];return v`${w}<details><summary>Keep reading</summary>\n${$}</details>`}function ce(e,t,n){switch(e.type){case"text":return le(e,t);case"image":return pe(e,n);case"video":return fe(e);case"link":return me(e,n)}}function le(e,t){const n=b(e).map(({text:w,spans:$})=>$.reduce(ue,v`${w}`)),a=e.indent_level??0,c=w=>v`<p class="item" dir="auto" style="--level:${a}" data-marker="${w}">${n}</p>`;switch(e.subtype){case"heading1":return v`<h2 dir="auto">${n}</h2>`;case"heading2":return v`<h3 dir="auto">${n}</h3>`;case"indented":return v`<blockquote dir="auto" style="--level:${a}">${n}</blockquote>`;case"chat":return v`<p class="chat">${n}</p>`;case"ordered-list-item":return c(`${t}.`);case"unordered-list-item":return c(J[a%J.length]);case void 0:return v`<p dir="auto">${n}</p>`}}function ue(e,t){return t.type==="link"?j(t.url,e):v`<${Z[t.type]}>${e}</${Z[t.type]}>`}function pe({media:[e],alt_text:t,caption:n,attribution:a},c){const w=c(e),$=w?v`<img src="${w}" alt="${t}">`:q(e,t),T=w&&t&&v`<span class="alt" title="${t}">ALT</span>`;return v`<figure><div class="picture">${$}${T}</div>${[a&&v`<div class="attribution">${j(a.url,ee(a.url))}</div>`,n&&v`<figcaption dir="auto">${n}</figcaption>`]}</figure>`}function q({url:e,file:t},n){const a=n&&v`<b dir="auto">${n}</b>`;return v`<div class="placeholder">${a}<span>${t?"This page cannot hold the picture at":"This picture is not in the repository. Tumblr will fetch it from"}</span>${j(e,N(e))}</div>`}function fe({provider:e,url:t}){const n=v`<span class="play"></span><b>${ae[e]}</b><span>${N(t)}</span>`;return v`<div class="video">${j(t,n)}</div>`}function me({url:e,title:t,description:n,poster:a},c){const w=a?.[0],$=w&&c(w),T=v`<div class="card-title" dir="auto">${j(e,t)}</div>`,O=$?v`<div class="poster"><img src="${$}" alt="">${T}</div>`:[w&&q(w),T],U=n&&v`<div dir="auto">${n}</div>`;return v`<div class="card">${O}<div class="card-text">${U}<div class="host">${ee(e)}</div></div></div>`}const ee=e=>URL.canParse(e)?new URL(e).hostname.replace(/^www\./,""):e,he=`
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
.picture { position: relative; }
.picture img { display: block; width: 100%; }
.alt {
  position: absolute; bottom: 10px; left: 10px; padding: 1px 6px; border-radius: 4px; background: #000a; color: #fff;
  font-size: 12px; font-weight: 700; cursor: help;
}
.placeholder, .video > a {
  display: flex; flex-direction: column; align-items: center; justify-content: center; gap: 2px; padding: 20px;
  font-size: 13px; text-align: center;
}
.placeholder > *, .video > a > * { max-width: 100%; }
.placeholder {
  min-height: 150px; color: var(--faint);
  background: repeating-linear-gradient(135deg, var(--tint) 0 12px, var(--post) 12px 14px);
}
.video { margin: 15px 0; }
.video > a { aspect-ratio: 16 / 9; background: #0b0d12; color: #d5d9e0; text-decoration: none; }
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
`,ge="default-src 'none'; img-src data:; style-src 'unsafe-inline'",te={published:void 0,draft:"Draft",queue:"Queued",private:"Private"};function xe({blog:e,posts:t,notes:n},a){const c=e.replace(/\.tumblr\.com$/,"")||"your-blog";return v`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<meta http-equiv="Content-Security-Policy" content="${ge}">
<title>Bullhorn preview</title>
<style>${new Q(he)}</style>
</head>
<body>
<header class="masthead">
<h1>Bullhorn preview</h1>
<p>Drawn on this computer from the blocks that Bullhorn would send. Nothing was posted, and Tumblr's own styling may differ.</p>
</header>
<main>
${t.map(w=>ve(w,c,a))}${ne(n)}
</main>
</body>
</html>
`.source}function ve(e,t,n){const{content:a,layout:c,tags:w,state:$,date:T}=e.fields,O=T===void 0?"Just now":(0,i.fU)(T).slice(0,10),U=e.url?[j(e.url,N(e.url)),(0,d.Yi)(e.isUrlExpected)]:"Its URL is not known yet.",Y=a;return v`<section>
<p class="source"><span>${N(e.path)}</span><span>${U}</span></p>
<article>
<header><span class="avatar" aria-hidden="true">${t[0]}</span><div><b>${t}</b><time>${O}</time></div>${te[$]&&v`<span class="state">${te[$]}</span>`}</header>
${de(Y,(0,r.Lc)(c),n)}
<footer>${w.map(C=>v`<span dir="auto">#${C}</span>`)}</footer>
</article>
${ne(e.notes)}
</section>
`}function ne(e){if(e.length!==0)return v`<ul class="notes">${e.map(t=>v`<li>${we(t)}</li>`)}</ul>`}function we(e){const t=e.split(/`([^`]+)`/);return v`${t.map((n,a)=>a%2===0?n:v`<code>${n}</code>`)}`}var ye=s(2691),be=s(8750),Ee=s(4750),W=s(5219),oe=s(5377),$e=s(9113),Me=s(8273),K=s(1028);const re=30,_e=100*2**20;async function Pe(e,t,n,a){a!==void 0&&Ie(a);const c=(0,W.fL)(e,t),w=(0,$e.B)(n,c,t),$=n.length>0,T=$?1/0:re,{site:O,changes:U,olderCount:Y}=await(0,W.eM)(c,w,T,K.dg),C=[],z=[],H=(0,W.SN)(U);for(const B of U){const X=$||B.kind!=="skipped"&&C.length<re?(0,l.HF)(B.path,()=>Te(B,O,c)):void 0;X instanceof l.kc?H.push({path:B.path,url:null,reason:X.message}):X?C.push(X):B.kind==="skipped"&&z.push(`${B.path} is not shown, because ${B.reason}.`)}const se=$?[]:De(C.length,Y,z.length),Be=[...(0,o.BR)(H).map(o.oh),...z,...se].map(oe.dy),Re={blog:e.blog,posts:C,notes:Be},Se=ke(xe(Re,Le(w.head)),a);(0,Me.f0)(H);for(const B of $?z:se)K.dg.info(B);K.dg.info(`Wrote a preview of ${(0,ye.hS)(C.length,"post")}. Open it in your browser:`),(0,K.yy)((0,E.pathToFileURL)(Se).href)}function Te(e,t,n){const a=(0,y.G)(e)?e.version:Oe(e.path,t);if(!a)return;const c=(0,f.XX)(a,n),w=[Ae(e,n),...c.composition.notices];return{path:e.path,url:(0,y.G)(e)?a.article.url:t.versions([e.path])[0]?.article.url,isUrlExpected:(0,W.sA)(e),fields:(0,h.V)(c,n.time).fields,notes:w.filter($=>$!==void 0).map(oe.dy)}}function Oe(e,t){const n=t.read(e);if(!(n instanceof l.kc||n.isLocked))return{article:{...n,url:n.url??n.siteRoot??"https://example.com/"},site:t}}function Ae(e,t){if(e.kind==="unreadable")return"Bullhorn cannot post this article yet. The end of this page says why.";const n=e.kind==="skipped"?e.reason:(0,x.A)(e.version.article,t);return n&&`Bullhorn would skip this article: ${n}.`}function De(e,t,n){const a=[];return t>0&&a.push(`These are the newest ${e} posts. To see an older one, run \`bullhorn preview FILE\`.`),n>0&&a.push("To see a draft or another unpublished article, run `bullhorn preview FILE`."),a}function Le(e){let t=_e;return({file:n})=>{const a=n===void 0?void 0:(0,l.N0)(()=>e.read(n)),c=a&&(0,Ee.E)(a);if(!(!a||!c||a.length>t))return t-=a.length,`data:${c};base64,${a.toString("base64")}`}}function Ie(e){if(!(0,_.existsSync)(e)||/\.html?$/i.test(e))return;const t="Give --out the name of an HTML file, such as preview.html";throw new be.GN([new l.AF(`${e} exists, and is not an HTML file`,t)])}function ke(e,t){try{const n=t??(0,M.join)((0,_.mkdtempSync)((0,M.join)((0,P.tmpdir)(),"bullhorn-")),"preview.html");return(0,_.mkdirSync)((0,M.dirname)(n),{recursive:!0}),(0,_.writeFileSync)(n,e),n}catch(n){throw new l.AF(`The page could not be written (${(0,l.bD)(n)})`,"Give --out a file that you can write to")}}}),1619:((R,A,s)=>{s.d(A,{S:()=>i});var _=s(5864),P=s(155),M=s(9175),E=s(2359),l=s(9325),y=s(1361),x=s(7525),h=s(8935);const f=new RegExp(`(?<!\\\\)\\{(${_.jv.join("|")})\\}`,"g"),o=/(?:\uFDD0|%EF%B7%90)(\d)(?:\uFDD1|%EF%B7%91)/g;function i(d,b){const m=_.jv.map(S=>(0,x.hN)(b[S]??"")),u={url:b.url,title:b.title,body:"",dialect:"none",markup:{}},p=new y.I5(u,{imageFile:()=>{},linkTarget:()=>{}});p.nodes.push((0,E.Qq)(m[0]),(0,E.Qq)(m[1]),(0,E.ND)("a",{href:b.url},[(0,E.Qq)(b.url)]));const g=(0,x.hN)(d).replace(f,(S,D)=>`\uFDD0${_.jv.indexOf(D)}\uFDD1`),L=p.tree(g);r(L,m);const I=new P.DF,F={handlers:M.G,showsFootnotes:!0,showsBackticks:!0};(0,h.YR)(L,{...F,builder:I,templates:p,style:{},format:{depth:0}});const{groups:k}=(0,l.r)(I.blocks,l.s);return k.flat().filter(S=>S.type==="text")}function r(d,b){if(d.type==="element"&&(d.tagName==="img"||d.tagName==="iframe")){const m=(0,E.lt)(d,"src");Object.assign(d,(0,E.ND)("a",{href:m},[(0,E.Qq)((0,E.lt)(d,"alt")||m)]))}if(d.type==="element"&&d.tagName==="a"&&(d.properties.href=(0,E.lt)(d,"href").replace(o,(m,u,p)=>{const g=b[Number(u)]??"";return p===0&&_.jv[Number(u)]==="url"?g:encodeURIComponent(g)})),"children"in d)for(const m of d.children)r(m,b)}}),8831:((R,A,s)=>{s.d(A,{T:()=>y,V:()=>o});var _=s(6496),P=s(4702),M=s(1498),E=s(7571),l=s(5409);function y(i,r){const d=i.filter(g=>!(0,P.A)(g.version.article,r)),b=new Set(f(d,r.maxNewPosts)),m=({version:g})=>g.article.date??r.time,u=i.toSorted((g,L)=>m(g)-m(L));function p(g){const L=(0,P.A)(g.version.article,r);if(L)return(0,l.y5)(g,"skipped",{reason:L});const I=(0,E.XX)(g.version,r);return b.has(g)?(0,l.y5)(g,"held",{reason:x(d.length,r),...(0,E.oW)(I)}):(0,l.y5)(g,"created",{reason:g.kind==="new"?"it is new":"no earlier post was found",...(0,E.oW)(I),write:{kind:"create",planned:o(I,r.time),lacksPicture:h(I)},newLink:I.article.url})}return u.map(g=>(0,l.OQ)(g,()=>p(g)))}const x=(i,{maxNewPosts:r})=>`${i} ${i===1?"article lacks":"articles lack"} a post, and the \`max-new-posts\` input is ${r}. To post them, raise it for a manual run or for \`bullhorn sync\`. To keep old articles off Tumblr, set the \`since\` input.`,h=({article:i,pictures:r})=>r.length===0&&i.tumblr.image!==!1;function f(i,r){const d=[i.filter(({kind:u})=>u==="new"),i.filter(({kind:u})=>u!=="new")],b=[];let m=r;for(const u of d)u.length>m?b.push(...u):m-=u.length;return b}function o(i,r){const{article:d,composition:b,message:m,state:u,tags:p}=i,g=[...b.body,b.link,...m],L=(0,M.mP)([],()=>{},g.length,b.foldAfter),I=d.date!==void 0&&d.date<r-_.d_?d.date:void 0;return{fields:{content:g,layout:L,state:u,tags:p,sourceUrl:d.url,date:I},...(0,E.of)(g,i)}}}),7571:((R,A,s)=>{s.d(A,{LU:()=>y,XX:()=>x,oW:()=>f,of:()=>h});var _=s(4758),P=s(8226),M=s(1619),E=s(8574),l=s(325);function y(o,i){const{article:r,site:d}=o,b=(0,_.HF)(r.path,()=>{const u=x(o,i);return u.bodyAs("full"),u});if(!(b instanceof _.kc))return b;const m={...r,body:"",description:void 0,subtitle:void 0,image:void 0,tumblr:{}};return{...x({article:m,site:d},i),article:r}}function x({article:o,site:i},r){const d=o.format??r.format,b=i.surroundingsOf(o),m=(0,P.Z)(o,d,b),u=new Map([[d,m.body]]);function p(D){return u.has(D)||u.set(D,(0,P.Z)(o,D,b).body),u.get(D)}const g=(0,E.o$)(p(d)).map(({block:D,position:G})=>({picture:D.media[0],altText:D.alt_text??"",position:G})),L=(m.link.poster??[]).map(D=>({picture:D,altText:null,position:0})),I=[...g,...L].map(D=>({...D,version:i.versionOfPicture(D.picture)})),F=(0,l.o7)([...o.tags,...r.tags]),k=o.tumblr.message??r.message,S=k?(0,M.S)(k,m.link):[];return{article:o,format:d,state:o.state??r.state,tags:F,composition:m,messageTemplate:k,message:S,pictures:I,bodyAs:p}}function h(o,i){const r=new Map,d=[];for(const[b,m]of o.entries()){const u=m[(0,E.lY)(m)],p=Array.isArray(u)?i.pictures.find(({picture:g})=>g===u[0]):void 0;p&&r.set(b,p.picture),m.type==="video"&&i.bodyAs(i.format).includes(m)&&d.push(b)}return{newPictures:r,videos:d}}function f({composition:o,message:i,tags:r,format:d,state:b},m){return{preview:{composition:o,message:m?[]:i,tags:r,format:d,state:m?.state??b},notices:o.notices}}}),8574:((R,A,s)=>{s.d(A,{KH:()=>_,Ls:()=>x,S9:()=>h,lY:()=>M,o$:()=>l,wh:()=>y,wu:()=>P,zP:()=>E});const _=({type:f})=>f==="text",P=({type:f})=>f==="image",M=f=>f.type==="image"?"media":"poster";function E(f){const o=f[M(f)];return Array.isArray(o)?o.length>0:!!o}function l(f){const o=[];for(const[i,r]of f.entries())r.type==="image"&&o.push({block:r,position:i-o.length});return o}const y=f=>f.map(o=>o.text??`[${[o.type,o.alt_text??o.url].filter(Boolean).join(": ")}]`).join(`
`),x=["photo","video","quote","chat","audio","answer"];function h(f){const o=i=>f.filter(({type:r,subtype:d})=>(d??r)===i).length;return o("video")>0?"video":o("image")>0?"photo":o("audio")>0?"audio":o("quote")>0?"quote":o("chat")>1?"chat":o("link")>0?"link":"text"}}),1498:((R,A,s)=>{s.d(A,{Lc:()=>P,RI:()=>M,T$:()=>E,mP:()=>_});function _(l,y,x,h){const f=p=>p.flatMap(g=>y(g)??[]),o=l.filter(({type:p})=>p!=="rows"&&p!=="condensed").map(p=>p.blocks?{...p,blocks:f(p.blocks)}:p),i=l.find(({type:p})=>p==="rows"),r=h!==void 0&&h<x-1;if(!i&&!r)return o;const d=(i?.display??i?.rows?.map(p=>({blocks:p}))??[]).map(p=>({...p,blocks:f(p.blocks)})).filter(({blocks:p})=>p.length>0),b=new Set(d.flatMap(({blocks:p})=>p));for(let p=0;p<x;p++)b.has(p)||d.splice(d.findLastIndex(({blocks:g})=>g[0]<p)+1,0,{blocks:[p]});const m=d.slice(0,-1).find(({blocks:p})=>p.includes(h)),u=h===-1?-1:m?.blocks.at(-1);return[...o,{type:"rows",display:d,...r&&u!==void 0&&{truncate_after:u}}]}function P(l){const y=l.find(({type:x})=>x==="condensed");return l.find(x=>x.truncate_after!==void 0)?.truncate_after??y?.blocks?.at(-1)}function M(l,y){const x=l.content.map((i,r)=>r).filter(i=>!y(i)),h=new Map(x.map((i,r)=>[i,r])),f=P(l.layout),o=f===void 0?void 0:x.findLastIndex(i=>i<=f);return{...l,content:x.map(i=>l.content[i]),layout:_(l.layout,i=>h.get(i),x.length,o)}}function E(l,y,x,h){const f=l.content.toSpliced(y,x,...h);function o(d){return d<y?d:d<y+x?void 0:d-x+h.length}const i=P(l.layout),r=i===void 0?void 0:o(i)??y+h.length-1;return{...l,content:f,layout:_(l.layout,o,f.length,r)}}}),4750:((R,A,s)=>{s.d(A,{E:()=>M,b:()=>E});const _=20*2**20,P={"image/png":/^\x89PNG/,"image/jpeg":/^\xff\xd8\xff/,"image/gif":/^GIF8[79]a/,"image/webp":/^RIFF....WEBP/s};function M(l){if(l.length>_)return;const y=l.toString("latin1",0,12);return Object.keys(P).find(x=>P[x].test(y))}const E=(l="")=>/\.(png|jpe?g|gif|webp)$/i.test(l)}),325:((R,A,s)=>{s.d(A,{E4:()=>M,FZ:()=>y,kE:()=>x,o7:()=>E});const _=30,P=140,M=h=>h.normalize("NFC").toLowerCase();function E(h){const f=new Map;for(const o of h){const r=[...l(o).toWellFormed().replace(/[\s,]+/g," ").replace(/^[# ]+/,"")].slice(0,P).join("").trim();r&&!f.has(M(r))&&f.set(M(r),r)}return[...f.values()].slice(0,_)}const l=h=>h.replace(/"([^"]*)"/g,"\u201C$1\u201D").replaceAll('"',"\u201D");function y(h){return h.filter(o=>o.includes('"')).flatMap(o=>{const i=Array.from(o.matchAll(/"([^"]*)"/g),([,r=""])=>r);return[o,...E([o.replace(/"[^"]*"/g,""),...i])]})}function x(h,f,o){const i=new Map(f.map(u=>[M(u),u])),r=new Set(o.map(M).filter(u=>!i.has(u))),d=h.filter(u=>!r.has(M(u))).map(u=>o.includes(u)?i.get(M(u))??u:u),b=new Set(d.map(M)),m=f.filter(u=>!b.has(M(u)));return[...d,...m.slice(0,Math.max(0,_-d.length))]}})};export{Fe as id,Ne as ids,We as modules};
