const Ne=789,ze=[789,683],Xe={3789:((N,B,r)=>{r.d(B,{previewCommand:()=>Ae});var E=r(3024),w=r(8161),D=r(6760),C=r(3136),v=r(4758),R=r(766),A=r(8228),O=r(3779),P=r(8750),L=r(37),T=r(8683),x=r(9130),_=r(635),I=r(2495),$=r(7589),p=r(8411),n=r(6496),s=r(1897),i=r(8037);function c({text:e,formatting:t=[]}){const o=[...e],a=new Set([...t.flatMap(({start:g,end:b})=>[g,b]),o.length]);a.delete(0);const l=[];let m=0;for(const g of[...a].sort((b,M)=>b-M)){const b=t.filter(M=>M.start<=m&&g<=M.end);l.push({text:o.slice(m,g).join(""),spans:b}),m=g}return l}function d(e){const t=[];let o=[];for(const a of e){const l=a.type==="text"?a.indent_level??0:0,g=a.type==="text"&&a.subtype==="ordered-list-item"?(o[l]??0)+1:0;o=o.slice(0,l),o[l]=g,t.push(g)}return t}function h(e,t){return Array.from({length:e},(a,l)=>l).map(a=>t.find(l=>l.includes(a))??[a]).filter((a,l)=>a[0]===l)}function y(e){return e===34?"&quot;":e===38?"&amp;":e===39?"&apos;":e===60?"&lt;":e===62?"&gt;":"&nbsp;"}const U=1342177476,u=/["&'<>\u0080-\uFFFF]/g;function k(e){return e>=128||e>=32&&e<64&&(U>>>e&1)===1}function z(e){const{length:t}=e;let o,a=0,l=0;for(;l<t;){const m=e.charCodeAt(l);if(!k(m)){const b=Math.min(l+32,t);let M=l+1;for(;M<b&&!k(e.charCodeAt(M));)M++;if(M<b){l=M;continue}if(M>=t||(u.lastIndex=M,!u.test(e)))break;l=u.lastIndex-1;continue}if(o===void 0?o=e.substring(0,l):a!==l&&(o+=e.substring(a,l)),m<64){o+=y(m),a=l+=1;continue}const g=e.codePointAt(l);o+=`&#${g};`,g!==m&&l++,a=l+=1}return o===void 0?e:(a<t&&(o+=e.substr(a)),o)}const H=null;function X(e,t){if(e.lastIndex=0,!e.test(t))return t;let o="",a=0;do{const l=e.lastIndex-1;a!==l&&(o+=t.substring(a,l));const m=t.charCodeAt(l);o+=y(m),a=l+1}while(e.test(t));return o+t.substring(a)}const J=/["&'<>]/g;function q(e){return X(J,e)}const ue=/["&<>\u{A0}]/gu;function Ke(e){return X(ue,e)}const fe=/[&<>\u{A0}]/gu;function ke(e){return X(fe,e)}class ee{source;constructor(t){this.source=t}}function f(e,...t){return new ee(String.raw({raw:e},...t.map(ne)))}function ne(e){return e instanceof ee?e.source:Array.isArray(e)?e.map(ne).join(""):e===!1||e===void 0?"":q(String(e))}function G(e,t){return/^(https?|mailto):/i.test(e)?f`<a href="${e}">${t}</a>`:f`${t}`}function Q(e){return f`${e.split(/(?<=\/)(?!\/)/).map(t=>f`<span class="part">${t}</span>`)}`}const oe={bold:"b",italic:"i",strikethrough:"s",small:"small"},me={youtube:"YouTube",vimeo:"Vimeo",tumblr:"Uploaded video",spotify:"Spotify",soundcloud:"SoundCloud",bandcamp:"Bandcamp"},re=["\u2022","\u25E6","\u25AA"];function he(e,t,o){const a=d(e),l=h(e.length,(0,i.RO)(t).map(j=>j.blocks)),m=l.map(j=>{const W=j.map(F=>ge(e[F],a[F],o));return j.length>1?f`<div class="row">${W}</div>\n`:f`${W}\n`}),g=(0,i.Lc)(t);if(g===void 0)return f`${m}`;const b=l.filter(j=>j[0]<=g).length,[M,K]=[m.slice(0,b),m.slice(b)];return f`${M}<details><summary>Keep reading</summary>\n${K}</details>`}function ge(e,t,o){switch(e.type){case"text":return xe(e,t);case"image":return Ee(e,o);case"video":case"audio":return _e(e);case"link":return we(e,o)}}function xe(e,t){const o=c(e).map(({text:m,spans:g})=>g.reduce(ve,f`${m}`)),a=e.indent_level??0,l=m=>f`<p class="item" dir="auto" style="--level:${a}" data-marker="${m}">${o}</p>`;switch(e.subtype){case"heading1":return f`<h2 dir="auto">${o}</h2>`;case"heading2":return f`<h3 dir="auto">${o}</h3>`;case"indented":return f`<blockquote dir="auto" style="--level:${a}">${o}</blockquote>`;case"chat":return f`<p class="chat">${o}</p>`;case"ordered-list-item":return l(`${t}.`);case"unordered-list-item":return l(re[a%re.length]);case void 0:return f`<p dir="auto">${o}</p>`}}function ve(e,t){return t.type==="link"?G(t.url,e):f`<${oe[t.type]}>${e}</${oe[t.type]}>`}function Ee({media:[e],alt_text:t,caption:o,attribution:a},l){const m=l(e),g=m?f`<img src="${m}" alt="${t}">`:se(e,t),b=m&&t&&f`<span class="alt" title="${t}">ALT</span>`;return f`<figure><div class="picture">${g}${b}</div>${[a&&f`<div class="attribution">${G(a.url,ae(a.url))}</div>`,o&&f`<figcaption dir="auto">${o}</figcaption>`]}</figure>`}function se({url:e,file:t},o){const a=o&&f`<b dir="auto">${o}</b>`;return f`<div class="placeholder">${a}<span>${t?"This page cannot hold the picture at":"This picture is not in the repository. Tumblr will fetch it from"}</span>${G(e,Q(e))}</div>`}function _e({type:e,provider:t,url:o,file:a}){const l=f`<span class="play"></span><b>${me[t]}</b><span>${Q(a??o)}</span>`;return f`<div class="player ${e}">${G(o,l)}</div>`}function we({url:e,title:t,description:o,poster:a},l){const m=a?.[0],g=m&&l(m),b=f`<div class="card-title" dir="auto">${G(e,t)}</div>`,M=g?f`<div class="poster"><img src="${g}" alt="">${b}</div>`:[m&&se(m),b],K=o&&f`<div dir="auto">${o}</div>`;return f`<div class="card">${M}<div class="card-text">${K}<div class="host">${ae(e)}</div></div></div>`}const ae=e=>URL.canParse(e)?new URL(e).hostname.replace(/^www\./,""):e,ye=`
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
`,be="default-src 'none'; img-src data:; style-src 'unsafe-inline'",ie={published:void 0,draft:"Draft",queue:"Queued",private:"Private"};function Oe({blog:e,posts:t,notes:o},a){const l=e.replace(/\.tumblr\.com$/,"")||"your-blog";return f`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<meta http-equiv="Content-Security-Policy" content="${be}">
<title>Bullhorn preview</title>
<style>${new ee(ye)}</style>
</head>
<body>
<header class="masthead">
<h1>Bullhorn preview</h1>
<p>Drawn on this computer from the blocks that Bullhorn would send. Nothing was posted, and Tumblr's own styling may differ.</p>
</header>
<main>
${t.map(m=>Me(m,l,a))}${le(o)}
</main>
</body>
</html>
`.source}function Me(e,t,o){const{content:a,layout:l,tags:m,state:g,date:b}=e.fields,M=b===void 0?"Just now":(0,n.fU)(b).slice(0,10),K=e.url?[G(e.url,Q(e.url)),(0,s.Yi)(e.isUrlExpected)]:"Its URL is not known yet.",j=a;return f`<section>
<p class="source"><span>${Q(e.path)}</span><span>${K}</span></p>
<article>
<header><span class="avatar" aria-hidden="true">${t[0]}</span><div><b>${t}</b><time>${M}</time></div>${ie[g]&&f`<span class="state">${ie[g]}</span>`}</header>
${he(j,l,o)}
<footer>${m.map(W=>f`<span dir="auto">#${W}</span>`)}</footer>
</article>
${le(e.notes)}
</section>
`}function le(e){if(e.length!==0)return f`<ul class="notes">${e.map(t=>f`<li>${Pe(t)}</li>`)}</ul>`}function Pe(e){const t=e.split(/`([^`]+)`/);return f`${t.map((o,a)=>a%2===0?o:f`<code>${o}</code>`)}`}var Y=r(5219),de=r(5377),$e=r(9113),Te=r(8273),V=r(1028);const ce=30,De=100*2**20;async function Ae(e,t,o,a){a!==void 0&&Ce(a);const l=(0,Y.fL)(e,t),m=(0,$e.B)(o,l,t),g=o.length>0,b=g?1/0:ce,{head:M,changes:K,olderCount:j}=await(0,Y.eM)(l,m,b,V.dg),W=[],F=[],te=(0,Y.SN)(K);for(const S of K){const Z=g||S.kind!=="skipped"&&W.length<ce?(0,v.HF)(S.path,()=>Le(S,M,l)):void 0;Z instanceof v.kc?te.push((0,$.Mf)({path:S.path},Z)):Z?W.push(Z):S.kind==="skipped"&&F.push(`${S.path} is not shown, because ${S.reason}.`)}const pe=g?[]:Ue(W.length,j,F.length),je=[...(0,p.BR)(te).map(p.oh),...F,...pe].map(de.dy),We={blog:e.blog,posts:W,notes:je},Se=Be(Oe(We,Re(m.head)),a);(0,Te.f0)(te);for(const S of g?F:pe)V.dg.info(S);V.dg.info(`Wrote a preview of ${(0,R.hS)(W.length,"post")}. Open it in your browser:`),(0,V.yy)((0,C.pathToFileURL)(Se).href)}function Le(e,t,o){const a=(0,L.GQ)(e)?e.version.article:t.read(e.path);if(a instanceof v.kc||a.isLocked)return;const l=(0,I.XX)((0,T.H)((0,A.u1)(a),t),o),{notices:m,warnings:g}=(0,I.oW)(l),b=[Ie(e,o),...g??[],...m??[]];return{path:e.path,url:a.url,isUrlExpected:(0,Y.sA)(e),fields:(0,_.Vh)(l,o.time).fields,notes:b.filter(M=>M!==void 0).map(de.dy)}}function Ie(e,t){if(e.kind==="unreadable")return"Bullhorn cannot post this article yet. The end of this page says why.";const o=e.kind==="skipped"?e.reason:(0,x.A)(e.version.article,t);return o&&`Bullhorn would skip this article: ${o}.`}function Ue(e,t,o){const a=[];return t>0&&a.push(`These are the newest ${e} posts. To see an older one, run \`bullhorn preview FILE\`.`),o>0&&a.push("To see a draft or another unpublished article, run `bullhorn preview FILE`."),a}function Re(e){let t=De;return({file:o})=>{const a=o===void 0?void 0:(0,v.N0)(()=>e.read(o)),l=a&&(0,O.E)(a);if(!(!a||!l||a.length>t))return t-=a.length,`data:${l};base64,${a.toString("base64")}`}}function Ce(e){if(!(0,E.existsSync)(e)||/\.html?$/i.test(e))return;const t="Give --out the name of an HTML file, such as preview.html";throw new P.GN([new v.AF(`${e} exists, and is not an HTML file`,t)])}function Be(e,t){try{const o=t??(0,D.join)((0,E.mkdtempSync)((0,D.join)((0,w.tmpdir)(),"bullhorn-")),"preview.html");return(0,E.mkdirSync)((0,D.dirname)(o),{recursive:!0}),(0,E.writeFileSync)(o,e),o}catch(o){throw new v.AF(`The page could not be written (${(0,v.bD)(o)})`,"Give --out a file that you can write to")}}}),1969:((N,B,r)=>{r.d(B,{S:()=>L});var E=r(3294),w=r(6117),D=r(2985),C=r(6378),v=r(9519),R=r(8228),A=r(6323);const O=new RegExp(`(?<!\\\\)\\{(${E.jv.join("|")})\\}`,"g"),P=/(?:\uF8F0|%EF%A3%B0)(\d)/g;function L(x,_){const I=E.jv.map(i=>(0,v.hN)(_[i]??"")),$=x.replace(O,(i,c)=>`\uF8F0${E.jv.indexOf(c)}`),p=(0,D.y)($,{url:_.url,title:_.title,dialect:"none",markup:{}},C.A),n=[...(0,w.Xn)(p.root)].filter(i=>i.type==="element");for(const i of n)T(i,I);const{groups:s}=(0,A.rk)((0,R.E5)(p).blocks,A.sS);return s.flat().filter(i=>i.type==="text")}function T(x,_){const I=_.at(-1);if((x.tagName==="img"||x.tagName==="iframe")&&Object.assign(x,{tagName:"a",children:[(0,w.Qq)((0,w.lt)(x,"alt")||(0,w.lt)(x,"written"))]}),x.tagName==="a"){const $=n=>n.replace(P,(s,i)=>encodeURIComponent(_[Number(i)]??"")),[,p]=/^(?:\uF8F0|%EF%A3%B0)2(.*)/.exec((0,w.lt)(x,"written"))??[];x.properties.href=p===void 0?$((0,w.lt)(x,"href")):I+$(p)}x.children=x.children.flatMap($=>$.type!=="text"?$:$.value.split(P).map((p,n)=>{const s=(0,w.Qq)(n%2===0?p:_[Number(p)]??"");return n%2===1&&p==="2"&&x.tagName!=="a"?(0,w.ND)("a",{href:I},[s]):s}))}}),3779:((N,B,r)=>{r.d(B,{E:()=>D,b:()=>C});const E=20*2**20,w={"image/png":/^\x89PNG/,"image/jpeg":/^\xff\xd8\xff/,"image/gif":/^GIF8[79]a/,"image/webp":/^RIFF....WEBP/s};function D(v){if(v.length>E)return;const R=v.toString("latin1",0,12);return Object.keys(w).find(A=>w[A].test(R))}const C=(v="")=>/\.(png|jpe?g|gif|webp)$/i.test(v)}),8683:((N,B,r)=>{r.d(B,{H:()=>R,pictureVersionsOf:()=>A});var E=r(4758),w=r(9310),D=r(5284),C=r(8228);const v=new WeakMap;function R(O,P){const L=P.latestWithSameSurroundings(O.path),T=v.get(L)??new WeakMap;if(v.set(L,T),!T.has(O)){const x=L.surroundingsOf(O),_=(0,C.C6)(O.body,O,x),I=_.blocks.flatMap($=>$.type==="image"&&$.media[0].file||[]);P.files.prefetch?.(I.filter($=>/\.gif$/i.test($))),T.set(O,{article:O,surroundings:x,document:_})}return{...T.get(O),versionOfPicture:({file:x,url:_})=>(x&&P.files.version(x))??_}}function A(O,P,L){return(0,E.HF)(O.path,()=>{const T=R((0,C.u1)(O),P),{body:x,link:_}=(0,D.Z)(T,O.format??L);return(0,w.b)({body:x,link:_}).map(T.versionOfPicture).join(`
`)})}}),635:((N,B,r)=>{r.d(B,{Ed:()=>$,KF:()=>P,T:()=>O,Vh:()=>_,hM:()=>I});var E=r(8277),w=r(8037),D=r(37),C=r(9130),v=r(2495),R=r(3530),A=r(7589);function O(p,n){const s=(0,D.sZ)(p,n.time),i=s.filter(u=>!P(u,n)),c=i.filter(({path:u})=>n.paced.has(u)),d=new Map(c.map((u,k)=>[u,(0,R.mG)(k,n)])),h=i.filter(u=>!d.has(u)),y=new Set(x(h,n.maxNewPosts));function U(u){const k=P(u,n);if(k)return(0,A.y5)(u,"skipped",{reason:k});const z=(0,v.XX)(n.convert(u.version),n),H=y.has(u)?L(h.length,n):d.get(u);if(typeof H=="string")return(0,A.y5)(u,"held",{reason:H,...(0,v.oW)(z)});const X=_(z,n.time,H),{state:J,publishOn:q}=X.fields;return(0,A.y5)(u,"created",{reason:u.kind==="new"?"it is new":"no earlier post was found",...(0,v.oW)({...z,state:J}),publishOn:q,write:{kind:"create",planned:X,lacksPicture:T(z),slot:H},newLink:z.article.url})}return s.map(u=>(0,A.OQ)(u,()=>U(u)))}function P({kind:p,version:n,wasAlwaysWanted:s},i){const c=p==="edited"&&s&&i.scope!=="all"&&!i.postOnEdit;return(0,C.A)(n.article,i)??(c?"it was only edited, and the `post-on-edit` input is false, so it gets no new post":void 0)}const L=(p,{maxNewPosts:n})=>`${p} ${p===1?"article lacks":"articles lack"} a post, and the \`max-new-posts\` input is ${n}. To post them a few at a time, set the \`per-day\` input in a manual run. To post them at once, raise the limit there. To keep old articles off Tumblr, set the \`since\` input.`,T=({article:p,body:n,composition:{link:s,hasContentWarning:i}})=>!s.poster&&!n.some(E.wu)&&p.tumblr.image!==!1&&!i;function x(p,n){const s=[p.filter(({kind:d})=>d==="new"),p.filter(({kind:d})=>d!=="new")],i=[];let c=n;for(const d of s)d.length>c?i.push(...d):c-=d.length;return i}function _(p,n,s){const{article:i,composition:c,message:d,tags:h}=p,y=[...c.body,c.link,...d],U=(0,w.bE)([],c.rows,y.length,c.foldAfter);return{fields:{content:y,layout:U,tags:h,sourceUrl:i.url,...(0,R.II)(p,n,s)},newMedia:(0,v.of)(y,p),needsUploads:c.format==="photo"||s!==void 0}}const I=({write:p})=>p?.kind==="create"&&p.lacksPicture===!0;function $(p,n){if(p.write?.kind!=="create"||!n)return p;const{planned:s}=p.write,i=s.fields.content.findIndex(({type:h})=>h==="link"),c=s.fields.content.with(i,{...s.fields.content[i],poster:[{url:n}]}),d=[...s.newMedia,{index:i,url:n}];return{...p,write:{...p.write,planned:{...s,fields:{...s.fields,content:c},newMedia:d}}}}}),2495:((N,B,r)=>{r.d(B,{EX:()=>x,Fg:()=>I,L4:()=>_,LU:()=>L,XX:()=>T,oW:()=>p,of:()=>$});var E=r(4758),w=r(9424),D=r(7772),C=r(6378),v=r(9310),R=r(5284),A=r(8228),O=r(1969),P=r(2234);function L(n,s,i){const c=(0,E.HF)(n.article.path,()=>T(i(n),s));if(!(c instanceof E.kc))return c;const d={...n.article,...D.tH,tumblr:{}};return T({article:d,document:A.OF,surroundings:C.A,versionOfPicture:()=>""},s)}function T(n,s){const{article:i}=n,c=(0,w.u)(y=>(0,R.Z)(n,y)),d=c(i.format??s.format),h=i.tumblr.message??s.message;return{article:i,state:_(i,s),tags:I(i,s.tags),composition:d,body:d.body,messageTemplate:h,message:h?(0,O.S)(h,d.link):[],as:c,versionOf:n.versionOfPicture}}const x=(n,s)=>n.composition.hasLockedText&&s.some(({composition:i})=>!i.hasLockedText),_=(n,s)=>n.state??(n.isMature?"draft":s.state);function I({tags:n,warnings:s=[]},i=[]){const c=(0,P.o7)(s.map(d=>`cw ${d}`));return(0,P.o7)([...(0,P.o7)([...n,...i]).slice(0,P.x3-c.length),...c])}function $(n,{composition:s}){const i=new Set((0,v.b)(s));return n.flatMap((c,d)=>{const h=(0,v.Q)(c);return h&&i.has(h)?{index:d,url:h.url,file:h.file}:[]})}function p({article:n,composition:s,message:i,tags:c,state:d},h){const y={composition:s,message:h?[]:i,tags:c,state:h?.state??d},U=n.isMature&&!n.state&&!h;return{preview:y,notices:[...s.notices,...U?["It is marked as mature, so its post is a draft. Give that a content label on Tumblr, and publish it there."]:[]],warnings:s.warnings}}}),3530:((N,B,r)=>{r.d(B,{II:()=>T,JX:()=>x,SL:()=>I,mG:()=>$,nv:()=>p});var E=r(6496),w=r(7146),D=r(2045),C=r(9400),v=r(37),R=r(9130),A=r(2495);const O=1e3,P=2*E.pY,L=n=>n==="published"||n==="queue";function T({article:n,state:s},i,c){const d=c??(L(s)?n.publishOn:void 0);return d!==void 0?_(d,i):{state:s,date:n.date!==void 0&&n.date<i-E.d_?n.date:void 0}}function x({post:n,change:s},{time:i,hasLostCommits:c}){const{publishOn:d}=s.version.article;if(n.state!=="queue"||d===void 0)return{};const h=s.earlier.some(({article:U})=>U.publishOn!==d),y=s.older?.some(({article:U})=>U.publishOn&&U.publishOn===n.publishOn);return h||y||c?_(d,i):{}}function _(n,s){const i=(0,C.fP)(n)*E.Z2;return i>s+P?{state:"queue",publishOn:i}:{state:"published",date:void 0,publishOn:void 0}}function I(n,s){if(s.perDay===void 0||s.scope!=="all")return new Set;const i=n.filter(v.GQ).filter(({kind:h,version:{article:y}})=>{const U=(y.publishOn??0)>s.time;return h!=="removed"&&L((0,A.L4)(y,s))&&!U}),c=i.filter(({kind:h,version:y})=>h==="new"&&!(0,R.A)(y.article,s)),d=i.filter(({kind:h})=>h!=="new"||c.length>s.maxNewPosts);return new Set(d.map(({path:h})=>h))}function $(n,{perDay:s=1,queue:i,time:c}){const d=E.d_/s,h=i.lastTime>c?i.lastTime+d:c+E.dp;return i.length+n<O?h+n*d:`Tumblr's queue holds only 1,000 posts. Run again around ${(0,E.fU)(c+Math.ceil(100/s)*E.d_).slice(0,10)}, when it has room for 100 more.`}function p(n,s,i){const c=new Set(s.filter(v.GQ).map(({version:u})=>(0,w._9)(u.article.url))),d=i.flatMap(({write:u})=>u?.kind==="create"&&u.planned.fields.state==="queue"?u:[]),h=new Set(d.map(({planned:u})=>(0,w.X9)(u.fields.sourceUrl))),y=n.filter(u=>!h.has((0,D.bt)(u)??"")),U=y.filter(u=>(0,D.kY)(u)&&c.has((0,w._9)((0,D.bl)(u)??"")));return{length:y.length+d.length,lastTime:Math.max(0,...U.map(({publishOn:u=0})=>u),...d.map(({slot:u=0})=>u))}}})};export{Ne as id,ze as ids,Xe as modules};
