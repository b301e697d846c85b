const Ne=789,ze=[789,683],Xe={3789:((N,B,o)=>{o.d(B,{previewCommand:()=>Ae});var y=o(3024),M=o(8161),A=o(6760),$=o(3136),_=o(4758),L=o(766),C=o(7346),w=o(3779),U=o(8750),T=o(37),D=o(8683),m=o(9130),b=o(635),R=o(2495),a=o(7589),d=o(8411),s=o(6496),i=o(1897),c=o(8037);function p({text:e,formatting:t=[]}){const n=[...e],r=new Set([...t.flatMap(({start:g,end:O})=>[g,O]),n.length]);r.delete(0);const l=[];let f=0;for(const g of[...r].sort((O,P)=>O-P)){const O=t.filter(P=>P.start<=f&&g<=P.end);l.push({text:n.slice(f,g).join(""),spans:O}),f=g}return l}function v(e){const t=[];let n=[];for(const r of e){const l=r.type==="text"?r.indent_level??0:0,g=r.type==="text"&&r.subtype==="ordered-list-item"?(n[l]??0)+1:0;n=n.slice(0,l),n[l]=g,t.push(g)}return t}function h(e,t){return Array.from({length:e},(r,l)=>l).map(r=>t.find(l=>l.includes(r))??[r]).filter((r,l)=>r[0]===l)}function I(e){return e===34?"&quot;":e===38?"&amp;":e===39?"&apos;":e===60?"&lt;":e===62?"&gt;":"&nbsp;"}const j=1342177476,x=/["&'<>\u0080-\uFFFF]/g;function E(e){return e>=128||e>=32&&e<64&&(j>>>e&1)===1}function z(e){const{length:t}=e;let n,r=0,l=0;for(;l<t;){const f=e.charCodeAt(l);if(!E(f)){const O=Math.min(l+32,t);let P=l+1;for(;P<O&&!E(e.charCodeAt(P));)P++;if(P<O){l=P;continue}if(P>=t||(x.lastIndex=P,!x.test(e)))break;l=x.lastIndex-1;continue}if(n===void 0?n=e.substring(0,l):r!==l&&(n+=e.substring(r,l)),f<64){n+=I(f),r=l+=1;continue}const g=e.codePointAt(l);n+=`&#${g};`,g!==f&&l++,r=l+=1}return n===void 0?e:(r<t&&(n+=e.substr(r)),n)}const H=null;function X(e,t){if(e.lastIndex=0,!e.test(t))return t;let n="",r=0;do{const l=e.lastIndex-1;r!==l&&(n+=t.substring(r,l));const f=t.charCodeAt(l);n+=I(f),r=l+1}while(e.test(t));return n+t.substring(r)}const J=/["&'<>]/g;function q(e){return X(J,e)}const ue=/["&<>\u{A0}]/gu;function ke(e){return X(ue,e)}const fe=/[&<>\u{A0}]/gu;function Ke(e){return X(fe,e)}class ee{source;constructor(t){this.source=t}}function u(e,...t){return new ee(String.raw({raw:e},...t.map(ne)))}function ne(e){return e instanceof ee?e.source:Array.isArray(e)?e.map(ne).join(""):e===!1||e===void 0?"":q(String(e))}function G(e,t){return/^(https?|mailto):/i.test(e)?u`<a href="${e}">${t}</a>`:u`${t}`}function Q(e){return u`${e.split(/(?<=\/)(?!\/)/).map(t=>u`<span class="part">${t}</span>`)}`}const oe={bold:"b",italic:"i",strikethrough:"s",small:"small"},me={youtube:"YouTube",vimeo:"Vimeo",tumblr:"Uploaded video",spotify:"Spotify",soundcloud:"SoundCloud",bandcamp:"Bandcamp"},re=["\u2022","\u25E6","\u25AA"];function he(e,t,n){const r=v(e),l=h(e.length,(0,c.RO)(t).map(S=>S.blocks)),f=l.map(S=>{const W=S.map(F=>ge(e[F],r[F],n));return S.length>1?u`<div class="row">${W}</div>\n`:u`${W}\n`}),g=(0,c.Lc)(t);if(g===void 0)return u`${f}`;const O=l.filter(S=>S[0]<=g).length,[P,K]=[f.slice(0,O),f.slice(O)];return u`${P}<details><summary>Keep reading</summary>\n${K}</details>`}function ge(e,t,n){switch(e.type){case"text":return xe(e,t);case"image":return Ee(e,n);case"video":case"audio":return we(e);case"link":return ye(e,n)}}function xe(e,t){const n=p(e).map(({text:f,spans:g})=>g.reduce(ve,u`${f}`)),r=e.indent_level??0,l=f=>u`<p class="item" dir="auto" style="--level:${r}" data-marker="${f}">${n}</p>`;switch(e.subtype){case"heading1":return u`<h2 dir="auto">${n}</h2>`;case"heading2":return u`<h3 dir="auto">${n}</h3>`;case"indented":return u`<blockquote dir="auto" style="--level:${r}">${n}</blockquote>`;case"chat":return u`<p class="chat">${n}</p>`;case"ordered-list-item":return l(`${t}.`);case"unordered-list-item":return l(re[r%re.length]);case void 0:return u`<p dir="auto">${n}</p>`}}function ve(e,t){return t.type==="link"?G(t.url,e):u`<${oe[t.type]}>${e}</${oe[t.type]}>`}function Ee({media:[e],alt_text:t,caption:n,attribution:r},l){const f=l(e),g=f?u`<img src="${f}" alt="${t}">`:se(e,t),O=f&&t&&u`<span class="alt" title="${t}">ALT</span>`;return u`<figure><div class="picture">${g}${O}</div>${[r&&u`<div class="attribution">${G(r.url,ae(r.url))}</div>`,n&&u`<figcaption dir="auto">${n}</figcaption>`]}</figure>`}function se({url:e,file:t},n){const r=n&&u`<b dir="auto">${n}</b>`;return u`<div class="placeholder">${r}<span>${t?"This page cannot hold the picture at":"This picture is not in the repository. Tumblr will fetch it from"}</span>${G(e,Q(e))}</div>`}function we({type:e,provider:t,url:n,file:r}){const l=u`<span class="play"></span><b>${me[t]}</b><span>${Q(r??n)}</span>`;return u`<div class="player ${e}">${G(n,l)}</div>`}function ye({url:e,title:t,description:n,poster:r},l){const f=r?.[0],g=f&&l(f),O=u`<div class="card-title" dir="auto">${G(e,t)}</div>`,P=g?u`<div class="poster"><img src="${g}" alt="">${O}</div>`:[f&&se(f),O],K=n&&u`<div dir="auto">${n}</div>`;return u`<div class="card">${P}<div class="card-text">${K}<div class="host">${ae(e)}</div></div></div>`}const ae=e=>URL.canParse(e)?new URL(e).hostname.replace(/^www\./,""):e,_e=`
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
`,be="default-src 'none'; img-src data:; style-src 'unsafe-inline'",ie={published:void 0,draft:"Draft",queue:"Queued",private:"Private"};function Oe({blog:e,posts:t,notes:n},r){const l=e.replace(/\.tumblr\.com$/,"")||"your-blog";return u`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<meta http-equiv="Content-Security-Policy" content="${be}">
<title>Bullhorn preview</title>
<style>${new ee(_e)}</style>
</head>
<body>
<header class="masthead">
<h1>Bullhorn preview</h1>
<p>Drawn on this computer from the blocks that Bullhorn would send. Nothing was posted, and Tumblr's own styling may differ.</p>
</header>
<main>
${t.map(f=>Me(f,l,r))}${le(n)}
</main>
</body>
</html>
`.source}function Me(e,t,n){const{content:r,layout:l,tags:f,state:g,date:O}=e.fields,P=O===void 0?"Just now":(0,s.fU)(O).slice(0,10),K=e.url?[G(e.url,Q(e.url)),(0,i.Yi)(e.isUrlExpected)]:"Its URL is not known yet.",S=r;return u`<section>
<p class="source"><span>${Q(e.path)}</span><span>${K}</span></p>
<article>
<header><span class="avatar" aria-hidden="true">${t[0]}</span><div><b>${t}</b><time>${P}</time></div>${ie[g]&&u`<span class="state">${ie[g]}</span>`}</header>
${he(S,l,n)}
<footer>${f.map(W=>u`<span dir="auto">#${W}</span>`)}</footer>
</article>
${le(e.notes)}
</section>
`}function le(e){if(e.length!==0)return u`<ul class="notes">${e.map(t=>u`<li>${Pe(t)}</li>`)}</ul>`}function Pe(e){const t=e.split(/`([^`]+)`/);return u`${t.map((n,r)=>r%2===0?n:u`<code>${n}</code>`)}`}var Y=o(5219),de=o(5377),$e=o(9113),Te=o(8273),V=o(1028);const ce=30,De=100*2**20;async function Ae(e,t,n,r){r!==void 0&&Ce(r);const l=(0,Y.fL)(e,t),f=(0,$e.B)(n,l,t),g=n.length>0,O=g?1/0:ce,{head:P,changes:K,olderCount:S}=await(0,Y.eM)(l,f,O,V.dg),W=[],F=[],te=(0,Y.SN)(K);for(const k of K){const Z=g||k.kind!=="skipped"&&W.length<ce?(0,_.HF)(k.path,()=>Le(k,P,l)):void 0;Z instanceof _.kc?te.push((0,a.Mf)({path:k.path},Z)):Z?W.push(Z):k.kind==="skipped"&&F.push(`${k.path} is not shown, because ${k.reason}.`)}const pe=g?[]:Ue(W.length,S,F.length),je=[...(0,d.BR)(te).map(d.oh),...F,...pe].map(de.dy),Se={blog:e.blog,posts:W,notes:je},We=Be(Oe(Se,Re(f.head)),r);(0,Te.f0)(te);for(const k of g?F:pe)V.dg.info(k);V.dg.info(`Wrote a preview of ${(0,L.hS)(W.length,"post")}. Open it in your browser:`),(0,V.yy)((0,$.pathToFileURL)(We).href)}function Le(e,t,n){const r=(0,T.GQ)(e)?e.version.article:t.read(e.path);if(r instanceof _.kc||r.isLocked)return;const l=(0,R.XX)((0,D.H)((0,C.u1)(r),t),n),{notices:f,warnings:g}=(0,R.oW)(l),O=[Ie(e,n),...g??[],...f??[]];return{path:e.path,url:r.url,isUrlExpected:(0,Y.sA)(e),fields:(0,b.Vh)(l,n.time).fields,notes:O.filter(P=>P!==void 0).map(de.dy)}}function Ie(e,t){if(e.kind==="unreadable")return"Bullhorn cannot post this article yet. The end of this page says why.";const n=e.kind==="skipped"?e.reason:(0,m.A)(e.version.article,t);return n&&`Bullhorn would skip this article: ${n}.`}function Ue(e,t,n){const r=[];return t>0&&r.push(`These are the newest ${e} posts. To see an older one, run \`bullhorn preview FILE\`.`),n>0&&r.push("To see a draft or another unpublished article, run `bullhorn preview FILE`."),r}function Re(e){let t=De;return({file:n})=>{const r=n===void 0?void 0:(0,_.N0)(()=>e.read(n)),l=r&&(0,w.E)(r);if(!(!r||!l||r.length>t))return t-=r.length,`data:${l};base64,${r.toString("base64")}`}}function Ce(e){if(!(0,y.existsSync)(e)||/\.html?$/i.test(e))return;const t="Give --out the name of an HTML file, such as preview.html";throw new U.GN([new _.AF(`${e} exists, and is not an HTML file`,t)])}function Be(e,t){try{const n=t??(0,A.join)((0,y.mkdtempSync)((0,A.join)((0,M.tmpdir)(),"bullhorn-")),"preview.html");return(0,y.mkdirSync)((0,A.dirname)(n),{recursive:!0}),(0,y.writeFileSync)(n,e),n}catch(n){throw new _.AF(`The page could not be written (${(0,_.bD)(n)})`,"Give --out a file that you can write to")}}}),1969:((N,B,o)=>{o.d(B,{S:()=>T});var y=o(3294),M=o(6117),A=o(433),$=o(6378),_=o(9519),L=o(7346),C=o(6323);const w=new RegExp(`(?<!\\\\)\\{(${y.jv.join("|")})\\}`,"g"),U=/(?:\uF8F0|%EF%A3%B0)(\d)/g;function T(m,b){const R=y.jv.map(c=>(0,_.hN)(b[c]??"")),a=m.replace(w,(c,p)=>`\uF8F0${y.jv.indexOf(p)}`),d=(0,A.y)(a,{url:b.url,title:b.title,dialect:"none",markup:{}},$.A),s=[...(0,M.Xn)(d.root)].filter(c=>c.type==="element");for(const c of s)D(c,R);const{groups:i}=(0,C.rk)((0,L.E5)(d).blocks,C.sS);return i.flat().filter(c=>c.type==="text")}function D(m,b){const R=b.at(-1);if((m.tagName==="img"||m.tagName==="iframe")&&Object.assign(m,{tagName:"a",children:[(0,M.Qq)((0,M.lt)(m,"alt")||(0,M.lt)(m,"written"))]}),m.tagName==="a"){const a=s=>s.replace(U,(i,c)=>encodeURIComponent(b[Number(c)]??"")),[,d]=/^(?:\uF8F0|%EF%A3%B0)2(.*)/.exec((0,M.lt)(m,"written"))??[];m.properties.href=d===void 0?a((0,M.lt)(m,"href")):R+a(d)}m.children=m.children.flatMap(a=>a.type!=="text"?a:a.value.split(U).map((d,s)=>{const i=(0,M.Qq)(s%2===0?d:b[Number(d)]??"");return s%2===1&&d==="2"&&m.tagName!=="a"?(0,M.ND)("a",{href:R},[i]):i}))}}),3779:((N,B,o)=>{o.d(B,{E:()=>A,b:()=>$});const y=20*2**20,M={"image/png":/^\x89PNG/,"image/jpeg":/^\xff\xd8\xff/,"image/gif":/^GIF8[79]a/,"image/webp":/^RIFF....WEBP/s};function A(_){if(_.length>y)return;const L=_.toString("latin1",0,12);return Object.keys(M).find(C=>M[C].test(L))}const $=(_="")=>/\.(png|jpe?g|gif|webp)$/i.test(_)}),8683:((N,B,o)=>{o.d(B,{H:()=>L,pictureVersionsOf:()=>C});var y=o(4758),M=o(9310),A=o(5284),$=o(7346);const _=new WeakMap;function L(w,U){const T=U.latestWithSameSurroundings(w.path),D=_.get(T)??new WeakMap;if(_.set(T,D),!D.has(w)){const m=T.surroundingsOf(w),b=(0,$.C6)(w.body,w,m),R=b.blocks.flatMap(a=>a.type==="image"&&a.media[0].file||[]);U.files.prefetch?.(R.filter(a=>/\.gif$/i.test(a))),D.set(w,{article:w,surroundings:m,document:b})}return{...D.get(w),versionOfPicture:({file:m,url:b})=>(m&&U.files.version(m))??b}}function C(w,U,T){return(0,y.HF)(w.path,()=>{const D=L((0,$.u1)(w),U),{body:m,link:b}=(0,A.Z)(D,w.format??T);return(0,M.b)({body:m,link:b}).map(D.versionOfPicture).join(`
`)})}}),635:((N,B,o)=>{o.d(B,{Ed:()=>R,KF:()=>w,T:()=>C,Vh:()=>m,hM:()=>b});var y=o(8277),M=o(8037),A=o(9130),$=o(2495),_=o(3530),L=o(7589);function C(a,d){const s=({version:x})=>x.article.date??d.time,i=a.toSorted((x,E)=>s(x)-s(E)),c=i.filter(x=>!w(x,d)),p=c.filter(({path:x})=>d.paced.has(x)),v=new Map(p.map((x,E)=>[x,(0,_.mG)(E,d)])),h=c.filter(x=>!v.has(x)),I=new Set(D(h,d.maxNewPosts));function j(x){const E=w(x,d);if(E)return(0,L.y5)(x,"skipped",{reason:E});const z=(0,$.XX)(d.convert(x.version),d),H=I.has(x)?U(h.length,d):v.get(x);if(typeof H=="string")return(0,L.y5)(x,"held",{reason:H,...(0,$.oW)(z)});const X=m(z,d.time,H),{state:J,publishOn:q}=X.fields;return(0,L.y5)(x,"created",{reason:x.kind==="new"?"it is new":"no earlier post was found",...(0,$.oW)({...z,state:J}),publishOn:q,write:{kind:"create",planned:X,lacksPicture:T(z),slot:H},newLink:z.article.url})}return i.map(x=>(0,L.OQ)(x,()=>j(x)))}function w({kind:a,version:d,wasAlwaysWanted:s},i){const c=a==="edited"&&s&&i.scope!=="all"&&!i.postOnEdit;return(0,A.A)(d.article,i)??(c?"it was only edited, and the `post-on-edit` input is false, so it gets no new post":void 0)}const U=(a,{maxNewPosts:d})=>`${a} ${a===1?"article lacks":"articles lack"} a post, and the \`max-new-posts\` input is ${d}. To post them a few at a time, set the \`per-day\` input in a manual run. To post them at once, raise the limit there. To keep old articles off Tumblr, set the \`since\` input.`,T=({article:a,body:d,composition:{link:s,hasContentWarning:i}})=>!s.poster&&!d.some(y.wu)&&a.tumblr.image!==!1&&!i;function D(a,d){const s=[a.filter(({kind:p})=>p==="new"),a.filter(({kind:p})=>p!=="new")],i=[];let c=d;for(const p of s)p.length>c?i.push(...p):c-=p.length;return i}function m(a,d,s){const{article:i,composition:c,message:p,tags:v}=a,h=[...c.body,c.link,...p],I=(0,M.bE)([],c.rows,h.length,c.foldAfter);return{fields:{content:h,layout:I,tags:v,sourceUrl:i.url,...(0,_.II)(a,d,s)},newMedia:(0,$.of)(h,a),needsUploads:c.format==="photo"||s!==void 0}}const b=({write:a})=>a?.kind==="create"&&a.lacksPicture===!0;function R(a,d){if(a.write?.kind!=="create"||!d)return a;const{planned:s}=a.write,i=s.fields.content.findIndex(({type:v})=>v==="link"),c=s.fields.content.with(i,{...s.fields.content[i],poster:[{url:d}]}),p=[...s.newMedia,{index:i,url:d}];return{...a,write:{...a.write,planned:{...s,fields:{...s.fields,content:c},newMedia:p}}}}}),2495:((N,B,o)=>{o.d(B,{Fg:()=>m,L4:()=>D,LU:()=>U,XX:()=>T,oW:()=>R,of:()=>b});var y=o(4758),M=o(7772),A=o(6378),$=o(9310),_=o(5284),L=o(7346),C=o(1969),w=o(2234);function U(a,d,s){const i=(0,y.HF)(a.article.path,()=>T(s(a),d));if(!(i instanceof y.kc))return i;const c={...a.article,...M.tH,tumblr:{}};return T({article:c,document:L.OF,surroundings:A.A,versionOfPicture:()=>""},d)}function T(a,d){const{article:s}=a,i=new Map,c=h=>i.get(h)??i.set(h,(0,_.Z)(a,h)).get(h),p=c(s.format??d.format),v=s.tumblr.message??d.message;return{article:s,state:D(s,d),tags:m(s,d.tags),composition:p,body:p.body,messageTemplate:v,message:v?(0,C.S)(v,p.link):[],as:c,versionOf:a.versionOfPicture}}const D=(a,d)=>a.state??(a.isMature?"draft":d.state);function m({tags:a,warnings:d=[]},s=[]){const i=(0,w.o7)(d.map(c=>`cw ${c}`));return(0,w.o7)([...(0,w.o7)([...a,...s]).slice(0,w.x3-i.length),...i])}function b(a,{composition:d}){const s=new Set((0,$.b)(d));return a.flatMap((i,c)=>{const p=(0,$.Q)(i);return p&&s.has(p)?{index:c,url:p.url,file:p.file}:[]})}function R({article:a,composition:d,message:s,tags:i,state:c},p){const v={composition:d,message:p?[]:s,tags:i,state:p?.state??c},h=a.isMature&&!a.state&&!p;return{preview:v,notices:[...d.notices,...h?["It is marked as mature, so its post is a draft. Give that a content label on Tumblr, and publish it there."]:[]],warnings:d.warnings}}}),3530:((N,B,o)=>{o.d(B,{II:()=>D,JX:()=>m,SL:()=>R,mG:()=>a,nv:()=>d});var y=o(6496),M=o(7146),A=o(2045),$=o(9400),_=o(37),L=o(9130),C=o(2495);const w=1e3,U=2*y.pY,T=s=>s==="published"||s==="queue";function D({article:s,state:i},c,p){const v=p??(T(i)?s.publishOn:void 0);return v!==void 0?b(v,c):{state:i,date:s.date!==void 0&&s.date<c-y.d_?s.date:void 0}}function m({post:s,change:i},{time:c,hasLostCommits:p}){const{publishOn:v}=i.version.article;if(s.state!=="queue"||v===void 0)return{};const h=i.earlier.some(({article:j})=>j.publishOn!==v),I=i.older?.some(({article:j})=>j.publishOn&&j.publishOn===s.publishOn);return h||I||p?b(v,c):{}}function b(s,i){const c=(0,$.fP)(s)*y.Z2;return c>i+U?{state:"queue",publishOn:c}:{state:"published",date:void 0,publishOn:void 0}}function R(s,i){if(i.perDay===void 0||i.scope!=="all")return new Set;const c=s.filter(_.GQ).filter(({kind:h,version:{article:I}})=>{const j=(I.publishOn??0)>i.time;return h!=="removed"&&T((0,C.L4)(I,i))&&!j}),p=c.filter(({kind:h,version:I})=>h==="new"&&!(0,L.A)(I.article,i)),v=c.filter(({kind:h})=>h!=="new"||p.length>i.maxNewPosts);return new Set(v.map(({path:h})=>h))}function a(s,{perDay:i=1,queue:c,time:p}){const v=y.d_/i,h=c.lastTime>p?c.lastTime+v:p+y.dp;return c.length+s<w?h+s*v:`Tumblr's queue holds only 1,000 posts. Run again around ${(0,y.fU)(p+Math.ceil(100/i)*y.d_).slice(0,10)}, when it has room for 100 more.`}function d(s,i,c){const p=(E="")=>(0,M.X)(E).split("/")[0],v=new Set(i.filter(_.GQ).map(({version:E})=>p(E.article.url))),h=c.flatMap(({write:E})=>E?.kind==="create"&&E.planned.fields.state==="queue"?E:[]),I=new Set(h.map(({planned:E})=>(0,M.X)(E.fields.sourceUrl))),j=s.filter(E=>!I.has((0,A.bt)(E)??"")),x=j.filter(E=>(0,A.kY)(E)&&v.has(p((0,A.bl)(E))));return{length:j.length+h.length,lastTime:Math.max(0,...x.map(({publishOn:E=0})=>E),...h.map(({slot:E=0})=>E))}}})};export{Ne as id,ze as ids,Xe as modules};
