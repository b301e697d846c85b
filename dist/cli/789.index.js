const Ne=789,Ke=[789,683],ze={3789:((C,I,o)=>{o.d(I,{previewCommand:()=>Ae});var M=o(3024),$=o(8161),b=o(6760),P=o(3136),p=o(4758),v=o(766),f=o(7346),g=o(3779),l=o(8750),c=o(37),h=o(8683),s=o(9130),r=o(635),m=o(2495),x=o(7589),d=o(8411),i=o(6496),E=o(8037),A=o(1897);function D({text:e,formatting:t=[]}){const n=[...e],a=new Set([...t.flatMap(({start:_,end:T})=>[_,T]),n.length]);a.delete(0);const u=[];let y=0;for(const _ of[...a].sort((T,L)=>T-L)){const T=t.filter(L=>L.start<=y&&_<=L.end);u.push({text:n.slice(y,_).join(""),spans:T}),y=_}return u}function O(e){const t=[];let n=[];for(const a of e){const u=a.type==="text"?a.indent_level??0:0,_=a.type==="text"&&a.subtype==="ordered-list-item"?(n[u]??0)+1:0;n=n.slice(0,u),n[u]=_,t.push(_)}return t}function B(e){return e===34?"&quot;":e===38?"&amp;":e===39?"&apos;":e===60?"&lt;":e===62?"&gt;":"&nbsp;"}const R=1342177476,W=/["&'<>\u0080-\uFFFF]/g;function k(e){return e>=128||e>=32&&e<64&&(R>>>e&1)===1}function Z(e){const{length:t}=e;let n,a=0,u=0;for(;u<t;){const y=e.charCodeAt(u);if(!k(y)){const T=Math.min(u+32,t);let L=u+1;for(;L<T&&!k(e.charCodeAt(L));)L++;if(L<T){u=L;continue}if(L>=t||(W.lastIndex=L,!W.test(e)))break;u=W.lastIndex-1;continue}if(n===void 0?n=e.substring(0,u):a!==u&&(n+=e.substring(a,u)),y<64){n+=B(y),a=u+=1;continue}const _=e.codePointAt(u);n+=`&#${_};`,_!==y&&u++,a=u+=1}return n===void 0?e:(a<t&&(n+=e.substr(a)),n)}const Ue=null;function H(e,t){if(e.lastIndex=0,!e.test(t))return t;let n="",a=0;do{const u=e.lastIndex-1;a!==u&&(n+=t.substring(a,u));const y=t.charCodeAt(u);n+=B(y),a=u+1}while(e.test(t));return n+t.substring(a)}const ce=/["&'<>]/g;function de(e){return H(ce,e)}const le=/["&<>\u{A0}]/gu;function je(e){return H(le,e)}const ue=/[&<>\u{A0}]/gu;function Fe(e){return H(ue,e)}class Q{source;constructor(t){this.source=t}}function w(e,...t){return new Q(String.raw({raw:e},...t.map(J)))}function J(e){return e instanceof Q?e.source:Array.isArray(e)?e.map(J).join(""):e===!1||e===void 0?"":de(String(e))}function j(e,t){return/^(https?|mailto):/i.test(e)?w`<a href="${e}">${t}</a>`:w`${t}`}function N(e){return w`${e.split(/(?<=\/)(?!\/)/).map(t=>w`<span class="part">${t}</span>`)}`}const q={bold:"b",italic:"i",strikethrough:"s",small:"small"},pe={youtube:"YouTube",vimeo:"Vimeo"},ee=["\u2022","\u25E6","\u25AA"];function fe(e,t,n){const a=O(e),u=e.map((T,L)=>w`${me(T,a[L],n)}\n`);if(t===void 0)return w`${u}`;const[y,_]=[u.slice(0,t+1),u.slice(t+1)];return w`${y}<details><summary>Keep reading</summary>\n${_}</details>`}function me(e,t,n){switch(e.type){case"text":return he(e,t);case"image":return xe(e,n);case"video":return ve(e);case"link":return we(e,n)}}function he(e,t){const n=D(e).map(({text:y,spans:_})=>_.reduce(ge,w`${y}`)),a=e.indent_level??0,u=y=>w`<p class="item" dir="auto" style="--level:${a}" data-marker="${y}">${n}</p>`;switch(e.subtype){case"heading1":return w`<h2 dir="auto">${n}</h2>`;case"heading2":return w`<h3 dir="auto">${n}</h3>`;case"indented":return w`<blockquote dir="auto" style="--level:${a}">${n}</blockquote>`;case"chat":return w`<p class="chat">${n}</p>`;case"ordered-list-item":return u(`${t}.`);case"unordered-list-item":return u(ee[a%ee.length]);case void 0:return w`<p dir="auto">${n}</p>`}}function ge(e,t){return t.type==="link"?j(t.url,e):w`<${q[t.type]}>${e}</${q[t.type]}>`}function xe({media:[e],alt_text:t,caption:n,attribution:a},u){const y=u(e),_=y?w`<img src="${y}" alt="${t}">`:te(e,t),T=y&&t&&w`<span class="alt" title="${t}">ALT</span>`;return w`<figure><div class="picture">${_}${T}</div>${[a&&w`<div class="attribution">${j(a.url,ne(a.url))}</div>`,n&&w`<figcaption dir="auto">${n}</figcaption>`]}</figure>`}function te({url:e,file:t},n){const a=n&&w`<b dir="auto">${n}</b>`;return w`<div class="placeholder">${a}<span>${t?"This page cannot hold the picture at":"This picture is not in the repository. Tumblr will fetch it from"}</span>${j(e,N(e))}</div>`}function ve({provider:e,url:t}){const n=w`<span class="play"></span><b>${pe[e]}</b><span>${N(t)}</span>`;return w`<div class="video">${j(t,n)}</div>`}function we({url:e,title:t,description:n,poster:a},u){const y=a?.[0],_=y&&u(y),T=w`<div class="card-title" dir="auto">${j(e,t)}</div>`,L=_?w`<div class="poster"><img src="${_}" alt="">${T}</div>`:[y&&te(y),T],F=n&&w`<div dir="auto">${n}</div>`;return w`<div class="card">${L}<div class="card-text">${F}<div class="host">${ne(e)}</div></div></div>`}const ne=e=>URL.canParse(e)?new URL(e).hostname.replace(/^www\./,""):e,ye=`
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
`,Ee="default-src 'none'; img-src data:; style-src 'unsafe-inline'",oe={published:void 0,draft:"Draft",queue:"Queued",private:"Private"};function be({blog:e,posts:t,notes:n},a){const u=e.replace(/\.tumblr\.com$/,"")||"your-blog";return w`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<meta http-equiv="Content-Security-Policy" content="${Ee}">
<title>Bullhorn preview</title>
<style>${new Q(ye)}</style>
</head>
<body>
<header class="masthead">
<h1>Bullhorn preview</h1>
<p>Drawn on this computer from the blocks that Bullhorn would send. Nothing was posted, and Tumblr's own styling may differ.</p>
</header>
<main>
${t.map(y=>_e(y,u,a))}${re(n)}
</main>
</body>
</html>
`.source}function _e(e,t,n){const{content:a,layout:u,tags:y,state:_,date:T}=e.fields,L=T===void 0?"Just now":(0,i.fU)(T).slice(0,10),F=e.url?[j(e.url,N(e.url)),(0,A.Yi)(e.isUrlExpected)]:"Its URL is not known yet.",Y=a;return w`<section>
<p class="source"><span>${N(e.path)}</span><span>${F}</span></p>
<article>
<header><span class="avatar" aria-hidden="true">${t[0]}</span><div><b>${t}</b><time>${L}</time></div>${oe[_]&&w`<span class="state">${oe[_]}</span>`}</header>
${fe(Y,(0,E.Lc)(u),n)}
<footer>${y.map(U=>w`<span dir="auto">#${U}</span>`)}</footer>
</article>
${re(e.notes)}
</section>
`}function re(e){if(e.length!==0)return w`<ul class="notes">${e.map(t=>w`<li>${$e(t)}</li>`)}</ul>`}function $e(e){const t=e.split(/`([^`]+)`/);return w`${t.map((n,a)=>a%2===0?n:w`<code>${n}</code>`)}`}var K=o(5219),se=o(5377),Me=o(9113),Pe=o(8273),z=o(1028);const ie=30,Oe=100*2**20;async function Ae(e,t,n,a){a!==void 0&&ke(a);const u=(0,K.fL)(e,t),y=(0,Me.B)(n,u,t),_=n.length>0,T=_?1/0:ie,{head:L,changes:F,olderCount:Y}=await(0,K.eM)(u,y,T,z.dg),U=[],X=[],V=(0,K.SN)(F);for(const S of F){const G=_||S.kind!=="skipped"&&U.length<ie?(0,p.HF)(S.path,()=>Te(S,L,u)):void 0;G instanceof p.kc?V.push((0,x.Mf)({path:S.path},G)):G?U.push(G):S.kind==="skipped"&&X.push(`${S.path} is not shown, because ${S.reason}.`)}const ae=_?[]:Ie(U.length,Y,X.length),Re=[...(0,d.BR)(V).map(d.oh),...X,...ae].map(se.dy),Ce={blog:e.blog,posts:U,notes:Re},Se=Be(be(Ce,De(y.head)),a);(0,Pe.f0)(V);for(const S of _?X:ae)z.dg.info(S);z.dg.info(`Wrote a preview of ${(0,v.hS)(U.length,"post")}. Open it in your browser:`),(0,z.yy)((0,P.pathToFileURL)(Se).href)}function Te(e,t,n){const a=(0,c.GQ)(e)?e.version.article:t.read(e.path);if(a instanceof p.kc||a.isLocked)return;const u=(0,m.XX)((0,h.converted)((0,f.u1)(a),t),n),y=[Le(e,n),...u.composition.notices];return{path:e.path,url:a.url,isUrlExpected:(0,K.sA)(e),fields:(0,r.Vh)(u,n.time).fields,notes:y.filter(_=>_!==void 0).map(se.dy)}}function Le(e,t){if(e.kind==="unreadable")return"Bullhorn cannot post this article yet. The end of this page says why.";const n=e.kind==="skipped"?e.reason:(0,s.A)(e.version.article,t);return n&&`Bullhorn would skip this article: ${n}.`}function Ie(e,t,n){const a=[];return t>0&&a.push(`These are the newest ${e} posts. To see an older one, run \`bullhorn preview FILE\`.`),n>0&&a.push("To see a draft or another unpublished article, run `bullhorn preview FILE`."),a}function De(e){let t=Oe;return({file:n})=>{const a=n===void 0?void 0:(0,p.N0)(()=>e.read(n)),u=a&&(0,g.E)(a);if(!(!a||!u||a.length>t))return t-=a.length,`data:${u};base64,${a.toString("base64")}`}}function ke(e){if(!(0,M.existsSync)(e)||/\.html?$/i.test(e))return;const t="Give --out the name of an HTML file, such as preview.html";throw new l.GN([new p.AF(`${e} exists, and is not an HTML file`,t)])}function Be(e,t){try{const n=t??(0,b.join)((0,M.mkdtempSync)((0,b.join)((0,$.tmpdir)(),"bullhorn-")),"preview.html");return(0,M.mkdirSync)((0,b.dirname)(n),{recursive:!0}),(0,M.writeFileSync)(n,e),n}catch(n){throw new p.AF(`The page could not be written (${(0,p.bD)(n)})`,"Give --out a file that you can write to")}}}),1969:((C,I,o)=>{o.d(I,{S:()=>c});var M=o(3294),$=o(6117),b=o(7899),P=o(6378),p=o(9519),v=o(7346),f=o(6323);const g=new RegExp(`(?<!\\\\)\\{(${M.jv.join("|")})\\}`,"g"),l=/(?:\uF8F0|%EF%A3%B0)(\d)/g;function c(s,r){const m=M.jv.map(A=>(0,p.hN)(r[A]??"")),x=s.replace(g,(A,D)=>`\uF8F0${M.jv.indexOf(D)}`),d=(0,b.y)(x,{url:r.url,title:r.title,dialect:"none",markup:{}},P.A),i=[...(0,$.Xn)(d.root)].filter(A=>A.type==="element");for(const A of i)h(A,m);const{groups:E}=(0,f.r)((0,v.E5)(d).blocks,f.s);return E.flat().filter(A=>A.type==="text")}function h(s,r){const m=r.at(-1);if((s.tagName==="img"||s.tagName==="iframe")&&Object.assign(s,{tagName:"a",children:[(0,$.Qq)((0,$.lt)(s,"alt")||(0,$.lt)(s,"written"))]}),s.tagName==="a"){const x=i=>i.replace(l,(E,A)=>encodeURIComponent(r[Number(A)]??"")),[,d]=/^(?:\uF8F0|%EF%A3%B0)2(.*)/.exec((0,$.lt)(s,"written"))??[];s.properties.href=d===void 0?x((0,$.lt)(s,"href")):m+x(d)}s.children=s.children.flatMap(x=>x.type!=="text"?x:x.value.split(l).map((d,i)=>{const E=(0,$.Qq)(i%2===0?d:r[Number(d)]??"");return i%2===1&&d==="2"&&s.tagName!=="a"?(0,$.ND)("a",{href:m},[E]):E}))}}),8277:((C,I,o)=>{o.d(I,{KH:()=>M,Ls:()=>f,S9:()=>g,lY:()=>b,o$:()=>p,wh:()=>v,wu:()=>$,zP:()=>P});const M=({type:l})=>l==="text",$=({type:l})=>l==="image",b=l=>l.type==="image"?"media":"poster";function P(l){const c=l[b(l)];return Array.isArray(c)?c.length>0:!!c}function p(l){const c=[];for(const[h,s]of l.entries())s.type==="image"&&c.push({block:s,position:h-c.length});return c}const v=l=>l.map(c=>c.text??`[${[c.type,c.alt_text??c.url].filter(Boolean).join(": ")}]`).join(`
`),f=["photo","video","quote","chat","audio","answer"];function g(l){const c=h=>l.filter(({type:s,subtype:r})=>(r??s)===h).length;return c("video")>0?"video":c("image")>0?"photo":c("audio")>0?"audio":c("quote")>0?"quote":c("chat")>1?"chat":c("link")>0?"link":"text"}}),8037:((C,I,o)=>{o.d(I,{Lc:()=>$,RI:()=>b,T$:()=>P,mP:()=>M});function M(p,v,f,g){const l=i=>i.flatMap(E=>v(E)??[]),c=p.filter(({type:i})=>i!=="rows"&&i!=="condensed").map(i=>i.blocks?{...i,blocks:l(i.blocks)}:i),h=p.find(({type:i})=>i==="rows"),s=g!==void 0&&g<f-1;if(!h&&!s)return c;const r=(h?.display??h?.rows?.map(i=>({blocks:i}))??[]).map(i=>({...i,blocks:l(i.blocks)})).filter(({blocks:i})=>i.length>0),m=new Set(r.flatMap(({blocks:i})=>i));for(let i=0;i<f;i++)m.has(i)||r.splice(r.findLastIndex(({blocks:E})=>E[0]<i)+1,0,{blocks:[i]});const x=r.slice(0,-1).find(({blocks:i})=>i.includes(g)),d=g===-1?-1:x?.blocks.at(-1);return[...c,{type:"rows",display:r,...s&&d!==void 0&&{truncate_after:d}}]}function $(p){const v=p.find(({type:f})=>f==="condensed");return p.find(f=>f.truncate_after!==void 0)?.truncate_after??v?.blocks?.at(-1)}function b(p,v){const f=p.content.map((h,s)=>s).filter(h=>!v(h)),g=new Map(f.map((h,s)=>[h,s])),l=$(p.layout),c=l===void 0?void 0:f.findLastIndex(h=>h<=l);return{...p,content:f.map(h=>p.content[h]),layout:M(p.layout,h=>g.get(h),f.length,c)}}function P(p,v,f,g){const l=p.content.toSpliced(v,f,...g);function c(r){return r<v?r:r<v+f?void 0:r-f+g.length}const h=$(p.layout),s=h===void 0?void 0:c(h)??v+g.length-1;return{...p,content:l,layout:M(p.layout,c,l.length,s)}}}),3779:((C,I,o)=>{o.d(I,{E:()=>b,b:()=>P});const M=20*2**20,$={"image/png":/^\x89PNG/,"image/jpeg":/^\xff\xd8\xff/,"image/gif":/^GIF8[79]a/,"image/webp":/^RIFF....WEBP/s};function b(p){if(p.length>M)return;const v=p.toString("latin1",0,12);return Object.keys($).find(f=>$[f].test(v))}const P=(p="")=>/\.(png|jpe?g|gif|webp)$/i.test(p)}),2234:((C,I,o)=>{o.d(I,{E4:()=>b,FZ:()=>v,kE:()=>f,o7:()=>P});const M=30,$=140,b=g=>g.normalize("NFC").toLowerCase();function P(g){const l=new Map;for(const c of g){const s=[...p(c).toWellFormed().replace(/[\s,]+/g," ").replace(/^[# ]+/,"")].slice(0,$).join("").trim();s&&!l.has(b(s))&&l.set(b(s),s)}return[...l.values()].slice(0,M)}const p=g=>g.replace(/"([^"]*)"/g,"\u201C$1\u201D").replaceAll('"',"\u201D");function v(g){return g.filter(c=>c.includes('"')).flatMap(c=>{const h=Array.from(c.matchAll(/"([^"]*)"/g),([,s=""])=>s);return[c,...P([c.replace(/"[^"]*"/g,""),...h])]})}function f(g,l,c){const h=new Map(l.map(d=>[b(d),d])),s=new Set(c.map(b).filter(d=>!h.has(d))),r=g.filter(d=>!s.has(b(d))).map(d=>c.includes(d)?h.get(b(d))??d:d),m=new Set(r.map(b)),x=l.filter(d=>!m.has(b(d)));return[...r,...x.slice(0,Math.max(0,M-r.length))]}}),8683:((C,I,o)=>{o.d(I,{converted:()=>p,picturesOf:()=>v});var M=o(4758),$=o(5565),b=o(7346);const P=new WeakMap;function p(f,g){const l=g.latestWithSameSurroundings(f.path),c=P.get(l)??new WeakMap;if(P.set(l,c),!c.has(f)){const h=l.surroundingsOf(f);c.set(f,{article:f,surroundings:h,document:(0,b.C6)(f.body,f,h)})}return{...c.get(f),versionOfPicture:({file:h,url:s})=>(h&&g.files.version(h))??s}}function v(f,g,l){return(0,M.HF)(f.path,()=>{const c=p((0,b.u1)(f),g),{body:h,link:s}=(0,$.Z)(c,f.format??l);return[...h.flatMap(m=>m.type==="image"?m.media:[]),...s.poster??[]].map(c.versionOfPicture).join(`
`)})}}),9130:((C,I,o)=>{o.d(I,{A:()=>b});var M=o(9139),$=o(2234);function b(v,f){const g=P(v,f);return g&&`${g}, so it gets no new post`}function P(v,{since:f,onlyTags:g}){if(v.unlisted)return`${v.unlisted}, and does not say \`tumblr: true\``;if((0,M.c)(v,f))return"it is dated before the `since` input";const l=new Set(v.tagsAndCategories.map(p)),c=g.exclude.find(s=>l.has(p(s)));return c?`the \`only-tags\` input excludes its tag "${c}"`:g.include.length===0||g.include.some(s=>l.has(p(s)))?void 0:"it has none of the tags in the `only-tags` input"}const p=v=>(0,$.E4)(v.trim().replace(/^#/,""))}),635:((C,I,o)=>{o.d(I,{Ed:()=>s,T:()=>v,Vh:()=>c,hM:()=>h});var M=o(6496),$=o(8037),b=o(9130),P=o(2495),p=o(7589);function v(r,m,x){const d=r.filter(O=>!(0,b.A)(O.version.article,m)),i=new Set(l(d,m.maxNewPosts)),E=({version:O})=>O.article.date??m.time,A=r.toSorted((O,B)=>E(O)-E(B));function D(O){const B=(0,b.A)(O.version.article,m);if(B)return(0,p.y5)(O,"skipped",{reason:B});const R=(0,P.XX)(x(O.version),m);return i.has(O)?(0,p.y5)(O,"held",{reason:f(d.length,m),...(0,P.oW)(R)}):(0,p.y5)(O,"created",{reason:O.kind==="new"?"it is new":"no earlier post was found",...(0,P.oW)(R),write:{kind:"create",planned:c(R,m.time),lacksPicture:g(R)},newLink:R.article.url})}return A.map(O=>(0,p.OQ)(O,()=>D(O)))}const f=(r,{maxNewPosts:m})=>`${r} ${r===1?"article lacks":"articles lack"} a post, and the \`max-new-posts\` input is ${m}. To post them, raise it for a manual run or for \`bullhorn sync\`. To keep old articles off Tumblr, set the \`since\` input.`,g=({article:r,pictures:m})=>m.length===0&&r.tumblr.image!==!1;function l(r,m){const x=[r.filter(({kind:E})=>E==="new"),r.filter(({kind:E})=>E!=="new")],d=[];let i=m;for(const E of x)E.length>i?d.push(...E):i-=E.length;return d}function c(r,m){const{article:x,composition:d,message:i,state:E,tags:A}=r,D=[...d.body,d.link,...i],O=(0,$.mP)([],()=>{},D.length,d.foldAfter),B=x.date!==void 0&&x.date<m-M.d_?x.date:void 0;return{fields:{content:D,layout:O,state:E,tags:A,sourceUrl:x.url,date:B},...(0,P.of)(D,r)}}const h=({write:r})=>r?.kind==="create"&&r.lacksPicture===!0;function s(r,m){if(r.write?.kind!=="create"||!m)return r;const{fields:x,newPictures:d}=r.write.planned,i=x.content.findIndex(({type:O})=>O==="link"),E={url:m},A=x.content.with(i,{...x.content[i],poster:[E]}),D={...r.write.planned,fields:{...x,content:A},newPictures:new Map(d).set(i,E)};return{...r,write:{kind:"create",planned:D}}}}),2495:((C,I,o)=>{o.d(I,{LU:()=>g,XX:()=>l,oW:()=>h,of:()=>c});var M=o(4758),$=o(6378),b=o(5565),P=o(7346),p=o(1969),v=o(8277),f=o(2234);function g(s,r,m){const x=(0,M.HF)(s.article.path,()=>l(m(s),r));if(!(x instanceof M.kc))return x;const d={...s.article,description:void 0,subtitle:void 0,image:void 0,tumblr:{}};return l({article:d,document:P.OF,surroundings:$.A,versionOfPicture:()=>""},r)}function l(s,r){const{article:m}=s,x=m.format??r.format,d=(0,b.Z)(s,x),i=new Map([[x,d.body]]);function E(k){return i.has(k)||i.set(k,(0,b.Z)(s,k).body),i.get(k)}const A=(0,v.o$)(E(x)).map(({block:k,position:Z})=>({picture:k.media[0],altText:k.alt_text??"",position:Z})),D=(d.link.poster??[]).map(k=>({picture:k,altText:null,position:0})),O=[...A,...D].map(k=>({...k,version:s.versionOfPicture(k.picture)})),B=(0,f.o7)([...m.tags,...r.tags]),R=m.tumblr.message??r.message,W=R?(0,p.S)(R,d.link):[];return{article:m,format:x,state:m.state??r.state,tags:B,composition:d,messageTemplate:R,message:W,pictures:O,bodyAs:E}}function c(s,r){const m=new Map,x=[];for(const[d,i]of s.entries()){const E=i[(0,v.lY)(i)],A=Array.isArray(E)?r.pictures.find(({picture:D})=>D===E[0]):void 0;A&&m.set(d,A.picture),i.type==="video"&&r.bodyAs(r.format).includes(i)&&x.push(d)}return{newPictures:m,videos:x}}function h({composition:s,message:r,tags:m,format:x,state:d},i){return{preview:{composition:s,message:i?[]:r,tags:m,format:x,state:i?.state??d},notices:s.notices}}})};export{Ne as id,Ke as ids,ze as modules};
