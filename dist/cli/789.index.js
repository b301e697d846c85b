const Nt=789,zt=[789,683],Xt={3789:((N,U,s)=>{s.d(U,{previewCommand:()=>Dt});var v=s(3024),O=s(8161),D=s(6760),M=s(3136),E=s(4758),$=s(766),L=s(7346),x=s(3779),T=s(8750),A=s(37),P=s(8683),m=s(9130),b=s(635),c=s(2495),r=s(7589),o=s(8411),d=s(6496),p=s(1897),l=s(8037);function w({text:t,formatting:e=[]}){const n=[...t],a=new Set([...e.flatMap(({start:h,end:y})=>[h,y]),n.length]);a.delete(0);const i=[];let f=0;for(const h of[...a].sort((y,_)=>y-_)){const y=e.filter(_=>_.start<=f&&h<=_.end);i.push({text:n.slice(f,h).join(""),spans:y}),f=h}return i}function I(t){const e=[];let n=[];for(const a of t){const i=a.type==="text"?a.indent_level??0:0,h=a.type==="text"&&a.subtype==="ordered-list-item"?(n[i]??0)+1:0;n=n.slice(0,i),n[i]=h,e.push(h)}return e}function C(t,e){return Array.from({length:t},(a,i)=>i).map(a=>e.find(i=>i.includes(a))??[a]).filter((a,i)=>a[0]===i)}function S(t){return t===34?"&quot;":t===38?"&amp;":t===39?"&apos;":t===60?"&lt;":t===62?"&gt;":"&nbsp;"}const J=1342177476,G=/["&'<>\u0080-\uFFFF]/g;function g(t){return t>=128||t>=32&&t<64&&(J>>>t&1)===1}function j(t){const{length:e}=t;let n,a=0,i=0;for(;i<e;){const f=t.charCodeAt(i);if(!g(f)){const y=Math.min(i+32,e);let _=i+1;for(;_<y&&!g(t.charCodeAt(_));)_++;if(_<y){i=_;continue}if(_>=e||(G.lastIndex=_,!G.test(t)))break;i=G.lastIndex-1;continue}if(n===void 0?n=t.substring(0,i):a!==i&&(n+=t.substring(a,i)),f<64){n+=S(f),a=i+=1;continue}const h=t.codePointAt(i);n+=`&#${h};`,h!==f&&i++,a=i+=1}return n===void 0?t:(a<e&&(n+=t.substr(a)),n)}const z=null;function K(t,e){if(t.lastIndex=0,!t.test(e))return e;let n="",a=0;do{const i=t.lastIndex-1;a!==i&&(n+=e.substring(a,i));const f=e.charCodeAt(i);n+=S(f),a=i+1}while(t.test(e));return n+e.substring(a)}const H=/["&'<>]/g;function q(t){return K(H,t)}const tt=/["&<>\u{A0}]/gu;function St(t){return K(tt,t)}const ft=/[&<>\u{A0}]/gu;function Kt(t){return K(ft,t)}class et{source;constructor(e){this.source=e}}function u(t,...e){return new et(String.raw({raw:t},...e.map(ot)))}function ot(t){return t instanceof et?t.source:Array.isArray(t)?t.map(ot).join(""):t===!1||t===void 0?"":q(String(t))}function X(t,e){return/^(https?|mailto):/i.test(t)?u`<a href="${t}">${e}</a>`:u`${e}`}function Q(t){return u`${t.split(/(?<=\/)(?!\/)/).map(e=>u`<span class="part">${e}</span>`)}`}const rt={bold:"b",italic:"i",strikethrough:"s",small:"small"},mt={youtube:"YouTube",vimeo:"Vimeo",tumblr:"Uploaded video",spotify:"Spotify",soundcloud:"SoundCloud",bandcamp:"Bandcamp"},st=["\u2022","\u25E6","\u25AA"];function ht(t,e,n){const a=I(t),i=C(t.length,(0,l.RO)(e).map(R=>R.blocks)),f=i.map(R=>{const B=R.map(F=>gt(t[F],a[F],n));return R.length>1?u`<div class="row">${B}</div>\n`:u`${B}\n`}),h=(0,l.Lc)(e);if(h===void 0)return u`${f}`;const y=i.filter(R=>R[0]<=h).length,[_,k]=[f.slice(0,y),f.slice(y)];return u`${_}<details><summary>Keep reading</summary>\n${k}</details>`}function gt(t,e,n){switch(t.type){case"text":return xt(t,e);case"image":return Et(t,n);case"video":case"audio":return wt(t);case"link":return yt(t,n)}}function xt(t,e){const n=w(t).map(({text:f,spans:h})=>h.reduce(vt,u`${f}`)),a=t.indent_level??0,i=f=>u`<p class="item" dir="auto" style="--level:${a}" data-marker="${f}">${n}</p>`;switch(t.subtype){case"heading1":return u`<h2 dir="auto">${n}</h2>`;case"heading2":return u`<h3 dir="auto">${n}</h3>`;case"indented":return u`<blockquote dir="auto" style="--level:${a}">${n}</blockquote>`;case"chat":return u`<p class="chat">${n}</p>`;case"ordered-list-item":return i(`${e}.`);case"unordered-list-item":return i(st[a%st.length]);case void 0:return u`<p dir="auto">${n}</p>`}}function vt(t,e){return e.type==="link"?X(e.url,t):u`<${rt[e.type]}>${t}</${rt[e.type]}>`}function Et({media:[t],alt_text:e,caption:n,attribution:a},i){const f=i(t),h=f?u`<img src="${f}" alt="${e}">`:at(t,e),y=f&&e&&u`<span class="alt" title="${e}">ALT</span>`;return u`<figure><div class="picture">${h}${y}</div>${[a&&u`<div class="attribution">${X(a.url,it(a.url))}</div>`,n&&u`<figcaption dir="auto">${n}</figcaption>`]}</figure>`}function at({url:t,file:e},n){const a=n&&u`<b dir="auto">${n}</b>`;return u`<div class="placeholder">${a}<span>${e?"This page cannot hold the picture at":"This picture is not in the repository. Tumblr will fetch it from"}</span>${X(t,Q(t))}</div>`}function wt({type:t,provider:e,url:n,file:a}){const i=u`<span class="play"></span><b>${mt[e]}</b><span>${Q(a??n)}</span>`;return u`<div class="player ${t}">${X(n,i)}</div>`}function yt({url:t,title:e,description:n,poster:a},i){const f=a?.[0],h=f&&i(f),y=u`<div class="card-title" dir="auto">${X(t,e)}</div>`,_=h?u`<div class="poster"><img src="${h}" alt="">${y}</div>`:[f&&at(f),y],k=n&&u`<div dir="auto">${n}</div>`;return u`<div class="card">${_}<div class="card-text">${k}<div class="host">${it(t)}</div></div></div>`}const it=t=>URL.canParse(t)?new URL(t).hostname.replace(/^www\./,""):t,bt=`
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
`,_t="default-src 'none'; img-src data:; style-src 'unsafe-inline'",lt={published:void 0,draft:"Draft",queue:"Queued",private:"Private"};function Ot({blog:t,posts:e,notes:n},a){const i=t.replace(/\.tumblr\.com$/,"")||"your-blog";return u`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<meta http-equiv="Content-Security-Policy" content="${_t}">
<title>Bullhorn preview</title>
<style>${new et(bt)}</style>
</head>
<body>
<header class="masthead">
<h1>Bullhorn preview</h1>
<p>Drawn on this computer from the blocks that Bullhorn would send. Nothing was posted, and Tumblr's own styling may differ.</p>
</header>
<main>
${e.map(f=>Mt(f,i,a))}${dt(n)}
</main>
</body>
</html>
`.source}function Mt(t,e,n){const{content:a,layout:i,tags:f,state:h,date:y}=t.fields,_=y===void 0?"Just now":(0,d.fU)(y).slice(0,10),k=t.url?[X(t.url,Q(t.url)),(0,p.Yi)(t.isUrlExpected)]:"Its URL is not known yet.",R=a;return u`<section>
<p class="source"><span>${Q(t.path)}</span><span>${k}</span></p>
<article>
<header><span class="avatar" aria-hidden="true">${e[0]}</span><div><b>${e}</b><time>${_}</time></div>${lt[h]&&u`<span class="state">${lt[h]}</span>`}</header>
${ht(R,i,n)}
<footer>${f.map(B=>u`<span dir="auto">#${B}</span>`)}</footer>
</article>
${dt(t.notes)}
</section>
`}function dt(t){if(t.length!==0)return u`<ul class="notes">${t.map(e=>u`<li>${Pt(e)}</li>`)}</ul>`}function Pt(t){const e=t.split(/`([^`]+)`/);return u`${e.map((n,a)=>a%2===0?n:u`<code>${n}</code>`)}`}var Y=s(5219),ct=s(5377),$t=s(9113),Tt=s(8273),V=s(1028);const pt=30,At=100*2**20;async function Dt(t,e,n,a){a!==void 0&&Bt(a);const i=(0,Y.fL)(t,e),f=(0,$t.B)(n,i,e),h=n.length>0,y=h?1/0:pt,{head:_,changes:k,olderCount:R}=await(0,Y.eM)(i,f,y,V.dg),B=[],F=[],nt=(0,Y.SN)(k);for(const W of k){const Z=h||W.kind!=="skipped"&&B.length<pt?(0,E.HF)(W.path,()=>Lt(W,_,i)):void 0;Z instanceof E.kc?nt.push((0,r.Mf)({path:W.path},Z)):Z?B.push(Z):W.kind==="skipped"&&F.push(`${W.path} is not shown, because ${W.reason}.`)}const ut=h?[]:Ut(B.length,R,F.length),jt=[...(0,o.BR)(nt).map(o.oh),...F,...ut].map(ct.dy),Wt={blog:t.blog,posts:B,notes:jt},kt=Ct(Ot(Wt,Rt(f.head)),a);(0,Tt.f0)(nt);for(const W of h?F:ut)V.dg.info(W);V.dg.info(`Wrote a preview of ${(0,$.hS)(B.length,"post")}. Open it in your browser:`),(0,V.yy)((0,M.pathToFileURL)(kt).href)}function Lt(t,e,n){const a=(0,A.GQ)(t)?t.version.article:e.read(t.path);if(a instanceof E.kc||a.isLocked)return;const i=(0,c.XX)((0,P.H)((0,L.u1)(a),e),n),{notices:f,warnings:h}=(0,c.oW)(i),y=[It(t,n),...h??[],...f??[]];return{path:t.path,url:a.url,isUrlExpected:(0,Y.sA)(t),fields:(0,b.Vh)(i,n.time).fields,notes:y.filter(_=>_!==void 0).map(ct.dy)}}function It(t,e){if(t.kind==="unreadable")return"Bullhorn cannot post this article yet. The end of this page says why.";const n=t.kind==="skipped"?t.reason:(0,m.A)(t.version.article,e);return n&&`Bullhorn would skip this article: ${n}.`}function Ut(t,e,n){const a=[];return e>0&&a.push(`These are the newest ${t} posts. To see an older one, run \`bullhorn preview FILE\`.`),n>0&&a.push("To see a draft or another unpublished article, run `bullhorn preview FILE`."),a}function Rt(t){let e=At;return({file:n})=>{const a=n===void 0?void 0:(0,E.N0)(()=>t.read(n)),i=a&&(0,x.E)(a);if(!(!a||!i||a.length>e))return e-=a.length,`data:${i};base64,${a.toString("base64")}`}}function Bt(t){if(!(0,v.existsSync)(t)||/\.html?$/i.test(t))return;const e="Give --out the name of an HTML file, such as preview.html";throw new T.GN([new E.AF(`${t} exists, and is not an HTML file`,e)])}function Ct(t,e){try{const n=e??(0,D.join)((0,v.mkdtempSync)((0,D.join)((0,O.tmpdir)(),"bullhorn-")),"preview.html");return(0,v.mkdirSync)((0,D.dirname)(n),{recursive:!0}),(0,v.writeFileSync)(n,t),n}catch(n){throw new E.AF(`The page could not be written (${(0,E.bD)(n)})`,"Give --out a file that you can write to")}}}),1969:((N,U,s)=>{s.d(U,{S:()=>A});var v=s(3294),O=s(6117),D=s(7899),M=s(6378),E=s(9519),$=s(7346),L=s(6323);const x=new RegExp(`(?<!\\\\)\\{(${v.jv.join("|")})\\}`,"g"),T=/(?:\uF8F0|%EF%A3%B0)(\d)/g;function A(m,b){const c=v.jv.map(l=>(0,E.hN)(b[l]??"")),r=m.replace(x,(l,w)=>`\uF8F0${v.jv.indexOf(w)}`),o=(0,D.y)(r,{url:b.url,title:b.title,dialect:"none",markup:{}},M.A),d=[...(0,O.Xn)(o.root)].filter(l=>l.type==="element");for(const l of d)P(l,c);const{groups:p}=(0,L.rk)((0,$.E5)(o).blocks,L.sS);return p.flat().filter(l=>l.type==="text")}function P(m,b){const c=b.at(-1);if((m.tagName==="img"||m.tagName==="iframe")&&Object.assign(m,{tagName:"a",children:[(0,O.Qq)((0,O.lt)(m,"alt")||(0,O.lt)(m,"written"))]}),m.tagName==="a"){const r=d=>d.replace(T,(p,l)=>encodeURIComponent(b[Number(l)]??"")),[,o]=/^(?:\uF8F0|%EF%A3%B0)2(.*)/.exec((0,O.lt)(m,"written"))??[];m.properties.href=o===void 0?r((0,O.lt)(m,"href")):c+r(o)}m.children=m.children.flatMap(r=>r.type!=="text"?r:r.value.split(T).map((o,d)=>{const p=(0,O.Qq)(d%2===0?o:b[Number(o)]??"");return d%2===1&&o==="2"&&m.tagName!=="a"?(0,O.ND)("a",{href:c},[p]):p}))}}),3779:((N,U,s)=>{s.d(U,{E:()=>D,b:()=>M});const v=20*2**20,O={"image/png":/^\x89PNG/,"image/jpeg":/^\xff\xd8\xff/,"image/gif":/^GIF8[79]a/,"image/webp":/^RIFF....WEBP/s};function D(E){if(E.length>v)return;const $=E.toString("latin1",0,12);return Object.keys(O).find(L=>O[L].test($))}const M=(E="")=>/\.(png|jpe?g|gif|webp)$/i.test(E)}),8683:((N,U,s)=>{s.d(U,{H:()=>$,picturesOf:()=>L});var v=s(4758),O=s(9310),D=s(5565),M=s(7346);const E=new WeakMap;function $(x,T){const A=T.latestWithSameSurroundings(x.path),P=E.get(A)??new WeakMap;if(E.set(A,P),!P.has(x)){const m=A.surroundingsOf(x),b=(0,M.C6)(x.body,x,m),c=b.blocks.flatMap(r=>r.type==="image"&&r.media[0].file||[]);T.files.prefetch?.(c.filter(r=>/\.gif$/i.test(r))),P.set(x,{article:x,surroundings:m,document:b})}return{...P.get(x),versionOfPicture:({file:m,url:b})=>(m&&T.files.version(m))??b}}function L(x,T,A){return(0,v.HF)(x.path,()=>{const P=$((0,M.u1)(x),T),{body:m,link:b}=(0,D.Z)(P,x.format??A);return(0,O.b)({body:m,link:b}).map(P.versionOfPicture).join(`
`)})}}),635:((N,U,s)=>{s.d(U,{Ed:()=>c,KF:()=>x,T:()=>L,Vh:()=>m,hM:()=>b});var v=s(8277),O=s(8037),D=s(9130),M=s(2495),E=s(3530),$=s(7589);function L(r,o){const d=({version:g})=>g.article.date??o.time,p=r.toSorted((g,j)=>d(g)-d(j)),l=p.filter(g=>!x(g,o)),w=l.filter(({kind:g})=>g==="new").length<=o.maxNewPosts,I=l.filter(({kind:g,version:j})=>!(g==="new"&&w)&&(0,E.KA)(j.article,o)),C=new Map(I.map((g,j)=>[g,(0,E.mG)(j,o)])),S=l.filter(g=>!C.has(g)),J=new Set(P(S,o.maxNewPosts));function G(g){const j=x(g,o);if(j)return(0,$.y5)(g,"skipped",{reason:j});const z=(0,M.XX)(o.convert(g.version),o),K=J.has(g)?T(S.length,o):C.get(g);if(typeof K=="string")return(0,$.y5)(g,"held",{reason:K,...(0,M.oW)(z)});const H=m(z,o.time,K),{state:q,publishOn:tt}=H.fields;return(0,$.y5)(g,"created",{reason:g.kind==="new"?"it is new":"no earlier post was found",...(0,M.oW)({...z,state:q}),publishOn:tt,write:{kind:"create",planned:H,lacksPicture:A(z)},newLink:z.article.url})}return p.map(g=>(0,$.OQ)(g,()=>G(g)))}function x({kind:r,version:o,wasAlwaysWanted:d},p){const l=r==="edited"&&d&&p.scope!=="all"&&!p.postOnEdit;return(0,D.A)(o.article,p)??(l?"it was only edited, and the `post-on-edit` input is false, so it gets no new post":void 0)}const T=(r,{maxNewPosts:o})=>`${r} ${r===1?"article lacks":"articles lack"} a post, and the \`max-new-posts\` input is ${o}. To post them a few at a time, set the \`per-day\` input in a manual run. To post them at once, raise the limit there. To keep old articles off Tumblr, set the \`since\` input.`,A=({article:r,body:o,composition:{link:d,hasContentWarning:p}})=>!d.poster&&!o.some(v.wu)&&r.tumblr.image!==!1&&!p;function P(r,o){const d=[r.filter(({kind:w})=>w==="new"),r.filter(({kind:w})=>w!=="new")],p=[];let l=o;for(const w of d)w.length>l?p.push(...w):l-=w.length;return p}function m(r,o,d){const{article:p,composition:l,message:w,tags:I}=r,C=[...l.body,l.link,...w],S=(0,O.bE)([],l.rows,C.length,l.foldAfter);return{fields:{content:C,layout:S,tags:I,sourceUrl:p.url,...(0,E.II)(r,o,d)},newMedia:(0,M.of)(C,r),needsUploads:l.format==="photo"||d!==void 0}}const b=({write:r})=>r?.kind==="create"&&r.lacksPicture===!0;function c(r,o){if(r.write?.kind!=="create"||!o)return r;const{planned:d}=r.write,p=d.fields.content.findIndex(({type:I})=>I==="link"),l=d.fields.content.with(p,{...d.fields.content[p],poster:[{url:o}]}),w=[...d.newMedia,{index:p,url:o}];return{...r,write:{kind:"create",planned:{...d,fields:{...d.fields,content:l},newMedia:w}}}}}),2495:((N,U,s)=>{s.d(U,{Fg:()=>P,LU:()=>T,XX:()=>A,oW:()=>b,of:()=>m});var v=s(4758),O=s(2944),D=s(6378),M=s(9310),E=s(5565),$=s(7346),L=s(1969),x=s(2234);function T(c,r,o){const d=(0,v.HF)(c.article.path,()=>A(o(c),r));if(!(d instanceof v.kc))return d;const p={...c.article,...O.tH,tumblr:{}};return A({article:p,document:$.OF,surroundings:D.A,versionOfPicture:()=>""},r)}function A(c,r){const{article:o}=c,d=new Map,p=I=>d.get(I)??d.set(I,(0,E.Z)(c,I)).get(I),l=p(o.format??r.format),w=o.tumblr.message??r.message;return{article:o,state:o.state??(o.isMature?"draft":r.state),tags:P(o,r.tags),composition:l,body:l.body,messageTemplate:w,message:w?(0,L.S)(w,l.link):[],as:p,versionOf:c.versionOfPicture}}function P({tags:c,warnings:r=[]},o=[]){const d=(0,x.o7)(r.map(p=>`cw ${p}`));return(0,x.o7)([...(0,x.o7)([...c,...o]).slice(0,x.x3-d.length),...d])}function m(c,{composition:r}){const o=new Set((0,M.b)(r));return c.flatMap((d,p)=>{const l=(0,M.Q)(d);return l&&o.has(l)?{index:p,url:l.url,file:l.file}:[]})}function b({article:c,composition:r,message:o,tags:d,state:p},l){const w={composition:r,message:l?[]:o,tags:d,state:l?.state??p},I=c.isMature&&!c.state&&!l;return{preview:w,notices:[...r.notices,...I?["It is marked as mature, so its post is a draft. Give that a content label on Tumblr, and publish it there."]:[]],warnings:r.warnings}}}),3530:((N,U,s)=>{s.d(U,{II:()=>x,KA:()=>A,mG:()=>P,nv:()=>m,o8:()=>T,sM:()=>b});var v=s(6496),O=s(7146),D=s(2045),M=s(9400),E=s(37);const $=1e3,L=2*v.pY;function x({article:c,state:r},o,d){const p=c.state?c.state==="published"||c.state==="queue":!c.isMature,l=d??(p?c.publishOn:void 0);return l!==void 0?T(l,o):{state:r,date:c.date!==void 0&&c.date<o-v.d_?c.date:void 0}}function T(c,r){const o=(0,M.fP)(c)*v.Z2;return o>r+L?{state:"queue",publishOn:o}:{state:"published",date:void 0,publishOn:void 0}}function A({state:c,isMature:r,publishOn:o=0},d){const p=["published","queue"].includes(c??(r?"draft":d.state));return d.perDay!==void 0&&d.scope==="all"&&p&&o<=d.time}function P(c,{perDay:r=1,queue:o,time:d}){const p=v.d_/r,l=o.lastTime>d?o.lastTime+p:d+v.dp;return o.length+c<$?l+c*p:`Tumblr's queue holds only 1,000 posts. Run again around ${(0,v.fU)(d+Math.ceil(100/r)*v.d_).slice(0,10)}, when it has room for 100 more.`}function m(c,r){const o=(l="")=>(0,O.X)(l).split("/")[0],d=new Set(r.filter(E.GQ).map(({version:l})=>o(l.article.url))),p=c.filter(l=>(0,D.kY)(l)&&d.has(o((0,D.bl)(l))));return{length:c.length,lastTime:Math.max(0,...p.map(({publishOn:l=0})=>l))}}function b(c,r){const o=r.flatMap(({write:d})=>d?.kind==="create"?d.planned.fields.publishOn??[]:[]);return{length:c.length+o.length,lastTime:Math.max(c.lastTime,...o)}}})};export{Nt as id,zt as ids,Xt as modules};
